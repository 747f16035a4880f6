// Many small games on one page, all in view, beside PixiJS. Each row has a browser of its own.
import { launchBrowser } from '../../scripts/lib/browser.js';
import { serve } from '../../scripts/lib/serve.js';
import { printTable } from '../report.js';

const ENGINES = { 'game-canvas': 'ours', PixiJS: 'pixi' };

/** Runs in the page. Script time is all that runs in animation-frame callbacks, WebGL calls and their waits included. */
async function measure(module, count) {
  const realFrame = requestAnimationFrame.bind(window);
  let script = 0;
  window.requestAnimationFrame = (callback) =>
    realFrame((now) => {
      const before = performance.now();
      callback(now);
      script += performance.now() - before;
    });
  async function play(milliseconds) {
    const from = performance.now();
    let frames = 0;
    for (script = 0; frames < 10 || performance.now() - from < milliseconds; frames++) await new Promise(realFrame);
    return { frame: (performance.now() - from) / frames, script: script / frames };
  }

  const { start } = await import(`/bench/portal/${module}.js`);
  const before = performance.now();
  // PixiJS may throw as it starts on a context that has already been taken away.
  const games = await Promise.all(Array.from({ length: count }, (_, index) => start(index).catch(() => () => false)));
  const firstFrame = performance.now() - before;
  await play(1500);
  const times = await play(2500);
  window.gc();
  return { alive: games.filter((isAlive) => isAlive()).length, firstFrame, ...times };
}

export default async function run() {
  const page = '<!doctype html><body style="margin:0;display:flex;flex-wrap:wrap;align-items:start">';
  const server = await serve({ folder: '.', routes: { '/index.html': page } });
  const rows = [];
  for (const count of [1, 12, 48, 100]) {
    for (const [name, module] of Object.entries(ENGINES)) {
      const browser = await launchBrowser();
      const tab = await browser.newPage();
      await tab.setViewport({ width: 1280, height: 720 });
      await tab.goto(server.url);
      const { alive, firstFrame, frame, script } = await tab.evaluate(measure, module, count);
      rows.push({
        Games: count,
        Engine: name,
        Alive: alive,
        'All first frames, ms': firstFrame,
        'Frame, ms': frame,
        'Script, ms a live game': script / alive,
        'Heap, MB': (await tab.metrics()).JSHeapUsedSize / 1e6,
      });
      await browser.close();
    }
  }
  await server.close();
  printTable(rows);
}
