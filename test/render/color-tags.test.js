import { expect } from '@open-wc/testing';
import { Asset, Graphic, Material, defineGame } from 'game-canvas';
import { embed, pixelOf } from '../runtime/embed.js';

describe('colour tags', () => {
  const bytesOf = (text) => [...text].map((letter) => letter.charCodeAt(0));
  const word = (number) => [24, 16, 8, 0].map((shift) => (number >>> shift) & 255);
  const fixed = (...numbers) => numbers.flatMap((number) => word(Math.round(number * 65536)));

  function chunk(type, data) {
    let crc = ~0;
    for (const byte of [...bytesOf(type), ...data]) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    }
    return [...word(data.length), ...bytesOf(type), ...data, ...word(~crc)];
  }

  /** An ICC profile of linear light. */
  function linearProfile() {
    const xyz = (...parts) => [...bytesOf('XYZ \0\0\0\0'), ...fixed(...parts)];
    const straight = [...bytesOf('curv'), ...Array(8).fill(0)];
    const white = [0.9642, 1, 0.8249];
    const tags = Object.entries({
      wtpt: xyz(...white),
      rXYZ: xyz(0.4361, 0.2225, 0.0139),
      gXYZ: xyz(0.3851, 0.7169, 0.0971),
      bXYZ: xyz(0.1431, 0.0606, 0.7141),
      ...{ rTRC: straight, gTRC: straight, bTRC: straight },
    });
    let end = 132 + 12 * tags.length;
    const table = tags.flatMap(([name, { length }]) => [
      ...bytesOf(name),
      ...word((end += length) - length),
      ...word(length),
    ]);
    const zeros = (count) => Array(count).fill(0);
    const header = [
      ...word(end),
      ...zeros(4),
      2,
      0x10,
      0,
      0,
      ...bytesOf('mntrRGB XYZ '),
      ...zeros(12),
      ...bytesOf('acsp'),
    ];
    return [
      ...header,
      ...zeros(28),
      ...fixed(...white),
      ...zeros(48),
      ...word(tags.length),
      ...table,
      ...tags.flatMap(([, data]) => data),
    ];
  }

  function encoded(type) {
    const context = Object.assign(document.createElement('canvas'), { width: 8, height: 8 }).getContext('2d');
    context.fillStyle = '#8080ff';
    context.fillRect(0, 0, 8, 8);
    return bytesOf(atob(context.canvas.toDataURL(type, 1).split(',')[1]));
  }

  const files = {
    'a PNG with a gamma': async () => {
      const row = new Blob([Uint8Array.of(0, 128, 128, 255)]).stream().pipeThrough(new CompressionStream('deflate'));
      const data = new Uint8Array(await new Response(row).arrayBuffer());
      const header = chunk('IHDR', [...word(1), ...word(1), 8, 2, 0, 0, 0]);
      return [
        ...bytesOf('\x89PNG\r\n\x1a\n'),
        ...header,
        ...chunk('gAMA', word(100_000)),
        ...chunk('IDAT', data),
        ...chunk('IEND', []),
      ];
    },
    'a JPEG with a profile': () => {
      const segment = [...bytesOf('ICC_PROFILE\0\x01\x01'), ...linearProfile()];
      const file = encoded('image/jpeg');
      return [0xff, 0xd8, 0xff, 0xe2, ...word(segment.length + 2).slice(2), ...segment, ...file.slice(2)];
    },
    'a WebP with a profile': () => {
      const part = (name, data) => [...bytesOf(name), ...word(data.length).reverse(), ...data];
      // One lossless pixel: each channel has a code of a single symbol.
      const bits = [
        [0x2f, 8],
        [0, 14],
        [0, 14],
        [0, 4],
        [0, 3],
        ...[128, 128, 255, 255, 0].flatMap((symbol) => [
          [5, 3],
          [symbol, 8],
        ]),
      ];
      const stream = bits.flatMap(([value, count]) => Array.from({ length: count }, (_, bit) => (value >> bit) & 1));
      const pixel = Array.from({ length: 14 }, (_, i) =>
        stream.slice(8 * i, 8 * i + 8).reduce((sum, bit, place) => sum | (bit << place), 0),
      );
      const parts = [part('VP8X', [0x20, ...Array(9).fill(0)]), part('ICCP', linearProfile()), part('VP8L', pixel)];
      return part('RIFF', [...bytesOf('WEBP'), ...parts.flat()]);
    },
  };

  for (const [name, make] of Object.entries(files)) {
    it(`are ignored in ${name}`, async () => {
      const image = Asset.image(URL.createObjectURL(new Blob([Uint8Array.from(await make())])));
      const { session } = await embed(
        defineGame({
          name: 'tagged',
          config: { width: 1, height: 1 },
          assets: [image],
          present: () => Graphic(1, 1, Material.Bitmap(image)),
        }),
      );
      pixelOf(session).forEach((part, index) => expect(part).to.be.closeTo([128, 128, 255, 255][index], 2));
    });
  }
});
