// The worker and the dice, each built as one module and run in a page.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { launch, verifyReplay } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { root } from '../../scripts/lib/compile.js';
import { screenshot, usePages } from '../support/page.js';

const routes = {};
const ENTRIES = { drop: 'test/worker/drop.js', dice: 'demo/dice/game.ts' };
const built = {};

const inNode = async (name) =>
  (await import(`data:text/javascript;base64,${Buffer.from(built[name]).toString('base64')}`)).default;

/** Runs in the page. */
function countWorkers() {
  const live = (window.liveWorkers = new Set());
  window.Worker = class extends Worker {
    constructor(...args) {
      live.add(super(...args));
    }
    terminate() {
      live.delete(this);
      super.terminate();
    }
  };
}

describe('built physics games', () => {
  const site = usePages(routes);

  before(async () => {
    for (const [name, entry] of Object.entries(ENTRIES)) {
      built[name] = (await buildGame({ entry: root + entry, minify: false })).code;
      routes[`/${name}.js`] = (_, response) =>
        response.writeHead(200, { 'content-type': 'text/javascript' }).end(built[name]);
    }
  });

  async function open(name, attributes = '', headers) {
    const body = `<script type="module" src="/${name}.js"></script><game-canvas game="${name}" start="manual" ${attributes}></game-canvas>`;
    const page = await site.open(body, { bare: true, headers, prepare: countWorkers });
    await page.evaluate(async () => {
      window.game = document.querySelector('game-canvas');
      window.messages = [];
      window.game.addEventListener('game-message', ({ detail }) => window.messages.push(detail.data));
      window.nextMessage = async (frames, hertz) => {
        await window.until(() => (window.step(frames, hertz), window.messages.length > 0));
        return window.messages.shift();
      };
      window.failure = await window.game.launch().catch((error) => error.message);
    });
    return page;
  }

  it('runs a worker from one module, and ends it on halt', async () => {
    const page = await open('drop');
    const { thread, hash, expected } = await page.evaluate(() => window.nextMessage());
    assert.deepEqual([thread, hash, await page.evaluate(() => window.liveWorkers.size)], ['worker', expected, 1]);
    assert.deepEqual(site.server.requests.filter((request) => /\.js/.test(request.url ?? request)).length, 1);
    assert.equal(await page.evaluate(() => (window.game.halt(), window.liveWorkers.size)), 0);
  });

  it('replays a run whose steps were made in a worker', async () => {
    const page = await open('drop');
    const live = await page.evaluate(() => window.nextMessage());
    const file = await page.evaluate(async () => [...(await window.game.controls.replay.save())]);
    const { matches, messages } = await verifyReplay(await inNode('drop'), Uint8Array.from(file));
    assert.deepEqual([live.thread, matches, messages[0].data], ['worker', true, live]);
  });

  for (const policy of ["worker-src 'none'", "require-trusted-types-for 'script'"]) {
    it(`falls back to the main thread under ${policy}`, async () => {
      const page = await open('drop', '', { 'content-security-policy': policy });
      const { thread, hash, expected } = await page.evaluate(() => window.nextMessage());
      assert.deepEqual([thread, hash], ['main', expected]);
    });
  }

  it('adds no worker to a game that does not use one', () => {
    assert.deepEqual(
      [built.drop, built.dice].map((code) => /new Worker|onmessage/.test(code)),
      [true, false],
    );
  });

  it('throws the dice on a click or a flick, and tells the page what they show', async () => {
    const page = await open('dice', 'roll="2d6 + d20 - 1d4 + 3" seed="1" width="280" height="200"');
    const flick = async () => {
      await page.mouse.move(40, 60);
      await page.mouse.down();
      await page.mouse.move(200, 90);
      await page.mouse.up();
    };
    for (const gesture of [() => page.mouse.click(100, 100), flick]) {
      await gesture();
      const { total, dice, modifier } = await page.evaluate(() => window.nextMessage(1, 15));
      assert.deepEqual([modifier, ...dice.map(({ sides }) => sides)], [3, 6, 6, 20, 4]);
      assert.equal(total, dice[0].value + dice[1].value + dice[2].value - dice[3].value + 3);
    }
    const { at } = await screenshot(page);
    const pixels = Array.from({ length: 280 * 160 }, (_, i) => at(i % 280, i / 280));
    assert.ok(pixels.filter((color) => /^[a-d].[23].[34]/.test(color)).length > 100, 'the red d20 is on the table');
  });

  it('shows no tumbling dice under reduced motion, and has a result within a few frames', async () => {
    const table = await launch(await inNode('dice'), { reducedMotion: true, flags: { roll: '3d6+d20' } });
    const meshes = (run) => run.nodes.length - 3;
    let run = table.send('roll');
    for (let frame = 0; run.messages.length === 0; frame++, run = run.step()) {
      assert.ok(frame < 15 && meshes(run) === 0, `frame ${frame}`);
    }
    assert.ok(meshes(run) >= 4);
    assert.equal(run.messages[0].data.dice.length, 4);
  });

  it('keeps the result when the element is resized, and ignores the right button', async () => {
    const table = await launch(await inNode('dice'), { reducedMotion: true });
    const rolled = table.send('roll').until((run) => run.messages.length > 0);
    const later = rolled
      .step({ type: 'ViewportResize', width: 300, height: 500 })
      .pointerDown(9, 9, 2)
      .pointerUp(9, 9, 2)
      .frames(15);
    assert.deepEqual([later.model.result.total, later.messages.length], [rolled.messages[0].data.total, 1]);
  });

  it('names a roll that it cannot read', async () => {
    const page = await open('dice', 'roll="3d7"');
    assert.match(await page.evaluate(() => window.failure), /roll="3d7" is not a roll of 1 to 30 dice/);
  });
});
