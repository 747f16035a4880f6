import { expect } from '@open-wc/testing';
import { RGBA, Text } from 'game-canvas';
import { Format } from 'game-canvas/formats';
import { createStage } from '../render/stage.js';
import { load, refusal } from './files.js';

const stage = createStage();

/** A page from rows of straight `[r, g, b, a]`. */
async function page(rows) {
  const [width, height] = [rows[0].length, rows.length];
  const image = new ImageData(new Uint8ClampedArray(rows.flat(2)), width, height);
  return {
    name: 'page.png',
    width,
    height,
    source: await createImageBitmap(image, { premultiplyAlpha: 'premultiply' }),
  };
}
const [RED, GREEN, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const [BLACK, WHITE] = [
  [0, 0, 0, 255],
  [255, 255, 255, 255],
];
const PAGES = { 'my a.png': await page([[RED, GREEN, CLEAR]]), 'b.png': await page([[BLUE, CLEAR]]) };

const char = (id, x, page, more) => ({
  id,
  x,
  y: 0,
  width: 1,
  height: 1,
  xoffset: 0,
  yoffset: 0,
  xadvance: 2,
  page,
  ...more,
});
const FONT = {
  info: { face: 'My Font', size: -2 },
  common: { lineHeight: 2, pages: 2, packed: 0 },
  pages: ['my a.png', 'b.png'],
  chars: [char(65, 0, 0), char(-1, 1, 0), char(0x1f600, 0, 1, { xoffset: 1, yoffset: 1 })],
  kernings: [{ first: 65, second: 65, amount: -1 }],
};

function asText({ info, common, pages, chars, kernings }) {
  const pair = ([name, value]) => `${name}=${typeof value === 'string' ? `"${value}"` : value}`;
  const line = (tag) => (record) => `${tag} ${Object.entries(record).map(pair).join('  ')}`;
  return [
    `${line('info')(info)} charset= unicode=`,
    line('common')(common),
    ...pages.map((file, id) => line('page')({ id, file })),
    `chars count=${chars.length}`,
    ...chars.map((each) => line('char')({ letter: '"', ...each })),
    ...kernings.map(line('kerning')),
  ].join('\n');
}

function asXml({ info, common, pages, chars, kernings }) {
  const tag = (name) => (record) =>
    `<${name} ${Object.entries(record)
      .map(([key, value]) => `${key}="${value}"`)
      .join(' ')}/>`;
  const list = (name, records) =>
    `<${name}s count="${records.length}">\n${records.map(tag(name)).join('\n')}</${name}s>`;
  const lists = [
    list(
      'page',
      pages.map((file, id) => ({ id, file })),
    ),
    list('char', chars),
    list('kerning', kernings),
  ];
  return `<?xml version="1.0"?>\n<font>${tag('info')(info)}\n${tag('common')(common)}\n${lists.join('\n')}</font>`;
}

/** `blocks` replaces whole blocks, by their type. */
function asBinary({ info, common, pages, chars, kernings }, blocks = {}) {
  const bytes = (size) => (value) => [...Array(size).keys()].map((index) => (value >> (8 * index)) & 255);
  const [short, long] = [bytes(2), bytes(4)];
  const all = Object.entries({
    1: [...short(info.size), info.unicode === 0 ? 0 : 0x40, info.charset ?? 0, ...Array(11).fill(0)],
    2: [...[common.lineHeight, 0, 0, 0, pages.length].flatMap(short), common.packed, 0, 0, 0, 0],
    3: new TextEncoder().encode(pages.map((name) => `${name}\0`).join('')),
    4: chars.flatMap(({ id, page, ...sizes }) => [...long(id), ...Object.values(sizes).flatMap(short), page, 15]),
    5: kernings.flatMap(({ first, second, amount }) => [...long(first), ...long(second), ...short(amount)]),
    ...blocks,
  });
  const parts = [[66, 77, 70, 3], ...all.flatMap(([type, block]) => [[Number(type), ...long(block.length)], block])];
  const file = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (file.set(part, at), at + part.length), 0);
  return file;
}

const NOTATIONS = { text: asText, XML: asXml, JSON: (font) => JSON.stringify(font, null, 1) };
const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (unit) => unit.charCodeAt(0)).buffer);
const SAVES = {
  clean: (text) => text,
  'a byte-order mark': (text) => `\ufeff${text}`,
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).map((_, index, all) => all[index ^ 1]),
};

