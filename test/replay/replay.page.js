/* global element, replay, messages */
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { verifyReplay } from 'game-canvas/headless';
import { nextKey, recordSnake } from '../../bench/replay/snake-run.js';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { screenshot, usePages } from '../support/page.js';
import { verifyCommand } from './command.js';

const folder = mkdtempSync(join(tmpdir(), 'replay-'));
const routes = { '/bonus.json': '0.25', '/byte': 'A' };
const site = usePages(routes);
after(() => rmSync(folder, { recursive: true }));

async function build(entry, name) {
  const { code } = await buildGame({ entry: fileURLToPath(new URL(entry, import.meta.url)), minify: false });
  routes[`/${name}.js`] = code;
  writeFileSync(join(folder, `${name}.js`), code);
}

/** A page with a running game. It has `element`, `replay` and `messages`. */
async function open(name, attributes = '') {
  const element = `<game-canvas game="${name}" start="manual" style="position:absolute;left:0;top:0" ${attributes}>`;
  const page = await site.open(`<script type="module" src="/${name}.js"></script>${element}`, { bare: true });
  await page.evaluate(async () => {
    window.element = document.querySelector('game-canvas');
    window.messages = [];
    element.addEventListener('game-message', ({ detail }) => messages.push(JSON.parse(JSON.stringify(detail))));
    await element.launch();
    window.replay = element.controls.replay;
  });
  return page;
}

async function save(page, name) {
  const bytes = Buffer.from(await page.evaluate(async () => [...(await replay.save())]));
  writeFileSync(join(folder, name), bytes);
  routes[`/${name}`] = bytes;
}

const sent = ({ messages }) => messages.map(({ name, data }) => ({ name, ...(data !== undefined && { data }) }));

