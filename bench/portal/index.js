// Many small games on one page, all in view and all moving, beside PixiJS on one renderer.
import { sample, wait, withPages } from '../real-clock.js';
import { chosen, median, printTable } from '../report.js';

const PAGES = [1, 12, 48, 100].map((count) => ({ name: `${count} games`, count }));

/** Time for the games to settle how they share the page's frames. */
const SETTLE_MS = 2500;

/** Runs in the page. Starts the games, and says how long that took, and the longest frame meanwhile. */
async function launch(module, count) {
  const { start } = await import(module);
  window.pictures = Array(count).fill(0);
  const before = performance.now();
  let [last, longest, isDone] = [before, 0, false];
  const started = Promise.all(window.pictures.map((_, index) => start(index, () => window.pictures[index]++)));
  const took = started.then(() => ((isDone = true), performance.now() - before));
  while (!isDone) {
    await new Promise(requestAnimationFrame);
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return { took: await took, longest };
}

async function measure(page, module, count) {
  const { took, longest } = await page.evaluate(launch, module, count);
  await wait(SETTLE_MS);
  const from = await page.evaluate(() => (window.pictures.fill(0), performance.now()));
  const { rates } = await sample(page);
  const fewest = await page.evaluate(
    (from) => (1000 * Math.min(...window.pictures)) / (performance.now() - from),
    from,
  );
  await page.evaluate(() => window.gc());
  return { took, longest, rates, fewest, heap: (await page.metrics()).JSHeapUsedSize / 1e6 };
}

export default () =>
  withPages(async ({ engines, visit, bare }) => {
    const ours = engines.map(([label, path]) => [`${label}game-canvas`, `/bench/portal/ours.js?${path}`]);
    const bareRate = median((await bare({ width: 960, height: 540 })).rates);
    const rows = [];
    for (const { count } of chosen(PAGES)) {
      for (const [name, module] of [...ours, ['PixiJS', '/bench/portal/pixi.js']]) {
        const { took, longest, rates, fewest, heap } = await visit(1, (page) => measure(page, module, count));
        rows.push({
          Games: count,
          Engine: name,
          'Page, frames a second': rates,
          '÷ bare canvas': median(rates) / bareRate,
          'Pictures a second, slowest game': fewest,
          'All launched, ms': took,
          'Longest frame meanwhile, ms': longest,
          'Heap, MB': heap,
        });
      }
    }
    printTable(rows);
  });
