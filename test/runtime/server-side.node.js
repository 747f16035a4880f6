import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { buildGame } from '../../dist/lib/src/cli/build.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

it('does nothing when any entry point, the bundle or a built game is imported in Node', async () => {
  const { code } = await buildGame({ entry: 'demo/snake/game.ts', minify: false });
  const entries = Object.keys(exports).filter((name) => exports[name].default?.includes('/entries/'));
  const state = () => [
    Reflect.ownKeys(globalThis),
    process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout'),
  ];
  const before = state();

  assert.ok(entries.includes('./element'));
  for (const name of entries) await import(`game-canvas${name.slice(1)}`);
  await import('../../dist/game-canvas.js');
  const { default: game } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  assert.equal(game.name, 'snake');
  assert.deepEqual(state(), before);
});
