import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serve } from '../../scripts/lib/serve.js';
import { png, screenshot, usePages } from '../support/page.js';

const moduleOf = (name, color, more = '') => `
  import { Asset, Fill, RGBA, Shape, defineGame } from '/dist/game-canvas.js';
  export default defineGame({
    name: '${name}', config: { width: 40, height: 30 }, ${more}
    present: ({ viewport }) => Shape.Box(viewport, Fill.Color(RGBA.${color})),
  });`;

describe('launching', () => {
  const dot = png(1, 1, () => [0, 0, 255, 255]);
  const site = usePages({
    '/games/green.js': moduleOf('green', 'Green', "assets: [Asset.image('dot.png')],"),
    '/games/blue.js': moduleOf('blue', 'Blue'),
    '/games/dot.png': dot,
    '/elsewhere/dot.png': dot,
    '/dot.png': dot,
    '/never.js': () => {},
    '/never.png': () => {},
  });

  it('goes from idle to running, and has drawn when launch() resolves', async () => {
    const page = await site.open();
    const states = await page.evaluate(async () => {
      const element = create(probe());
      const states = [element.state];
      const launched = element.launch();
      states.push(element.state);
      await launched;
      await element.launch();
      return [...states, element.state, element.fired, element.game.seen.frames, element.game.seen.context.time];
    });
    assert.deepEqual(states, ['idle', 'loading', 'running', ['launch'], 1, { running: 0, delta: 0 }]);
    const screen = await screenshot(page);
    assert.deepEqual([screen.at(0, 0), screen.at(39, 29), screen.at(40, 30)], ['ff0000', 'ff0000', 'ffffff']);
  });

  it('waits for a name, and hints at the known names meanwhile', async () => {
    const page = await site.open('<game-canvas game="late"></game-canvas>');
    const hint = await page.evaluate(() => {
      engine.register(probe({ name: 'early' }));
      return new Promise((resolve) => (console.warn = resolve));
    });
    assert.match(hint, /game="late".*Known games: early/);
    await page.evaluate(async () => {
      engine.register(probe({ name: 'late' }));
      await until(() => document.querySelector('game-canvas').state === 'running');
    });
  });

  it('starts when each start mode says', async () => {
    const page = await site.open('<div style="height:2000px"></div>');
    const states = await page.evaluate(async () => {
      const elements = ['visible', 'eager', 'click', 'manual'].map((start) => create(probe(), { start }));
      await until(() => elements[1].state === 'paused');
      await settle();
      const below = elements.map((element) => element.state);
      elements[0].scrollIntoView();
      await until(() => elements[0].state === 'running');
      return [below, elements.map((element) => element.state)];
    });
    assert.deepEqual(states, [
      ['idle', 'paused', 'idle', 'idle'],
      ['running', 'running', 'idle', 'idle'],
    ]);
  });

  it('shows a poster and a play button, which a click or the keyboard works', async () => {
    const page = await site.open();
    await page.evaluate(() => {
      window.both = [0, 1].map(() => create(probe(), { start: 'click', poster: 'dot.png', width: 200, height: 150 }));
      return settle().then(() => part(window.both[0], 'poster').decode());
    });
    const screen = await screenshot(page);
    assert.deepEqual([screen.at(5, 5), screen.at(100, 50)], ['0000ff', 'ffffff']);
    await page.mouse.click(100, 75);
    await page.evaluate(() => until(() => window.both[0].state === 'running'));
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.evaluate(() => until(() => window.both[1].state === 'running'));
    await page.keyboard.press('KeyA');
    const keys = await page.evaluate(() => window.both.map(({ game }) => game.take(/KeyDown/).map(({ code }) => code)));
    assert.deepEqual(keys, [['Tab'], ['KeyA']]);
  });

  it('obeys data-start as it does start', async () => {
    const page = await site.open('<game-canvas game="probe" data-start="click"></game-canvas>');
    const seen = await page.$eval('game-canvas', async (element) => {
      engine.register(probe());
      await settle();
      return [element.state, !!part(element, 'play')];
    });
    assert.deepEqual(seen, ['idle', true]);
  });

  it('lets slots replace its covers, and parts style them', async () => {
    const square = (slot, color) => `<div slot="${slot}" style="width:50px;height:50px;background:${color}"></div>`;
    const page = await site.open(`
      <style>game-canvas::part(cover) { background: #123456 }</style>
      <game-canvas game="late" start="click" width="100" height="100">
        ${square('play', '#0f0')}${square('loading', '#00f')}${square('error', '#f0f')}
      </game-canvas>`);
    const middle = async () => (await screenshot(page)).at(50, 50);
    assert.equal((await screenshot(page)).at(10, 10), '123456');
    assert.equal(await middle(), '00ff00');
    await page.mouse.click(50, 50);
    assert.equal(await middle(), '0000ff');
    await page.evaluate(() => engine.register(probe({ name: 'late', setup: () => engine.Startup.Failure('no') })));
    assert.equal(await middle(), 'ff00ff');
  });

  it('loads assets in parallel, and reports progress', async () => {
    const page = await site.open();
    const progress = await page.evaluate(async () => {
      const assets = ['never.png', 'dot.png'].map((name) => engine.Asset.image(name));
      const element = create(probe({ assets }));
      const details = [];
      document.addEventListener('game-progress', ({ detail }) => details.push(detail));
      element.launch();
      await until(() => details.length === 2);
      return [details, part(element, 'progress').value];
    });
    assert.deepEqual(progress, [
      [
        { loaded: 0, total: 2 },
        { loaded: 1, total: 2 },
      ],
      0.5,
    ]);
  });

  it('resolves a relative asset against base-url, else the module, else the page', async () => {
    const page = await site.open();
    await page.evaluate(async () => {
      await launch(null, { src: 'games/green.js', 'base-url': 'elsewhere' });
      await launch(null, { src: 'games/green.js' });
      await launch(probe({ assets: [engine.Asset.image('dot.png')] }));
    });
    const images = site.server.requests.filter((path) => path.endsWith('.png'));
    assert.deepEqual(images, ['/elsewhere/dot.png', '/games/dot.png', '/dot.png']);
  });

  it('loads from another origin only once a script allows it', async (test) => {
    const send = (_, response) =>
      response
        .writeHead(200, { 'content-type': 'text/javascript', 'access-control-allow-origin': '*' })
        .end('export default probe()');
    const other = await serve({ routes: { '/game.js': send } });
    test.after(other.close);
    const page = await site.open();
    const attempt = () =>
      page.evaluate(
        (src) =>
          launch(null, { src }).then(
            ({ state }) => state,
            ({ code }) => code,
          ),
        `${other.url}/game.js`,
      );
    assert.deepEqual([await attempt(), other.requests], ['src-refused', []]);
    await page.evaluate((origin) => engine.allowOrigin(origin), other.url);
    assert.equal(await attempt(), 'running');
  });

  it('reads flags as people type them, and lets launch() win', async () => {
    const page = await site.open(`
      <game-canvas start="manual" lives=" 3 " hard easy="false" loud="TRUE" fast=yes width="640px" player-name="Ada"
        data-title="Hi" title="tip" id="it" aria-label="x" onclick="" mode="HARD" level="1" extra="raw"></game-canvas>`);
    const seen = await page.evaluate(async () => {
      const { integer, boolean, string, oneOf, json } = engine.Flag;
      const switches = { hard: boolean(), easy: boolean(true), loud: boolean(), fast: boolean() };
      const texts = { playerName: string(), title: string(), id: string('none'), mode: oneOf(['easy', 'hard']) };
      const element = document.querySelector('game-canvas');
      element.game = probe({ flags: { lives: integer(), level: integer(), map: json([]), ...switches, ...texts } });
      await element.launch({ LEVEL: 7, map: [1, 2] });
      const { flags, rawFlags, viewport } = element.game.seen.context;
      return [{ ...flags, color: null }, rawFlags.get('Extra'), 'onclick' in rawFlags.all, viewport.width];
    });
    const flags = { lives: 3, level: 7, map: [1, 2], hard: true, easy: false, loud: true, fast: true, color: null };
    assert.deepEqual(seen, [{ ...flags, playerName: 'Ada', title: 'Hi', id: 'none', mode: 'hard' }, 'raw', false, 640]);
  });

  it('takes a switch whose value is its own name, as HTML does', async () => {
    const page = await site.open();
    const seen = await page.evaluate(async () => {
      const game = probe({ flags: { hardMode: engine.Flag.boolean() } });
      const element = await launch(game, { muted: 'muted', paused: 'paused', 'hard-mode': 'hard-mode' });
      return [element.state, game.seen.context.flags.hardMode];
    });
    assert.deepEqual(seen, ['paused', true]);
  });

  it('delivers a changed flag, and keeps playing on a bad one', async () => {
    const page = await site.open();
    const seen = await page.evaluate(async () => {
      const element = await launch(probe());
      const change = async (name, value) => {
        element.setAttribute(name, value);
        await settle();
        return element.game.take().map(({ type }) => type);
      };
      const events = [await change('class', 'big'), await change('color', 'blue'), await change('color', 'bleu')];
      events.push(await change('volume', '0.5'));
      return [events, element.state, element.errors.map(({ code }) => code)];
    });
    assert.deepEqual(seen, [[[], ['FlagsChanged'], [], []], 'running', ['bad-flag']]);
    assert.equal((await screenshot(page)).at(5, 5), '0000ff');
  });

  it('passes messages both ways, those sent early too', async () => {
    const page = await site.open('<div></div>');
    const heard = await page.evaluate(async () => {
      const echo = (_, model, { type, name, data }) =>
        type === 'HostMessage' ? engine.Outcome.of(model).addGlobalEvents(engine.SendToHost(name, data + 1)) : model;
      const shadow = document.querySelector('div').attachShadow({ mode: 'closed' });
      const element = create(probe({ updateModel: echo }), {}, shadow);
      const heard = [];
      document.addEventListener('game-message', ({ detail }) => heard.push(detail));
      element.send('early', 1);
      await element.launch();
      element.send('late', 10);
      step();
      return heard;
    });
    assert.deepEqual(heard, [
      { name: 'early', data: 2 },
      { name: 'late', data: 11 },
    ]);
  });

  it('rolls the same dice for the same seed', async () => {
    const page = await site.open();
    const rolls = await page.evaluate(async () => {
      const roll = async (attributes) =>
        (await launch(probe({ initialModel: ({ dice }) => dice.rollFloat() }), attributes)).game.seen.model;
      return Promise.all([{ seed: 'monday' }, { seed: 'monday' }, { seed: 7 }, {}, {}].map(roll));
    });
    assert.equal(rolls[0], rolls[1]);
    assert.equal(new Set(rolls).size, 4);
  });

  it('can be halted at every stage of a launch, and then boots afresh', async () => {
    const page = await site.open();
    const results = await page.evaluate(async () => {
      let element;
      const halt = (value) => () => (element.halt(), value);
      const stalled = { assets: [engine.Asset.image('never.png')] };
      const stages = {
        'at once': [probe(), {}, halt()],
        'waiting for a name': ['nobody', {}, () => settle().then(halt())],
        'loading a module': [null, { src: 'never.js' }, () => settle().then(halt())],
        'loading assets': [probe(stalled), {}, () => settle().then(halt())],
        'on progress': [probe(), {}, () => element.addEventListener('game-progress', halt(), { once: true })],
        'in boot': [probe({ boot: halt({}) })],
        'in setup': [probe({ setup: halt(engine.Startup.Success()) })],
        'in the first frame': [probe({ present: halt([]) })],
      };
      const results = {};
      for (const [stage, [game, attributes, act]] of Object.entries(stages)) {
        element = create(game, attributes);
        const launched = element.launch();
        act?.();
        const error = await launched.catch(({ name }) => name);
        await settle();
        element.halt();
        results[stage] = [error, element.state, `${element.fired}`, !!part(element, 'canvas'), pendingFrames()];
        element.game = probe();
        await element.launch();
        results[stage].push(element.game.seen.frames);
        element.halt();
      }
      return results;
    });
    for (const [stage, result] of Object.entries(results)) {
      assert.deepEqual(result, ['AbortError', 'halted', 'halt', false, 0, 1], stage);
    }
  });

  it('cancels a request on halt', async () => {
    const page = await site.open();
    const { promise: arrived, resolve } = withResolvers();
    site.server.routes['/held.png'] = (_, response) => resolve(response);
    await page.evaluate(() => void (window.it = create(probe({ assets: [engine.Asset.image('held.png')] }))).launch());
    const response = await arrived;
    const closed = new Promise((resolve) => response.on('close', resolve));
    await page.evaluate(() => window.it.halt());
    await closed;
    assert.equal(response.writableEnded, false);
  });

  it('follows a change of src or game, in mid-load too', async () => {
    const page = await site.open();
    const first = await page.evaluate(async () => {
      const element = (window.it = create(null, { src: 'never.js' }));
      const launched = element.launch().catch(({ name }) => name);
      await settle();
      element.src = 'games/green.js';
      await until(() => element.state === 'running');
      return launched;
    });
    assert.deepEqual([first, (await screenshot(page)).at(5, 5)], ['AbortError', '00ff00']);
    const canvases = await page.evaluate(async () => {
      window.it.src = 'games/blue.js';
      window.it.game = probe();
      await until(() => window.it.state === 'running');
      return window.it.shadowRoot.querySelectorAll('canvas').length;
    });
    assert.deepEqual([canvases, (await screenshot(page)).at(5, 5)], [1, 'ff0000']);
  });

  it('hands the focus on to a replacement game, and never takes it from the page', async () => {
    const page = await site.open('<input>');
    const seen = await page.evaluate(async () => {
      const element = await launch(probe());
      const replace = async (focused) => {
        focused.focus();
        await Object.assign(element, { game: probe() }).launch();
        return [document.activeElement === focused, element.game.seen.context.input.focused];
      };
      return [...(await replace(element)), ...(await replace(document.querySelector('input')))];
    });
    assert.deepEqual(seen, [true, true, true, false]);
  });

  it('keeps running when moved, halts when removed, and starts again when put back', async () => {
    const page = await site.open('<main></main>');
    const seen = await page.evaluate(async () => {
      let boots = 0;
      const element = create(probe({ boot: () => (boots++, {}) }), { start: 'eager' });
      element.remove();
      document.body.append(element);
      await until(() => element.state === 'running');
      document.querySelector('main').append(element);
      await settle();
      step(2);
      const moved = [boots, element.game.seen.frames, `${element.fired}`];
      element.remove();
      await settle();
      const removed = [element.state, pendingFrames()];
      document.body.append(element);
      await until(() => element.state === 'running');
      return [moved, removed, boots];
    });
    assert.deepEqual(seen, [[1, 3, 'launch'], ['halted', 0], 2]);
  });

  it('still has the focus after moveBefore', async (context) => {
    const page = await site.open('<div></div>');
    if (!(await page.evaluate(() => 'moveBefore' in document.body))) return context.skip('it has no moveBefore');
    const focused = await page.evaluate(async () => {
      const element = await launch(probe());
      element.focus();
      document.querySelector('div').moveBefore(element, null);
      await settle();
      step();
      return element.game.seen.context.input.focused;
    });
    assert.equal(focused, true);
  });

  it('launches before it is in the page, with on-screen controls too', async () => {
    const page = await site.open();
    const seen = await page.evaluate(async () => {
      const element = await launch(probe({ plugins: [engine.TouchControls({ show: 'always' })] }), {}, null);
      document.body.append(element);
      await until(() => element.state === 'running');
      return getComputedStyle(part(element, 'touch-stick')).position;
    });
    assert.equal(seen, 'absolute');
  });

  it('takes properties that were set before it was defined', async () => {
    const page = await site.open('<game-canvas></game-canvas>', { bare: true });
    const seen = await page.evaluate(async () => {
      const element = document.querySelector('game-canvas');
      Object.assign(element, { src: 'games/blue.js', width: 120, paused: true });
      await import('/dist/game-canvas.js');
      await until(() => element.state === 'paused');
      element.paused = false;
      return [element.state, element.offsetWidth, element.getAttribute('width')];
    });
    assert.deepEqual(seen, ['running', 120, '120']);
  });
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}
