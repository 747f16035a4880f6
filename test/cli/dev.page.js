import assert from 'node:assert/strict';
import { renameSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { CLI, centreOf, cli, project, runningGame, solidPng, startServer, watchedPage, write } from './helpers.js';

/** A game that counts key presses, and tells the page its model and which version it is. */
const counter = ({ version, model = '{ presses: 0 }', present = '' }) => `
import { Asset, Graphic, Material, Outcome, SendToHost, defineGame } from 'game-canvas';

const tile = Asset.image(new URL('./art/tile.png', import.meta.url));

export default defineGame({
  name: 'counter',
  config: { width: 64, height: 64 },
  assets: [tile, Asset.text('note.txt')],
  initialModel: () => (${model}),
  updateModel(context, model, event) {
    if (event.type === 'KeyDown') return { ...model, presses: model.presses + 1 };
    const report = { version: ${version}, presses: model.presses, mode: context.rawFlags.get('mode') };
    return Outcome.of(model).addGlobalEvents(SendToHost('report', report));
  },
  present(_context, model) {
    ${present}
    return [Graphic(64, 64, Material.Bitmap(tile))];
  },
});`;

describe('game-canvas dev', () => {
  const [red, blue] = [
    [200, 0, 0],
    [0, 0, 200],
  ];
  const folder = project({
    'src/game.ts': counter({ version: 1 }),
    'src/art/tile.png': solidPng(64, 64, red),
    'src/note.txt': 'A note',
    'src/.env': 'Hidden',
    'outside.txt': 'Outside',
  });
  let server, browser, page, problems;

  before(async () => {
    server = await startServer(folder, CLI, 'dev', '--port', '0');
    browser = await launchBrowser();
    ({ page, problems } = await watchedPage(browser));
    await page.evaluateOnNewDocument(() =>
      addEventListener('game-message', ({ detail }) => (window.report = detail.data)),
    );
    await page.goto(`${server.url}/?mode=hard`);
  });
  after(() => Promise.all([server?.stop(), browser?.close()]));

  // As editors do it: write another file, then move it into place.
  function save(source) {
    write(folder, { 'src/game.ts~': source });
    renameSync(join(folder, 'src/game.ts~'), join(folder, 'src/game.ts'));
  }

  const reportOf = async (version) =>
    (
      await page.waitForFunction((version) => window.report?.version === version && window.report, {}, version)
    ).jsonValue();
  const shownError = async () =>
    (await page.waitForSelector('#build-error >>> pre')).evaluate((element) => element.textContent);
  const overlay = (selector) => page.waitForSelector(`game-canvas >>> #debug >>> ${selector}`);
  const overlayShows = async (selector, pattern) =>
    page.waitForFunction(
      (element, source) => new RegExp(source).test(element.textContent),
      {},
      await overlay(selector),
      pattern.source,
    );

  async function press(expected) {
    await page.keyboard.press('Space');
    await page.waitForFunction((expected) => window.report.presses === expected, {}, expected);
  }

  it('plays the game, with flags from the address and the keyboard in hand', async () => {
    assert.deepEqual(await reportOf(1), { version: 1, presses: 0, mode: 'hard' });
    assert.deepEqual(await centreOf(await runningGame(page)), red);
    await press(1);
  });

  it('swaps in saved code, and keeps the model', async () => {
    save(counter({ version: 2 }));
    assert.equal((await reportOf(2)).presses, 1);
    await press(2);
  });

  it('swaps in a saved asset', async () => {
    await page.evaluate(() => void (window.launched = new Promise((done) => addEventListener('game-launch', done))));
    write(folder, { 'src/art/tile.png': solidPng(64, 64, blue) });
    await page.evaluate(() => window.launched.then(() => {}));
    assert.deepEqual(await centreOf(await runningGame(page)), blue);
  });

  it('shows a build error as text, until it is mended', async () => {
    save('const a = <b>;');
    assert.match(await shownError(), /game\.ts:1:\d+: Unexpected[^]*const a = <b>;/);
    save(counter({ version: 3 }));
    assert.equal((await reportOf(3)).presses, 2);
    assert.equal(await page.$('#build-error'), null);
  });

  it('notices when a missing file arrives', async () => {
    save(`import './late/code.js';\n${counter({ version: 4 })}`);
    assert.match(await shownError(), /Cannot find "\.\/late\/code\.js"/);
    write(folder, { 'src/late/code.ts': '' });
    assert.equal((await reportOf(4)).presses, 2);
    assert.deepEqual(problems, []);
  });

  it('keeps the model through a version that only throws', async () => {
    save(counter({ version: 5, present: "throw new Error('Oops');" }));
    await page.waitForFunction(() => document.querySelector('game-canvas').state === 'error');
    save(counter({ version: 6 }));
    assert.equal((await reportOf(6)).presses, 2);
  });

  it('starts afresh when the new code fails on the old model', async () => {
    save(counter({ version: 7, present: "if (model.presses === 2) throw new Error('Old');" }));
    assert.equal((await reportOf(7)).presses, 0);
    await press(1);
  });

  it("starts afresh when the model's shape changes", async () => {
    save(counter({ version: 8, model: "{ presses: 0, name: '<i>' }" }));
    assert.equal((await reportOf(8)).presses, 0);
  });

  it('has an overlay with frame times, draw calls, events and the model', async () => {
    await (await overlay('summary')).click();
    await press(1);
    await overlayShows('summary', /\d+ fps/);
    await overlayShows('#times', /update +[\d.]+ ms[^]*draw calls 1$/);
    await overlayShows('#events', /KeyDown \{code: "Space"/);
    await overlayShows('#model', /\{presses: 1, name: "<i>"\}/);
  });

  it('pauses from the overlay, and steps one frame at a time', async () => {
    const frame = async () => Number(/\d+/.exec(await (await overlay('#times')).evaluate((pre) => pre.textContent)));
    const state = () => page.$eval('game-canvas', (element) => element.state);
    await (await overlay('#toggle')).click();
    const paused = await frame();
    await (await overlay('#step')).click();
    await (await overlay('#step')).click();
    assert.deepEqual([await frame(), await state()], [paused + 2, 'paused']);
    await (await overlay('#toggle')).click();
    assert.equal(await state(), 'running');
  });

  it('starts afresh when the game has loaded a bundle, and so loads it again', async () => {
    const bundled = (version) => `
      import { Asset, BundleLoader, Outcome, SendToHost, defineGame } from 'game-canvas';
      const note = Asset.text('note.txt');
      export default defineGame({
        name: 'bundled',
        subSystems: [BundleLoader({ bundles: { late: [note] }, preload: ['late'] })],
        updateModel: ({ assets }, model) =>
          Outcome.of(model, assets.has(note) ? [SendToHost('report', { version: ${version}, note: assets.get(note) })] : []),
      });`;
    for (const version of [20, 21]) {
      save(bundled(version));
      assert.equal((await reportOf(version)).note, 'A note');
    }
  });

  it('fakes a rewarded ad, which pauses the game until it ends', async () => {
    const source = counter({ version: 99 })
      .replace('const tile', "import { Portal } from 'game-canvas/portal';\nconst tile")
      .replace(
        "'KeyDown') return",
        "'KeyDown') return Outcome.of(model, [Portal.RewardedAd('coin')]);\nif (event.earned) return",
      );
    save(source);
    const { presses } = await reportOf(99);
    // The stand-in would otherwise end by itself on a slow machine.
    await page.evaluate(() => (window.setTimeout = () => 0));
    for (const button of ['Close early', 'Finish now']) {
      await page.keyboard.press('Space');
      await page.waitForSelector('#fake-ad');
      assert.equal(await page.$eval('game-canvas', ({ state }) => state), 'paused');
      await page.click(`#fake-ad >>> ::-p-text(${button})`);
      await page.waitForFunction(() => document.querySelector('game-canvas').matches(':focus'));
    }
    await page.waitForFunction((before) => window.report.presses > before, {}, presses);
    assert.equal((await reportOf(99)).presses, presses + 1);
  });

  it("serves the game's folder, but nothing hidden or outside it, and only under its own name", async () => {
    symlinkSync(join(folder, 'outside.txt'), join(folder, 'src/link.txt'));
    const statusOf = (path, headers) =>
      new Promise((done) => get(server.url, { path, headers }, (response) => done(response.resume().statusCode)));
    assert.equal(await statusOf('/note.txt'), 200);
    for (const path of ['/.env', '/../outside.txt', '/..%2foutside.txt', '/link.txt', '/art', '/%', '/%00']) {
      assert.equal(await statusOf(path), 404, path);
    }
    assert.equal(await statusOf('/note.txt', { host: 'other.test' }), 403);
  });

  it('says so when its port is taken', async () => {
    const { status, stderr } = await cli(folder, 'dev', '--port', new URL(server.url).port);
    assert.match(stderr, /Port \d+ is in use/);
    assert.equal(status, 1);
  });
});
