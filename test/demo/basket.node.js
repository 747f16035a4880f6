// The first two games that a newcomer sees: the starter, and the tutorial's.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { launch } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { root } from '../../scripts/lib/compile.js';
import { project } from '../cli/helpers.js';

const read = (file) => readFileSync(join(root, file));
const samples = [...`${read('docs/tutorial.md')}`.matchAll(/```ts\n([^]*?)```/g)].map((match) => match[1]);
const sources = { starter: read('starter/src/game.ts'), tutorial: samples.find((sample) => sample.includes('basket')) };

for (const [name, source] of Object.entries(sources)) {
  test(`the ${name}'s basket catches a coin just when the picture shows them touching`, async () => {
    const folder = project({ 'game.ts': source, 'coin.png': read('starter/src/coin.png') });
    const { code } = await buildGame({ entry: join(folder, 'game.ts'), minify: false });
    const { default: game } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
    const start = await launch(game);

    // The first coin falls from 95 to 105.
    for (const x of [75, 78, 80, 100, 120, 122]) {
      const run = start.pointerMove(x, 0);
      const basket = run.nodes.map(run.context.bounds).find(({ width, height }) => width === 32 && height === 5);
      assert.equal(run.seconds(2.5).model.score, Number(basket.right > 95 && basket.x < 105), `at ${x}`);
    }
  });
}
