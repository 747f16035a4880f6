/* global embed, play, pixelOf */
// Games of our own that misbehave, against servers of our own.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { browserName } from '../../scripts/lib/browser.js';
import { serve } from '../../scripts/lib/serve.js';
import { recordWin } from '../demo/platformer.bot.js';
import { exposeSession, gameRoute } from '../support/games.js';
import { needs, screenshot, usePages } from '../support/page.js';
import './own-process.js';

const FIXTURES = 'test/compatibility/fixtures/0.1.0';
const OLD_GAME = readFileSync(`${FIXTURES}/game.js`, 'utf8');
const GREEN = '0,255,0,255';
const EMBED = '<script type="module" src="/test/frame/embed.js"></script>';

/** Runs in the frame, before a released game. It gets hold of the port to the page, and does what the page sends it. */
function rogue() {
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (...args) {
    if (!window.port) {
      window.port = this;
      window.say = (name, data) => this.postMessage([0, 'event', ['game-message', { name, data }]]);
      this.addEventListener('message', async ({ data: [, call, args] }) => {
        if (call !== 'send' || args[0] !== 'do') return;
        window.say('done', await (0, eval)(`(${args[1].deed})`)(...args[1].args));
      });
    }
    if (!window.isSilent) postMessage.apply(this, args);
  };
}

const open = (type) => (body) => (_, response) =>
  response.writeHead(200, { 'content-type': type, 'access-control-allow-origin': '*' }).end(body);
const subject = await gameRoute('test/frame/subject.js');
const other = await serve({
  routes: {
    '/games/subject.js': subject,
    '/games/note.txt': open('text/plain')('far away'),
    '/api': open('text/plain')('hello'),
  },
});
after(() => other.close());

const { code: platformer } = await buildGame({ entry: 'demo/platformer/game.ts', minify: false });
const cookies = [];
const site = usePages({
  '/games/rogue.js': `(${rogue})();${OLD_GAME}`,
  '/games/keeper.js': OLD_GAME,
  '/games/subject.js': subject,
  '/games/platformer.js': `(${rogue})();(${exposeSession})();${platformer}`,
  '/games/note.txt': (request, response) => (cookies.push(request.headers.cookie), response.end('near')),
  '/games/page.html': '<p>private',
  '/games/away': (_, response) => response.writeHead(302, { location: `${other.url}/api` }).end(),
  '/secret.txt': 'secret',
});

/** A page with a running rogue as `it`. */
async function withRogue(attributes, options) {
  const page = await site.open(EMBED, options);
  await page.evaluate(async (attributes) => {
    window.it = await play('game-frame', { src: '/games/rogue.js', ...attributes });
  }, attributes);
  return withDeeds(page);
}

/** `page.inFrame(deed, ...args)` then runs a function as the game `it`, and gives its result. */
function withDeeds(page) {
  page.inFrame = (deed, ...args) =>
    page.evaluate((order) => window.it.ask('do', order, 'done'), { deed: `${deed}`, args });
  /** Runs a function as the game, and gives the error that ends it. */
  page.endOf = (deed, ...args) =>
    page.evaluate(async (order) => {
      window.it.errors.length = 0;
      await window.it.launch();
      window.it.send('do', order);
      await until(() => window.it.state === 'error');
      const { code, cause } = window.it.errors[0];
      return [code, cause, window.it.shadowRoot.querySelectorAll('iframe').length].join();
    }, { deed: `${deed}`, args }); // prettier-ignore
  return page;
}

