import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { FPSCounter, RGBA, defineGame } from 'game-canvas';
import { launch } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { project } from '../cli/helpers.js';

describe('FPSCounter', () => {
  it('shows the rate, in a colour for how near it is to the target', async () => {
    const game = defineGame({ name: 'fps', subSystems: [FPSCounter()] });
    for (const [frameRate, color] of [
      [60, RGBA.Green],
      [40, RGBA.Yellow],
      [20, RGBA.Red],
    ]) {
      const run = await launch(game, { frameRate });
      assert.equal(run.nodes.at(-1).data.text, 'FPS --');
      const { data } = run.seconds(1.2).nodes.at(-1);
      assert.deepEqual([data.text, data.color], [`FPS ${frameRate}`, color]);
    }
  });
});

describe('a built game', () => {
  it('carries only the kind of text that it uses', async () => {
    async function carried(node) {
      const source = `import * as G from 'game-canvas'; export default G.defineGame({ name: 'a', present: () => ${node} });`;
      const { code } = await buildGame({ entry: join(project({ 'a.ts': source }), 'a.ts'), minify: false });
      return ['.###. ####.', 'measureText', '\\p{RI}'].map((sign) => code.includes(sign));
    }
    assert.deepEqual(await carried('[]'), [false, false, false]);
    assert.deepEqual(await carried('G.Text("a", G.PixelFont)'), [true, false, true]);
    assert.deepEqual(await carried('G.TextBox("a")'), [false, true, true]);
  });
});
