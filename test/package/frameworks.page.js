// The plugin in Vite and rollup, and the element in React and Vue.
import assert from 'node:assert/strict';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { gameCanvas } from 'game-canvas/rollup';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { GREEN, centreOf, runningGame, tileProject, watchedPage } from '../cli/helpers.js';

/** Tells the page its `speed` whenever it changes. */
const ECHO_GAME = `
import { Asset, Flag, Graphic, Material, Outcome, SendToHost, defineGame } from 'game-canvas';
import shader from './a.glsl';

const tile = Asset.image(new URL('./tile.png', import.meta.url));

export default defineGame({
  name: 'echo',
  flags: { speed: Flag.number(1) },
  config: { width: 64, height: 64 },
  assets: [tile],
  initialModel: (): number => 0,
  updateModel: ({ flags: { speed } }, told) =>
    told === speed ? told : Outcome.of(speed).addGlobalEvents(SendToHost('speed', /speed=/.exec(shader) + speed)),
  present: () => [Graphic(64, 64, Material.Bitmap(tile))],
});`;

const REACT_APP = `
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import game from './game';

function App() {
  const [speed, setSpeed] = useState(2);
  const [isShown, setShown] = useState(true);
  const [heard, setHeard] = useState('');
  return <>
    {isShown && <game-canvas game={game} data-speed={speed} muted={false} ongame-message={(event) => setHeard(event.detail.data)} />}
    <button id="faster" onClick={() => setSpeed(speed + 1)}>Faster</button>
    <button id="toggle" onClick={() => setShown(!isShown)}>Toggle</button>
    <output>{heard}</output>
  </>;
}
createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`;

const VUE_APP = `
import { createApp } from 'vue/dist/vue.esm-browser.js';
import game from './game';

const app = createApp({
  data: () => ({ game, speed: 2, isShown: true, heard: '' }),
  template: \`
    <game-canvas v-if="isShown" :game="game" :speed="speed" :muted="false" @game-message="heard = $event.detail.data" />
    <button id="faster" @click="speed++">Faster</button>
    <button id="toggle" @click="isShown = !isShown">Toggle</button>
    <output>{{ heard }}</output>\`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag === 'game-canvas';
app.mount('main');`;

const html = (script, body = '<main></main>') =>
  `<!doctype html><link rel="icon" href="data:,">${body}<script type="module" src="./${script}"></script>`;

describe('with other tools', () => {
  const folder = tileProject({
    'game.ts': ECHO_GAME,
    'a.glsl': '#include "./b.glsl"',
    'b.glsl': 'speed=',
    'react-app.jsx': REACT_APP,
    'vue-app.js': VUE_APP,
    'react.html': html('react-app.jsx'),
    'vue.html': html('vue-app.js'),
    'index.html': html('game.ts', '<game-canvas game="echo"></game-canvas>'),
  });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const games = [join(folder, 'game.ts')];
  const viteConfig = (options) => ({
    root: folder,
    cacheDir: join(folder, 'cache'),
    configFile: false,
    logLevel: 'warn',
    plugins: [gameCanvas({ games, ...options })],
  });
  let browser, devServer, devUrl;

  before(async () => {
    browser = await launchBrowser();
    // The dev server gives React's development build, the only one in which StrictMode does anything.
    const server = { host: '127.0.0.1', port: 0, watch: null };
    const optimizeDeps = { noDiscovery: true, include: ['react', 'react-dom/client', 'react/jsx-dev-runtime'] };
    const config = { ...viteConfig({ inlineLimit: 0 }), server, optimizeDeps, esbuild: { jsx: 'automatic' } };
    devServer = await (await vite.createServer(config)).listen();
    [devUrl] = devServer.resolvedUrls.local;
  });
  after(() => Promise.all([browser?.close(), devServer?.close()]));

  async function open(context, url) {
    const { page, problems } = await watchedPage(browser);
    context.after(() => page.close());
    await page.evaluateOnNewDocument(() => {
      window.launches = 0;
      addEventListener('game-launch', () => window.launches++);
    });
    await page.goto(url);
    assert.deepEqual(await centreOf(await runningGame(page)), GREEN);
    assert.deepEqual(problems, []);
    return { page, problems };
  }

  for (const framework of ['react', 'vue']) {
    it(`mounts, updates and unmounts in ${framework}, under Vite's dev server`, async (context) => {
      const { page, problems } = await open(context, `${devUrl}${framework}.html`);
      const hears = (text) => page.waitForFunction((text) => document.querySelector('output').value === text, {}, text);
      await hears('speed=2');
      await page.click('#faster');
      await hears('speed=3');
      assert.equal(await page.evaluate(() => window.launches), 1);

      const first = await page.$('game-canvas');
      await page.click('#toggle');
      await page.waitForFunction((element) => element.state === 'halted', {}, first);
      await page.click('#toggle');
      assert.deepEqual(await centreOf(await runningGame(page)), GREEN);
      assert.deepEqual(problems, []);
    });
  }

  it('builds with Vite, with an asset beside the code, for any sub-path', async (context) => {
    await vite.build({ ...viteConfig({ inlineLimit: 0 }), base: './' });
    assert.equal(readdirSync(join(folder, 'dist/assets')).filter((file) => file.endsWith('.png')).length, 1);
    const server = await serve({ folder });
    context.after(server.close);
    await open(context, `${server.url}/dist/`);
  });

  it('builds with rollup and no other plugin, with the debug overlay if asked', async (context) => {
    const bundle = await rollup({ input: games[0], plugins: [gameCanvas({ games, debug: true })] });
    const [{ code }] = (await bundle.generate({})).output;
    const page = html('game.js', '<game-canvas game="echo" style="width: 700px; height: 700px"></game-canvas>');
    const server = await serve({ routes: { '/index.html': page, '/game.js': code } });
    context.after(server.close);
    await (await open(context, server.url)).page.waitForSelector('game-canvas >>> #debug >>> details[open]');
  });
});
