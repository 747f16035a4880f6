import assert from 'node:assert/strict';
import { it } from 'node:test';
import { defineGame } from 'game-canvas';
import { Format } from 'game-canvas/formats';
import { launch } from 'game-canvas/headless';

it('reads maps from disk without a browser, whatever their compression', async () => {
  const names = ['flips.tmx', 'large-flips.tmj', 'infinite.tmx', 'tilesets.tmx'];
  const assets = names.map((name) => Format.tiled(new URL(`fixtures/${name}`, import.meta.url)));
  const initialModel = (context) => assets.map((asset) => context.assets.get(asset).tiles('tiles').length);
  const run = await launch(defineGame({ name: 'maps', assets, initialModel, present: () => [] }));
  assert.deepEqual(run.model, [30, 30, 104, 26]);
});
