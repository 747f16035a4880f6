// Every size budget, in gzipped kilobytes of 1,000 bytes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { gameCanvas } from 'game-canvas/rollup';
import { rollup } from 'rollup';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { minifier } from '../../dist/lib/src/cli/minifier.js';
import { root } from '../../scripts/lib/compile.js';
import { project, solidPng } from '../cli/helpers.js';

const ONE_SPRITE_GAME = `
import { Asset, Fill, Flag, Graphic, Material, Outcome, RGBA, Rectangle, SendToHost, Shape, defineGame } from 'game-canvas';

const dots = Asset.image(new URL('./dots.png', import.meta.url));
const dot = Graphic(16, 16, Material.Bitmap(dots)).withCrop(Rectangle(16, 16, 16, 16)).withRef(8, 8);

export default defineGame({
  name: 'dots',
  flags: { speed: Flag.number(1), greeting: Flag.string('Hi'), hard: Flag.boolean(false) },
  config: { width: 550, height: 400, magnification: 3, clearColor: RGBA.Black },
  assets: [dots],
  initialModel: () => ({ x: 0 }),
  updateModel(context, model, event) {
    switch (event.type) {
      case 'FrameTick': return { x: model.x + context.flags.speed * context.time.delta };
      case 'Click': return Outcome.of(model).addGlobalEvents(SendToHost('clicked', event.position));
      default: return model;
    }
  },
  present: (context, model) => [Shape.Box(Rectangle(0, 0, 8, 8), Fill.Color(RGBA(1, 0, 0))), dot.moveTo(model.x, 50)],
});`;

function assertWithin(context, budget, code) {
  const size = gzipSync(code, { level: 9 }).length / 1000;
  context.diagnostic(`${size.toFixed(1)} KB of ${budget}`);
  assert.ok(size <= budget, `${size} KB is over the budget of ${budget} KB`);
}

const holds = ({ modules }, pattern) =>
  [...modules].some(([id, code]) => code && pattern.test(id.replace(root, '').replaceAll('\\', '/')));

describe('size budgets', () => {
  it('the one-sprite game is at most 31.5 KB, with no audio and no debug overlay', async (context) => {
    const folder = project({ 'dots.ts': ONE_SPRITE_GAME, 'dots.png': solidPng(32, 32, [255, 0, 0]) });
    const built = await buildGame({ entry: join(folder, 'dots.ts') });
    assert.ok(holds(built, /src\/render\//) && !holds(built, /platform\/audio|runtime\/debug/));
    assert.ok(!holds(built, /runtime\/replay|gamepad|storage|portal|network|bundles/));
    assert.doesNotMatch(built.code, /AudioContext/);
    assert.equal(built.code.split('is beyond the limits').length - 1, 1, 'The element shares code with the game.');
    assertWithin(context, 31.5, built.code);
  });

  it('a game that only saves holds none of the code for ads or for a store of the page', async () => {
    const game = ONE_SPRITE_GAME.replace('Shape, ', 'Shape, Store, ').replace('SendToHost(', 'Store.Save(');
    const folder = project({ 'dots.ts': game, 'dots.png': solidPng(32, 32, [255, 0, 0]) });
    const built = await buildGame({ entry: join(folder, 'dots.ts'), minify: false });
    assert.ok(holds(built, /storage\/local-texts/));
    assert.doesNotMatch(built.code, /store is too slow|rewardedAd/);
  });

  it('Pong, with physics, text and sound, is at most 72 KB before its assets', async (context) => {
    const built = await buildGame({ entry: join(root, 'demo/pong/game.ts'), inlineLimit: 0 });
    for (const part of [/src\/physics\//, /src\/text\//, /platform\/audio/]) assert.ok(holds(built, part), `${part}`);
    assertWithin(context, 72, built.code);
  });

  it('all of 2D physics is at most 41 KB', async (context) => {
    const input = join(project({ 'all.js': "export * from 'game-canvas/physics';" }), 'all.js');
    const { output } = await (
      await rollup({ input, plugins: [gameCanvas()] })
    ).generate({ inlineDynamicImports: true, plugins: [minifier()] });
    assertWithin(context, 41, output[0].code);
  });

  it('dist/game-frame.js is at most 16 KB', (context) => {
    assertWithin(context, 16, readFileSync(join(root, 'dist/game-frame.js')));
  });

  it('dist/game-canvas.js is at most 195 KB', (context) => {
    assertWithin(context, 195, readFileSync(join(root, 'dist/game-canvas.js')));
  });
});
