// 500 labels that all change in every frame, beside PixiJS's BitmapText and Text.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { median, printTable } from '../report.js';

const ROUNDS = 5;

export default async function run() {
  const entryPoints = [fileURLToPath(new URL('page.js', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, format: 'esm', tsconfigRaw: {} });
  const routes = { '/index.html': '<!doctype html><body>', '/page.js': outputFiles[0].text };
  const server = await serve({ folder: root, routes });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const results = await page.evaluate(async (rounds) => (await import('/page.js')).measure(rounds), ROUNDS);
    const peer = median(results.find(({ name }) => name.endsWith('BitmapText')).totalMs);
    console.log('500 labels, each with a new number in every frame, at 800 × 600. The engines take turns.\n');
    printTable(
      results.map(({ name, scriptMs, totalMs, inked }) => ({
        Labels: name,
        'Script, ms a frame': scriptMs,
        'With drawing, ms': totalMs,
        'Against BitmapText': median(totalMs) / peer,
        'Pixels inked': inked,
      })),
    );
  } finally {
    await browser.close();
    await server.close();
  }
}
