// What 5,000 bodies cost the main thread, with a worker and without. The cost is the browser's own count of that
// thread's CPU time, so it includes messages, garbage collection and the rest of the frame.
import { launchBrowser } from '../../scripts/lib/browser.js';
import { root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { installClock } from '../../test/support/clock.js';
import { printTable } from '../report.js';

const WARM_UP = 30;
const FRAMES = 40;
const PAGE = '<!doctype html><body><script type="module" src="/bench/worker/page.js"></script>';

async function measure(browser, url, scene, inWorker) {
  const page = await browser.newPage();
  await page.evaluateOnNewDocument(installClock);
  await page.goto(url);
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  const threadTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  async function play(frames, reading) {
    const before = await threadTime();
    await page.evaluate((...args) => window.play(...args), frames, reading);
    return (1000 * ((await threadTime()) - before)) / frames;
  }

  await page.evaluate((...args) => window.start(...args), scene, inWorker);
  await play(WARM_UP, true);
  const costs = [await play(FRAMES, false), await play(FRAMES, true)];
  const hash = await page.evaluate(() => window.finish());
  await page.close();
  return { costs, hash };
}

export default async function run() {
  const routes = { '/index.html': (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE) };
  const [browser, server] = await Promise.all([launchBrowser(), serve({ folder: root, routes })]);
  const rows = [];
  try {
    for (const scene of ['2D', '3D']) {
      const without = await measure(browser, `${server.url}/`, scene, false);
      const withWorker = await measure(browser, `${server.url}/`, scene, true);
      ['step', 'step, and read every pose'].forEach((work, i) =>
        rows.push({
          World: scene,
          'Each frame': work,
          'Without, ms': without.costs[i],
          'With a worker, ms': withWorker.costs[i],
          Share: withWorker.costs[i] / without.costs[i],
          'Same hash': without.hash === withWorker.hash ? 'yes' : 'NO',
        }),
      );
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
  console.log(`Main-thread CPU time for 5,000 bodies that never sleep, over ${FRAMES} frames\n`);
  printTable(rows);
}
