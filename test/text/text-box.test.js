import { expect } from '@open-wc/testing';
import { Asset, FontSheet, RGBA, StaticBatch, Stroke, Text, TextBox, fontSheetFiles } from 'game-canvas';
import { Format } from 'game-canvas/formats';
import { Font, Glyph, Path } from 'opentype.js/dist/opentype.mjs';
import { acquireAsset } from '../../src/platform/assets/shared-assets.js';
import { load } from '../formats/files.js';
import { createContext, createStage, environment, errorOf } from '../render/stage.js';
import { TEST_FONT, useTestFont } from '../support/font.js';

const SILKSCREEN = '/node_modules/@fontsource/silkscreen/files/silkscreen-latin-400-normal';
const OUTFIT = '/node_modules/@fontsource-variable/outfit/files/outfit-latin-wght-normal.woff2';

const gl = createContext(400, 200);
const stage = createStage(gl);
const draw = (scene, options) => stage.draw(scene, { width: 128, height: 32, ...options });
const count = (frame, letter) => frame.rows.join('').split(letter).length - 1;
const inkOf = ({ bytes }) => bytes.reduce((sum, value, index) => (index % 4 ? sum : sum + value / 255), 0);

/** The share of the ink in which a frame differs from what a 2D canvas draws in white on black. */
function difference(frame, width, height, paint) {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  Object.assign(context, { fillStyle: '#fff', textRendering: 'geometricPrecision' });
  paint(context);
  const { data } = context.getImageData(0, 0, width, height);
  let wrong = 0;
  for (let i = 0; i < width * height; i++) {
    wrong += Math.abs(frame.at(i % width, Math.floor(i / width))[0] - data[4 * i + 3]) / 255;
  }
  return wrong / inkOf(frame);
}

/** The least difference at any baseline, which is the font's own business. */
function bestDifference(frame, scale, text, direction = 'ltr') {
  const {
    length: height,
    0: { length: width },
  } = frame.rows;
  const baselines = Array.from({ length: Math.ceil(4 * scale) + 1 }, (_, step) => Math.floor(13 * scale) + step);
  const at = (baseline) => (context) => {
    Object.assign(context, { font: `16px ${TEST_FONT}`, direction, textAlign: 'left' });
    context.setTransform(scale, 0, 0, scale, 0, baseline);
    context.fillText(text, 0, 0);
  };
  return Math.min(...baselines.map((baseline) => difference(frame, width, height, at(baseline))));
}

const held = [];
async function loadFont(source) {
  const asset = Asset.font(source);
  const hold = acquireAsset(asset, new URL(source, location.href).href, 30);
  held.push(hold);
  return { ...asset, value: await hold.value };
}
afterEach(() => held.splice(0).forEach(({ release }) => release()));

const bytesOf = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer());
const inlined = (name, bytes) => `data:font/ttf;name=${name};base64,${btoa(String.fromCharCode(...bytes))}`;

/** A WOFF file is a TTF whose tables are deflated. */
async function unwrap(woff) {
  const from = new DataView(woff.buffer);
  const tables = from.getUint16(12);
  const ttf = new Uint8Array(from.getUint32(16));
  const to = new DataView(ttf.buffer);
  to.setUint32(0, from.getUint32(4));
  to.setUint16(4, tables);
  for (let table = 0, at = 12 + 16 * tables; table < tables; table++) {
    const [tag, offset, packed, length, sum] = [0, 4, 8, 12, 16].map((field) =>
      from.getUint32(44 + 20 * table + field),
    );
    [tag, sum, at, length].forEach((value, field) => to.setUint32(12 + 16 * table + 4 * field, value));
    const stream = new Blob([woff.subarray(offset, offset + packed)]).stream();
    const body = packed < length ? stream.pipeThrough(new DecompressionStream('deflate')) : stream;
    ttf.set(new Uint8Array(await new Response(body).arrayBuffer()), at);
    at += (length + 3) & ~3;
  }
  return ttf;
}

