import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { Asset, defineGame } from 'game-canvas';
import { Format } from 'game-canvas/formats';
import { launch } from 'game-canvas/headless';

it('reads maps from disk without a browser, whatever their compression', async () => {
  const names = ['flips.tmx', 'large-flips.tmj', 'infinite.tmx', 'tilesets.tmx'];
  const assets = names.map((name) => Format.tiled(new URL(`fixtures/${name}`, import.meta.url)));
  const initialModel = (context) => assets.map((asset) => context.assets.get(asset).tiles('tiles').length);
  const run = await launch(defineGame({ name: 'maps', assets, initialModel, present: () => [] }));
  assert.deepEqual(run.model, [30, 30, 104, 26]);
});

it('reads an SVG’s size and a font in Windows-1252 as a browser does', async () => {
  const cases = new URL('fixtures/cases/', import.meta.url);
  const text = readFileSync(new URL('font-codepage.fnt', cases), 'utf8').replace('RUSSIAN', 'ANSI');
  const page = `data:image/png;base64,${readFileSync(new URL('font.png', cases), 'base64')}`;
  const font = Format.bitmapFont(`data:,${encodeURIComponent(text.replace('192', '128').replace('font.png', page))}`);
  const image = Asset.image(new URL('red.svg', cases));
  const initialModel = ({ assets }) => [assets.get(image).width, assets.get(font).chars[1].character];
  const run = await launch(defineGame({ name: 'sizes', assets: [font, image], initialModel, present: () => [] }));
  assert.deepEqual(run.model, [8, '€']);
});
