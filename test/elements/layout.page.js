import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { isWebKit } from '../../scripts/lib/browser.js';
import { needs, png, screenshot, usePages } from '../support/page.js';

const routes = { '/stripes.png': png(40, 1, (x) => (x % 2 ? [0, 0, 255, 255] : [255, 0, 0, 255])) };

/** A game of 40 × 20 pixels in stripes one pixel wide. */
async function stripes(site, attributes, prepare) {
  const page = await site.open();
  if (prepare) await page.evaluate(prepare);
  await page.evaluate(async (attributes) => {
    const image = engine.Asset.image('stripes.png');
    const present = () => engine.Graphic(40, 1, engine.Material.Bitmap(image)).withScale(1, 20);
    const config = { width: 80, height: 40, magnification: 2 };
    window.it = await launch(probe({ config, assets: [image], present }), attributes);
  }, attributes);
  return page;
}

/** The widths of the stripes on the screen. Any blurred pixel fails. */
async function stripeWidths(page, y) {
  const screen = await screenshot(page);
  const row = Array.from({ length: screen.width }, (_, x) => screen.at(x, y)).filter((color) => color !== 'ffffff');
  assert.deepEqual([...new Set(row)], ['ff0000', '0000ff']);
  return row
    .map((color) => color[0])
    .join('')
    .match(/f+|0+/g)
    .map((run) => run.length);
}

describe('layout', () => {
  const site = usePages(routes);

  it('redraws at the new resolution when the pixel ratio changes, even while paused', needs('pixelRatio'), async () => {
    const page = await stripes(site, { paused: '' });
    for (const [index, ratio] of [1, 1.25, 1.5, 2, 2.625].entries()) {
      // Emulation looks at media queries again only when the window's size changes too. The size is a whole number of
      // device pixels, since a screenshot fills a part of a column with whatever comes next.
      await page.setViewport({ width: 400 + index * 8, height: 200, deviceScaleFactor: ratio });
      await page.evaluate((width) => until(() => part(window.it, 'canvas').width === width), 80 * ratio);
      assert.deepEqual(new Set(await stripeWidths(page, 10)), new Set([Math.floor(2 * ratio), Math.ceil(2 * ratio)]));
    }
  });

  it('sizes itself like an image, and letterboxes the game', async () => {
    const page = await stripes(site, {});
    const sizes = await page.evaluate(async () => {
      const sizes = [];
      const styles = ['', 'width:200px', 'height:100px', 'width:200px;height:200px', 'display:block', 'padding:10px'];
      for (const style of styles) {
        window.it.style.cssText = style;
        await settle();
        const { x, y, width, height } = part(window.it, 'canvas').getBoundingClientRect();
        sizes.push(`${window.it.offsetWidth}×${window.it.offsetHeight}: ${width}×${height} at ${x},${y}`);
      }
      return [sizes, window.it.game.take(/Viewport/)];
    });
    const expected = [
      '80×40: 80×40 at 0,0',
      '200×100: 200×100 at 0,0',
      '200×100: 200×100 at 0,0',
      '200×200: 200×100 at 0,50',
      '800×400: 800×400 at 0,0',
      '100×60: 80×40 at 10,10',
    ];
    assert.deepEqual(sizes, [expected, []]);
  });

  it('gives the game all of its height and no more, whatever the ratio', async () => {
    const page = await site.open();
    const heights = await page.evaluate(async () => {
      const element = await launch(probe(), { width: 90, height: 700 });
      return [element.offsetHeight, part(element, 'frame').offsetHeight];
    });
    assert.deepEqual(heights, [700, 700]);
  });

  it('lets the viewport follow the element with fit="resize", with no feedback in flex or grid', async () => {
    const page = await site.open('<main style="width:600px"></main>');
    const seen = await page.evaluate(async () => {
      const main = document.querySelector('main');
      const element = await launch(probe(), { fit: 'resize', magnification: 2 }, main);
      const seen = [];
      const layouts = [
        ['display:flex;height:100px', 'flex:1'],
        ['display:grid;grid-template-columns:1fr 1fr', 'width:100%;height:100%'],
        ['display:flex', 'width:0;height:0'],
        ['display:flex', 'width:50px;height:70px'],
      ];
      for (const [outer, inner] of layouts) {
        main.style.cssText = `width:600px;${outer}`;
        element.style.cssText = inner;
        await settle();
        step(3);
        await settle();
        seen.push(element.game.take(/Viewport/).map(({ width, height }) => `${width}×${height}`));
      }
      return [seen, element.game.seen.context.viewport.width, element.errors];
    });
    assert.deepEqual(seen, [[['300×50'], ['150×112.5'], [], ['25×35']], 25, []]);
  });

  it('centres the game on a right-to-left or vertical page too', async () => {
    const page = await site.open();
    const places = await page.evaluate(async () => {
      const styles = ['direction:rtl', 'writing-mode:vertical-rl'].map((flow) => `width:200px;height:30px;${flow}`);
      const elements = await Promise.all(styles.map((style) => launch(probe(), { style })));
      return elements.map((element) => part(element, 'stage').offsetLeft);
    });
    assert.deepEqual(places, [80, 80]);
  });

  it('launches at zero size, and draws once it has room', async () => {
    const page = await site.open();
    await page.evaluate(async () => ((await launch(probe(), { style: 'width:0;height:0' })).style.cssText = ''));
    assert.equal((await screenshot(page)).at(39, 29), 'ff0000');
  });

  it('never moves the page when width and height are given', async () => {
    const page = await site.open('<game-canvas game="probe" width="300px" height="120"></game-canvas><p>After</p>');
    const tops = await page.evaluate(async () => {
      const element = document.querySelector('game-canvas');
      const top = () => `${element.offsetWidth} ${document.querySelector('p').offsetTop}`;
      const tops = [top()];
      engine.register(probe());
      await element.launch();
      tops.push(top());
      element.halt();
      await settle();
      return [...tops, top()];
    });
    assert.deepEqual(tops, Array(3).fill('300 136'));
  });

  it('lets the page show through a transparent background', async () => {
    const page = await site.open('<style>html{background:#00f}</style>');
    await page.evaluate(async () => {
      const present = () =>
        engine.Shape.Box(engine.Rectangle(0, 0, 10, 10), engine.Fill.Color(engine.RGBA(1, 0, 0, 0.2)));
      await launch(probe({ config: { clearColor: engine.RGBA.Zero }, present }));
    });
    const screen = await screenshot(page);
    assert.deepEqual([screen.at(5, 5), screen.at(20, 20)], ['3300cc', '0000ff']);
  });

  it('goes full screen for the game or the page', async () => {
    const page = await site.open(
      '<button style="position:fixed;right:0" onclick="it.requestFullscreen()">Big</button>',
    );
    await page.evaluate(async () => {
      const updateModel = (_, model, { type }) =>
        engine.Outcome.of(model, type === 'KeyDown' ? [engine.FullScreen.Toggle] : []);
      window.it = await launch(probe({ updateModel }), { style: 'width:100px' });
      window.it.focus();
    });
    const changed = () =>
      page.evaluate(async () => {
        let events;
        await until(() => ([events] = window.it.game.take(/FullScreen/)).length);
        await settle();
        return [events.fullScreen, part(window.it, 'canvas').width > 100];
      });
    await page.keyboard.press('KeyF');
    assert.deepEqual(await changed(), [true, true]);
    await page.keyboard.press('KeyF');
    assert.deepEqual(await changed(), [false, false]);
    await page.click('button');
    assert.deepEqual(await changed(), [true, true]);
  });

  it('has a name, a focus ring for the keyboard, and no axe violation in any state', async () => {
    const page = await site.open('<main><h1 style="position:fixed;bottom:0">Games</h1></main>');
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    const seen = await page.evaluate(async () => {
      const main = document.querySelector('main');
      const size = { width: 120, height: 90 };
      const running = [await launch(probe(), size, main), await launch(probe(), { 'aria-label': 'Pong' }, main)];
      create(probe(), { ...size, start: 'click', poster: 'stripes.png' }, main);
      create('nobody', { ...size, start: 'eager' }, main);
      await create(probe(), { ...size, color: 'bad' }, main)
        .launch()
        .catch(() => {});
      await settle();
      const { violations } = await window.axe.run();
      return [
        running.map((element) => part(element, 'stage').getAttribute('aria-label')),
        violations.map(({ id }) => id),
      ];
    });
    assert.deepEqual(seen, [['probe', 'Pong'], []]);
    assert.equal((await screenshot(page)).at(2, 40), 'ff0000');
    await page.keyboard.press('Tab');
    const focused = await screenshot(page);
    assert.deepEqual([focused.at(0, 40), focused.at(2, 40), focused.at(10, 40)], ['000000', '77ccff', 'ff0000']);
  });
});

