import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { browserName } from '../../scripts/lib/browser.js';
import { needs, png, screenshot, usePages } from '../support/page.js';
import { countResources } from '../support/resources.js';

const ROWS = '<style>body{margin:0;display:flex;flex-wrap:wrap;align-items:start;gap:2px}</style>';
const hex = (...bytes) => Buffer.from(bytes).toString('hex');

describe('many games', () => {
  const site = usePages({ '/white.png': png(2, 2, () => [255, 255, 255, 255]) });

  /** Every game must show its `color`, with a white square in the top-left corner and none in the bottom-left. */
  async function assertPictures(page, count) {
    const games = await page.$$eval('game-canvas', (elements) =>
      elements.map((element) => [
        element.getAttribute('color'),
        element.state,
        element.getBoundingClientRect().toJSON(),
      ]),
    );
    const screen = await screenshot(page);
    assert.equal(games.length, count);
    for (const [color, state, { left, top, right, bottom }] of games) {
      const corners = [screen.at(left + 1, top + 1), screen.at(left, bottom - 1), screen.at(right - 1, top)];
      assert.deepEqual([state, corners], ['running', ['ffffff', color, color]]);
    }
  }

  async function openWithGames(count) {
    const page = await site.open(ROWS, { prepare: countResources });
    await page.evaluate(async (count) => {
      const white = engine.Asset.image('white.png');
      const present = ({ viewport, flags }) => [
        engine.Shape.Box(viewport, engine.Fill.Color(flags.color)),
        engine.Graphic(2, 2, engine.Material.Bitmap(white)),
      ];
      const make = () => probe({ assets: [white], initialModel: () => 0, updateModel: (_, n) => n + 1, present });
      const size = (i) => ({ width: 20 + ((i * 7) % 41), height: 20 + ((i * 11) % 31), color: 'ff0000' });
      window.games = await Promise.all(Array.from({ length: count }, (_, i) => launch(make(), size(i))));
      await settle();
    }, count);
    return page;
  }

  const recolor = (page, blue) =>
    page.evaluate(
      async (colors) => {
        window.games.forEach((element, i) => element.setAttribute('color', colors[i]));
        await settle();
        step(2);
      },
      Array.from({ length: 100 }, (_, i) => hex(i * 2, 200 - i, blue)),
    );

  it('runs 100 of different sizes on five contexts, one loop and one copy of their image', async () => {
    const page = await openWithGames(100);
    await recolor(page, 50);
    await assertPictures(page, 100);
    const seen = await page.evaluate(() => {
      const { contexts, bitmaps, Program } = window.resources();
      return { contexts, bitmaps, shareShaders: Program <= contexts * 2, loops: pendingFrames() };
    });
    assert.deepEqual(seen, { contexts: 5, bitmaps: 1, shareShaders: true, loops: 1 });
    assert.equal(site.server.requests.filter((path) => path === '/white.png').length, 1);

    await page.evaluate(() => window.games.forEach((element, i) => i % 2 || element.remove()));
    await recolor(page, 150);
    await assertPictures(page, 50);
  });

  it(
    'keeps one size of shared buffer for like games, and none that is far too large',
    { skip: browserName !== 'chrome' && 'it copies each picture' },
    async () => {
      const page = await openWithGames(20);
      let blue = 0;
      async function widths() {
        // Only a picture that changes is drawn.
        await recolor(page, ++blue);
        await recolor(page, ++blue);
        return page.evaluate(() => window.games.slice(4).map((element) => part(element, 'canvas').width));
      }
      assert.equal(new Set(await widths()).size, 1);

      await page.evaluate(() => Object.assign(window.games[10], { width: 600, height: 400 }));
      assert.deepEqual(
        (await widths()).filter((width) => width > 60),
        [600],
      );
      await assertPictures(page, 20);
    },
  );

  it('runs 100 from 30 modules, each with its own engine, in any order', async () => {
    const entry = fileURLToPath(new URL('../fixtures/tile.js', import.meta.url));
    const { code } = await buildGame({ entry, minify: false });
    const order = Array.from({ length: 30 }, (_, i) => (i * 17) % 30);
    for (const i of order) site.server.routes[`/tile-${i}.js`] = code.replace('NAME_OF_GAME', `tile-${i}`);
    const element = (_, i) =>
      `<game-canvas game="tile-${i % 30}" color="${hex(i, 99, i * 2)}" width="${20 + (i % 37)}" height="${20 + (i % 23)}"></game-canvas>`;
    const scripts = order.map((i) => `<script type="module" async src="tile-${i}.js"></script>`);
    const body = [ROWS, ...scripts, ...Array.from({ length: 100 }, element)].join('');
    const page = await site.open(body, { bare: true, prepare: countResources });
    await page.evaluate(async () => {
      await until(() => [...document.querySelectorAll('game-canvas')].every(({ state }) => state === 'running'));
      step(2);
    });
    await assertPictures(page, 100);
    assert.deepEqual(await page.evaluate(() => [window.resources().contexts, pendingFrames()]), [5, 1]);
  });

  it('pauses while a context is lost, own or shared, and comes back whole, twice', async () => {
    const page = await openWithGames(6);
    for (const round of [1, 2]) {
      const [before, after] = await page.evaluate(async () => {
        const all = (state) => until(() => window.games.every((element) => element.state === state));
        const models = () => window.games.map(({ game }) => game.seen.model);
        const controls = window.liveContexts().map((gl) => gl.getExtension('WEBGL_lose_context'));
        controls.forEach((control) => control.loseContext());
        step();
        const before = models();
        await all('paused');
        await settle();
        step(5);
        controls.forEach((control) => control.restoreContext());
        await all('running');
        return [before, models()];
      });
      assert.deepEqual(after, before);
      await assertPictures(page, 6);
      await recolor(page, round * 80);
      await assertPictures(page, 6);
    }
  });

  it('leaves nothing behind after 200 launches and halts', needs('devtools'), async () => {
    const page = await openWithGames(5);
    const { synthesise } = await import('../../scripts/art/synth.js');
    site.server.routes['/beep.wav'] = synthesise([{ length: 2, from: 440 }]);
    await page.evaluate(() => {
      const [image, beep] = [engine.Asset.image('white.png?again'), engine.Asset.audio('beep.wav')];
      const game = engine.defineGame({
        name: 'busy',
        config: { width: 30, height: 30 },
        assets: [image, beep],
        initialModel: () => engine.Outcome.of(new Array(20_000).fill(0.5), [engine.PlaySound(beep)]),
        present: () =>
          engine.SceneUpdateFragment(engine.Graphic(2, 2, engine.Material.Bitmap(image))).addAudio(engine.Music(beep)),
      });
      window.cycle = async (count) => {
        for (let i = 0; i < count; i++) {
          const element = await launch(game);
          step(2);
          window.busiest = window.resources();
          element[i % 2 ? 'halt' : 'remove']();
          element.remove();
          await until(() => element.state === 'halted');
        }
        await settle();
        await until(() => window.resources().timers === 0);
      };
    });
    const measure = async (cycles) => {
      await page.evaluate((count) => window.cycle(count), cycles);
      await page.evaluate(() => window.gc({ type: 'major', execution: 'async' }));
      await page.evaluate(() => settle().then(() => window.gc({ type: 'major', execution: 'async' })));
      const { JSEventListeners, Nodes, JSHeapUsedSize } = await page.metrics();
      return [{ ...(await page.evaluate(() => window.resources())), JSEventListeners, Nodes }, JSHeapUsedSize];
    };
    const [before, heapBefore] = await measure(20);
    const [after, heapAfter] = await measure(180);
    assert.deepEqual(after, before);
    const busiest = await page.evaluate(() => window.busiest);
    assert.ok(busiest.sounds === 2 && busiest.Texture > after.Texture, 'the game held sounds and a texture');
    // The models alone would be 28 MB.
    assert.ok(heapAfter - heapBefore < 1e6, `the heap grew by ${heapAfter - heapBefore} bytes`);

    await page.evaluate(() => (window.games.forEach((element) => element.remove()), settle()));
    const left = await page.evaluate(() => ({ ...window.resources(), loops: pendingFrames() }));
    assert.deepEqual(
      Object.entries(left).filter(([, count]) => count !== 0),
      [],
    );
  });
});