describe('a run that uses every kind of input', () => {
  let live;

  before(async () => {
    await build('everything.js', 'everything');
    writeFileSync(join(folder, 'bonus.json'), '0.25');
    writeFileSync(join(folder, 'package.json'), '{"type":"commonjs"}');
    const page = await open('everything', 'speed="3"');
    await page.evaluate(() =>
      localStorage.setItem('game-canvas:"everything":sum', '{"format":1,"version":1,"value":9}'),
    );
    await page.evaluate(() => (element.halt(), element.launch()).then(() => (window.replay = element.controls.replay)));
    const press = async (key, message) => {
      await page.keyboard.press(key);
      await page.evaluate((name) => until(() => (step(1, 2000), messages.at(-1)?.name === name)), message);
    };
    await page.evaluate(() => step(60, 59.3));
    await page.mouse.click(40, 20);
    await press('KeyL', 'loaded');
    await press('KeyH', 'answered');
    await page.evaluate(async () => {
      element.send('measure', { text: 'Wide WWW, thin iii' });
      element.setAttribute('speed', '5');
      await settle();
      step(300, 144);
    });
    await page.keyboard.press('KeyU');
    await page.evaluate(() => step(120));
    await page.mouse.click(80, 30);
    await press('Enter', 'model');
    await save(page, 'run.replay');
    live = await page.evaluate(() => messages);
  });

  it('plays what a game with a number for its version recorded', async () => {
    const page = await site.open();
    const playing = await page.evaluate(async () => {
      const { replay } = (await launch(probe({ version: 2, plugins: [engine.Replay()] }))).controls;
      await replay.play(await replay.save());
      return replay.playing;
    });
    assert.equal(playing, true);
  });

  it('verifies in Node, with the built game, to the very same model', async () => {
    const { status, stdout, stderr } = await verifyCommand(folder, 'everything.js', 'run.replay', '--json');
    assert.deepEqual([status, stderr], [0, '']);
    const result = JSON.parse(stdout);
    assert.deepEqual(sent(result), live);
    assert.deepEqual(live.at(-1).data.at, { x: 81, y: 31 });
    assert.deepEqual([result.flags.speed, result.inputs.FlagsChanged, result.inputs.AssetsChanged], ['3', 1, 2]);
  });

  it('prints a report, or a refusal and nothing else', async () => {
    const { stdout } = await verifyCommand(folder, 'everything.js', 'run.replay');
    assert.ok(stdout.includes(`"model" ${JSON.stringify(live.at(-1).data)}`), stdout);
    writeFileSync(join(folder, 'half.replay'), routes['/run.replay'].subarray(0, 99));
    const refusal = await verifyCommand(folder, 'everything.js', 'half.replay');
    assert.deepEqual([refusal.status, refusal.stdout], [1, '']);
    assert.match(refusal.stderr, /^game-canvas verify: the replay is truncated: it has 99 of its \d+ bytes/);
  });

  it('plays and seeks on another page without repeating an effect, and then gives the live run back', async () => {
    const page = await open('everything', 'width="200" height="100"');
    const isAt = async (x, y) => (await screenshot(page)).at(x, y) === 'ffffff';
    await page.mouse.click(150, 80);
    await page.evaluate(async () => {
      localStorage.clear();
      step(2);
      await replay.play(await (await fetch('/run.replay')).blob());
      // On a machine that cannot keep up, a replay plays slower.
      const now = performance.now();
      performance.now = () => now;
      step(30);
      delete performance.now;
    });
    assert.ok(Math.abs((await page.evaluate(() => replay.time)) - 0.5) < 0.02);
    assert.ok(await isAt(20, 20), 'the start, at twice the recorded size');

    await page.mouse.click(5, 90);
    await page.evaluate(() => ((replay.speed = 8), until(() => (step(), replay.time === replay.duration))));
    assert.ok(await isAt(162, 62), 'the end');
    await page.evaluate(() => (element.pause(), replay.seek(3)));
    assert.ok(await isAt(82, 42), 'the middle, while paused');
    await page.evaluate(() => Promise.all([replay.seek(Infinity), replay.seek(-1)]));
    assert.ok(await isAt(20, 20), 'the later of two seeks');
    assert.deepEqual(await page.evaluate(() => [messages, localStorage.length]), [[], 0]);
    assert.ok(!site.server.requests.includes('/byte'));

    await page.evaluate(() => (replay.stop(), element.resume(), step(2)));
    assert.ok(await isAt(151, 81), 'the live run, which did not hear the click');
    await page.keyboard.press('Enter');
    await page.evaluate(() => step());
    await save(page, 'resumed.replay');
    const resumed = await verifyCommand(folder, 'everything.js', 'resumed.replay', '--json');
    assert.deepEqual(sent(JSON.parse(resumed.stdout)), await page.evaluate(() => messages));
  });

  it('refuses a bad file without disturbing the game, and ends a recording at what it cannot hold', async () => {
    const page = await open('everything');
    const result = await page.evaluate(async () => {
      const { code } = await replay.play(new Uint8Array([1, 2, 3])).catch((error) => error);
      step(7);
      element.send('measure', { text: '', callback() {} });
      step(5);
      await replay.play(await replay.save());
      return [code, element.state, replay.problem, replay.duration];
    });
    assert.deepEqual(result, ['bad-replay', 'running', 'a function is not plain data', 0.1]);
  });

  it('gives the live run back when the game throws during a seek', async () => {
    const page = await open('everything');
    const result = await page.evaluate(async () => {
      const { definition } = (await import('/everything.js')).default;
      const [file, errors] = [await (await fetch('/run.replay')).blob(), []];
      element.addEventListener('game-error', ({ detail }) => errors.push(detail.code));
      await replay.play(file);
      definition.setup = () => null.data;
      const failures = [
        await replay.seek(Infinity).catch((error) => error),
        await replay.play(file).catch((error) => error),
      ];
      step(2);
      return [failures.map(({ code }) => code), errors, replay.playing, element.state];
    });
    assert.deepEqual(result, [['bad-replay', 'bad-replay'], ['bad-replay'], false, 'running']);
  });

  it('takes what the page sends as it was at the call, before the launch too', async () => {
    const page = await site.open();
    const heard = await page.evaluate(async () => {
      const heard = [];
      const updateModel = (_, model, event) => (event.type === 'HostMessage' && heard.push(event.data), model);
      const element = document.body.appendChild(document.createElement('game-canvas'));
      element.setAttribute('start', 'manual');
      element.game = engine.defineGame({ name: 'listener', updateModel });
      const data = { list: [1], at: engine.Point(3, 4), call: () => 7 };
      element.send('early', data);
      data.list.push(2);
      await element.launch();
      element.send('late', data);
      data.list.push(3);
      await until(() => (step(), heard.length === 2));
      return heard.map(({ list, at, call }) => [list.join(), at.length, call()].join(' '));
    });
    assert.deepEqual(heard, ['1 5 7', '1,2 5 7']);
  });

  it('caps the messages of a socket while a replay shows', async () => {
    const page = await site.open();
    const isClosed = await page.evaluate(async () => {
      let socket;
      window.WebSocket = class {
        constructor() {
          socket = this;
        }
        close() {
          this.isClosed = true;
        }
      };
      const initialModel = () => engine.Outcome.of(0, [engine.Socket.Open('feed', 'feed')]);
      const { replay } = (await launch(engine.defineGame({ name: 'feed', initialModel, plugins: [engine.Replay()] })))
        .controls;
      const flood = () => {
        for (let count = 1; count <= 6000; count++) {
          socket.onmessage?.({ data: '' });
          if (count % 2000 === 0) step();
        }
        return !!socket.isClosed;
      };
      const whileLive = flood();
      await replay.play(await replay.save());
      return [whileLive, flood()];
    });
    assert.deepEqual(isClosed, [false, true]);
  });

  it('goes on recording after a long replay during which a stick never rested', async () => {
    const page = await open('everything');
    const problem = await page.evaluate(async () => {
      await replay.play(await replay.save());
      for (let frame = 0; frame < 10_001; frame++) window.session.host.emit({ type: 'GamepadsChange', gamepads: [] });
      replay.stop();
      step(2);
      return replay.problem;
    });
    assert.equal(problem, undefined);
  });
});

