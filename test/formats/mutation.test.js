import { expect } from '@open-wc/testing';
import { Text } from 'game-canvas';
import { Format, SheetSprite, TileMap } from 'game-canvas/formats';
import { createStage } from '../render/stage.js';
import { fixture, load } from './files.js';
import { aseprite, atlas, box, page, starling, strip } from './sheet-files.js';

const ROUNDS = 120;
const VALUES = [
  '',
  '-1',
  '0',
  '0.5',
  '1e308',
  '4294967295',
  '999999',
  'NaN',
  'null',
  'true',
  '[]',
  '{}',
  '[null]',
  '"x"',
  '"__proto__"',
  '"\\ud800"',
];

/** A small generator, so that a failure can be run again from its seed. */
function seeded(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

function replaceOne(text, pattern, roll, replacement) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[roll(matches.length)];
  return match ? text.slice(0, match.index) + replacement(match[0]) + text.slice(match.index + match[0].length) : text;
}

const anyValue = (roll) => VALUES[roll(VALUES.length)];

// Most of these keep the syntax whole, so that they reach past the parser.
const MUTATIONS = [
  (text, roll) => replaceOne(text, /(?<==")[^"]*|(?<=":)("[^"]*"|[\w.-]+)/g, roll, () => anyValue(roll)),
  (text, roll) => replaceOne(text, /\b\d+\b/g, roll, () => VALUES[1 + roll(6)]),
  (text, roll) => replaceOne(text, /\w+(?=="|":)/g, roll, () => 'unknown'),
  (text, roll) => replaceOne(text, /\{[^{}]*\}|\[[^[\]]*\]|<(\w+)[^<>]*>[^<>]*<\/\1>/g, roll, () => anyValue(roll)),
  (text, roll) =>
    replaceOne(text, /[\w+/]{24,}/g, roll, (data) => replaceOne(data, /./g, roll, () => 'AQgw/9'[roll(6)])),
  (text, roll) => replaceOne(text, /./g, roll, () => String.fromCharCode(roll(160))),
  (text, roll) => text.slice(0, roll(text.length)),
];

const stage = createStage();

function mutate(content, roll) {
  if (typeof content === 'string') return MUTATIONS[roll(MUTATIONS.length)](content, roll);
  if (roll(8) === 0) return content.slice(0, roll(content.length));
  const at = roll(content.length);
  return content.map((byte, index) => (index === at ? [0, 1, 128, 255, roll(256)][roll(5)] : byte));
}

/** `clean` is text or bytes. */
async function survive(format, draw, path, damagedPath, clean, files) {
  const outcomes = { loaded: 0, refused: 0 };
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const roll = seeded(seed * 7919);
    let text = clean;
    for (let left = 1 + roll(2); left > 0; left--) text = mutate(text, roll);
    const asset = await load(format, path, { ...files, [damagedPath]: text }).catch((error) => {
      const where = `seed ${seed}: ${error.stack}`;
      expect(error.code, where).to.be.oneOf(['asset-invalid', 'asset-failed']);
      expect(error.message, where).to.match(/^[^:]*\.\w+(, .+)?: \S/s);
      expect(error.message, where).not.to.match(/undefined|is not a function|Cannot read/);
    });
    for (const warning of asset?.warnings ?? []) expect(warning).to.match(/^[^:]*\.\w+(, .+)?: \S/s);
    if (asset) stage.draw(draw(asset), { width: 32 });
    outcomes[asset ? 'loaded' : 'refused']++;
  }
  expect(Math.min(outcomes.loaded, outcomes.refused), 'both outcomes occur').to.be.above(0);
}

describe('A damaged file either loads and draws, or is refused with its name and the cause', () => {
  const maps = [
    'flips.tmx',
    'large-flips.tmj',
    'layers.tmx',
    'layers.tmj',
    'objects.tmj',
    'isometric.tmx',
    'infinite-hexagonal.tmx',
    'infinite.tmj',
  ];
  const pairs = [
    ...maps.map((map) => [map, map]),
    ...['tilesets.tmx', 'art/collection.tsx', 'art/post.tx'].map((part) => ['tilesets.tmx', part]),
  ];
  for (const [map, part] of pairs) {
    it(part, async () => survive(Format.tiled, TileMap, map, part, await fixture(part).text()));
  }

  const frameTags = [{ name: 'go', from: 1, to: 3, direction: 'pingpong', repeat: '2' }];
  const slices = [
    { name: 'hit', keys: [{ frame: 0, bounds: box(0, 0, 1, 1), center: box(0, 0, 1, 1), pivot: { x: 1, y: 0 } }] },
  ];
  for (const [name, json] of Object.entries({ aseprite: aseprite({ frameTags, slices }), atlas: atlas() })) {
    const images = { 'strip.png': strip, 'page.png': page };
    it(name, () => survive(Format[name], SheetSprite, 'sheet.json', 'sheet.json', JSON.stringify(json), images));
  }
  it('an XML atlas', () => survive(Format.atlas, SheetSprite, 'a.xml', 'a.xml', starling, { 'page.png': page }));

  const text = (font) => Text('AБ?', font);
  const cases = [
    ['ase-split-layers.json', Format.aseprite, SheetSprite],
    ['ase-ignore-empty.json', Format.aseprite, SheetSprite],
    ['iso-collision.tmx', Format.tiled, TileMap],
    ['svg-tileset.tmx', Format.tiled, TileMap, 'red.svg'],
    ['font-codepage.fnt', Format.bitmapFont, text],
    ['font-binary.fnt', Format.bitmapFont, text],
  ];
  for (const [name, format, draw, part = name] of cases) {
    it(part, async () => {
      const clean = await fixture(`cases/${part}`)[/binary/.test(part) ? 'bytes' : 'text']();
      await survive(format, draw, `cases/${name}`, `cases/${part}`, clean);
    });
  }
});