describe('TextBox', () => {
  const Label = (...args) => TextBox(...args).withFontFamily(TEST_FONT);
  useTestFont();

  for (const [magnification, ratio] of [
    [1, 1],
    [3, 1],
    [2, 1.25],
  ]) {
    it('stays sharp in a static batch that grows', () => {
      const batch = StaticBatch(Label('Hello'));
      draw(batch.withScale(0.05));
      expect(draw(batch).rows).to.eql(draw(Label('Hello')).rows);
    });

    it(`has the browser's own pixels at magnification ${magnification} and pixel ratio ${ratio}`, () => {
      const frame = draw(Label('Wäfer'), {
        width: 52 * magnification,
        height: 20 * magnification,
        magnification,
        ratio,
      });
      expect(bestDifference(frame, magnification * ratio, 'Wäfer')).to.be.below(0.02);
    });
  }

  it('orders and joins right-to-left text as the browser does', () => {
    const text = 'שלום ab 12 مرحبا!';
    expect(bestDifference(draw(Label(text), { width: 160 }), 1, text, 'rtl')).to.be.below(0.02);
  });

  it('draws inside its bounds, and reaches near each side of them', () => {
    const node = Label('Mum and Jo were HERE', 90).alignRight().moveTo(20, 5);
    const bounds = node.localBounds(environment).moveBy(20, 5);
    const inked = draw(node, { height: 60 }).rows.flatMap((row, y) =>
      [...row.matchAll(/[^.]/g)].map(({ index }) => [index, y]),
    );
    const [xs, ys] = [0, 1].map((axis) => inked.map((point) => point[axis]));
    // The bounds may end part of the way through a pixel, which is then theirs to ink.
    const margins = [
      Math.min(...xs) - Math.floor(bounds.x),
      Math.ceil(bounds.right) - (Math.max(...xs) + 1),
      Math.min(...ys) - Math.floor(bounds.y),
      Math.ceil(bounds.bottom) - (Math.max(...ys) + 1),
    ];
    for (const margin of margins) expect(margin).to.be.within(0, 7);
    expect(bounds.height).to.equal(40);
  });

  it("is drawn in a browser that does not tell a font's ascent", () => {
    const { prototype } = TextMetrics;
    const descriptor = Object.getOwnPropertyDescriptor(prototype, 'fontBoundingBoxAscent');
    const usual = inkOf(draw(Label('Hello').withFontSize(17)));
    delete prototype.fontBoundingBoxAscent;
    try {
      expect(inkOf(draw(Label('Hello').withFontSize(17.01)))).to.be.closeTo(usual, usual / 8);
    } finally {
      Object.defineProperty(prototype, 'fontBoundingBoxAscent', descriptor);
    }
  });

  it('changes with each part of its style', async () => {
    const plain = Label('Hamburg');
    const styles = [
      plain,
      plain.bold(),
      plain.italic(),
      plain.withFontSize(20),
      plain.withFontFamily(await loadFont(`${SILKSCREEN}.woff2`)),
    ];
    expect(new Set(styles.map((node) => draw(node).bytes.join())).size).to.equal(styles.length);
    expect(draw(plain.withFontFamily(`No "such" 1, ${TEST_FONT}`)).bytes).to.eql(draw(plain).bytes);
    expect(errorOf(() => draw(plain.withFontSize(NaN))).message).to.match(/size NaN/);
  });

  it('puts its stroke around its colour, and leaves a clear fill hollow', () => {
    const node = Label('I').withFontSize(60).bold().withStroke(Stroke(3, RGBA.Red)).moveTo(8, -20);
    const across = (color) => draw(node.withColor(color)).rows[16].replaceAll('?', '');
    expect(across(RGBA.Green)).to.match(/^\.+R{2,3}G+R{2,3}\.+$/);
    expect(across(RGBA.Zero)).to.match(/^\.+R{2,3}\.+R{2,3}\.+$/);
  });

  it('does not stain an emoji with its colour', () => {
    const greens = (color) => draw(Label('🍏').withColor(color)).bytes.filter((_, index) => index % 4 === 1);
    const inColor =
      greens(RGBA.White).join() !==
      draw(Label('🍏'))
        .bytes.filter((_, index) => index % 4 === 0)
        .join();
    // A system with no colour emoji font draws a plain glyph, which does take the colour.
    expect(greens(RGBA.Red).join() === greens(RGBA.White).join()).to.equal(inColor);
  });

  it('draws only whole, solid game pixels when pixelated', () => {
    const node = Label('Sog 5').pixelated().withStroke(Stroke(1, RGBA.Red)).moveTo(2, 0);
    const small = draw(node, { width: 60, height: 24 }).rows;
    const doubled = small.flatMap((row) => Array(2).fill(row.replace(/./g, '$&$&')));
    expect(draw(node, { width: 120, height: 48, magnification: 2 }).rows).to.eql(doubled);
    expect(new Set(small.join(''))).to.eql(new Set('.RW'));
    expect(small.join('')).not.to.match(/\.W|W\./);
  });

  it('keeps its ink when turned, flipped or enormous', () => {
    const node = Label('Ho').withFontSize(24).withRef(15, 15).moveTo(64, 16);
    const upright = inkOf(draw(node));
    for (const moved of [node.rotateTo(0.3), node.flipHorizontal()])
      expect(inkOf(draw(moved))).to.be.closeTo(upright, upright / 8);
    expect(count(draw(Label('H'.repeat(30)).withFontWeight(900).withRef(3, 10).withScale(500)), 'W')).to.equal(
      128 * 32,
    );
  });

  it('never asks `measure` while drawing, and asks nothing new of a changing score', () => {
    const keys = new Set();
    const measure = (key, compute) => (keys.add(key), compute());
    draw(Label('Score 1').flipHorizontal(), { measure });
    expect(keys.size).to.equal(0);
    for (let score = 0; score < 5000; score += 7) Label(`Score ${score}`).localBounds({ ...environment, measure });
    expect(keys.size).to.equal(12);
  });

  it('takes its size from `measure` alone', () => {
    const { width, height } = Label('aa bb cc', 35).localBounds({ ...environment, measure: () => 10 });
    expect([width, height]).to.eql([30, 40]);
  });

  describe('in memory', () => {
    /** A stage that counts its uploads, and the pixels of the textures that it holds. */
    function watchedStage() {
      const own = createContext(128, 32);
      const watch = { ...createStage(own), uploads: 0, sizes: new Map() };
      const { texImage2D, deleteTexture } = own;
      own.texImage2D = (...args) => {
        watch.uploads++;
        watch.sizes.set(own.getParameter(own.TEXTURE_BINDING_2D), args.at(-1).width * args.at(-1).height);
        texImage2D.apply(own, args);
      };
      own.deleteTexture = (texture) => (watch.sizes.delete(texture), deleteTexture.call(own, texture));
      return watch;
    }

    it('uploads nothing more for a score once it has seen the ten digits', () => {
      const watch = watchedStage();
      watch.draw(Label('Score 0123456789').withFontSize(8), { width: 128 });
      for (let score = 0; score < 100; score++)
        watch.draw(Label(`Score ${score * 977}`).withFontSize(8), { width: 64 });
      expect(watch.uploads).to.equal(1);
    });

    it('stays within a budget under endless new text, still draws it right, and frees it all', () => {
      const watch = watchedStage();
      const steady = () => watch.draw(Label('Hi'), { width: 32 }).rows;
      const expected = steady();
      let most = 0;
      for (let size = 300; size < 360; size++) {
        watch.draw(
          Label('WMW')
            .withFontSize(size)
            .moveTo(0, -size / 2),
          { width: 128, height: 32 },
        );
        most = Math.max(
          most,
          [...watch.sizes.values()].reduce((sum, pixels) => sum + pixels, 0),
        );
        expect(steady()).to.eql(expected);
      }
      expect(most).to.be.within(4 << 20, 6 << 20);
      watch.renderer.dispose();
      expect(watch.sizes.size).to.equal(0);
    });
  });
});

