// Breakout, built from one source for each target, and played against a stand-in for that portal.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { verifyReplay } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { gamePage, playerBody } from '../../dist/lib/src/cli/page.js';
import { buildTarget } from '../../dist/lib/src/cli/targets/build-target.js';
import { root } from '../../scripts/lib/compile.js';
import { TILE_GAME, project, runningGame, tileProject } from '../cli/helpers.js';
import { installClock } from '../support/clock.js';
import { exposeSession } from '../support/games.js';
import { needs, screenshot, usePages } from '../support/page.js';
import { STAND_INS } from './stand-ins.js';

const GREEN = '00c800';
const routes = {};
// Besides this, each SDK's address is swapped for its stand-in's, so no request can reach a portal.
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";

/** Serves a target's zip from a folder, as a portal does. */
async function host(folder, target, entry) {
  const { content, findings } = await buildTarget({ entry, target });
  const { address, script } = STAND_INS[target];
  const files = unzipSync(content);
  const html = strFromU8(files['index.html']);
  assert.deepEqual(html.match(/https?:[^"]+/g) ?? [], address ? [address] : []);
  for (const [name, bytes] of Object.entries(files)) routes[`/${folder}/${name}`] = Buffer.from(bytes);
  routes[`/${folder}/sdk.js`] = script;

  const served = address
    ? html.replace(address, 'sdk.js')
    : html.replace('</head>', '<script src="sdk.js"></script></head>');
  const page = (text) => (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICY }).end(text);
  routes[`/${folder}/index.html`] = page(served.replace('<game-canvas ', '<game-canvas lives="1" speed="4" seed="1" '));
  routes[`/${folder}/blocked.html`] = page(served.replace('sdk.js', 'missing.js'));
  return { findings, code: strFromU8(files['game.js']) };
}

const ADS = {
  poki: ['rewardedBreak', 'commercialBreak'],
  crazygames: ['rewarded', 'midgame'],
  youtube: ['requestRewardedAd', 'requestInterstitialAd'],
};

describe('build --target', () => {
  const site = usePages(routes);
  const built = {};

  before(async () => {
    const entry = join(root, 'demo/breakout/game.ts');
    for (const target of Object.keys(STAND_INS)) built[target] = await host(target, target, entry);
  });

  async function open(path, viewport = { width: 320, height: 240 }) {
    const page = await site.open('', { bare: true, viewport, prepare: exposeSession });
    await page.goto(site.server.url + path);
    await runningGame(page);
    /** Steps until the condition holds. Drawing every frame would take most of the test's time. */
    page.playUntil = (condition) =>
      page.evaluate(`(session.screen.draw = () => {}, until(() => {
        const isDone = (model = session.state.model) => ${condition};
        for (let frame = 0; frame < 20 && !isDone(); frame++) step();
        return isDone();
      }))`);
    page.press = async (...keys) => {
      for (const key of keys) {
        await page.evaluate('step(2)');
        await page.keyboard.press(key);
      }
      await page.evaluate('step(3)');
    };
    return page;
  }

  async function lose(page) {
    await page.playUntil("model.screen === 'playing'");
    await page.press('ArrowUp');
    await page.keyboard.down('ArrowLeft');
    await page.playUntil("model.screen === 'over'");
    await page.keyboard.up('ArrowLeft');
  }

  async function endAd(page, result) {
    await page.evaluate('until(() => sdk.endAd)');
    assert.equal(await page.evaluate('session.host.volume'), 0);
    await page.evaluate(`sdk.endAd(${result}), until(() => !session.host.paused).then(() => step(2))`);
  }

  for (const target of Object.keys(STAND_INS)) {
    it(`${target}: Breakout keeps the rules, plays, and keeps its best score over a reload`, async () => {
      const { findings, code } = built[target];
      assert.deepEqual(
        findings.filter(({ verdict }) => verdict !== 'ok'),
        [],
      );
      const names = { poki: 'PokiSDK', crazygames: 'CrazyGames', youtube: 'ytgame' };
      for (const [other, name] of Object.entries(names)) assert.equal(code.includes(name), other === target, name);

      const page = await open(`/${target}/`);
      if (target === 'crazygames' || target === 'youtube') {
        const volumes = await page.evaluate('[session.host.volume, (sdk.setMuted(false), session.host.volume)]');
        assert.deepEqual(volumes, [0, 1]);
        assert.equal(await page.evaluate('session.host.element.portal.locale'), 'de-DE');
      }
      await page.press('Enter', 'Escape', 'Escape');
      await lose(page);
      if (ADS[target]) {
        await page.press('ArrowDown', 'Enter');
        await endAd(page, false);
        assert.equal(await page.evaluate('session.state.model.screen'), 'over');
        await page.press('Enter');
        await endAd(page, true);
        await lose(page);
      }
      await page.press('Enter');
      if (ADS[target]) await endAd(page, false);
      await page.playUntil("model.screen === 'playing' && model.play.score === 0");

      const { calls, faults, best } = await page.evaluate(
        '({ calls: sdk.calls, faults: sdk.faults, best: session.state.model.best })',
      );
      const [reward, pause] = ADS[target] ?? [];
      const [start, stop] = target === 'youtube' ? [[], ['sendScore']] : [['gameplayStart'], ['gameplayStop']];
      const round = [...start, ...stop];
      const expected = [...(target === 'youtube' ? [] : round), ...round, reward, reward, ...round, pause, ...start];
      assert.deepEqual(
        calls.filter((call) => expected.includes(call)),
        reward ? expected : [],
      );
      assert.deepEqual(faults, []);

      assert.ok(best > 0);
      await page.reload();
      await runningGame(page);
      await page.playUntil(`model.best === ${best}`);
      if (target !== 'youtube') await page.evaluate('localStorage.clear()');
    });
  }

  it('has stand-ins that do find a wrong call or order', async () => {
    const page = await site.open('', { bare: true });
    for (const [target, calls, fault] of [
      ['poki', 'PokiSDK.gameLoadingFinished()', 'gameLoadingFinished before init'],
      ['crazygames', 'CrazyGames.SDK.game.happyTime', 'happyTime is not in the SDK'],
      ['youtube', "ytgame.game.saveData('')", 'saveData before loadData'],
    ]) {
      assert.deepEqual(await page.evaluate(`${STAND_INS[target].script} ${calls}; sdk.faults`), [fault]);
    }
  });

  it('plays on when an SDK is blocked, fails to start or is off its site', async () => {
    const blocked = Object.keys(ADS).map((target) => `/${target}/blocked.html`);
    for (const path of [...blocked, '/poki/?sdk=refusing', '/crazygames/?sdk=refusing']) {
      const page = await open(path);
      await page.press('Enter');
      assert.deepEqual(await page.evaluate('[session.state.model.screen, window.sdk?.faults ?? []]'), ['playing', []]);
    }
  });

  it("obeys YouTube's pause, after which Breakout waits in its menu", async () => {
    const page = await open('/youtube/');
    await page.press('Enter');
    assert.equal(await page.evaluate('sdk.pause(), session.host.element.state'), 'paused');
    assert.equal(await page.evaluate('sdk.resume(), step(2), session.state.model.screen'), 'paused');
  });

  it('gets ready in a frame of size zero, even if the game knows no portal, and then fills the frame', async () => {
    await host('tile', 'youtube', join(tileProject(), 'game.ts'));
    const frames = ['youtube', 'tile'].map(
      (name) => `<iframe src="/${name}/" style="width:0;height:0;border:0"></iframe>`,
    );
    const page = await site.open(frames.join(''), { bare: true });
    await page.evaluate("until(() => [0, 1].every((i) => frames[i].sdk?.count('gameReady')))");
    assert.deepEqual(await page.evaluate('[0, 1].flatMap((i) => frames[i].sdk.faults)'), []);
    const frame = await page.$('[src="/tile/"]');
    await frame.evaluate(({ style }) => Object.assign(style, { width: '200px', height: '200px' }));
    await page.evaluate(
      "until(() => frames[1].document.querySelector('game-canvas').shadowRoot.querySelector('canvas').clientWidth === 200)",
    );
    // WebKit takes a few frames to show a frame that had no size.
    let colour;
    for (let look = 0; look < 10 && colour !== GREEN; look++) {
      await page.evaluate('frames[1].step(2)');
      colour = (await screenshot(page)).at(190, 190);
    }
    assert.equal(colour, GREEN);
  });

  it('gives the game the first finger, in a frame of a page that scrolls', needs('touch'), async () => {
    const body =
      '<iframe src="/itch/" style="width:320px;height:240px;border:0"></iframe><div style="height:300vh"></div>';
    const page = await site.open(body, { prepare: exposeSession, viewport: { hasTouch: true } });
    await page.evaluate('until(() => frames[0].session?.state)');
    await page.touchscreen.touchStart(40, 200);
    for (const y of [160, 120, 80]) await page.touchscreen.touchMove(40, y);
    await page.touchscreen.touchEnd();
    await page.evaluate('settle()');
    const lifts = await page.evaluate(
      "frames[0].session.host.inbox.filter(({ type }) => type === 'PointerUp').map(({ cancelled }) => cancelled)",
    );
    assert.deepEqual([lifts, await page.evaluate('scrollY')], [[false], 0]);
  });

  it('needs nothing of the element but what 0.1.0 had, and its answers replay', async () => {
    const { code } = await buildGame({ entry: join(root, 'test/portal/rewarded.js'), minify: false });
    routes['/rewarded.js'] = code;
    const page = await site.open('<game-canvas game="rewarded" start="manual"></game-canvas>', { bare: true });
    const { states, replay } = await page.evaluate(async () => {
      await import('/test/compatibility/fixtures/0.1.0/game.js');
      await import('/rewarded.js');
      const [element, states] = [document.querySelector('game-canvas'), []];
      element.portal = { locale: 'fi', rewardedAd: async () => !!states.push(element.state) };
      element.addEventListener('game-message', () => states.push(element.state));
      await element.launch();
      await until(() => (step(), states.length === 2));
      const file = await element.controls.replay.save();
      return { states, replay: [...new Uint8Array(await new Blob([file]).arrayBuffer())] };
    });
    assert.deepEqual(states, ['paused', 'running']);

    const { default: game } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const { matches, messages } = await verifyReplay(game, new Uint8Array(replay));
    assert.deepEqual([matches, messages.map(({ name, data }) => [name, data])], [true, [['coins in fi', true]]]);
  });

  it('shows a message where scripts are off, as the page of --html does', async () => {
    routes['/plain.html'] = gamePage('Plain', playerBody({ fileName: 'game.js', format: 'module' }));
    const frames = ['/itch/', '/plain.html'].map(
      (path) => `<iframe sandbox="allow-same-origin" src="${path}"></iframe>`,
    );
    const page = await site.open(frames.join(''), { bare: true });
    const shown = await page.$$eval('iframe', (all) =>
      all.map(({ contentDocument }) => {
        const element = contentDocument.querySelector('game-canvas');
        for (const animation of element.getAnimations()) animation.finish();
        return [element.innerText, element.clientHeight, getComputedStyle(element).opacity];
      }),
    );
    assert.deepEqual(shown, Array(2).fill(['This game needs JavaScript and a recent browser.', 150, '1']));
  });

  it('page: one file plays from disk and in a sandboxed frame, whatever its texts hold', async () => {
    const text = '</script><!--<script> "é" &';
    const folder = tileProject({ 'game.ts': `globalThis.text = ${JSON.stringify(text)};${TILE_GAME}` });
    const options = { entry: join(folder, 'game.ts'), target: 'page', minify: false, title: text, description: text };
    const { content } = await buildTarget(options);

    const page = await site.open(
      '<iframe sandbox="allow-scripts" style="width:100px;height:100px;border:0"></iframe>',
      { bare: true },
    );
    await page.$eval(
      'iframe',
      (frame, html) => new Promise((onload) => Object.assign(frame, { srcdoc: html, onload })).then(() => {}),
      strFromU8(content),
    );
    const frame = await page.$('iframe');
    await runningGame(await frame.contentFrame());
    await page.evaluate('settle()');
    assert.equal((await screenshot(page)).at(50, 50), GREEN);
    assert.deepEqual([await page.evaluate('document.activeElement.localName'), site.server.requests], ['body', ['/']]);

    await page.goto(pathToFileURL(join(project({ 'index.html': content }), 'index.html')).href);
    await runningGame(page);
    // WebKit's driver cannot put the clock in a file: page.
    await page.evaluate(`window.settle ?? (${installClock})()`);
    assert.equal((await screenshot(page)).at(400, 590), GREEN);
    assert.equal((await screenshot(page)).at(400, 599), GREEN, 'a focus ring shows before any key');
    const texts = await page.evaluate(() => [
      window.text,
      document.title,
      ...['title', 'description'].map((name) => document.querySelector(`[property="og:${name}"]`).content),
    ]);
    assert.deepEqual(texts, [text, text, text, text]);
  });
});
