import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { GAMES, posterOf } from '../../demo/portal/games.js';
import { root } from '../../scripts/lib/compile.js';
import { gameRoute } from '../support/games.js';
import { usePages } from '../support/page.js';

const routes = {
  '/demo/downloads/breakout.js': await gameRoute('test/portal/rewarded.js'),
  '/demo/engine/frame.js': "import '/dist/game-frame.js';",
  '/demo/engine/portal.js': "export * from '/dist/game-store.js';",
};

describe('the portal', () => {
  const site = usePages(routes);

  it('lists real games, each with a poster', () => {
    for (const game of GAMES) {
      for (const file of [`${game.id}/game.ts`, `portal/${posterOf(game)}`]) {
        assert.ok(existsSync(join(root, 'demo', file)), file);
      }
    }
  });

  it('plays a game in a frame, shows its ad, and keeps its save', async () => {
    const page = await site.open('', { bare: true });
    const savedTags = () => page.$$eval('.saved', (tags) => tags.map(({ hidden }) => !hidden).slice(0, 2));
    await page.goto(`${site.server.url}/demo/portal/`);
    assert.deepEqual(await savedTags(), [false, false]);

    // A small game stands in for the first: it asks for a rewarded ad, and saves whether it was earned.
    await page.goto(await page.$eval('.card', ({ href }) => href));
    const frame = await (await page.waitForSelector('game-frame >>> iframe')).contentFrame();
    async function playUntil(isDone) {
      // Where the stepped clock does not reach a frame, its game runs by itself.
      const playing = setInterval(() => frame.evaluate('window.step?.()').catch(() => {}), 50);
      await page.evaluate(`until(() => ${isDone})`).finally(() => clearInterval(playing));
    }
    await page.evaluate(() => {
      const ad = document.querySelector('#ad');
      window.adState = () => ad.open && document.querySelector('game-frame').state;
    });
    await playUntil("adState() === 'paused'");
    await page.evaluate(() => document.querySelector('.countdown').getAnimations()[0]?.finish());
    await playUntil("document.querySelector('#log').textContent.includes('Saved')");
    assert.match(await page.evaluate("localStorage['arcade:breakout']"), /earned.*true/);

    await page.goto(`${site.server.url}/demo/portal/`);
    assert.deepEqual(await savedTags(), [true, false]);
  });
});
