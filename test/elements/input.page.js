import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isFirefox } from '../../scripts/lib/browser.js';
import { needs, usePages } from '../support/page.js';

const TALL = '<input style="position:fixed;right:0"><div style="position:absolute;width:1px;height:3000px"></div>';

describe('input', () => {
  const site = usePages();

  /** Two games of 200 × 100 pixels side by side, magnified twice, on a page that scrolls. */
  async function twoGames(config = {}, options = {}) {
    const page = await site.open(TALL, options);
    await page.evaluate(async (config) => {
      const make = () => launch(probe({ config: { width: 200, height: 100, magnification: 2, ...config } }));
      window.games = [await make(), await make()];
      window.prevented = [];
      for (const type of ['keydown', 'wheel']) {
        addEventListener(type, (event) => event.defaultPrevented && window.prevented.push(event.code ?? type));
      }
      await settle();
    }, config);
    /** The events that a game has had, each as a line of text. */
    page.take = (types, index = 0) =>
      page.evaluate(
        async (source, index) => {
          await settle();
          return window.games[index].game.take(new RegExp(source)).map((event) => {
            const { type, code, position, button, cancelled } = event;
            const place = position && `${Math.round(position.x)},${Math.round(position.y)}`;
            return [type, code, place, button && `button ${button}`, cancelled && 'cancelled']
              .filter(Boolean)
              .join(' ');
          });
        },
        types.source,
        index,
      );
    page.input = () => page.evaluate(() => JSON.parse(JSON.stringify(window.games[0].game.seen.context.input)));
    page.prevented = () => page.evaluate(() => window.prevented);
    return page;
  }

  it('gives keys to the focused game alone, and leaves typing alone', async () => {
    const page = await twoGames();
    await page.type('input', 'a b');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('c');
    await page.mouse.click(300, 50);
    await page.keyboard.press('KeyW');
    assert.deepEqual(await page.take(/Key/, 0), []);
    assert.deepEqual(await page.take(/Key|Focus/, 1), ['FocusChange', 'KeyDown KeyW', 'KeyUp KeyW']);
    assert.equal(await page.$eval('input', (input) => input.value), 'a cb');
  });

  it('keeps arrows and space from scrolling, but not Tab or shortcuts from working', async () => {
    const page = await twoGames();
    await page.mouse.click(50, 50);
    for (const key of ['ArrowDown', ' ', 'KeyA']) await page.keyboard.press(key);
    await page.keyboard.down('Control');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.up('Control');
    await page.keyboard.press('Tab');
    assert.deepEqual(await page.prevented(), ['ArrowDown', 'Space']);
    assert.deepEqual(await page.evaluate(() => [scrollY, document.activeElement === window.games[1]]), [0, true]);
  });

  it('reports a held key once, and in the input state', async () => {
    const page = await twoGames();
    await page.mouse.click(50, 50);
    await page.keyboard.down('KeyA');
    await page.keyboard.down('KeyA');
    await page.keyboard.press('KeyB');
    assert.deepEqual(await page.take(/Key/), ['KeyDown KeyA', 'KeyDown KeyB', 'KeyUp KeyB']);
    const { keys, pressedKeys, focused } = await page.input();
    assert.deepEqual([keys, pressedKeys, focused], [['KeyA'], ['KeyA', 'KeyB'], true]);
    await page.take(/./);
    assert.deepEqual((await page.input()).pressedKeys, []);
  });

  it('releases what is held on blur, after Meta, on a pause and on a move', async () => {
    const page = await twoGames();
    const releases = {
      blur: () => page.focus('input'),
      meta: () => page.keyboard.press('Meta'),
      pause: () => page.evaluate(() => (window.games[0].pause(), window.games[0].resume())),
      move: () => page.evaluate(() => document.body.prepend(window.games[0])),
    };
    for (const [what, release] of Object.entries(releases)) {
      await page.mouse.click(50, 50);
      await page.keyboard.down('KeyA');
      await release();
      assert.ok((await page.take(/KeyUp/)).includes('KeyUp KeyA'), what);
      assert.deepEqual((await page.input()).keys, [], what);
      await page.keyboard.up('KeyA');
    }
    await page.mouse.down();
    await page.focus('input');
    assert.deepEqual(await page.take(/Pointer(Down|Up)|Click/), ['PointerDown 25,25', 'PointerUp 25,25 cancelled']);
  });

  it('ends a drag during which the element is moved', async () => {
    const page = await twoGames();
    await page.mouse.move(50, 50);
    await page.mouse.down();
    await page.mouse.move(50, 300);
    await page.take(/./);
    await page.evaluate(() => document.body.prepend(window.games[0]));
    await page.mouse.up();
    // Firefox keeps the pointer captured across the move. Elsewhere the release never comes.
    assert.deepEqual(await page.take(/PointerUp/), [isFirefox ? 'PointerUp 25,150' : 'PointerUp 25,150 cancelled']);
  });

  it('follows a drag out of the element, which is no click', async () => {
    const page = await twoGames();
    await page.mouse.click(20, 40);
    assert.deepEqual(await page.take(/Down|Up|Click/), ['PointerDown 10,20', 'PointerUp 10,20', 'Click 10,20']);
    await page.mouse.down();
    await page.mouse.move(300, 200);
    assert.deepEqual(await page.take(/Pointer/), ['PointerDown 10,20', 'PointerMove 150,100']);
    assert.equal((await page.input()).pointer.isDown, true);
    await page.mouse.up();
    assert.deepEqual(await page.take(/Down|Up|Click/), ['PointerUp 150,100']);
    assert.deepEqual(await page.take(/Down|Up|Click/, 1), []);
  });

  it('reports a second button pressed while the first is held', needs('mouseButtons'), async () => {
    const page = await twoGames();
    await page.mouse.move(20, 40);
    await page.mouse.down();
    await page.mouse.down({ button: 'middle' });
    await page.mouse.up({ button: 'middle' });
    assert.deepEqual(await page.take(/Down|Up/), [
      'PointerDown 10,20',
      'PointerDown 10,20 button 1',
      'PointerUp 10,20 button 1',
    ]);
  });

  it('finds the pointer wherever the page puts the game', async () => {
    // The style, and where on the screen the game's pixel (20, 10) then is.
    const places = [
      ['margin:1030px 0 0 50px', 90, 50, 1000],
      ['padding:11px 13px;border:7px solid', 60, 38],
      ['transform:scale(2);transform-origin:0 0', 80, 40],
      ['transform:translateX(300px) rotate(90deg);transform-origin:0 0', 280, 40],
      ['zoom:2', 80, 40],
      ['width:400px;height:100px', 140, 20],
      ['width:100px;height:150px', 20, 60],
    ];
    const page = await site.open(`${TALL}<main></main>`);
    await page.evaluate(async () => {
      const game = probe({ config: { width: 200, height: 100, magnification: 2 } });
      window.it = await launch(game, {}, document.querySelector('main').attachShadow({ mode: 'open' }));
    });
    for (const [style, x, y, scroll = 0] of places) {
      await page.evaluate(
        (style, scroll) => ((window.it.style.cssText = style), scrollTo(0, scroll), settle()),
        style,
        scroll,
      );
      await page.mouse.click(x, y);
      const clicks = await page.evaluate(() =>
        window.it.game.take(/Click/).map(({ position }) => [position.x, position.y]),
      );
      assert.deepEqual(clicks, [[20, 10]], style);
    }
  });

  it('lets the wheel scroll the page, unless the game asks for it and has focus', async () => {
    for (const [captureWheel, focus] of [
      [false, true],
      [true, false],
      [true, true],
    ]) {
      const page = await twoGames({ captureWheel });
      await page.mouse.move(50, 40);
      if (focus) await page.evaluate(() => window.games[0].focus());
      await page.mouse.wheel({ deltaY: 20 });
      await page.evaluate(() => until(() => (step(), window.games[0].game.seen.context.input.wheel.y > 0)));
      // The page may have scrolled by the time that the event arrives.
      assert.match(`${await page.take(/Wheel/)}`, /^Wheel 25,\d+$/);
      if (captureWheel && focus)
        assert.deepEqual([await page.prevented(), await page.evaluate(() => scrollY)], [['wheel'], 0]);
      else await page.evaluate(() => until(() => scrollY > 0));
    }
  });

  it('lets a finger scroll the page, unless the game asks for it and a tap gave it focus', needs('touch'), async () => {
    for (const [captureTouch, tap] of [
      [false, true],
      [true, false],
      [true, true],
    ]) {
      const page = await twoGames({ captureTouch }, { viewport: { hasTouch: true } });
      await page.focus('input');
      // A fling that carried the game out of view would pause it.
      await page.evaluate(() => void (window.games[0].style.cssText += 'position:sticky;top:0'));
      if (tap) await page.touchscreen.tap(50, 50);
      assert.deepEqual(await page.take(/Click/), tap ? ['Click 25,25'] : []);
      await page.touchscreen.touchStart(50, 90);
      for (const y of [80, 70, 60, 50]) await page.touchscreen.touchMove(50, y);
      await page.touchscreen.touchEnd();
      const captured = captureTouch && tap;
      if (!captured) await page.evaluate(() => until(() => scrollY > 0));
      const [release] = await page.take(/PointerUp|Click/);
      assert.match(release, captured ? /^PointerUp 25,25$/ : /cancelled/);
      assert.equal(await page.evaluate(() => document.activeElement.localName), tap ? 'game-canvas' : 'input');
      if (captured) assert.equal(await page.evaluate(() => scrollY), 0);
    }
  });

  it('tells fingers apart, and knows a pen', needs('touch', 'devtools'), async () => {
    const page = await twoGames({ captureTouch: true }, { viewport: { hasTouch: true } });
    await page.touchscreen.tap(50, 50);
    const fingers = [await page.touchscreen.touchStart(20, 20), await page.touchscreen.touchStart(100, 60)];
    await page.take(/./);
    const touching = (await page.input()).pointers.filter(({ isDown }) => isDown);
    assert.deepEqual(
      touching.map(({ kind, position }) => [kind, position.x]),
      [
        ['touch', 10],
        ['touch', 50],
      ],
    );
    for (const finger of fingers) await finger.end();

    const press = { type: 'mousePressed', pointerType: 'pen', x: 60, y: 20, button: 'left', buttons: 1, clickCount: 1 };
    await (await page.createCDPSession()).send('Input.dispatchMouseEvent', press);
    await page.take(/./);
    const { pointer, pointers } = await page.input();
    assert.deepEqual([pointer.kind, pointer.position, pointer.isDown], ['pen', { x: 30, y: 10 }, true]);
    assert.equal(pointers.filter(({ kind }) => kind === 'touch').length, 0);
  });

  it('puts prefers-reduced-motion in the context', needs('emulation'), async () => {
    const page = await twoGames();
    const reduced = () => page.evaluate(() => window.games[0].game.seen.context.reducedMotion);
    assert.equal(await reduced(), false);
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    assert.deepEqual([await page.take(/Motion/), await reduced()], [['ReducedMotionChange'], true]);
  });

  it('keeps a resting finger down through contextmenu, which lets go of a mouse', async () => {
    const page = await site.open();
    const held = await page.evaluate(async () => {
      const game = probe();
      const stage = part(await launch(game), 'stage');
      return ['touch', 'mouse'].map((pointerType, pointerId) => {
        stage.dispatchEvent(new PointerEvent('pointerdown', { pointerType, pointerId, buttons: 1 }));
        stage.dispatchEvent(new MouseEvent('contextmenu'));
        step();
        return game.seen.context.input.pointer.isDown;
      });
    });
    assert.deepEqual(held, [true, false]);
  });
});
