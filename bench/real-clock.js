// Whole pages on the real clock: how many frames the page gets, and what the browser spends on them.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../scripts/lib/browser.js';
import { root } from '../scripts/lib/compile.js';
import { serve } from '../scripts/lib/serve.js';

const SAMPLES = 3;
const SAMPLE_MS = 1000;

/** This checkout, and with the setting BASELINE another that has been built, such as one of the last release. */
export const CHECKOUTS = { '': root, ...(process.env.BASELINE && { 'Baseline: ': resolve(process.env.BASELINE) }) };

/** The label and folder of each checkout that has a demo. */
export const checkoutsWith = (demo) =>
  Object.entries(CHECKOUTS).filter(([, checkout]) => existsSync(join(checkout, 'demo', demo)));

export const wait = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

/** Runs in the page. */
async function countFrames(milliseconds) {
  const from = await new Promise(requestAnimationFrame);
  let [frames, now] = [0, from];
  for (; now - from < milliseconds; frames++) now = await new Promise(requestAnimationFrame);
  return (1000 * frames) / (now - from);
}

/** Samples of the page's frames a second, and of the processor time in all the browser's processes, in cores. */
export async function sample(page) {
  const session = await page.browser().target().createCDPSession();
  async function seconds() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  }
  const samples = { rates: [], cores: [] };
  for (let count = 0; count < SAMPLES; count++) {
    const [spent, start] = [await seconds(), performance.now()];
    samples.rates.push(await page.evaluate(countFrames, SAMPLE_MS));
    samples.cores.push((1000 * ((await seconds()) - spent)) / (performance.now() - start));
  }
  return samples;
}

/** Runs in the page: the least that any WebGL game can do. */
function clearEachFrame(width, height) {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
  (function draw(now = 0) {
    gl.clearColor((now / 1000) % 1, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    requestAnimationFrame(draw);
  })();
}

/** Gives `run` a way to visit one page after another in a browser, each with a 1280 × 720 window. */
export async function withPages(run) {
  // An isolated page has a clock that is fine enough for a frame of a tenth of a millisecond.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const body = '<!doctype html><body style="margin:0;display:flex;flex-wrap:wrap;align-items:start">';
  const routes = {
    '/': (_, response) => response.writeHead(200, { ...headers, 'content-type': 'text/html' }).end(body),
  };
  /** The label of each checkout, and the path of its whole engine. */
  const engines = Object.entries(CHECKOUTS).map(([label, checkout], index) => {
    routes[`/engine-${index}.js`] = readFileSync(join(checkout, 'dist/game-canvas.js'));
    return [label, `/engine-${index}.js`];
  });
  const [server, browser] = await Promise.all([serve({ folder: root, routes }), launchBrowser()]);

  async function visit(ratio, act) {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 720, deviceScaleFactor: ratio });
    await page.goto(server.url);
    return act(page).finally(() => page.close());
  }

  const bare = ({ width, height, ratio = 1 }) =>
    visit(ratio, async (page) => {
      await page.evaluate(clearEachFrame, width, height);
      await wait(300);
      return sample(page);
    });

  /** Launches a demo at its natural size, with the focus, and hands its page to `act`. */
  async function demo(checkout, { name, entry = `demo/${name}/game.ts`, ratio = 1, attributes = {} }, act) {
    const path = `/${Object.values(CHECKOUTS).indexOf(checkout)}/${name}.js`;
    const { buildGame } = await import(pathToFileURL(join(checkout, 'dist/lib/src/cli/build.js')));
    routes[path] ??= (await buildGame({ entry: join(checkout, entry), minify: false })).code;
    return visit(ratio, async (page) => {
      const size = await page.evaluate(
        async (given) => {
          const element = (window.element = document.createElement('game-canvas'));
          for (const entry of Object.entries(given.attributes)) element.setAttribute(...entry);
          element.game = (await import(given.path)).default;
          await customElements.whenDefined('game-canvas');
          await document.body.appendChild(element).launch();
          element.focus();
          return { width: element.clientWidth, height: element.clientHeight };
        },
        { path, attributes: { seed: '1', ...attributes } },
      );
      return { ...size, ...(await act(page)) };
    });
  }

  try {
    return await run({ routes, engines, visit, bare, demo });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
