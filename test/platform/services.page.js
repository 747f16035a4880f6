/* global agent, store, game, games, pads, heard, control */
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { after, before, describe, it } from 'node:test';
import { WebSocketServer } from 'ws';
import { KIT, htmlPage, needs, png, screenshot, usePages } from '../support/page.js';

/** Runs in the page. `game.emit(...)` has the game emit commands, and `game.next(type)` waits for such an event. */
function installAgent() {
  window.agent = async (attributes, parts) => {
    const game = probe({
      updateModel: (_, model, { type, data }) => (type === 'HostMessage' ? engine.Outcome.of(model, data) : model),
      ...parts,
    });
    const element = await launch(game, attributes);
    const heard = [];
    const emit = (...events) => (element.send('emit', events), step());
    async function next(types) {
      const isWanted = ({ type }) => types.test(type);
      await until(() => (heard.push(...game.take()), heard.some(isWanted)));
      return heard.splice(heard.findIndex(isWanted), 1)[0];
    }
    return { element, seen: game.seen, take: game.take, emit, next };
  };
  window.store = (game, command) => (game.emit(command), game.next(/^Store/));
}

const routes = {};
const site = usePages(routes);
const open = (options) => site.open('', { prepare: installAgent, ...options });

describe('storage', () => {
  it('gives a value back as it was saved, with its version, after a reload', async () => {
    const page = await open();
    await page.evaluate(async () => {
      const value = { at: engine.Point(1, 2), best: Infinity, seen: new Set(['a']), $: [new Uint8Array([7])] };
      await store(await agent({ 'storage-key': 'reload' }), engine.Store.Save('slot', value, { version: 3 }));
    });
    await page.reload();
    const loaded = await page.evaluate(async () => {
      const { value, version } = await store(await agent({ 'storage-key': 'reload' }), engine.Store.Load('slot'));
      return [version, value.at.add(value.at).y, `${value.best}`, value.seen.has('a'), value.$[0][0]];
    });
    assert.deepEqual(loaded, [3, 4, 'Infinity', true, 7]);
  });

  it('keeps a save though the page halts the game on a message of the same frame', async () => {
    const page = await open();
    const saved = await page.evaluate(async () => {
      const game = await agent({ 'storage-key': 'ending' });
      game.element.addEventListener('game-message', () => game.element.halt());
      game.emit(engine.SendToHost('game-over'), engine.Store.Save('best', 7));
      return (await store(await agent({ 'storage-key': 'ending' }), engine.Store.Load('best'))).value;
    });
    assert.equal(saved, 7);
  });

  it('keeps each game to its own keys', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const { Save, Load, Delete, Clear, List } = engine.Store;
      localStorage.setItem('mine', 'the page');
      const [a, b] = [await agent({ 'storage-key': 'a' }), await agent({ 'storage-key': 'a:b' })];
      for (const key of ['z', 'b:k', 'gone']) await store(a, Save(key, 1));
      await store(b, Save('k', 2));
      await store(a, Delete('gone'));
      const { keys } = await store(a, List());
      await store(a, Clear());
      return [keys, (await store(a, Load('z'))).found, (await store(b, Load('k'))).value, localStorage.mine];
    });
    assert.deepEqual(result, [['b:k', 'z'], false, 2, 'the page']);
  });

  it('reports a full store and a value that cannot be saved, and keeps the earlier save', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const { Save, Load } = engine.Store;
      const game = await agent({ 'storage-key': 'full' });
      const loop = {};
      loop.self = loop;
      await store(game, Save('k', 'earlier'));
      const reasons = [];
      for (const bad of ['x'.repeat(12e6), loop, { run() {} }])
        reasons.push((await store(game, Save('k', bad))).reason);
      return [reasons, (await store(game, Load('k'))).value];
    });
    assert.deepEqual(result, [['full', 'unsaveable', 'unsaveable'], 'earlier']);
  });

  it('sets a damaged save aside, and never writes over a newer one', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const { Save, Load } = engine.Store;
      const game = await agent({ 'storage-key': 'old' });
      localStorage.setItem('game-canvas:"old":torn', '{"format":1,"vers');
      localStorage.setItem('game-canvas:"old":later', '{"format":2}');
      const answers = [];
      for (const command of [Load('torn'), Save('torn', 0), Load('later'), Save('later', 0)]) {
        const { type, reason } = await store(game, command);
        answers.push(reason ?? type);
      }
      return [answers, localStorage['game-canvas-damaged:"old":torn'], localStorage['game-canvas:"old":later']];
    });
    assert.deepEqual(result, [['damaged', 'StoreSaved', 'newer', 'newer'], '{"format":1,"vers', '{"format":2}']);
  });

  it('goes on in a sandboxed frame, where storage throws', async () => {
    routes['/frame.html'] = htmlPage(KIT);
    for (const path of ['/test/support/kit.js', '/dist/game-canvas.js']) {
      const code = await readFile(new URL(`../..${path}`, import.meta.url));
      const headers = { 'content-type': 'text/javascript', 'access-control-allow-origin': '*' };
      routes[path] = (_, response) => response.writeHead(200, headers).end(code);
    }
    const page = await site.open('<iframe sandbox="allow-scripts" src="/frame.html"></iframe>');
    const result = await page.frames()[1].evaluate(async () => {
      const { Save, Load, Delete, Clear, List } = engine.Store;
      const commands = [Save('k', 1), Load('k'), Delete('k'), Clear(), List()];
      const game = probe({ initialModel: () => engine.Outcome.of(0, commands) });
      const element = await launch(game);
      const deadline = Date.now() + 10_000;
      while (game.seen.events.length < 5 && Date.now() < deadline)
        await new Promise((go) => setTimeout(go, 5, window.step?.()));
      return [element.errors, game.seen.events.map(({ reason }) => reason)];
    });
    assert.deepEqual(result, [[], Array(5).fill('blocked')]);
  });
});

