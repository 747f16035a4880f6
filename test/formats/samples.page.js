// Files that other people saved with the real tools. They are not part of the project: name their folder in SAMPLE_FILES.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { fromBinary } from '../../dist/lib/src/formats/bitmap-font/binary.js';
import { fromText } from '../../dist/lib/src/formats/bitmap-font/bmfont-document.js';
import { usePages } from '../support/page.js';

const folder = process.env.SAMPLE_FILES;
const FORMATS = ['tiled', 'aseprite', 'atlas'];

describe('Sample files', { skip: !folder && 'SAMPLE_FILES is not set' }, () => {
  const files = folder ? readdirSync(folder, { recursive: true }).filter((file) => /\.\w+$/.test(file)) : [];
  const send = (file) => (_, response) => response.end(readFileSync(join(folder, file)));
  const site = usePages(Object.fromEntries(files.map((file) => [`/samples/${file}`, send(file)])));
  const documents = files.filter((file) => /\.(tmx|json|xml)$/.test(file) && FORMATS.includes(file.split('/')[0]));

  it('all load and draw', async () => {
    const page = await site.open();
    assert.ok(documents.length > 0);
    for (const file of documents) {
      await page.evaluate(async (file) => {
        const format = file.split('/')[0];
        const { Format, SheetSprite, TileMap } = window.engine;
        const asset = Format[format](`/samples/${file}`);
        const present = () => (format === 'tiled' ? TileMap : SheetSprite)(asset);
        (await window.launch(window.probe({ assets: [asset], present }))).remove();
      }, file);
    }
    assert.deepEqual(
      page.logs.filter((log) => /samples\/|\.tsx|\.tsj/.test(log) && !/404/.test(log)),
      [],
    );
  });

  it('hold a font whose binary form says what its text does', async () => {
    const twins = files.filter((file) => /^bmfont\/.*Binary\.fnt$/.test(file));
    assert.ok(twins.length > 0);
    for (const file of twins) {
      const binary = fromBinary(readFileSync(join(folder, file)), file, assert.fail);
      const text = fromText(readFileSync(join(folder, file.replace('Binary', 'Text')), 'utf8'), file);
      for (const part of ['info', 'common', 'pages', 'chars', 'kernings']) {
        const [ours, theirs] = [binary, text].map((font) => [font[part]].flat());
        assert.equal(ours.length, theirs.length);
        ours.forEach(({ values }, index) => {
          for (const [name, value] of Object.entries(values).filter(([name]) => name !== 'bits')) {
            assert.equal(`${typeof value === 'boolean' ? +value : value}`, theirs[index].values[name], name);
          }
        });
      }
    }
  });

  it('hold fonts that all load and draw', async () => {
    // A font that comes without its pages cannot be drawn.
    const hasPages = (file) => files.some((other) => dirname(other) === dirname(file) && other.endsWith('.png'));
    const fonts = files.filter((file) =>
      /^bmfont\/.*\.(fnt|json)$/.test(file) ? hasPages(file) : /^fonts\/.*\.(woff2?|[ot]tf)$/.test(file),
    );
    const page = await site.open('', { viewport: { width: 200, height: 60 } });
    const pictures = new Map();
    assert.ok(fonts.length > 0);
    for (const file of fonts) {
      await page.evaluate(async (file) => {
        const { Asset, Format, RGBA, Text, TextBox } = window.engine;
        const isBitmap = file.startsWith('bmfont/');
        const font = (isBitmap ? Format.bitmapFont : Asset.font)(`/samples/${file}`);
        const node = (isBitmap ? Text('AVATAR', font) : TextBox('AVATAR').withFontFamily(font)).withFontSize(24);
        const config = { width: 200, height: 60, clearColor: RGBA.Black };
        window.shown?.remove();
        window.shown = await window.launch(window.probe({ config, assets: [font], present: () => node }));
        await window.settle();
      }, file);
      const { data } = PNG.sync.read(Buffer.from(await page.screenshot({ optimizeForSpeed: true })));
      const ink = data.filter((value, index) => index % 4 === 0 && value > 127).length;
      // Six capitals of this size, and not six filled boxes.
      assert.ok(ink > 200 && ink < 1800, `${file} has ${ink} pixels of ink`);
      const face = basename(file).replace(/\.\w+$/, '');
      if (pictures.has(face)) assert.ok(data.equals(pictures.get(face)), `${file} differs from its other form`);
      pictures.set(face, data);
    }
  });

  for (const expected of files.filter((file) => file.startsWith('tiled/expected/'))) {
    it(`match ${expected} on 99% of pixels`, async (test) => {
      const { width, height, data } = PNG.sync.read(readFileSync(join(folder, expected)));
      const file = documents.find((each) => basename(each, '.tmx') === basename(expected, '.png'));
      // tmxrasterizer 1.8 cannot read templates, and draws a placeholder for each such object.
      const text = readFileSync(join(folder, file), 'utf8');
      const fromTemplates = Array.from(text.matchAll(/<object id="(\d+)" template=/g), ([, id]) => Number(id));

      const page = await site.open('', { viewport: { width, height } });
      await page.evaluate(
        async (file, width, height, fromTemplates) => {
          const { Format, RGBA, TileMap } = window.engine;
          const level = Format.tiled(`/samples/${file}`);
          function present({ assets }) {
            const shown = assets.get(level).layers.filter(({ name, visible }) => visible && !/^Objects?$/.test(name));
            return TileMap(level, {
              layers: shown.map(({ name }) => name),
              objects: ({ id }) => !fromTemplates.includes(id),
            });
          }
          await window.launch(
            window.probe({ config: { width, height, clearColor: RGBA.Black }, assets: [level], present }),
          );
          await window.settle();
        },
        ...[file, width, height, fromTemplates],
      );
      const shown = PNG.sync.read(Buffer.from(await page.screenshot({ optimizeForSpeed: true }))).data;
      let same = 0;
      for (let at = 0; at < data.length; at += 4) {
        if ([0, 1, 2].every((part) => Math.abs((data[at + part] * data[at + 3]) / 255 - shown[at + part]) <= 3)) same++;
      }
      const share = same / (width * height);
      test.diagnostic(`${(share * 100).toFixed(3)}%, leaving out ${fromTemplates.length} objects from templates`);
      assert.ok(share >= 0.99);
    });
  }
});
