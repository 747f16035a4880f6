import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { png, screenshot, usePages } from '../support/page.js';

const ROWS = '<style>body{display:flex;flex-wrap:wrap;align-items:start;gap:2px}</style>';

/** Runs in the page. Launches games that each show every kind of drawing in a row of 4 × 4 cells, twice magnified. */
async function launchGames(count) {
  const engines = [window.engine, await import('/dist/game-canvas.js?another-copy')];

  function gameOf(engine, index) {
    const { Asset, Blend, CloneBatch, Fill, Graphic, Group, Layer, Light, Material, RGBA, Rectangle } = engine;
    const { Shader, Shape, StaticBatch } = engine;
    const [white, faint] = [Asset.image('white.png'), Asset.image('faint.png')];
    const tile = Graphic(4, 4, Material.Bitmap(white));
    const box = (color) => Shape.Box(Rectangle(0, 0, 4, 4), Fill.Color(color));
    const over = (color, node, blend) => Group(box(color), Group(node).withBlend(blend));
    const paint = Shader.entity({
      uniforms: { ink: 'vec4' },
      fragment: 'vec4 fragment(vec4 c) { return c * ink; }',
    });
    const swap = Shader.blend({
      fragment: 'vec4 fragment(vec4 c) { return vec4(texture(SRC_CHANNEL, UV).g, DST.b, 0, 1) * SRC.a; }',
    });
    const cells = [
      Graphic(4, 4, Material.Custom(paint, { channels: [white], uniforms: { ink: RGBA.Magenta } })),
      Graphic(4, 4, Material.Lit(white)),
      StaticBatch(tile.withTint(RGBA.Green)),
      CloneBatch(tile.withTint(RGBA.Cyan), { positions: new Float32Array(80) }),
      over(RGBA.Blue, box(RGBA.Red), Blend.Add),
      over(RGBA.Yellow, box(RGBA.Cyan), Blend.Min),
      over(RGBA.Blue, box(RGBA.Green), Blend.Custom(swap)),
      over(RGBA.Red, box(RGBA.Blue).withScale(9), Blend.Mask(tile)),
      over(RGBA.White, box(RGBA.Red), Blend.Lighting(RGBA.Blue)).withClip(Rectangle(0, 0, 4, 4)),
      Graphic(4, 4, Material.Bitmap(faint)),
    ];
    const scene = Layer(cells.map((cell, i) => cell.moveTo(4 * i, 0))).addLights(Light.Ambient(RGBA.Yellow));
    const config = { width: 80 + 6 * (index % 3), height: 16 + 10 * (index % 4), magnification: 2 };
    return engine.defineGame({
      name: 'everything',
      config: { ...config, clearColor: RGBA.Black },
      assets: [white, faint],
      present: () => scene,
    });
  }
  window.games = [];
  for (let i = 0; i < count; i++) window.games.push(await window.launch(gameOf(engines[i % 2], i)));
}

const CELLS = 'ff00ff ffff00 00ff00 00ffff ff00ff 00ff00 ffff00 0000ff ff00ff 333333'.split(' ');

describe('every kind of drawing, from two copies of the engine, on own and shared contexts', () => {
  const site = usePages({
    '/white.png': png(4, 4, () => [255, 255, 255, 255]),
    '/faint.png': png(4, 4, () => [255, 255, 255, 51]),
  });

  async function assertPictures(page, count) {
    const boxes = await page.evaluate(async () => {
      await window.settle();
      window.step(2);
      return [...document.querySelectorAll('game-canvas')].map((element) => element.getBoundingClientRect().toJSON());
    });
    const { at } = await screenshot(page);
    assert.equal(boxes.length, count);
    boxes.forEach(({ left, top }, game) => {
      const row = (y) => CELLS.map((_, cell) => at(left + 8 * cell + 4, top + y));
      assert.deepEqual([row(4), row(12)], [CELLS, CELLS.map(() => '000000')], `game ${game}`);
    });
  }

  it('is right at first, after the shared context is lost, and after its neighbours leave', async () => {
    const page = await site.open(ROWS);
    await page.evaluate(launchGames, 9);
    await assertPictures(page, 9);

    await page.evaluate(async () => {
      const all = (state) => window.until(() => window.games.slice(4).every((game) => game.state === state));
      const control = document[Symbol.for('game-canvas.page.1')].shared.gl.getExtension('WEBGL_lose_context');
      control.loseContext();
      await all('paused');
      await window.settle();
      control.restoreContext();
      await all('running');
    });
    await assertPictures(page, 9);

    await page.evaluate(() => window.games.slice(4, 7).forEach((game) => game.remove()));
    await assertPictures(page, 6);
  });
});
