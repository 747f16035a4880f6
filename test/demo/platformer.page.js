import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gameRoute } from '../support/games.js';
import { screenshot, usePages } from '../support/page.js';

// One device pixel to a game pixel keeps the frames cheap.
const EMBED = `<script type="module" src="platformer.js"></script>
  <game-canvas game="platformer" width="320" height="180" magnification="1" style="position:fixed;top:0;left:0"></game-canvas>`;
const [COAT, SKY] = ['f0604f', '1d1842'];

/** Runs in the page. */
function listen() {
  document.addEventListener('game-launch', () => (window.scene = 'title'));
  document.addEventListener('game-scene', ({ detail }) => (window.scene = detail.to));
}

const reach = (page, scene) => page.evaluate((scene) => until(() => (step(), window.scene === scene)), scene);
const play = (page, frames) => page.evaluate((frames) => step(frames, 30), frames);

/** The screen, and the tip of the hero's hat, which is the first pixel in the colour of the coat. */
async function look(page) {
  const { at } = await screenshot(page);
  const index = Array.from({ length: 320 * 180 }, (_, i) => at(i % 320, i / 320)).indexOf(COAT);
  assert.ok(index >= 0, 'The hero is not on the screen.');
  return { at, x: index % 320, y: Math.floor(index / 320) };
}

const redOf = (color) => parseInt(color.slice(0, 2), 16);
const platformer = await gameRoute('demo/platformer/game.ts');

describe('the platformer in a page', () => {
  const site = usePages({ '/platformer.js': platformer });

  it('runs, jumps and lights a lantern by keyboard, and asks for nothing but its module', async () => {
    const page = await site.open(EMBED, { bare: true, prepare: listen });
    await reach(page, 'title');
    await page.keyboard.press('Tab');
    await play(page, 2);
    await page.keyboard.press('Enter');
    await reach(page, 'play');
    await play(page, 3);
    const standing = await look(page);
    assert.equal(standing.at(200, 7), SKY);

    await page.keyboard.down('Space');
    await play(page, 10);
    assert.ok((await look(page)).y < standing.y - 40);
    await page.keyboard.up('Space');
    await play(page, 15);

    // There and back, so that the hero's own lamp is where it was, and only the lantern has changed.
    for (const key of ['ArrowRight', 'ArrowLeft']) {
      await page.keyboard.down(key);
      await play(page, 12);
      await page.keyboard.up(key);
      await play(page, 4);
    }
    await play(page, 20);
    const lit = await look(page);
    const grass = [175, 132];
    assert.ok(redOf(lit.at(...grass)) > redOf(standing.at(...grass)) + 40);
    assert.deepEqual(site.server.requests, ['/', '/platformer.js']);
  });

  it('starts with a tap, and jumps with the button on the screen', async () => {
    const page = await site.open(EMBED, { bare: true, prepare: listen, viewport: { hasTouch: true } });
    const touch = async (selector) => {
      const { x, y, width, height } = await (await page.$(`game-canvas >>> ${selector}`)).boundingBox();
      await page.touchscreen.touchStart(x + width / 4, y + height / 2);
    };
    await reach(page, 'title');
    await play(page, 2);
    await touch('button:not([role], [part])');
    await page.touchscreen.touchEnd();
    await reach(page, 'play');
    await play(page, 3);
    await touch('[part~=touch-button-a]');
    await play(page, 10);
    assert.ok((await look(page)).y < 80);
  });
});
