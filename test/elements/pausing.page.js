import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { browserName } from '../../scripts/lib/browser.js';
import { usePages } from '../support/page.js';

describe('time and pausing', () => {
  const site = usePages();

  it('runs at the same speed at 30, 60 and 144 Hz, and obeys a frame-rate limit', async () => {
    const page = await site.open();
    const runs = await page.evaluate(async () => {
      const runs = [];
      for (const [hertz, frameRateLimit] of [[30], [60], [144], [60, 30], [144, 60], [60, 60]]) {
        const element = await launch(probe({ config: { frameRateLimit } }));
        const { seen } = element.game;
        step(1, hertz);
        seen.frames = 0;
        step(hertz * 2, hertz);
        runs.push([seen.frames, Number(seen.context.time.running.toFixed(2))]);
        element.halt();
      }
      return runs;
    });
    assert.deepEqual(runs, [
      [60, 2],
      [120, 2],
      [288, 2],
      [60, 2],
      [120, 2],
      [120, 2],
    ]);
  });

  it('never gives a delta above 0.1 s, and stops the clock during a pause', async () => {
    const page = await site.open();
    const times = await page.evaluate(async () => {
      const element = await launch(probe());
      step(2, 0.5);
      const slow = element.game.seen.context.time;
      element.pause();
      step(100);
      element.resume();
      step(2, 50);
      return [slow, element.game.seen.context.time];
    });
    assert.deepEqual(times, [
      { running: 0.1, delta: 0.1 },
      { running: 0.1 + 0.02, delta: 0.02 },
    ]);
  });

  it('waits just below the edge of the screen, and runs while one row of it shows', async () => {
    const page = await site.open('<div style="height:100vh"></div>');
    const states = await page.evaluate(async () => {
      const element = create(probe(), { start: 'visible' });
      await settle();
      const before = element.state;
      scrollTo(0, 1);
      await until(() => element.state === 'running');
      scrollTo(0, 0);
      await settle();
      return [before, element.state];
    });
    assert.deepEqual(states, ['idle', 'paused']);
  });

  it('stays paused until the last reason ends', async () => {
    const page = await site.open();
    const seen = await page.evaluate(async () => {
      const element = await launch(probe());
      const actions = [
        () => element.pause(),
        () => element.pause('ad'),
        () => (element.paused = true),
        () => (element.style.display = 'none'),
        () => element.resume(),
        () => (element.paused = false),
        () => element.resume('ad'),
        () => (element.style.display = ''),
      ];
      const states = [];
      for (const act of actions) {
        act();
        await settle();
        states.push(element.state);
      }
      return [states, element.fired];
    });
    assert.deepEqual(seen, [
      [...Array(7).fill('paused'), 'running'],
      ['launch', 'pause', 'resume'],
    ]);
  });

  it('takes paused and muted from launch(), until resume() and unmute()', async () => {
    const page = await site.open();
    const seen = await page.evaluate(async () => {
      const game = probe();
      let embedding;
      const element = create({ ...game, mount: (given) => game.mount((embedding = given)) });
      await element.launch({ paused: true, muted: true });
      const before = [element.state, embedding.volume];
      element.resume();
      element.unmute();
      const after = [element.state, embedding.volume];
      element.game = { ...element.game };
      await element.launch();
      return [...before, ...after, element.state, embedding.volume];
    });
    assert.deepEqual(seen, ['paused', 0, 'running', 1, 'running', 1]);
  });

  it('launches out of sight, and does no work there', async () => {
    const page = await site.open('<div style="display:none"></div><p style="height:3000px"></p>');
    const seen = await page.evaluate(async () => {
      const elements = [await launch(probe(), {}, document.querySelector('div')), await launch(probe())];
      const states = () => elements.map((element) => [element.state, element.game.seen.frames]);
      const atOnce = states();
      await settle();
      step(5);
      const unseen = [states(), pendingFrames()];
      elements[1].scrollIntoView();
      await until(() => elements[1].state === 'running');
      step(5);
      return [atOnce, unseen, states()];
    });
    const still = [
      ['paused', 1],
      ['paused', 1],
    ];
    assert.deepEqual(seen, [
      still,
      [still, 0],
      [
        ['paused', 1],
        ['running', 6],
      ],
    ]);
  });

  it('stays paused when it is moved within a box that hides it', async () => {
    const page = await site.open('<div style="height:0;overflow:hidden"></div>');
    const fired = await page.evaluate(async () => {
      const element = await launch(probe(), {}, document.querySelector('div'));
      await until(() => element.state === 'paused');
      element.parentNode.append(element);
      await settle();
      return element.fired;
    });
    assert.deepEqual(fired, ['launch', 'pause']);
  });

  it('pauses in a hidden tab', async (context) => {
    if ((await site.browser.version()).startsWith('HeadlessChrome')) {
      return context.skip('the packaged Chromium is a shell with no tabs');
    }
    const page = await site.open();
    await page.evaluate(async () => void (window.it = await launch(probe())));
    // The other drivers keep every tab in front, so there the window is minimised.
    const setWindow = async (windowState) => site.browser.setWindowBounds(await page.windowId(), { windowState });
    await (browserName === 'chrome' ? (await site.open()).bringToFront() : setWindow('minimized'));
    await page.evaluate(() => until(() => document.hidden));
    assert.deepEqual(await page.evaluate(() => [window.it.state, pendingFrames()]), ['paused', 0]);
    await (browserName === 'chrome' ? page.bringToFront() : setWindow('normal'));
    await page.evaluate(() => until(() => window.it.state === 'running'));
  });
});