describe('asset bundles', () => {
  it('retries a failed download, draws what arrived, and unloads it', async () => {
    let asked = 0;
    const green = png(40, 30, () => [0, 255, 0, 255]);
    routes['/late.png'] = (_, response) => (++asked < 3 ? response.writeHead(503).end() : response.end(green));
    const page = await open();
    const progress = await page.evaluate(async () => {
      const { Asset, Bundle, BundleLoader, Graphic, Material, Startup } = engine;
      const late = Asset.image('/late.png');
      window.game = await agent(
        {},
        {
          subSystems: [BundleLoader({ bundles: { late: [late] } })],
          setup: ({ assets }) => Startup.Success(assets.has(late)),
          present: ({ startupData }) => startupData && Graphic(40, 30, Material.Bitmap(late)),
        },
      );
      game.emit(Bundle.Load('late'));
      await game.next(/BundleLoaded/);
      const counts = [];
      while (counts.length < 4) counts.push((await game.next(/BundleProgress/)).loaded);
      return counts;
    });
    assert.deepEqual([asked, progress, (await screenshot(page)).at(5, 5)], [3, [0, 0, 0, 1], '00ff00']);

    await page.evaluate(async () => {
      game.emit(engine.Bundle.Unload('late'));
      // Between the command and the next frame, a resize draws the old scene again.
      step();
      game.element.style.width = '60px';
      await settle();
      await game.next(/BundleUnloaded/);
    });
    assert.deepEqual(
      [await page.evaluate(() => game.element.errors), (await screenshot(page)).at(5, 5)],
      [[], '000000'],
    );
  });
});

