import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { exposeSession, gameRoute } from '../support/games.js';
import { screenshot, usePages } from '../support/page.js';

const EMBED =
  '<script type="module" src="snake.js"></script><game-canvas game="snake" seed="1" style="position:fixed;top:0;left:0"></game-canvas>';
const [HEAD, APPLE, GRASS] = ['a6f06b', 'f0505a', ['1b3a36', '1f423c']];

/** Runs in the page. */
function listen() {
  window.heard = [];
  document.addEventListener('game-message', ({ detail }) => window.heard.push(`${detail.name} ${detail.data}`));
  document.addEventListener('game-scene', ({ detail }) => (window.scene = detail.to));
}

const reach = (page, scene) => page.evaluate((scene) => until(() => (step(), window.scene === scene)), scene);
const play = (page, frames) => page.evaluate((frames) => step(frames), frames);

/** The colour in the middle of a cell. */
async function cells(page) {
  const screen = await screenshot(page);
  return (x, y) => screen.at((9 + x * 10) * 3, (23 + y * 10) * 3);
}

const snake = await gameRoute('demo/snake/game.ts', { minify: true });

describe('Snake', () => {
  const site = usePages({ '/snake.js': snake, '/demo/games/snake.js': snake });

  it('plays by keyboard from one script tag, and asks for nothing but its module', async () => {
    const page = await site.open(EMBED, { bare: true, prepare: `(${listen})(); (${exposeSession})()` });
    await reach(page, 'title');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await reach(page, 'play');
    // The dice that place the next apple depend on the frame, and loading takes any number of frames.
    await page.evaluate('void (session.state = { ...session.state, frame: 0 })');

    // At six cells a second, a move takes ten frames.
    await play(page, 39);
    let at = await cells(page);
    assert.deepEqual([at(8, 7), at(14, 7), GRASS.includes(at(12, 7))], [HEAD, APPLE, true]);
    await play(page, 55);
    await page.keyboard.press('ArrowUp');
    await play(page, 44);
    at = await cells(page);
    assert.deepEqual([at(14, 3), GRASS.includes(at(16, 7))], [HEAD, true]);

    await reach(page, 'game-over');
    assert.deepEqual(await page.evaluate(() => window.heard), ['score 0', 'score 1', 'game-over 1']);
    assert.deepEqual(site.server.requests, ['/', '/snake.js']);
  });

  it('pauses, sets options and quits through its menus', async () => {
    const page = await site.open(EMBED, { bare: true, prepare: listen });
    async function press(...keys) {
      for (const key of keys) await page.keyboard.press(key).then(() => play(page, 3));
    }
    await reach(page, 'title');
    await press('Tab', 'Space', 'Escape');
    await reach(page, 'paused');
    await press('ArrowDown', 'Enter', 'ArrowLeft', 'Enter', 'Escape', 'ArrowDown', 'Enter');
    await reach(page, 'title');
    await press('Enter');
    // The pace is now slow, so the snake has made two moves where it would have made four.
    await play(page, 38);
    const at = await cells(page);
    assert.deepEqual([at(6, 7), GRASS.includes(at(8, 7))], [HEAD, true]);
    await page.mouse.click(312, 20);
    await reach(page, 'paused');
  });

  it('keeps the best score for the next visit', async () => {
    const page = await site.open(EMBED.replace('seed=', 'storage-key="best" speed="4" seed='), {
      bare: true,
      prepare: listen,
    });
    const bestOnScreen = async () => {
      await reach(page, 'title');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Space');
      await reach(page, 'play');
      await play(page, 1);
      const screen = await screenshot(page);
      return Array.from({ length: 600 }, (_, i) => screen.at(580 + (i % 30), 18 + i / 30)).join();
    };
    const none = await bestOnScreen();
    await reach(page, 'game-over');
    await page.reload();
    assert.notEqual(await bestOnScreen(), none);
  });

  it('plays by swipe, and its page shows the score', async () => {
    const page = await site.open('', { bare: true, prepare: listen, viewport: { hasTouch: true, height: 500 } });
    await page.goto(`${site.server.url}/demo/snake/`);
    await reach(page, 'title');
    await page.touchscreen.tap(400, 400);
    await reach(page, 'play');
    await play(page, 95);
    assert.equal(await page.$eval('output', (output) => output.textContent), '1');
    const { canBeTold, hasRing } = await page.$eval('game-canvas', ({ shadowRoot }) => {
      const seen = { canBeTold: false, hasRing: shadowRoot.activeElement.matches(':focus-visible') };
      // Older browsers never read this option, and decide for themselves.
      document
        .createElement('p')
        .focus(Object.defineProperty({}, 'focusVisible', { get: () => (seen.canBeTold = true) }));
      return seen;
    });
    if (canBeTold) assert.equal(hasRing, false, 'a tap brings no focus ring');

    await page.touchscreen.touchStart(300, 400);
    for (const y of [380, 360, 340]) await page.touchscreen.touchMove(300, y);
    await page.touchscreen.touchEnd();
    await page.evaluate(() => settle());
    await play(page, 43);
    const { x, y } = await page.$eval('game-canvas', (element) => element.getBoundingClientRect().toJSON());
    assert.equal((await screenshot(page)).at(x + 149 * 3, y + 53 * 3), HEAD);
    assert.equal(await page.evaluate(() => scrollY), 0);
  });
});
