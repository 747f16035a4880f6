// The same moving sprites in game-canvas, PixiJS and Phaser, in one page.
import { withPages } from '../real-clock.js';
import { chosen, printTable } from '../report.js';
import { SCENES } from './scenes.js';

/** The engines take turns, so each frame gives a ratio of its own. */
function rowOf(name, results, measure) {
  const times = Object.entries(results).map(([engine, result]) => [engine, result[measure]]);
  const [[, ours], ...peers] = times;
  const ratios = peers.map(([engine, theirs]) => [`Ours ÷ ${engine}`, ours.map((time, frame) => time / theirs[frame])]);
  return Object.fromEntries([['Scene', name], ...times, ...ratios]);
}

function checkSamePicture(scene, results) {
  const [ours, ...others] = Object.values(results).map(({ brightness }) => brightness);
  if (ours > 0 && others.every((other) => Math.abs(other / ours - 1) < 0.05)) return;
  throw new Error(`The engines drew different pictures of ${scene.name}: brightness ${[ours, ...others].join(', ')}.`);
}

export default () =>
  withPages(async ({ visit, engines }) => {
    const tables = { script: [], drawn: [] };
    for (const [label, engine] of engines) {
      await visit(1, async (page) => {
        for (const scene of chosen(SCENES)) {
          const measure = async (module, given) => (await import(module)).measure(given);
          const results = await page.evaluate(measure, `/bench/sprites/page.js?${engine}`, scene);
          checkSamePicture(scene, results);
          for (const [name, rows] of Object.entries(tables)) rows.push(rowOf(label + scene.name, results, name));
        }
      });
    }
    console.log('Script, ms a frame. Clones are a ParticleContainer in PixiJS and a Blitter in Phaser.\n');
    printTable(tables.script);
    console.log('With drawing, ms a frame.\n');
    printTable(tables.drawn);
  });