describe('gamepads', () => {
  it('reach only the focused game, with dead zones, and let go when it loses focus', async () => {
    const page = await open();
    await page.evaluate(async () => {
      const pad = (index) => ({ index, connected: true, axes: [0, 0, 0, 0], buttons: [] });
      window.pads = [pad(0), null, pad(2)];
      navigator.getGamepads = () => pads;
      window.games = [];
      while (games.length < 2) games.push(await agent({}, { plugins: [engine.Gamepads()] }));
      window.heard = () => {
        step();
        const events = games.map(({ seen }) => seen.events.splice(0).filter(({ type }) => /^Gamepad[^s]/.test(type)));
        return events.map((list) =>
          list.map(({ type, pad, button = '' }) => `${type.slice(7)} ${pad} ${button}`.trim()),
        );
      };
    });
    const connected = ['Connect 0', 'Connect 2'];
    assert.deepEqual(await page.evaluate(() => heard()), [connected, connected]);

    await page.mouse.click(10, 10);
    const held = await page.evaluate(() => {
      pads[0].axes = [0.1, -0.15, 0, -0.6];
      pads[2].axes = [1, 0, 0, 0];
      pads[2].buttons = [{ pressed: true, value: 1 }];
      const events = heard();
      const [{ leftStick, rightStick }] = games[0].seen.context.input.gamepads;
      return [events, leftStick.length, Math.round(rightStick.y * 10)];
    });
    assert.deepEqual(held, [[['ButtonDown 2 A', 'ButtonDown 2 LeftStickRight'], []], 0, -5]);

    await page.mouse.click(50, 10);
    assert.deepEqual(await page.evaluate(() => ((pads[0] = null), heard())), [
      ['Disconnect 0', 'ButtonUp 2 A', 'ButtonUp 2 LeftStickRight'],
      ['Disconnect 0', 'ButtonDown 2 A', 'ButtonDown 2 LeftStickRight'],
    ]);
  });

  it('appear on a touch screen as a stick and buttons that two fingers can work', needs('touch'), async () => {
    const page = await open({ viewport: { hasTouch: true, isMobile: true } });
    const [stick, button] = await page.evaluate(async () => {
      const plugins = [engine.TouchControls({ buttons: { B: '<b>Go' } })];
      window.game = await agent({ width: 400, height: 300 }, { plugins });
      await settle();
      window.control = (name) => game.element.shadowRoot.querySelector(`[part~=touch-${name}]`);
      return ['stick', 'button'].map((name) => {
        const { x, y, width } = control(name).getBoundingClientRect();
        return [x + width / 2, y + width / 2].map((at) => at * visualViewport.scale);
      });
    });
    const read = () =>
      page.evaluate(async () => {
        await settle();
        const events = game.take(/Button|Pointer/).map(({ type, button }) => `${type} ${button}`);
        return [events, Math.round(game.seen.context.input.gamepads[0].leftStick.x)];
      });
    const scale = await page.evaluate(() => visualViewport.scale);
    const thumb = await page.touchscreen.touchStart(stick[0] / scale, stick[1] / scale);
    await thumb.move(stick[0] / scale + 120, stick[1] / scale);
    assert.deepEqual(await read(), [['GamepadButtonDown LeftStickRight'], 1]);
    await (await page.touchscreen.touchStart(button[0] / scale, button[1] / scale)).end();
    assert.deepEqual(await read(), [['GamepadButtonDown B', 'GamepadButtonUp B'], 1]);
    await thumb.end();
    assert.deepEqual(await read(), [['GamepadButtonUp LeftStickRight'], 0]);
    assert.equal(await page.evaluate(() => control('button').textContent), '<b>Go');
    assert.equal(await page.evaluate(() => (game.element.halt(), control('controls'))), null);
  });

  it('stay off a screen with a mouse', async () => {
    const page = await open();
    const shown = await page.evaluate(async () => {
      const game = await agent({}, { plugins: [engine.TouchControls()] });
      return [part(game.element, 'touch-stick').checkVisibility(), game.seen.context.input.gamepads.length];
    });
    assert.deepEqual(shown, [false, 0]);
  });
});

describe('HTTP', () => {
  const hanging = [];
  Object.assign(routes, {
    async '/echo'(request, response) {
      const body = Buffer.concat(await request.toArray()).toString();
      const { method, headers } = request;
      response.writeHead(201, { 'X-Kind': 'echo' }).end(JSON.stringify([method, headers['content-type'], body]));
    },
    '/hang': (_, response) => hanging.push(once(response.writeHead(200), 'close')) && response.write('the start'),
    '/reset': (request) => request.socket.destroy(),
    '/words.txt': 'hi',
  });

  it('answers each request under its id', async () => {
    const page = await open();
    const answers = await page.evaluate(async () => {
      const { Get, Post } = engine.Http;
      const game = await agent();
      game.emit(
        Post('post', 'echo', { json: { score: 3 }, as: 'json' }),
        Get('bytes', '/words.txt', { as: 'bytes' }),
        Get('missing', '/missing', { as: 'json' }),
        Get('not json', '/words.txt', { as: 'json' }),
        Get('bad header', '/words.txt', { headers: { 'a b': '' } }),
        Get('reset', '/reset'),
        Get('slow', '/hang', { timeout: 0.2 }),
      );
      const answers = {};
      while (Object.keys(answers).length < 7) {
        const { id, status, body, reason, headers } = await game.next(/^Http/);
        answers[id] = reason ?? [status, body instanceof Uint8Array ? [...body] : body, headers['x-kind'] ?? ''];
      }
      return answers;
    });
    assert.deepEqual(answers, {
      post: [201, ['POST', 'application/json', '{"score":3}'], 'echo'],
      bytes: [200, [104, 105], ''],
      missing: [404, 'Not found', ''],
      'not json': 'invalid',
      'bad header': 'invalid',
      reset: 'network',
      slow: 'timeout',
    });
  });

  it('hangs up when a request is cancelled or replaced, or the game halts', async () => {
    const page = await open();
    await page.evaluate(async () => (window.game = await agent()));
    for (const ending of ['cancel', 'replace', 'halt']) {
      hanging.length = 0;
      await page.evaluate(() => game.emit(engine.Http.Get('it', '/hang')));
      while (hanging.length === 0) await page.evaluate(() => settle());
      const answers = await page.evaluate(async (ending) => {
        if (ending === 'halt') return game.element.halt() ?? 'halted';
        game.emit(ending === 'cancel' ? engine.Http.Cancel('it') : engine.Http.Get('it', '/words.txt'));
        const { reason } = await game.next(/^Http/);
        return ending === 'cancel' ? reason : `${reason} ${(await game.next(/^Http/)).body}`;
      }, ending);
      assert.equal(answers, { cancel: 'cancelled', replace: 'cancelled hi', halt: 'halted' }[ending]);
      await hanging[0];
    }
  });
});

