// What a frame of a tile map costs as the map grows and the view stays the same, beside Phaser's two kinds of layer.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { serve } from '../../scripts/lib/serve.js';
import { median, printTable } from '../report.js';

const SIDES = [64, 1000];
const ROUNDS = 5;

function tiles() {
  const image = new PNG({ width: 64, height: 64 });
  image.data = image.data.map((_, i) => (i % 4 === 3 ? 255 : (i * 37) % 251));
  return PNG.sync.write(image);
}

/** Two layers of 16-pixel tiles: one full, and one with a tile in every fifth cell. */
function map(side) {
  const layer = (name, gidAt) => {
    const gids = Uint32Array.from({ length: side * side }, (_, i) => gidAt(i % side, Math.floor(i / side)));
    const data = Buffer.from(gids.buffer).toString('base64');
    const common = { type: 'tilelayer', x: 0, y: 0, width: side, height: side, opacity: 1, visible: true };
    return { ...common, name, data, encoding: 'base64' };
  };
  const size = { tilewidth: 16, tileheight: 16 };
  return JSON.stringify({
    ...{ type: 'map', orientation: 'orthogonal', width: side, height: side, ...size },
    tilesets: [
      {
        firstgid: 1,
        name: 'tiles',
        image: 'tiles.png',
        imagewidth: 64,
        imageheight: 64,
        margin: 0,
        spacing: 0,
        ...size,
      },
    ],
    layers: [
      layer('ground', (x, y) => 1 + ((x * 7 + y * 3) % 16)),
      layer('things', (x, y) => ((x + 2 * y) % 5 ? 0 : 3)),
    ],
  });
}

export default async function run() {
  const entryPoints = [fileURLToPath(new URL('page.js', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, format: 'esm', tsconfigRaw: {} });
  const routes = { '/index.html': '<!doctype html><body>', '/page.js': outputFiles[0].text, '/tiles.png': tiles() };
  // Phaser reads no compressed layers, so both get plain base64.
  for (const side of SIDES) routes[`/${side}.json`] = map(side);
  const server = await serve({ routes });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const results = await page.evaluate(async (...args) => (await import('/page.js')).measure(...args), SIDES, ROUNDS);
    console.log('A 640 × 480 view scrolls over two layers of 16-pixel tiles. The engines take turns.\n');
    printTable(
      results.map(({ engine, side, loadMs, scriptMs, totalMs }) => ({
        Engine: engine,
        Map: `${side} × ${side}`,
        'Load, ms': loadMs,
        'Script, ms a frame': scriptMs,
        'Against its small map': median(scriptMs) / median(results.find((each) => each.engine === engine).scriptMs),
        'With drawing, ms': totalMs,
      })),
    );
  } finally {
    await browser.close();
    await server.close();
  }
}