const read = (content, files) => load(Format.bitmapFont, 'font.fnt', { 'font.fnt': content, ...PAGES, ...files });
const rows = (node) => stage.draw(node, { width: 8, height: 3 }).rows;

describe('Format.bitmapFont', () => {
  for (const [notation, write] of Object.entries(NOTATIONS)) {
    it(`reads BMFont ${notation}, however it was saved`, async () => {
      for (const [how, save] of Object.entries(SAVES)) {
        const font = await read(save(write(FONT)));
        expect(rows(Text('AA😀x\nA', font)), how).to.eql(['RR...G..', '....B...', 'R.......']);
        expect(font.value.size).to.equal(2);
      }
    });
  }

  it('reads binary BMFont', async () => {
    const font = await read(asBinary(FONT));
    expect([rows(Text('AA😀x\nA', font)), font.value.size]).to.eql([['RR...G..', '....B...', 'R.......'], 2]);
    const overlong = asBinary(FONT).map((byte, index) => (index === 5 ? byte + 1 : byte));
    expect((await read(overlong)).value.chars).to.eql(font.value.chars);
    const { value } = await load(Format.bitmapFont, 'cases/font-binary.fnt');
    expect(value.chars.map(({ character, advance }) => [character, advance])).to.eql([['A', 6]]);
  });

  const charactersOf = ({ value }) => value.chars.map(({ character }) => character).join('');

  it('reads the ids of a font that is not in Unicode by its character set', async () => {
    expect(charactersOf(await load(Format.bitmapFont, 'cases/font-codepage.fnt'))).to.equal('?АБ');
    const font = {
      ...FONT,
      chars: [char(128, 0, 0), char(225, 1, 0)],
      kernings: [{ first: 128, second: 225, amount: -1 }],
    };
    const saved = (info, chars = font.chars) => read({ ...font, info, chars });
    const ansi = await saved({ unicode: 0, charset: 'ANSI' });
    expect([charactersOf(ansi), rows(Text('€á', ansi))[0]]).to.eql(['€á', 'RG......']);
    expect(charactersOf(await read(asBinary({ ...font, info: { unicode: 0, charset: 204 } })))).to.equal('Ђб');
    // Other tools say unicode=0 of fonts that are in Unicode.
    expect(charactersOf(await saved({ unicode: 0, charset: '' }))).to.equal('\x80á');
    const wide = [char(225, 0, 0), char(0x416, 0, 0)];
    expect(charactersOf(await saved({ unicode: 0, charset: 'RUSSIAN' }, wide))).to.equal('áЖ');
    expect((await saved({ unicode: 0, charset: 'OEM' })).warnings.join()).to.match(/info: the character set "OEM"/);
  });

  it('reads names in the encoding of the artist’s Windows, and a page that was renamed with the font', async () => {
    const one = { ...FONT, info: { charset: 'RUSSIAN' }, pages: ['\xc0.png'], chars: [char(65, 0, 0)] };
    const bytes = new Uint8Array([...asText(one)].map((each) => each.charCodeAt(0)));
    for (const image of ['А.png', 'font.png']) {
      expect(rows(Text('A', await read(bytes, { [image]: PAGES['b.png'] })))[0]).to.equal('B.......');
    }
  });

  it('warns of what it cannot honour', async () => {
    const common = { ...FONT.common, scaleW: 6, scaleH: 2, alphaChnl: 2 };
    const text = asText({ ...FONT, common, chars: [char(65, 0, 0, { rotated: true })] });
    const { warnings } = await read(`${text}\nkernings count=9`);
    const causes = [/line 2: .* was 6×2 .* is 3×1/, /line 2: .*outlines/, /line 6: "rotated"/, /line 8: only 1 of its/];
    causes.forEach((cause, index) => expect(warnings[index]).to.match(cause));
    expect((await read(asBinary(FONT, { 9: [0] }))).warnings.join()).to.match(/byte \d+: the block of type 9/);
  });

  it('takes the shape from the brightness of a page with no alpha, light or dark', async () => {
    const font = { ...FONT, pages: ['a.png'], chars: [char(65, 0, 0, { width: 2 })] };
    for (const [ink, paper] of [
      [WHITE, BLACK],
      [BLACK, WHITE],
    ]) {
      const loaded = await read(font, { 'a.png': await page([[ink, ...Array(7).fill(paper)]]) });
      const frame = stage.draw(Text('A', loaded).withColor(RGBA.Red), { width: 3, height: 1, clearColor: RGBA.Blue });
      expect(frame.rows).to.eql(['RBB']);
    }
  });

  const RAMP = [0, 1, 2, 3, 4, 5, 6, 7].map((x) => 127.5 + (4 - (x + 0.5)) * (255 / 4));
  const FIELDS = {
    // Only the median of the three channels follows the ramp.
    msdf: (distance) => [255, distance, 0, 255],
    sdf: (distance) => [255, 255, 255, distance],
  };
  for (const [fieldType, encode] of Object.entries(FIELDS)) {
    it(`keeps the edge of an ${fieldType} glyph sharp when enlarged`, async () => {
      const chars = [char(65, 0, 0, { width: 8 })];
      const font = { ...FONT, pages: ['a.png'], chars, distanceField: { fieldType, distanceRange: 4 } };
      const loaded = await read(font, { 'a.png': await page([RAMP.map(encode)]) });
      const frame = stage.draw(Text('A', loaded).withColor(RGBA.Green).withScale(8), { width: 64, height: 4 });
      expect(frame.rows[2]).to.match(/^G{31}[G?][?.]\.{31}$/);
    });
  }

  it("reads Indigo's font sheets, with the image that is named like the file or the font", async () => {
    const glyph = (character, x) => ({ unicode: character.codePointAt(0), char: character, x, y: 0, w: 1, h: 1 });
    const sheet = { name: 'Face', size: 16, padding: 0, glyphs: [glyph('a', 0), glyph('☐', 1)] };
    for (const image of ['font.png', 'Face.png']) {
      expect(rows(Text('aza', await read(sheet, { [image]: PAGES['my a.png'] })))[0]).to.equal('RGR.....');
    }
  });

  const text = asText(FONT);
  const BROKEN = {
    'an empty file': [' \n', /it is empty/],
    prose: ['Dear reader', /it is not a bitmap font/],
    'binary BMFont that is cut short': [
      Uint8Array.of(66, 77, 70, 3, 1, 200),
      /byte 4: the file ends inside this block/,
    ],
    'an older binary BMFont': [Uint8Array.of(66, 77, 70, 2), /binary BMFont file, but not of version 3/],
    'a binary font without blocks': [Uint8Array.of(66, 77, 70, 3), /"info" block is missing/],
    'a binary font cut inside a record': [asBinary(FONT, { 5: new Uint8Array(7) }), /kernings: .* inside a record/],
    'too many binary glyphs': [asBinary(FONT, { 4: new Uint8Array(20 * 2 ** 18 + 20) }), /limit of 262144/],
    'too many binary pairs': [asBinary(FONT, { 5: new Uint8Array(10 * 2 ** 20 + 10) }), /limit of 1048576/],
    'packed binary channels': [asBinary({ ...FONT, common: { lineHeight: 2, packed: 1 } }), /without packing/],
    'a TTF': [Uint8Array.of(0, 1, 0, 0, 0, 9), /outline font.*Asset\.font/],
    'a PNG': [Uint8Array.of(137, 80, 78, 71), /it is an image/],
    'other XML': ['<menu/>', /<menu>: it is not a BMFont file/],
    'other JSON': [{ frames: [] }, /neither a BMFont file nor an Indigo/],
    'XML that is cut short': [asXml(FONT).slice(0, -20), /not valid XML/],
    'text that is cut short': [text.replace('count=3', 'count=90'), /line 5: "count" is 90, but only 3 follow/],
    'a word for a number': [text.replace('xadvance=2', 'xadvance=wide'), /line 6: "xadvance" is "wide"/],
    'a missing page': [text.replace('page=1', 'page=7'), /line 8: "page" is "7".*\(0, 1\)/],
    'a glyph outside its page': [text.replace('x=1', 'x=3'), /line 7: the glyph reaches to 4, 1.*3×1/],
    'a code that is no character': [text.replace('id=65', 'id=9999999'), /line 6: "id" is/],
    'packed channels': [text.replace('packed=0', 'packed=1'), /line 2: .*without packing/],
  };
  for (const [name, [content, cause]] of Object.entries(BROKEN)) {
    it(`names the file and the cause for ${name}`, async () => {
      expect(await refusal(read(content)))
        .to.match(/^font\.fnt/)
        .and.match(cause);
    });
  }
});
