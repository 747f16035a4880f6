// The element among the libraries, style sheets and old browsers of real pages.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { htmlPage, KIT, needs, screenshot, usePages } from '../support/page.js';

const RESET = '<link rel="stylesheet" href="/node_modules/the-new-css-reset/css/reset.css">';
const TURBO = '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
const PROTOTYPE = '<script src="/node_modules/prototype-js-core/prototype.js"></script>';
const FONT = '/node_modules/@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff2';

const turboPage = (text) =>
  htmlPage(`<p>${text}</p><game-canvas id="kept" data-turbo-permanent></game-canvas>`).replace(
    '<body>',
    `${TURBO}${KIT}<body>`,
  );

describe('in a host page', () => {
  const site = usePages({ '/first.html': turboPage('First'), '/second.html': turboPage('Second') });

  it('keeps running through a move that spans microtasks', async () => {
    const page = await site.open('<main></main>');
    const seen = await page.evaluate(async () => {
      const element = await launch(probe());
      element.remove();
      for (let turn = 0; turn < 20; turn++) await null;
      document.querySelector('main').append(element);
      await settle();
      return [element.state, element.fired];
    });
    assert.deepEqual(seen, ['running', ['launch']]);
  });

  it('keeps running through a visit by Turbo, when it is permanent', async () => {
    const page = await site.open();
    await page.goto(`${site.server.url}/first.html`);
    const seen = await page.evaluate(async () => {
      let boots = 0;
      const element = Object.assign(document.querySelector('#kept'), { game: probe({ boot: () => (boots++, {}) }) });
      await element.launch();
      window.Turbo.visit('/second.html');
      await until(() => (step(), document.querySelector('p').textContent === 'Second'));
      await settle();
      return [boots, element.state, element.isConnected];
    });
    assert.deepEqual(seen, [1, 'running', true]);
  });

  /** The sizes of an element and of an image of the same natural size, under each of some styles. */
  const sizesBesideImage = (page, styles) =>
    page.evaluate(async (styles) => {
      const element = await launch(probe({ config: { width: 200, height: 100 } }), {}, document.querySelector('main'));
      const image = Object.assign(new Image(), {
        src: Object.assign(document.createElement('canvas'), { width: 200, height: 100 }).toDataURL(),
      });
      await image.decode();
      element.after(document.createElement('br'), image);
      const sizeOf = (box) => `${box.getBoundingClientRect().width}×${box.getBoundingClientRect().height}`;
      const [ours, images] = [[], []];
      for (const [outer, inner] of styles) {
        element.parentNode.style.cssText = outer;
        element.style.cssText = inner;
        image.style.cssText = `max-width:100%;${inner}`;
        await settle();
        ours.push([sizeOf(element), sizeOf(part(element, 'canvas'))]);
        images.push([sizeOf(image), sizeOf(image)]);
      }
      return [ours, images];
    }, styles);
  const STYLES = [
    ['', ''],
    ['', 'width:300px'],
    ['', 'height:40px'],
    ['width:100px', ''],
    ['display:flex;align-items:start', 'width:300px'],
  ];

  it('grows with zoom as an image does', async () => {
    const [ours, images] = await sizesBesideImage(await site.open('<main></main>'), [['zoom:2', '']]);
    assert.deepEqual(ours, images);
  });

  it('is sized like an image', async () => {
    const [ours, images] = await sizesBesideImage(await site.open('<main></main>'), STYLES);
    assert.deepEqual(ours, images);
  });

  it('is sized like an image under a reset that unsets everything', async () => {
    const page = await site.open(`${RESET}<main></main>`);
    const [ours, images] = await sizesBesideImage(page, [['zoom:2', ''], ...STYLES]);
    assert.deepEqual(ours, images);
    assert.equal((await screenshot(page)).at(290, 140), 'ff0000');
  });

  it('survives a reset that comes late, still obeys the page under it, and leaves no style sheet', async () => {
    const page = await site.open('<style>.gone{display:none}.wide{display:block}</style>');
    const seen = await page.evaluate(async () => {
      const element = await launch(probe());
      document.head.append(
        Object.assign(document.createElement('style'), { textContent: '*{all:unset;display:revert}' }),
      );
      await settle();
      await until(() => element.offsetWidth === 40);
      const displays = ['', 'gone', 'wide'].map(
        (name) => ((element.className = name), getComputedStyle(element).display),
      );
      element.className = '';
      const height = element.offsetHeight;
      element.remove();
      return [displays, height, document.adoptedStyleSheets.length];
    });
    assert.deepEqual(seen, [['inline-block', 'none', 'block'], 30, 0]);
  });

  it('has its size without contain-intrinsic-size, as in Safari 16', async () => {
    const page = await site.open('<style>game-canvas{contain-intrinsic-size:none}</style>');
    const size = await page.evaluate(() => launch(probe()).then((it) => [it.offsetWidth, it.offsetHeight]));
    assert.deepEqual(size, [40, 30]);
  });

  it('shrinks to the paper, which is laid out with no script running', needs('emulation'), async () => {
    const page = await site.open('', { viewport: { width: 1200 } });
    await page.evaluate(async () => void (window.it = await launch(probe(), { width: 1000, height: 500 })));
    await page.emulateMediaType('print');
    const size = await page.evaluate(() => {
      document.body.style.width = '700px';
      const { width, height } = part(window.it, 'canvas').getBoundingClientRect();
      return [width, height];
    });
    assert.deepEqual(size, [700, 350]);
  });

  it('finds the pointer, and draws sharply, inside CSS zoom', async () => {
    const page = await site.open('<main style="zoom:2"></main>');
    await page.evaluate(async () => {
      window.it = await launch(probe({ config: { width: 200, height: 100 } }), {}, document.querySelector('main'));
      await settle();
    });
    await page.mouse.click(100, 100);
    const seen = await page.evaluate(() => [
      window.it.game.take(/Click/).map(({ position }) => [position.x, position.y]),
      part(window.it, 'canvas').width,
    ]);
    assert.deepEqual(seen, [[[50, 50]], 400]);
  });

  for (const [how, arrive] of Object.entries({
    'a style sheet': (url) =>
      document.head.append(
        Object.assign(document.createElement('style'), { textContent: `@font-face{font-family:Late;src:url(${url})}` }),
      ),
    'a script': async (url) => void document.fonts.add(await new FontFace('Late', `url(${url})`).load()),
  })) {
    it(`measures and draws a TextBox anew when ${how} brings its font late`, async () => {
      const page = await site.open();
      await page.evaluate(async () => {
        const text = (window.text = (family) => engine.TextBox('Illicit').withFontFamily(family).withFontSize(32));
        const config = { width: 300, height: 50 };
        window.it = await launch(probe({ config, present: () => text('Late') }), {
          style: 'display:block;width:300px',
        });
        step(2);
      });
      await page.evaluate(arrive, FONT);
      // Nothing but the game asks for the font.
      await page.evaluate(() => until(() => (step(), [...document.fonts].some((face) => face.status === 'loaded'))));
      const widths = await page.evaluate(async (url) => {
        await settle();
        step(2);
        const late = window.it.game.seen.context.bounds(window.text('Late')).width;
        const font = engine.Asset.font(url);
        const parts = { config: { width: 300, height: 50 }, assets: [font], present: () => window.text(font) };
        const { game } = await launch(probe(parts));
        return [late, game.seen.context.bounds(window.text(font)).width];
      }, FONT);
      assert.equal(widths[0], widths[1]);
      const { at } = await screenshot(page);
      const picture = (top) => Array.from({ length: 300 * 50 }, (_, i) => at(i % 300, top + i / 300)).join();
      assert.ok(picture(0) === picture(50) && picture(0).includes('ffffff'), 'it looks like the font as an asset');
    });
  }

  it('loads the bytes that it saved beside Prototype.js', async () => {
    const page = await site.open(PROTOTYPE);
    const bytes = await page.evaluate(async () => {
      const { Outcome, Store } = engine;
      const commands = [Store.Save('it', new Uint8Array([1, 2, 200])), Store.Load('it')];
      const { game } = await launch(probe({ initialModel: () => Outcome.of(0, commands) }));
      return game.take(/StoreLoaded/)[0].value.join();
    });
    assert.equal(bytes, '1,2,200');
  });

  it('gives the same results beside Prototype.js, and beside the toJSON of its older versions', async () => {
    const results = [];
    for (const body of ['', PROTOTYPE, `${PROTOTYPE}<script>Array.prototype.toJSON = () => '[]'</script>`]) {
      const page = await site.open(body);
      const json = await page.evaluate(async () => {
        const { Outcome, Store, Text, PixelFont, Point, Polygon, Bezier, Menu, Button, UIContext } = engine;
        const value = { bytes: new Uint8Array([1, 2, 200]), list: [[1], new Set([2])] };
        const menu = Menu(Button('Go'));
        const game = probe({
          config: { width: 200, height: 100 },
          plugins: [engine.Replay(), engine.TouchControls()],
          initialModel: () => Outcome.of(0, [Store.Save('it', value), Store.Load('it')]),
          present: (context) => [
            Text('Hi', PixelFont),
            context.time.running < 0.02 && menu.present(UIContext(context)),
          ],
        });
        const element = await launch(game);
        const [{ value: loaded }] = game.take(/StoreLoaded/);
        step(4);
        const picture = new Uint8Array(await (await element.toBlob()).arrayBuffer()).join();
        await element.controls.replay.play(await element.controls.replay.save());
        element.halt();
        const curve = Bezier(Point(0, 0), Point(4, 9), Point(8, 0)).toSegments(3);
        const shapes = [curve.map(({ end }) => end.x), Polygon.regular(Point(0, 0), 5, 6).vertices.length];
        return [loaded.bytes.join(), loaded.list[0], [...loaded.list[1]], shapes, element.errors, picture].join(' ');
      });
      results.push(json);
    }
    assert.match(results[0], /^1,2,200 1 2 /);
    assert.deepEqual(results.slice(1), [results[0], results[0]]);
  });

  it('takes from a framework, as flags, the names that were no members in 0.1.0', async () => {
    const page = await site.open();
    const flags = await page.evaluate(async () => {
      const element = create(probe());
      const names = ['portal', 'place', 'picture', 'find', 'restart', 'resolution'];
      // As React, Vue and Preact decide.
      for (const name of names) {
        if (name in element) element[name] = 'game';
        else element.setAttribute(name, 'game');
      }
      await element.launch();
      return names.filter((name) => element.game.seen.context.rawFlags.get(name) !== 'game');
    });
    assert.deepEqual(flags, []);
  });

  it('shows its fallback content, or a plain message, in a browser that is too old', async () => {
    const page = await site.open(
      `<game-canvas game="a"><a href="/rules">Read the rules</a></game-canvas><game-canvas game="b"> </game-canvas>`,
      { prepare: () => [Document, ShadowRoot].forEach(({ prototype }) => delete prototype.adoptedStyleSheets) },
    );
    const texts = await page.evaluate(async () => {
      await settle();
      await new Promise((later) => setTimeout(later));
      return [...document.querySelectorAll('game-canvas')].map((it) => it.offsetWidth > 0 && it.innerText.trim());
    });
    assert.deepEqual(texts, ['Read the rules', 'This game needs a newer browser.']);
  });

  it('shows its fallback content until it is defined, and never after', async () => {
    const page = await site.open('<game-canvas start="manual"><p>No game</p></game-canvas>', { bare: true });
    const isShown = () => page.evaluate(() => document.querySelector('p').offsetHeight > 0);
    assert.equal(await isShown(), true);
    await page.evaluate(async () => void (await import('/dist/game-canvas.js')));
    assert.equal(await isShown(), false);
  });
});
