// This runs in each engine, and Node must find the very same models.
/* global element, models */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { launch, verifyReplay } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { usePages } from '../support/page.js';

const routes = {};
const site = usePages(routes);

for (const name of ['platformer', 'survivors']) {
  it(`a run of the ${name} game verifies in Node, and the game is pure`, async () => {
    const { code } = await buildGame({ entry: `test/replay/${name}.js`, minify: false });
    routes[`/${name}.js`] = code;
    const page = await site.open(
      `<script type="module" src="/${name}.js"></script><game-canvas start="manual" seed="5" muted>`,
      { bare: true },
    );
    await page.evaluate(async (name) => {
      Object.assign(window, { element: document.querySelector('game-canvas'), models: [] });
      element.addEventListener('game-message', ({ detail }) => detail.name === 'model' && models.push(detail.data));
      element.game = (await import(`/${name}.js`)).default;
      await element.launch();
      element.focus();
      step(10);
    }, name);
    for (const key of ['Enter', 'ArrowRight', 'Space', 'ArrowDown', 'ArrowLeft']) {
      await page.keyboard.down(key);
      await page.evaluate(() => step(40, 31));
      if (key !== 'ArrowRight') await page.keyboard.up(key);
      await page.evaluate(() => step(40, 59));
    }
    const [bytes, live] = await page.evaluate(async () => [[...(await element.controls.replay.save())], models]);
    assert.ok(new Set(live).size > 8, `the game stood still: ${new Set(live).size} models`);

    const { default: game } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const { matches, messages } = await verifyReplay(game, new Uint8Array(bytes), {
      conditions: { seed: 5, flags: {} },
    });
    assert.deepEqual(
      messages.filter(({ name }) => name === 'model').map(({ data }) => data),
      live,
    );
    assert.equal(matches, true);
    (await launch(game, { checkPurity: true, frameRate: 10 })).step().press('Enter').keyDown('ArrowRight').seconds(3);
  });
}