describe('a game in a frame', () => {
  it('cannot read the page, its cookies or its storage, navigate it or open windows', async () => {
    const page = await withRogue();
    await page.evaluate(() => {
      document.cookie = 'session=1';
      localStorage.setItem('token', 'secret');
      localStorage.setItem('game-canvas:"keeper":model', 'of another game of the same name');
    });
    await page.mouse.click(10, 10);
    const results = await page.inFrame(() => {
      const attempts = {
        page: () => top.document.title,
        shell: () => parent.document.title,
        cookie: () => document.cookie,
        token: () => localStorage.getItem('token'),
        save: () => localStorage.getItem('game-canvas:"keeper":model')?.includes('another'),
        session: () => sessionStorage.length + 1,
        database: () => window.origin !== 'null',
        navigate: () => (top.location = '/secret.txt'),
        window: () => window.open('about:blank'),
      };
      return Object.keys(attempts).filter((name) => {
        try {
          return attempts[name]();
        } catch {
          return false;
        }
      });
    });
    assert.deepEqual([results, await page.evaluate(() => location.pathname)], [[], '/']);
  });

  it('makes no request, but for its own files, without cookies, and to the origins that the page allows', async () => {
    const page = await withRogue();
    await page.evaluate(() => (document.cookie = 'session=1'));
    other.requests.length = site.server.requests.length = cookies.length = 0;
    const tryAll = async (here, there) => {
      const text = (url) => fetch(url).then((answer) => (answer.ok ? answer.text() : 'refused'), () => 'refused'); // prettier-ignore
      const ends = (target) => new Promise((resolve) => (target.onerror = target.onload = target.onopen = resolve));
      const add = (tag, more) => ends(document.body.appendChild(Object.assign(document.createElement(tag), more)));
      const worker = new Worker(
        URL.createObjectURL(new Blob([`fetch('${there}/worker').finally(() => postMessage(0)).catch(() => {})`])),
      );
      await Promise.allSettled([
        add('img', { src: `${there}/image` }),
        add('script', { src: `${there}/script` }),
        add('link', { rel: 'stylesheet', href: `${there}/style` }),
        import(`${there}/module`),
        new FontFace('a', `url(${there}/font)`).load(),
        new Promise((resolve) => (worker.onmessage = worker.onerror = resolve)),
      ]);
      const urls = ['/games/note.txt', '/secret.txt', '/games/..%2fsecret.txt', '/games/page.html', '/games/away'];
      return Promise.all([...urls.map((url) => text(here + url)), text(`${there}/api`)]);
    };
    const refusals = Array(4).fill('refused');
    assert.deepEqual(await page.inFrame(tryAll, site.server.url, other.url), ['near', ...refusals, 'refused']);
    assert.deepEqual([other.requests, cookies], [[], [undefined]]);

    // The page checks for itself, and does not count on the frame's own `fetch`.
    const asked = await page.inFrame(
      (here) =>
        new Promise((resolve) => {
          window.port.addEventListener('message', ({ data: [id, isDone] }) => id === 1e6 && resolve(isDone));
          window.port.postMessage([1e6, 'open', [`${here}/games/../secret.txt`]]);
        }),
      site.server.url,
    );
    assert.equal(asked, false);
    assert.deepEqual(site.server.requests.filter((path) => /secret/.test(path)), []); // prettier-ignore

    await page.evaluate(async (origin) => {
      window.it.halt();
      window.it.allowOrigins = origin;
      await window.it.launch();
    }, other.url);
    assert.equal((await page.inFrame(tryAll, site.server.url, other.url)).at(-1), 'hello');
    assert.deepEqual(other.requests.sort(), ['/api', '/worker']);
    const bad = await page.evaluate(() =>
      play('game-frame', { 'allow-origins': 'https://a.example;script-src *' }).catch(({ code }) => code),
    );
    assert.equal(bad, 'bad-flag');
  });

  it('gets no rights from flags, which a page may take from its author', async () => {
    const page = await withRogue({ 'data-allow-origins': other.url, 'data-shell': 'red' });
    other.requests.length = 0;
    await page.inFrame((url) => fetch(url).then(String, String), `${other.url}/api`);
    assert.deepEqual(other.requests, []);
  });

  it("cannot go back in the page's history", { skip: browserName !== 'chrome' && 'it allows that' }, async () => {
    const page = await withRogue();
    await page.evaluate(() => history.pushState(0, '', '#later'));
    await page.inFrame(() => (history.back(), new Promise((later) => setTimeout(later, 300))));
    assert.equal(await page.evaluate(() => settle().then(() => location.hash)), '#later');
  });

  it('starts without saves if the store never answers, and overwrites none', async () => {
    const page = await site.open(EMBED);
    const writes = await page.evaluate(async () => {
      const { setTimeout } = window;
      window.setTimeout = (run, delay, ...more) => setTimeout(run, delay === 15_000 ? 0 : delay, ...more);
      const writes = [];
      const store = { keys: () => new Promise(() => {}), set: (...args) => writes.push(args) };
      window.it = Object.assign(embed('game-frame', { src: '/games/rogue.js' }), { portal: { store } });
      await window.it.launch();
      const deed = '() => { try { localStorage.setItem("a", "b"); } catch ({ name }) { return name; } }';
      return [await window.it.ask('do', { deed, args: [] }, 'done'), ...writes];
    });
    assert.deepEqual(writes, ['SecurityError']);
  });

  it('is ended if it navigates, and the request is never made', async () => {
    const page = await withRogue();
    other.requests.length = 0;
    for (const address of [`${other.url}/api`, 'about:blank']) {
      assert.equal(await page.endOf((address) => void (location.href = address), address), 'protocol,navigated,0');
    }
    assert.deepEqual(other.requests, []);
  });

  it('is ended for a message of the wrong shape, too large or one too many, and fires nothing', async () => {
    const page = await withRogue();
    await page.evaluate(
      () => (window.it.addEventListener('click', () => window.it.fired.push('click')), (window.it.fired.length = 0)),
    );
    const deeds = [
      () => window.port.postMessage('hello'),
      () => window.port.postMessage([0, 'constructor', []]),
      () => window.port.postMessage([0, 'event', ['click', {}]]),
      () => window.port.postMessage([0, 'event', ['game-halt', null]]),
      () => window.port.postMessage([0, 'event', ['game-progress', { loaded: 'all' }]]),
      () => window.port.postMessage([0, 'size', [1e9, 1]]),
      () => window.say('page', new Blob(['<script>'], { type: 'text/html' })),
      () => window.say('large', 'x'.repeat(9e6)),
      () => window.say('loop', ((ring) => ((ring.next = ring), ring))({})),
      () => Array.from({ length: 60_000 }).forEach(() => window.port.postMessage([0, 'quota', []])),
    ];
    for (const deed of deeds) assert.equal(await page.endOf(deed), 'protocol,message,0', `${deed}`);
    assert.deepEqual(await page.evaluate(() => [...new Set(window.it.fired)]), ['error', 'launch']);
  });

  it('has its words shown as text, and its error codes kept to the documented ones', async () => {
    const page = await withRogue();
    const end = await page.endOf(() =>
      window.port.postMessage([0, 'error', [['', 'mine', '<img src=x>'.repeat(1000)]]]),
    );
    const shown = await page.evaluate(() =>
      settle().then(() => [
        part(window.it, 'error').children.length,
        part(window.it, 'error').textContent.length < 2100,
      ]),
    );
    assert.deepEqual([end.split(',')[0], shown], ['exception', [0, true]]);
  });

  /** Pings go a hundred times faster from now on, in the page's next launch. */
  const hurry = (page) =>
    page.evaluate(() => {
      const { setInterval } = window;
      window.setInterval = (ping, delay) => {
        let turn = 0;
        return setInterval(() => (window.isHurried || ++turn % 100 === 0) && ping(), delay / 100);
      };
      window.it.halt();
      return window.it.launch().then(() => (window.isHurried = true));
    });

  it('is removed when it stops answering', async () => {
    const page = await withRogue();
    await page.evaluate(() =>
      window.it.addEventListener('game-launch', () =>
        window.it.send('do', { deed: '() => (window.isSilent = true)', args: [] }),
      ),
    );
    await hurry(page);
    await page.evaluate(() => until(() => window.it.state === 'error'));
    assert.deepEqual(await page.evaluate(() => window.it.errors.map(({ code, cause }) => [code, cause])), [
      ['protocol', 'unresponsive'],
    ]);
  });

  const skip = browserName !== 'chrome' && "the frame shares the page's thread";
  it('cannot hang the page with a loop', { skip }, async () => {
    const page = await withRogue();
    const seen = await page.evaluate(async () => {
      window.it.send('do', {
        deed: '() => { say("looping"); for (const end = Date.now() + 3000; Date.now() < end;); }',
        args: [],
      });
      await window.it.hear('looping');
      await settle();
      window.it.halt();
      return window.it.heard.some(({ name }) => name === 'done');
    });
    assert.equal(seen, false);
  });

  it('saves up to its quota, even behind the back of its engine', async () => {
    const page = await withRogue({ 'storage-key': 'small', 'storage-quota': 1000 });
    await page.evaluate(() => localStorage.clear());
    const seen = await page.inFrame(async () => {
      const set = (id, key, length) =>
        new Promise((resolve) => {
          window.port.addEventListener('message', ({ data }) => data[0] === id && resolve(data[1] || data[2][0]));
          window.port.postMessage([id, 'store', ['set', key, 'x'.repeat(length)]]);
        });
      return [await set(1e6, '":other', 600), await set(1e6 + 1, 'b', 600), await set(1e6 + 2, '":other', 800)];
    });
    assert.deepEqual(seen, [true, 'QuotaExceededError', true]);
    assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), ['game-canvas:"small":":other']);
  });
});

