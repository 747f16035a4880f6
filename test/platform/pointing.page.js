// What picking, cursors, pointer lock, config.fit and on-screen controls need a real page for.
/* global element, cursor, heard, stick */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { verifyReplay } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { isFirefox, isWebKit } from '../../scripts/lib/browser.js';
import { needs, usePages } from '../support/page.js';

const released = readFileSync(new URL('../compatibility/fixtures/0.1.0/game.js', import.meta.url));
const entry = fileURLToPath(new URL('../fixtures/picking.js', import.meta.url));
const { code } = await buildGame({ entry, minify: false });
const site = usePages({ '/released.js': `${released}`, '/picking.js': code });

describe('config.fit', () => {
  /** Runs in the page. Gives the viewport and the stage's size for each size of element. */
  async function measure(config, attributes, rooms) {
    const element = await launch(
      probe({ config: { width: 320, height: 200, magnification: 2, ...config } }),
      attributes,
    );
    const seen = [];
    for (const [width, height] of rooms) {
      element.style.cssText = `width:${width}px;height:${height}px`;
      await settle();
      step();
      const { viewport } = element.game.seen.context;
      const stage = part(element, 'stage');
      seen.push(
        `${+viewport.width.toFixed(3)}×${+viewport.height.toFixed(3)} in ${stage.offsetWidth}×${stage.offsetHeight}`,
      );
    }
    element.remove();
    return seen;
  }
  const minViewport = { width: 100, height: 100 };
  const rooms = [
    [250, 500],
    [640, 320],
  ];

  it('fills any shape with at least the smallest viewport, unless the page says otherwise', async () => {
    const page = await site.open();
    const under = (config, attributes = {}) => page.evaluate(measure, config, attributes, rooms);
    assert.deepEqual(await under({ minViewport }), ['100×200 in 250×500', '200×100 in 640×320']);
    assert.deepEqual(await under({ minViewport, fit: 'integer' }), [
      '125×250 in 250×500',
      '213.333×106.667 in 640×320',
    ]);
    assert.deepEqual(await under({ fit: 'resize' }), ['125×250 in 250×500', '320×160 in 640×320']);
    assert.deepEqual(await under({ minViewport }, { fit: 'contain' }), ['160×100 in 250×156', '160×100 in 512×320']);
  });

  it('falls back to the natural size in an element of release 0.1.0', async () => {
    const page = await site.open('<script type="module" src="/released.js"></script>', { bare: true });
    await page.evaluate(() =>
      customElements
        .whenDefined('game-canvas')
        .then(() => import('/test/support/kit.js'))
        .then(() => {}),
    );
    assert.deepEqual(await page.evaluate(measure, { minViewport }, {}, rooms), [
      '160×100 in 250×156',
      '160×100 in 512×320',
    ]);
  });

  it('refuses a bad setting by name', async () => {
    const page = await site.open();
    const errors = await page.evaluate(() =>
      Promise.all(
        [{ fit: 'cover' }, { minViewport: { width: 100 } }].map((config) =>
          launch(probe({ config })).catch(({ code, message }) => `${code} ${message}`),
        ),
      ),
    );
    assert.match(errors[0], /^bad-size .*config\.fit is "cover"/);
    assert.match(errors[1], /^bad-size .*config\.minViewport needs a width and a height/);
  });
});

describe('the cursor', () => {
  it('is the topmost that is presented, a hand over a button, and the page’s while paused or halted', async () => {
    const page = await site.open();
    await page.evaluate(async () => {
      const { Button, Cursor, UIContext } = engine;
      const button = Button('OK').withSize(30, 20);
      const present = (context) => [Cursor('wait'), Cursor('crosshair'), Cursor(), button.present(UIContext(context))];
      window.element = await launch(probe({ config: { width: 100, height: 100 }, present }));
      window.cursor = () => (step(), part(element, 'stage').style.cursor);
    });
    const at = (x, y) => page.mouse.move(x, y).then(() => page.evaluate(() => cursor()));
    assert.deepEqual([await at(10, 10), await at(60, 60)], ['pointer', 'crosshair']);
    const later = await page.evaluate(() => ['pause', 'resume', 'halt'].map((act) => (element[act](), cursor())));
    assert.deepEqual(later, ['', 'crosshair', '']);
  });
});