describe('Snake', () => {
  before(() => build('../../demo/snake/game.ts', 'snake'));

  it('played in the browser verifies in Node to the same score', async () => {
    const page = await open('snake', 'width="208" height="162" magnification="1" seed="1"');
    await page.evaluate(async () => {
      // The player needs to see the snake.
      const { definition } = (await import('/snake.js')).default;
      const { present } = definition;
      definition.present = (context, model) => ((window.model = model), present(context, model));
      let scene;
      element.addEventListener('game-scene', ({ detail }) => (scene = detail.to));
      await until(() => (step(), scene === 'title'));
      element.shadowRoot.querySelector('[part=stage]').focus();
    });
    await page.keyboard.press('Space');
    for (let round; !round?.isOver;) {
      round = await page.evaluate(() => (step(1, 10.3), JSON.parse(JSON.stringify(window.model.round))));
      const key = round.score < 3 && nextKey(round);
      if (key) await page.keyboard.press(key);
    }
    await save(page, 'snake.replay');
    const live = await page.evaluate(() => messages);
    assert.ok(live.find(({ name }) => name === 'game-over').data >= 3);
    const { status, stdout } = await verifyCommand(folder, 'snake.js', 'snake.replay', '--json');
    assert.deepEqual([status, sent(JSON.parse(stdout))], [0, live]);
  });

  it('played for ten minutes takes under 200 KB, even if the mouse is never still', async () => {
    const { default: game } = await import(`data:text/javascript,${encodeURIComponent(routes['/snake.js'])}`);
    const { file, messages } = await recordSnake(game, { mouse: 1 });
    const result = await verifyReplay(game, file);
    assert.ok(file.length < 200_000, `${file.length} bytes`);
    assert.ok(result.seconds > 599 && result.inputs.KeyDown > 500 && messages.length > 100);
    assert.deepEqual(sent(result), sent({ messages }));
  });
});