// An emulated ratio is laid out in CSS pixels and scaled afterwards, so this takes a browser that really has one.
// WebKitGTK has only whole ratios.
const pixelRatio = isWebKit ? 2 : 1.5;
describe(`on a screen with a pixel ratio of ${pixelRatio}`, () => {
  const site = usePages(routes, { pixelRatio });

  it('is sharp wherever the element lands', async () => {
    const page = await stripes(site, { style: 'margin-left:10.3px' });
    assert.deepEqual(await stripeWidths(page, 10), Array(40).fill(2 * pixelRatio));
  });

  it('is as sharp on a context that it shares with larger games', async () => {
    const page = await stripes(site, { style: 'margin-left:10.3px' }, async () => {
      for (let i = 0; i < 5; i++) await launch(probe(), { width: 133, height: 97, style: 'position:fixed;top:99px' });
    });
    await page.evaluate(() => step());
    // WebKit puts a 2D canvas on a whole CSS pixel, so the element's edge may cut a device pixel off the first stripe.
    const first = isWebKit ? 1 : 0;
    for (const y of [0, 59]) {
      assert.deepEqual((await stripeWidths(page, y)).slice(first), Array(40 - first).fill(2 * pixelRatio));
    }
  });

  it('gives every game pixel the same whole number of device pixels with fit="integer"', async () => {
    const page = await stripes(site, { fit: 'integer', style: 'width:200.5px;margin-left:0.7px' });
    assert.deepEqual(await stripeWidths(page, 75), Array(40).fill(Math.floor(5 * pixelRatio)));
  });
});
