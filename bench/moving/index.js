// What looking for an unchanged picture costs a scene that moves.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { withPages } from '../real-clock.js';
import { chosen, printTable } from '../report.js';

const SCENES = [
  { name: '20 moving', count: 20, frames: 430 },
  { name: '2,000 moving', count: 2000, frames: 215 },
  { name: '20,000 moving', count: 20_000, frames: 86 },
  { name: '20,000, and only the last moves', count: 20_000, frames: 86, moving: 1 },
  { name: '20,000 clones', count: 20_000, frames: 86, clones: true },
];

export default () =>
  withPages(async ({ routes, visit }) => {
    const entryPoints = [fileURLToPath(new URL('page.js', import.meta.url))];
    const { outputFiles } = await build({ entryPoints, bundle: true, write: false, format: 'esm', tsconfigRaw: {} });
    routes['/page.js'] = outputFiles[0].text;
    const rows = [];
    await visit(1, async (page) => {
      for (const scene of chosen(SCENES)) {
        const rounds = await page.evaluate(async (given) => (await import('/page.js')).measure(given), scene);
        rows.push({
          Scene: scene.name,
          'Always drawn, ms': rounds.map(([always]) => always),
          'Compared first, ms': rounds.map(([, compared]) => compared),
          'More, per cent': rounds.map(([always, compared]) => Math.round(100 * (compared / always - 1))),
        });
      }
    });
    console.log('Mean script time to make the nodes and draw them.\n');
    printTable(rows);
  });