describe('Asset.font', () => {
  const sample = (font) => draw(TextBox('Silk').withFontFamily(font).pixelated()).rows;

  it('draws the same from WOFF2, WOFF and TTF', async () => {
    const ttf = inlined('a.ttf', await unwrap(await bytesOf(`${SILKSCREEN}.woff`)));
    const fonts = await Promise.all([`${SILKSCREEN}.woff2`, `${SILKSCREEN}.woff`, ttf].map(loadFont));
    expect(sample(fonts[0])).not.to.eql(sample(await loadFont(OUTFIT)));
    for (const font of fonts) expect(sample(font)).to.eql(sample(fonts[0]));
  });

  it('draws the outlines of an OTF', async () => {
    const square = new Path();
    square.moveTo(0, 0);
    for (const [x, y] of [
      [500, 0],
      [500, 500],
      [0, 500],
    ])
      square.lineTo(x, y);
    square.close();
    const glyphs = [
      new Glyph({ name: '.notdef', advanceWidth: 1000, path: new Path() }),
      new Glyph({ name: 'A', unicode: 65, advanceWidth: 1000, path: square }),
    ];
    const metrics = { unitsPerEm: 1000, ascender: 750, descender: -250 };
    const bytes = new Uint8Array(
      new Font({ familyName: 'Squares', styleName: 'Regular', ...metrics, glyphs }).toArrayBuffer(),
    );
    expect(String.fromCharCode(...bytes.subarray(0, 4))).to.equal('OTTO');
    const { rows } = draw(
      TextBox('AA')
        .withFontFamily(await loadFont(inlined('squares.otf', bytes)))
        .pixelated(),
    );
    expect(rows.filter((row) => row.includes('W')).map((row) => row.slice(0, 25))).to.eql(
      Array(8).fill('WWWWWWWW........WWWWWWWW.'),
    );
  });

  it('has every weight of a variable font, and emboldens any other', async () => {
    const [variable, fixed] = await Promise.all([OUTFIT, `${SILKSCREEN}.woff2`].map(loadFont));
    const ink = (font, weight) => inkOf(draw(TextBox('Hello').withFontFamily(font).withFontWeight(weight)));
    const inks = [200, 400, 500, 900].map((weight) => ink(variable, weight));
    inks.slice(1).forEach((heavier, index) => expect(heavier).to.be.above(inks[index] * 1.05));
    expect(ink(fixed, 700)).to.be.above(ink(fixed, 400) * 1.05);
  });

  it('keeps two fonts with one file name apart', async () => {
    const files = await Promise.all([OUTFIT, `${SILKSCREEN}.woff2`].map(bytesOf));
    const [one, other] = await Promise.all(files.map((bytes) => loadFont(inlined('font.woff2', bytes))));
    expect(sample(one)).not.to.eql(sample(other));
  });

  it('names a file that is not a font, or is damaged, and the cause', async () => {
    const whole = await bytesOf(`${SILKSCREEN}.woff2`);
    const failure = (bytes) =>
      loadFont(inlined('bad.woff2', bytes)).then(
        () => 'loaded',
        ({ code, message }) => `${code}: ${message}`,
      );
    expect(await failure(whole.subarray(1))).to.match(/^asset-invalid: .*bad\.woff2: it is not a WOFF2/);
    expect(await failure([])).to.match(/bad\.woff2: it is not a WOFF2/);
    for (const length of [50, 900]) expect(await failure(whole.subarray(0, length))).to.match(/bad\.woff2: .*damaged/);
    expect(document.fonts.size).to.equal(0);
  });
});