describe('pointer lock', () => {
  const skip = (isFirefox || isWebKit) && 'only Chromium locks the pointer of a driven window';

  it('begins on a click, reports movement and clicks, and ends with a pause', { skip }, async () => {
    const page = await site.open();
    await page.evaluate(async () => {
      const { Outcome, PointerLock } = engine;
      const updateModel = (_, model, { type }) => (type === 'Click' ? Outcome.of(model, [PointerLock.Enter]) : model);
      window.element = await launch(probe({ config: { width: 200, height: 200 }, updateModel }));
      window.heard = [];
      window.hear = (type) =>
        until(() => (heard.push(...element.game.take(/Lock|Click/)), heard.some((event) => event.type === type))).then(
          () => heard.splice(0).findLast((event) => event.type === type),
        );
    });
    const hear = (type) => page.evaluate((type) => hear(type), type);
    await page.mouse.click(50, 50);
    assert.equal((await hear('PointerLockChange')).locked, true);
    await page.mouse.move(60, 50);
    await hear('PointerLockMove');
    await page.mouse.move(90, 45);
    assert.deepEqual((await hear('PointerLockMove')).delta, { x: 30, y: -5 });
    await page.mouse.click(90, 45);
    await hear('Click');
    await page.evaluate(() =>
      (element.pause(), until(() => !document.pointerLockElement)).then(() => element.resume()),
    );
    assert.equal((await hear('PointerLockChange')).locked, false);
  });

  it('answers once where the browser has none', async () => {
    const page = await site.open();
    const events = await page.evaluate(async () => {
      Element.prototype.requestPointerLock = undefined;
      const element = await launch(probe({ initialModel: () => engine.Outcome.of(0, [engine.PointerLock.Enter]) }));
      await settle();
      return element.game.take(/Lock/);
    });
    assert.deepEqual(events, [{ type: 'PointerLockChange', locked: false }]);
  });
});

describe('on-screen controls', () => {
  /** Runs in the page. The controls show while `window.playing` is set. */
  async function start(options) {
    const plugins = [engine.TouchControls({ show: 'always', visible: false, ...options })];
    const present = () => window.playing && engine.ShowTouchControls();
    window.element = await launch(probe({ config: { width: 400, height: 400 }, plugins, present }));
    window.stick = () => (step(2), Object.values(element.game.seen.context.input.gamepads[0].leftStick));
  }

  it('show only while the game asks, let go when hidden, and float to the thumb', async () => {
    const page = await site.open();
    await page.evaluate(start, { stick: 'floating' });
    const read = (playing) => page.evaluate((playing) => ((window.playing = playing), stick()), playing);
    const clicks = () => page.evaluate(() => element.game.take(/Click/).length);
    await page.mouse.click(150, 200);
    assert.equal(await clicks(), 1);

    await read(true);
    await page.mouse.move(150, 200);
    await page.mouse.down();
    assert.deepEqual(await read(true), [0, 0]);
    await page.mouse.move(150, 120);
    assert.deepEqual(await read(true), [0, -1]);
    assert.deepEqual(await read(false), [0, 0]);
    await page.mouse.up();
    assert.equal(await clicks(), 0);
  });

  it('keep inside the safe area', async () => {
    const page = await site.open('<style>game-canvas{--game-safe-area-left:40px}</style>');
    await page.evaluate(start, { visible: true });
    const left = await page.evaluate(() => (step(2), part(element, 'touch-controls').getBoundingClientRect().left));
    assert.equal(Math.round(left), 40);
  });
});

describe('gestures', () => {
  it('and picks are the same under verify as in the browser', async () => {
    const page = await site.open();
    await page.evaluate(async () => {
      window.heard = [];
      window.element = await launch((await import('/picking.js')).default);
      element.addEventListener('game-message', ({ detail }) => heard.push([detail.name, detail.data]));
    });
    for (let x = 30; x < 280; x += 12) {
      await page.mouse.move(x, 100);
      if (x === 42) await page.mouse.down();
      await page.evaluate(() => step(3));
    }
    await page.mouse.up();
    const [live, file] = await page.evaluate(
      async () => (step(), [heard, [...(await element.controls.replay.save())]]),
    );
    for (const name of ['triangle', 'words', 'link', 'DragStart', 'Drop'])
      assert.ok(
        live.some(([said]) => said === name),
        name,
      );
    const across = live.filter(([name]) => name === 'half').map(([, [x]]) => x);
    assert.ok(across.length > 3 && across.every((x) => x < 60), `${across}`);

    const { default: game } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
    const { matches, messages } = await verifyReplay(game, Uint8Array.from(file));
    assert.deepEqual([matches, messages.map(({ name, data }) => [name, data])], [true, live]);
  });

  it('come from real fingers', needs('touch'), async () => {
    const page = await site.open('', { viewport: { hasTouch: true } });
    await page.evaluate(async () => {
      window.heard = [];
      function updateModel(context, before, event) {
        const gestures = before.update(context, event);
        if (gestures.gesture) heard.push(gestures.gesture);
        return gestures;
      }
      const config = { width: 400, height: 400, captureTouch: 'always' };
      await launch(probe({ config, initialModel: () => engine.Gestures(), updateModel }));
    });
    const heard = () => page.evaluate(async () => (await settle(), step(), heard.splice(0)));
    const [one, two] = [await page.touchscreen.touchStart(100, 200), await page.touchscreen.touchStart(200, 200)];
    await two.move(300, 200);
    await Promise.all([one.end(), two.end()]);
    assert.deepEqual(
      (await heard()).map(({ type, scale }) => [type, scale]),
      [['Pinch', 2]],
    );
    const finger = await page.touchscreen.touchStart(300, 100);
    await finger.move(100, 110);
    await finger.end();
    assert.equal((await heard()).at(-1).direction, 'left');
  });
});
