// Input that the page or the browser would also like to have.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isWebKit } from '../../scripts/lib/browser.js';
import { needs, screenshot, usePages } from '../support/page.js';

/** The game stays in view, since a fling that carried it off would pause it. */
const TALL = '<style>main{position:sticky;top:0}</style><div style="height:3000px"></div>';
const PHONE = { viewport: { width: 390, height: 600, hasTouch: true, isMobile: true } };
const META = '<meta name="viewport" content="width=device-width,initial-scale=1,viewport-fit=cover">';
const SLIDES = `<link rel="stylesheet" href="/node_modules/reveal.js/dist/reveal.css">
  <script src="/node_modules/reveal.js/dist/reveal.js"></script>
  <div class="reveal" style="height:600px"><div class="slides"><section><main></main></section><section>Two</section></div></div>`;

describe('gestures', () => {
  const site = usePages({}, { iPhone: true });

  /** A page with a game of 200 × 200 pixels in its `main`, which toggles full screen on the F key. */
  async function open(body, config = {}, options = {}) {
    const page = await site.open(body, options);
    await page.evaluate(async (config) => {
      await window.Reveal?.initialize({ transition: 'none' });
      const { Outcome, FullScreen } = engine;
      const updateModel = (_, model, { type, code }) =>
        Outcome.of(model, type === 'KeyDown' && code === 'KeyF' ? [FullScreen.Toggle] : []);
      const game = probe({ config: { width: 200, height: 200, ...config }, updateModel });
      window.it = await launch(game, {}, document.querySelector('main') ?? undefined);
      await settle();
    }, config);
    page.take = (types) =>
      page.evaluate(async (source) => {
        await settle();
        return window.it.game
          .take(new RegExp(source))
          .map(({ type, code, button, cancelled, fullScreen }) =>
            [type, code, button, cancelled && 'cancelled', fullScreen].filter(Boolean).join(' '),
          );
      }, types.source);
    return page;
  }

  async function swipe(page) {
    await page.touchscreen.touchStart(100, 180);
    for (let y = 160; y >= 60; y -= 20) await page.touchscreen.touchMove(100, y);
    await page.touchscreen.touchEnd();
    return page.take(/PointerUp/);
  }

  describe('a finger', needs('touch'), () => {
    const PLACES = [
      ['a short page', '<main></main>', true, true],
      ['a page with overflow hidden', `<style>body{overflow:hidden}</style><main></main>${TALL}`, true, true],
      ['a long page, with "always"', `<main></main>${TALL}`, 'always', true],
      ['a long page', `<main></main>${TALL}`, true, false],
      ['a box that scrolls', `<div style="height:300px;overflow:auto"><main></main>${TALL}</div>`, true, false],
    ];
    for (const [place, body, captureTouch, isGames] of PLACES) {
      it(`swipes for the ${isGames ? 'game' : 'page'} from the first touch in ${place}`, async () => {
        const page = await open(META + body, { captureTouch }, PHONE);
        assert.deepEqual(await swipe(page), [isGames ? 'PointerUp' : 'PointerUp cancelled']);
      });
    }

    it('swipes for the game in full screen, though it has no focus', async () => {
      const page = await open(`<main></main>${TALL}`, { captureTouch: true }, { viewport: { hasTouch: true } });
      await page.evaluate(() => window.it.requestFullscreen().then(settle));
      assert.deepEqual(await swipe(page), ['PointerUp']);
    });

    it('neither zooms by tapping twice nor opens a menu by resting', async () => {
      const page = await open('<main></main>', {}, PHONE);
      await page.touchscreen.touchStart(100, 100);
      const seen = await page.evaluate(() => {
        const stage = part(window.it, 'stage');
        const isAllowed = (type) => stage.dispatchEvent(new MouseEvent(type, { cancelable: true }));
        return [getComputedStyle(stage).touchAction, isAllowed('dblclick'), isAllowed('contextmenu')];
      });
      assert.deepEqual(seen, ['manipulation', false, false]);
    });
  });

  it('tells the game where the notch and the home bar are', needs('devtools'), async () => {
    const page = await open(`${META}<main></main>`, { magnification: 2 }, PHONE);
    const session = await page.createCDPSession();
    await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 48, left: 20, bottom: 34 } });
    const areaWith = (style) =>
      page.evaluate(async (style) => {
        window.it.fit = 'resize';
        window.it.style.cssText = style;
        await settle();
        step();
        const { x, y, width, height } = engine.safeArea(window.it.game.seen.context);
        return [x, y, width, height];
      }, style);
    assert.deepEqual(await areaWith('position:fixed;inset:0;width:100%;height:100%'), [10, 24, 185, 259]);
    assert.deepEqual(await areaWith('position:fixed;top:40px;left:100px;width:100px;height:100px'), [0, 4, 50, 46]);
  });

  describe('without element full screen', () => {
    // WebKit has an iPhone's rules here, and the others are made to look the same.
    const prepare = isWebKit ? undefined : () => void delete Element.prototype.requestFullscreen;
    const BOXED = `<main style="transform:scale(1);overflow:hidden;width:300px"></main>${TALL}`;
    const sizeOf = (page) => page.evaluate(() => `${window.it.offsetWidth}×${window.it.offsetHeight}`);

    it('covers the window, and leaves by the game, Escape, its button or a halt', async () => {
      const page = await open(BOXED, {}, { prepare });
      const exits = [
        () => page.keyboard.press('KeyF'),
        () => page.keyboard.press('Escape'),
        () => page.click('game-canvas >>> [part=exit-full-screen]'),
        () => page.evaluate(() => window.it.halt()),
      ];
      const changes = async () => [...(await page.take(/FullScreen/)), ...(await page.take(/FullScreen/))];
      for (const exit of exits) {
        await page.mouse.click(100, 100);
        await page.keyboard.press('KeyF');
        assert.deepEqual(await changes(), ['FullScreenChange true']);
        assert.equal(await sizeOf(page), await page.evaluate(() => `${document.documentElement.clientWidth}×600`));
        const { at } = await screenshot(page);
        assert.deepEqual([at(400, 590), at(5, 300)], ['ff0000', '000000']);
        await exit();
        assert.deepEqual(await changes(), exit === exits.at(-1) ? [] : ['FullScreenChange']);
        assert.equal(await sizeOf(page), '200×200');
        await page.evaluate(() => {
          const later = performance.now() + 7000;
          performance.now = () => later;
        });
      }
    });

    it('does not let the game come straight back once the player has left', async () => {
      const page = await open(BOXED, {}, { prepare });
      await page.evaluate(() => void (performance.now = () => 1));
      await page.mouse.click(100, 100);
      for (const key of ['KeyF', 'Escape', 'KeyF']) await page.keyboard.press(key).then(() => page.take(/./));
      assert.equal(await sizeOf(page), '200×200');
    });
  });

  describe('the context menu', () => {
    /** A real menu would hold the driver, so this is its event alone. Gives whether a menu would open. */
    const askForMenu = (page) =>
      page.evaluate(() =>
        part(window.it, 'stage').dispatchEvent(
          new MouseEvent('contextmenu', { bubbles: true, composed: true, cancelable: true }),
        ),
      );

    for (const pagePrevents of [false, true]) {
      it(pagePrevents ? 'lets go of nothing if the page keeps it shut' : 'lets go of keys and buttons', async () => {
        const page = await open('<main></main>');
        if (pagePrevents) await page.evaluate(() => addEventListener('contextmenu', (event) => event.preventDefault()));
        await page.mouse.move(50, 50);
        await page.mouse.down();
        await page.keyboard.down('KeyW');
        await askForMenu(page);
        assert.deepEqual(await page.take(/Up/), pagePrevents ? [] : ['KeyUp KeyW', 'PointerUp cancelled']);
        await page.keyboard.up('KeyW');
        await page.mouse.up();
      });
    }

    it('stays shut with captureContextMenu, so that the right button can be held', async () => {
      const page = await open('<main></main>', { captureContextMenu: true });
      assert.equal(await askForMenu(page), false);
      // WebKit's driver can press the right button, but never lets it go.
      if (isWebKit) return;
      await page.mouse.move(50, 50);
      await page.mouse.down({ button: 'right' });
      assert.deepEqual(await page.take(/Down|Up/), ['PointerDown 2']);
      await page.mouse.up({ button: 'right' });
      assert.deepEqual(await page.take(/Down|Up/), ['PointerUp 2']);
    });
  });

  it('counts a press that is over between two frames, of a pointer or a button on the screen', async () => {
    const page = await site.open();
    await page.evaluate(async () => {
      const plugins = [engine.TouchControls({ show: 'always' })];
      window.it = await launch(probe({ config: { width: 400, height: 300 }, plugins }));
    });
    const frames = () =>
      page.evaluate(() => {
        const { InputMapping, Bind, Rectangle } = engine;
        const mapping = InputMapping({
          fire: [Bind.pointer()],
          elsewhere: [Bind.pointer({ area: Rectangle(100, 100, 9, 9) })],
          jump: [Bind.button('A')],
        });
        const held = () =>
          Object.keys(mapping.bindings).filter((it) => mapping.isDown(window.it.game.seen.context.input, it));
        return [(step(), held()), (step(), held())];
      });
    await page.mouse.click(50, 50);
    assert.deepEqual(await frames(), [['fire'], []]);
    await page.click('game-canvas >>> [part~=touch-button-a]');
    assert.deepEqual(await frames(), [['jump'], []]);
  });

  describe('captureKeys', () => {
    it('keeps a reveal.js slide from turning', async () => {
      for (const captureKeys of [false, true]) {
        const page = await open(SLIDES, { captureKeys });
        await page.click('game-canvas');
        await page.keyboard.press('ArrowRight');
        assert.deepEqual(await page.take(/KeyDown/), ['KeyDown ArrowRight']);
        assert.equal(await page.evaluate(() => window.Reveal.getIndices().h), captureKeys ? 0 : 1);
      }
    });

    it('hides keys in either phase, but for those that are the page’s, and only while the game runs', async () => {
      const page = await open('<main></main><input>', { captureKeys: true });
      await page.evaluate(() => {
        window.heard = [];
        document.addEventListener('keydown', ({ key }) => window.heard.push(key), true);
        for (const type of ['keypress', 'keyup']) {
          addEventListener(type, ({ key }) => key === 's' && document.querySelector('input').focus());
        }
      });
      await page.mouse.click(50, 50);
      for (const key of ['KeyS', 'Space', 'Escape', 'F2']) await page.keyboard.press(key);
      await page.keyboard.down('Control');
      await page.keyboard.press('KeyY');
      await page.keyboard.up('Control');
      assert.deepEqual((await page.take(/Key|Focus/)).slice(0, 4), [
        'FocusChange',
        'KeyDown KeyS',
        'KeyUp KeyS',
        'KeyDown Space',
      ]);
      await page.evaluate(() => window.it.pause());
      await page.keyboard.press('KeyA');
      await page.evaluate(() => window.it.resume());
      await page.keyboard.press('Tab');
      await page.keyboard.press('KeyB');
      const seen = await page.evaluate(() => [window.heard, document.querySelector('input').value]);
      assert.deepEqual(seen, [['Escape', 'F2', 'Control', 'y', 'a', 'Tab', 'b'], 'b']);
    });

    it('lets the player type into a field of the game', async () => {
      const page = await site.open();
      await page.evaluate(async () => {
        const { Input, Menu, UIContext } = engine;
        const game = probe({
          config: { width: 300, height: 200, captureKeys: true },
          initialModel: () => Menu(Input('Name')),
          updateModel: (context, menu, event) => menu.update(UIContext(context), event),
          present: (context, menu) => menu.present(UIContext(context)),
        });
        window.it = await launch(game);
        window.heard = 0;
        document.addEventListener('keydown', () => window.heard++, true);
        step(2);
      });
      await page.click('game-canvas >>> input');
      await page.evaluate(() => step(2));
      await page.keyboard.type('s /');
      const seen = await page.evaluate(() => [window.it.shadowRoot.querySelector('input').value, window.heard]);
      assert.deepEqual(seen, ['s /', 0]);
    });
  });

  it('drags inside a link, which only a click follows', async () => {
    const page = await open('<a href="#away"><main></main></a>');
    await page.mouse.move(20, 20);
    await page.mouse.down();
    for (const x of [30, 60, 90, 120]) await page.mouse.move(x, 20);
    await page.mouse.up();
    assert.deepEqual([await page.take(/PointerUp/), await page.evaluate(() => location.hash)], [['PointerUp'], '']);
    await page.mouse.click(50, 150);
    await page.evaluate(() => until(() => location.hash === '#away'));
  });

  it('keeps the keys inside a label', async () => {
    const page = await open('<label><main></main><input></label>');
    await page.mouse.click(50, 50);
    await page.keyboard.press('KeyW');
    assert.deepEqual(await page.take(/KeyDown/), ['KeyDown KeyW']);
  });
});
