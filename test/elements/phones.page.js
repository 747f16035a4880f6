// Two whole games, launched, played and restarted as on a phone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isFirefox } from '../../scripts/lib/browser.js';
import { tapAudio } from '../platform/tap-audio.js';
import { gameRoute } from '../support/games.js';
import { needs, usePages } from '../support/page.js';

/** A page that the game fills. Stepped frames are drawn in software, so each is kept small. */
const embed = (name) => `<meta name="viewport" content="width=device-width,initial-scale=1">
  <style>body{margin:0}game-canvas{display:block;width:100%;height:100vh}</style>
  <script type="module" src="${name}.js"></script>
  <game-canvas game="${name}" start="click" seed="1" resolution="game"></game-canvas>
  <script>
    heard = [];
    addEventListener('game-launch', () => (window.scene ??= '${name === 'snake' ? 'loading' : 'title'}'));
    addEventListener('game-scene', ({ detail }) => (window.scene = detail.to));
    addEventListener('game-message', ({ detail }) => heard.push(detail.name + ' ' + detail.data));
  </script>`;

const reach = (page, scene) => page.evaluate((scene) => until(() => (step(1, 20), window.scene === scene)), scene);
const play = (page, seconds) => page.evaluate((frames) => settle().then(() => step(frames, 20)), seconds * 20);
const hearSound = (page) =>
  page.evaluate(() => until(() => (step(1, 1000), window.audioContext && window.loudness() > 0.005)));

/** The middle of the part that a selector names, or of the game's own button with this text. */
const find = (page, what) =>
  page.evaluate(async (what) => {
    const { shadowRoot } = document.querySelector('game-canvas');
    const look = () =>
      what.startsWith('[')
        ? shadowRoot.querySelector(what)
        : [...shadowRoot.querySelectorAll('button')].find((button) => button.textContent === what);
    await until(() => (step(1, 20), look()?.getBoundingClientRect().width > 0));
    const { x, y, width, height } = look().getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  }, what);

/** How many sounds have begun. */
const soundsStarted = (page) => page.evaluate(() => window.soundsStarted);

async function playSnake(page, { press, turnUp }) {
  await press(...(await find(page, '[part=play]')));
  await reach(page, 'title');
  await press(...(await find(page, 'Play')));
  await reach(page, 'play');
  await hearSound(page);
  // The apple lies straight ahead. Turning up after it ends the round at the top wall, within 8 moves.
  await page.evaluate(() => until(() => (step(1, 20), window.heard.includes('score 1'))));
  await turnUp();
  await play(page, 0.5);
  assert.equal(await page.evaluate(() => window.scene), 'play');
  const frames = await page.evaluate(() => {
    let frames = 0;
    for (; window.scene === 'play'; frames++) step(1, 20);
    return frames;
  });
  // Straight on, the wall is 6 moves away, at about 3 frames each.
  assert.ok(frames > 12, `it turned, and went on for ${frames} more frames`);
  await press(...(await find(page, 'Play again')));
  await reach(page, 'play');
  // Another apple may lie on the way: the dice depend on the frame, and the waits above take any number.
  assert.match(await page.evaluate(() => `${window.heard}`), /^score 0,(?:score (\d),)+game-over \1,score 0$/);
}

async function playPlatformer(page, { press, jump }) {
  await press(...(await find(page, '[part=play]')));
  await reach(page, 'title');
  await press(...(await find(page, 'Play')));
  await reach(page, 'play');
  await hearSound(page);
  await play(page, 0.5);
  const before = await soundsStarted(page);
  await jump();
  await play(page, 0.2);
  assert.ok((await soundsStarted(page)) > before, 'the hero is heard to jump');
  await press(...(await find(page, 'Pause')));
  await reach(page, 'paused');
  await press(...(await find(page, 'Start again')));
  await reach(page, 'play');
}

const routes = {
  '/snake.js': await gameRoute('demo/snake/game.ts'),
  '/platformer.js': await gameRoute('demo/platformer/game.ts'),
};

describe('on a phone', { skip: isFirefox && "it has neither a touch screen nor an iPhone's rules" }, () => {
  const site = usePages(routes, { iPhone: true });
  const open = (name, viewport) => site.open(embed(name), { bare: true, prepare: tapAudio, viewport });

  for (const [way, [width, height]] of Object.entries({ upright: [390, 664], sideways: [750, 342] })) {
    const viewport = { width, height, hasTouch: true, isMobile: true };

    it(`plays Snake by touch alone, ${way}`, needs('touch'), async () => {
      const page = await open('snake', viewport);
      const { touchscreen } = page;
      async function turnUp() {
        await touchscreen.touchStart(width / 2, height / 2 + 60);
        for (const y of [40, 10, -20]) await touchscreen.touchMove(width / 2, height / 2 + y);
        await touchscreen.touchEnd();
      }
      await playSnake(page, { press: (x, y) => touchscreen.tap(x, y), turnUp });
    });

    it(`plays the platformer by touch alone, ${way}`, needs('touch'), async () => {
      const page = await open('platformer', viewport);
      const press = (x, y) => page.touchscreen.tap(x, y);
      await playPlatformer(page, { press, jump: async () => press(...(await find(page, '[part~=touch-button-a]'))) });
    });
  }

  it("plays Snake by keys and mouse under an iPhone's rules", needs('iPhone'), async () => {
    const page = await open('snake', { width: 390, height: 664 });
    await playSnake(page, { press: (x, y) => page.mouse.click(x, y), turnUp: () => page.keyboard.press('ArrowUp') });
  });

  it("plays the platformer by keys and mouse under an iPhone's rules", needs('iPhone'), async () => {
    const page = await open('platformer', { width: 390, height: 664 });
    await playPlatformer(page, { press: (x, y) => page.mouse.click(x, y), jump: () => page.keyboard.press('Space') });
  });
});
