// The same moving sprites in game-canvas, PixiJS and Phaser, in one page. SCENE=text runs only the scenes so named.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { engineSources, root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { median, printTable } from '../report.js';
import { SCENES } from './scenes.js';

async function bundlePage() {
  const bundle = await rollup({
    input: `${root}bench/sprites/page.js`,
    external: (id) => id.startsWith('/node_modules/'),
    makeAbsoluteExternalsRelative: false,
    plugins: [engineSources(), nodeResolve({ browser: true })],
  });
  return (await bundle.generate({ format: 'es' })).output[0].code;
}

// An isolated page has a clock that is fine enough for a frame of a tenth of a millisecond.
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
const blankPage = (_, response) => response.writeHead(200, { ...ISOLATED, 'content-type': 'text/html' }).end('<body>');

function rowOf(scene, results, measure) {
  const times = Object.entries(results).map(([name, result]) => [name, median(result[measure])]);
  const [[, ours], ...peers] = times;
  const ratios = peers.map(([name, time]) => [`Ours ÷ ${name}`, ours / time]);
  return Object.fromEntries([['Scene', scene.name], ...times, ...ratios]);
}

function checkSamePicture(scene, results) {
  const [ours, ...others] = Object.values(results).map(({ brightness }) => brightness);
  if (ours > 0 && others.every((other) => Math.abs(other / ours - 1) < 0.05)) return;
  throw new Error(`The engines drew different pictures of ${scene.name}: brightness ${[ours, ...others].join(', ')}.`);
}

export default async function sprites() {
  const server = await serve({ folder: root, routes: { '/': blankPage, '/page.js': await bundlePage() } });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const tables = { script: [], drawn: [] };
    for (const scene of SCENES.filter(({ name }) => name.includes(process.env.SCENE ?? ''))) {
      const results = await page.evaluate(async (given) => (await import('/page.js')).measure(given), scene);
      checkSamePicture(scene, results);
      for (const [measure, rows] of Object.entries(tables)) rows.push(rowOf(scene, results, measure));
    }
    console.log('Script, median ms a frame. Clones are a ParticleContainer in PixiJS and a Blitter in Phaser.\n');
    printTable(tables.script);
    console.log('With drawing, median ms a frame.\n');
    printTable(tables.drawn);
  } finally {
    await browser.close();
    await server.close();
  }
}