describe('<game-frame>', () => {
  it("runs a blob of the page's, which has no folder but its base-url", async () => {
    const page = await site.open(EMBED);
    const seen = await page.evaluate(async () => {
      const code = await (await fetch('/games/subject.js')).text();
      const [src, text] = ['text/javascript', 'text/html'].map((type) =>
        URL.createObjectURL(new Blob([code], { type })),
      );
      const outcomes = [];
      for (const attributes of [{ src, 'base-url': '/games' }, { src }, { src: text }, { src, 'base-url': src }]) {
        outcomes.push(
          await play('game-frame', attributes).then(
            ({ state }) => state,
            ({ code }) => code,
          ),
        );
      }
      return outcomes;
    });
    assert.deepEqual(seen, ['running', 'asset-failed', 'src-failed', 'src-refused']);
  });

  it('plays the released game, opens what it saved outside a frame, and keeps its saves over a reload', async () => {
    const page = await site.open(EMBED);
    const start = () =>
      page.evaluate(async () => {
        window.it = await play('game-frame', { src: '/games/keeper.js', 'storage-key': 'keeper' });
        return window.it.hear('loaded');
      });
    await page.evaluate(
      (saves) => void Object.assign(localStorage, saves),
      JSON.parse(readFileSync(`${FIXTURES}/saves.json`)),
    );
    assert.deepEqual(await start(), [3, 20, 'KeyA']);
    assert.equal(await page.evaluate(() => pixelOf(window.it, 40, 13, 17)), GREEN);
    await screenshot(page);
    await page.mouse.click(3, 4);
    await page.evaluate(() =>
      window.it
        .hear('score')
        .then(() => until(() => !Object.values(localStorage).some((text) => text.includes('12,16')))),
    );
    await page.reload();
    assert.deepEqual(await start(), [3, 5, 'KeyA']);
  });

  it('plays the platformer to its end, and shows that time after a reload', async () => {
    const page = withDeeds(await site.open(EMBED));
    const start = () =>
      page.evaluate(async () => {
        const size = { width: 320, height: 180, magnification: 1 };
        window.it = await play('game-frame', { src: '/games/platformer.js', 'storage-key': 'lamp', ...size });
      });
    const { default: game } = await import(`data:text/javascript;base64,${Buffer.from(platformer).toString('base64')}`);
    const { keys, model } = await recordWin(game);
    await start();
    // A minute of the bot's keys, in one go and undrawn.
    await page.inFrame((keys) => {
      const { session } = window;
      session.screen.draw = () => {};
      for (const changes of keys) {
        for (const [type, code] of changes)
          session.host.stage.dispatchEvent(new KeyboardEvent(type, { code, key: code }));
        session.advance(1 / 60);
      }
    }, keys);
    const seconds = await page.evaluate(() => window.it.hear('finished'));
    assert.equal(seconds.toFixed(3), model.journey.seconds.toFixed(3));

    await page.reload();
    await start();
    const shown = await page.inFrame(() => {
      for (let frame = 0; frame < 3; frame++) window.session.advance(1 / 60);
      return [window.session.state.model.best, window.session.host.stage.textContent];
    });
    assert.equal(shown[0], seconds);
    assert.match(shown[1], /Best time \d:\d\d\.\d/);
  });

  it('runs a module from another origin, with its files', async () => {
    const page = await site.open(EMBED);
    const note = await page.evaluate(
      (src) => play('game-frame', { src }).then((it) => it.ask('note')),
      `${other.url}/games/subject.js`,
    );
    assert.equal(note, 'far away');
  });

  it('runs under a strict policy by way of its shell file', async () => {
    const policy =
      "default-src 'none'; script-src 'self'; connect-src 'self'; frame-src 'self'; require-trusted-types-for 'script'";
    const page = await site.open(EMBED, { bare: true, headers: { 'content-security-policy': policy } });
    const note = await page.evaluate(() =>
      play('game-frame', { shell: '/dist/game-frame-shell.html' }).then((it) => it.ask('note')),
    );
    assert.equal(note, 'near');
  });

  it('starts its game again after a move, since the browser reloads the frame', async () => {
    const page = await site.open(`<main></main>${EMBED}`);
    const fired = await page.evaluate(async () => {
      const it = await play('game-frame');
      document.querySelector('main').append(it);
      await it.launch();
      await it.ask('echo');
      return it.fired;
    });
    assert.deepEqual(fired, ['launch', 'halt', 'launch']);
  });

  it('keeps twenty in a scrolling list within eight contexts, and each comes back as it was', async () => {
    const page = await site.open(EMBED);
    /** Runs in each frame. */
    const watch = () => {
      const canvas = () => document.querySelector('game-canvas').shadowRoot.querySelector('canvas');
      return canvas().getContext('webgl2')?.isContextLost() !== true;
    };
    const live = () =>
      page.evaluate(async (deed) => {
        const answers = window.games.map((game) => game.ask('do', { deed, args: [] }, 'done'));
        return (await Promise.all(answers)).filter(Boolean).length;
      }, `${watch}`);
    await page.evaluate(async () => {
      localStorage.clear();
      const style = 'display:block;width:40px;margin-bottom:260px';
      window.games = Array.from({ length: 20 }, () =>
        embed('game-frame', { src: '/games/rogue.js', start: 'visible', style }),
      );
      for (const game of [...window.games, window.games[0]]) {
        game.scrollIntoView();
        await until(() => game.state === 'running');
      }
    });
    assert.ok((await live()) <= 8);
    assert.deepEqual(
      await page.evaluate(() =>
        window.games.flatMap(({ errors, fired }) => [...errors, ...fired.filter((it) => it === 'halt')]),
      ),
      [],
    );
    // The first has slept and woken. The ninth sleeps, and wakes for its picture.
    const pixels = await page.evaluate(() =>
      Promise.all([0, 8].map((index) => pixelOf(window.games[index], 40, 1, 1))),
    );
    assert.deepEqual(pixels, [GREEN, GREEN]);
    const resized = await page.evaluate(
      () => ((window.games[8].style.width = '60px'), pixelOf(window.games[8], 60, 1, 1)),
    );
    assert.equal(resized, GREEN);
  });

  it('gives a finger to the game from the first touch where the page cannot scroll', needs('touch'), async () => {
    const page = await withRogue();
    const canScroll = () => page.inFrame(() => document[Symbol.for('game-canvas.page.1')].outerCanScroll);
    assert.equal(await canScroll(), false);
    await page.evaluate(() => ((document.body.style.height = '3000px'), window.it.mute()));
    assert.equal(await canScroll(), true);
  });
});
