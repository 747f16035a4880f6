import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gameRoute } from '../support/games.js';
import { usePages } from '../support/page.js';

const routes = {};
for (const name of ['wall', 'snake', 'dots'])
  routes[`/demo/games/${name}.js`] = await gameRoute(`demo/${name}/game.ts`);

describe('the wall', () => {
  const site = usePages(routes);

  it("runs 48 games, enlarges one, and ends an ad break without ending a player's mute", async () => {
    const page = await site.open('', { bare: true, viewport: { width: 1280, height: 1000 } });
    await page.goto(`${site.server.url}/demo/wall/`);
    const running = (count) =>
      page.evaluate(
        (text) => until(() => document.querySelector('output').textContent === text),
        `${count} running now.`,
      );
    await running(48);

    await page.click('article:nth-child(2) .mute');
    await page.click('#ad-break');
    await running(0);
    await page.click('#ad-break');
    await running(48);
    assert.deepEqual(await page.$$eval('game-canvas', (all) => all.flatMap(({ muted }, i) => (muted ? i : []))), [1]);

    await page.click('article:nth-child(3) game-canvas');
    await page.evaluate(() => settle());
    const widths = await page.$$eval('game-canvas', (all) =>
      all.map((it) => it.shadowRoot.querySelector('canvas').width),
    );
    assert.ok(widths[2] > widths[1] * 3, `${widths}`);
  });
});
