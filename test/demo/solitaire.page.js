import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gameRoute } from '../support/games.js';
import { needs, screenshot, usePages } from '../support/page.js';

const EMBED = `<meta name="viewport" content="width=device-width"><script type="module" src="solitaire.js"></script>
<game-canvas game="solitaire" seed="2026-12-24" style="position:fixed;inset:0;width:100%;height:100%"></game-canvas>`;
const [PAPER, FELT] = ['fffdf7', '17624a'];

/** Runs in the page. */
function countDraws() {
  window.draws = 0;
  for (const name of ['clear', 'drawArrays', 'drawElements']) {
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      window.draws++;
      return original.apply(this, args);
    };
  }
  addEventListener('game-launch', () => (window.launched = true));
}

const play = (page, seconds) => page.evaluate(async (seconds) => (await settle(), step(10 * seconds, 10)), seconds);
const news = (page) => page.$eval('game-canvas >>> [role=status]', ({ textContent }) => textContent);

describe('Solitaire', async () => {
  const site = usePages({ '/solitaire.js': await gameRoute('demo/solitaire/game.ts') });

  it(
    'fills a phone, takes a finger, draws nothing while the player thinks, and keeps the game',
    needs('touch'),
    async () => {
      const viewport = { width: 360, height: 560, hasTouch: true, isMobile: true };
      const page = await site.open(EMBED, { bare: true, viewport, prepare: countDraws });
      const deal = () => page.evaluate(() => until(() => window.launched)).then(() => play(page, 2));
      const waste = async () => (await screenshot(page)).at(262, 106);
      await deal();
      assert.equal(await waste(), FELT);

      await page.touchscreen.tap(330, 80);
      await play(page, 1);
      assert.match(await news(page), /^Drew the /);
      assert.equal(await waste(), PAPER);

      // A large scene may be drawn for 42 frames after it comes to rest.
      await play(page, 4);
      const draws = () => page.evaluate(() => window.draws);
      const before = await draws();
      await play(page, 5);
      assert.deepEqual([before > 0, (await draws()) - before], [true, 0]);

      await page.reload();
      await deal();
      assert.equal(await waste(), PAPER);
    },
  );
});
