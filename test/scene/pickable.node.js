import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { crc32, deflateSync } from 'node:zlib';
import { Asset, Dice, Graphic, Material, Point, defineGame, pick } from 'game-canvas';
import { Format, SheetSprite } from 'game-canvas/formats';
import { launch } from 'game-canvas/headless';
import { PNG } from 'pngjs';
import { project } from '../cli/helpers.js';

const address = (bytes) => `data:image/png;base64,${bytes.toString('base64')}`;
const show = (asset, node, baseUrl) =>
  launch(defineGame({ name: 'test', assets: [asset], present: () => node.withTag(1) }), { baseUrl });
const hitsIn = ({ context }, width, height) =>
  Array.from({ length: width * height }, (_, i) => !!pick(context, Point(i % width, Math.floor(i / width))));

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  const whole = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  whole.writeUInt32BE(crc32(body), whole.length - 4);
  return whole;
}

// Left, top, across and down.
const ADAM7 = ['0088', '4088', '0448', '2044', '0224', '1022', '0112'];

/** A PNG of small random bytes under every filter in turn, so that many of its pixels are transparent. */
function noise({ width, height, type, depth, interlace, keep = Infinity }) {
  const dice = Dice.fromSeed(1);
  const bits = [1, 0, 3, 1, 2, 0, 4][type] * depth;
  const data = [];
  let rows = 0;
  for (const [left, top, across, down] of (interlace ? ADAM7 : ['0011']).map((pass) => [...pass].map(Number))) {
    const length = Math.ceil((Math.ceil((width - left) / across) * bits) / 8);
    for (let y = top; y < height && length > 0; y += down) {
      data.push(rows++ % 5, ...Array.from({ length }, () => dice.pick([0, 0, 0, 0, 0, 0, 0, 0, 1, 255])));
    }
  }
  const pixels = deflateSync(Buffer.from(data.slice(0, keep)));
  const clear = { 0: [0, 0], 2: [0, 0, 0, 0, 0, 0], 3: [0, 9] }[type];
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [0, 0, 0, width, 0, 0, 0, height, depth, type, 0, 0, interlace]),
    ...(type === 3 ? [chunk('PLTE', Array(3 << depth).fill(0))] : []),
    ...(clear ? [chunk('tRNS', clear)] : []),
    chunk('IDAT', pixels.subarray(0, 9)),
    chunk('IDAT', pixels.subarray(9)),
    chunk('IEND', []),
  ]);
}

describe('Asset.pickable', () => {
  it('finds the transparent pixels that pngjs does, in every kind of PNG', async () => {
    const depths = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
    for (const [type, depth] of Object.entries(depths).flatMap(([key, all]) => all.map((each) => [+key, each]))) {
      for (const [width, height, interlace] of [
        [21, 13, 0],
        [21, 13, 1],
        [3, 30, 1],
      ]) {
        const bytes = noise({ width, height, type, depth, interlace });
        const { data } = PNG.sync.read(bytes, { skipRescale: true });
        const wanted = Array.from({ length: width * height }, (_, i) => data[4 * i + 3] > 0);
        const image = Asset.pickable(Asset.image(address(bytes)));
        const run = await show(image, Graphic(width, height, Material.Bitmap(image)));
        const kind = `type ${type}, depth ${depth}, interlace ${interlace}`;
        assert.ok(wanted.includes(true) && wanted.includes(false), kind);
        assert.deepEqual(hitsIn(run.step(), width, height), wanted, kind);
      }
    }
  });

  it("follows the frames of a sheet's animation", async () => {
    const png = new PNG({ width: 4, height: 1 });
    png.data[3] = png.data[15] = 255;
    const frames = [0, 2].map((x) => ({ filename: `${x}`, frame: { x, y: 0, w: 2, h: 1 }, duration: 500 }));
    const json = JSON.stringify({ frames, meta: { image: 'art.png' } });
    const folder = project({ 'art.json': json, 'art.png': PNG.sync.write(png) });
    const sheet = Asset.pickable(Format.aseprite('art.json'));
    const run = (await show(sheet, SheetSprite(sheet), folder)).step();
    assert.deepEqual(
      [hitsIn(run, 2, 1), hitsIn(run.seconds(0.7), 2, 1)],
      [
        [true, false],
        [false, true],
      ],
    );
  });

  it('says what is wrong', async () => {
    const load = (source) => launch(defineGame({ name: 'test', assets: [Asset.pickable(Asset.image(source))] }));
    assert.throws(() => Asset.pickable('art.png'), /Asset.pickable\(asset\).*Asset.image/);
    await assert.rejects(
      load('data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'),
      /only a PNG/,
    );
    const cut = noise({ width: 9, height: 9, type: 6, depth: 8, interlace: 0, keep: 50 });
    await assert.rejects(load(address(cut)), /pixels are damaged/);
    await assert.rejects(load(address(cut.subarray(0, 50))), /pixels are damaged/);
  });
});