describe('WebSockets', () => {
  const server = createServer();
  const sockets = new WebSocketServer({ server });
  const closings = [];
  let url;
  sockets.on('connection', (socket) => {
    closings.push(once(socket, 'close').then(([code, reason]) => `${code} ${reason}`));
    socket.on('message', (data, binary) => {
      if (`${data}` === 'bye') socket.close(4001, 'asked');
      else if (`${data}` === 'flood') for (let i = 0; i < 6000; i++) socket.send('x');
      else socket.send(data, { binary });
    });
  });
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `ws://127.0.0.1:${server.address().port}`;
  });
  after(() => server.close());

  it('carry text and bytes in order, from before they open until the server closes them', async () => {
    const page = await open();
    const heard = await page.evaluate(async (url) => {
      const { Open, Send } = engine.Socket;
      const game = await agent();
      game.emit(
        Open('s', url, { protocols: ['chat'] }),
        Send('s', 'é'),
        Send('s', new Uint8Array([9])),
        Send('s', 'bye'),
      );
      const heard = [];
      while (heard.length < 4) heard.push(await game.next(/^Socket/));
      game.emit(Send('s', 'late'), Open('nowhere', '/not-a-socket'));
      while (heard.length < 7) heard.push(await game.next(/^Socket/));
      return heard.map(({ type, id, protocol, data, code }) =>
        `${type} ${id} ${protocol ?? data ?? code ?? ''}`.trim(),
      );
    }, url);
    assert.deepEqual(heard, [
      ...['SocketOpen s chat', 'SocketMessage s é', 'SocketMessage s 9', 'SocketClose s 4001', 'SocketFailed s'],
      ...['SocketFailed nowhere', 'SocketClose nowhere 1006'],
    ]);
  });

  it('report messages that were still waiting when they were closed', async () => {
    const page = await open();
    const heard = await page.evaluate(async () => {
      const { Open, Send, Close } = engine.Socket;
      const game = await agent();
      game.emit(Open('s', '/not-a-socket'), Send('s', 'score'), Close('s'));
      return [(await game.next(/^Socket/)).message, (await game.next(/^Socket/)).type];
    });
    assert.match(heard[0], /closed before it opened, so nothing was sent/);
    assert.equal(heard[1], 'SocketClose');
  });

  it('close when asked, when too much arrives during a pause, and on halt', async () => {
    closings.length = 0;
    const page = await open();
    await page.evaluate(async (url) => {
      window.game = await agent();
      for (const id of ['asked', 'flooded', 'halted']) {
        game.emit(engine.Socket.Open(id, url));
        await game.next(/SocketOpen/);
      }
      game.emit(engine.Socket.Close('asked', { code: 4000, reason: 'done' }), engine.Socket.Send('flooded', 'flood'));
      game.element.pause();
    }, url);
    assert.deepEqual(await Promise.all(closings.slice(0, 2)), ['4000 done', '1000 ']);
    const message = await page.evaluate(async () => (game.element.resume(), (await game.next(/SocketFailed/)).message));
    assert.match(message, /"flooded" was closed, since too much arrived/);
    await page.evaluate(() => game.element.halt());
    assert.equal(await closings[2], '1000 ');
  });
});