describe('FontSheet', () => {
  it('draws a pixel font exactly as TextBox does', async () => {
    const family = await loadFont(`${SILKSCREEN}.woff2`);
    const sheet = FontSheet(environment, { family, size: 8, pixelated: true });
    const expected = draw(TextBox('Quiz: 42 jobs!').withFontFamily(family).withFontSize(8).pixelated());
    expect(count(expected, 'W')).to.be.above(80);
    expect(draw(Text('Quiz: 42 jobs!', sheet)).rows).to.eql(expected.rows);
  });

  it('keeps kerning, and comes back the same from its PNG and JSON', async () => {
    const sheet = FontSheet(environment, { family: await loadFont(OUTFIT), size: 24, characters: 'AVfié' });
    expect(sheet.options.kerning.AV).to.be.below(0);
    const [png, json] = await fontSheetFiles(sheet, 'my font');
    const files = { [json.name]: await json.text(), [png.name]: new Uint8Array(await png.arrayBuffer()) };
    const read = await load(Format.bitmapFont, json.name, files);
    expect(count(draw(Text('AVé fix', read)), 'W')).to.be.above(20);
    expect(draw(Text('AVé fix', read)).bytes).to.eql(draw(Text('AVé fix', sheet)).bytes);
  });

  it('refuses a sheet that is too large for a texture', () => {
    expect(errorOf(() => FontSheet(environment, { size: 1500 })).message).to.match(/96 characters at size 1500/);
  });
});
