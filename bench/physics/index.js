// 2D physics beside five other engines: the mean milliseconds in a step of 1/60 s, with sleeping off.
import { printTable } from '../report.js';
import { loadEngines } from './engines.js';
import { SCENES } from './scenes.js';

// The engines take turns, so that a busy moment on the machine falls on all of them.
const TURN = 10;

function race(scene, engines) {
  const runs = Object.entries(engines).map(([name, build]) => ({ name, time: 0, ...build(scene) }));
  for (const run of runs) for (let i = 0; i < scene.settle; i++) run.step();
  for (let done = 0; done < scene.steps; done += TURN) {
    for (const run of runs) {
      const start = performance.now();
      for (let i = 0; i < TURN; i++) run.step();
      run.time += performance.now() - start;
    }
  }
  const top = scene.bodies.at(-1);
  const times = Object.fromEntries(runs.map(({ name, time }) => [name, time / scene.steps]));
  const drifts = Object.fromEntries(
    runs.map(({ name, last }) => [name, Math.hypot(last().x - top.x, last().y - top.y)]),
  );
  for (const run of runs) run.free?.();
  return { times, drifts };
}

export default async function physics() {
  const engines = await loadEngines();
  const results = SCENES.map((scene) => ({ name: scene.name, ...race(scene, engines) }));
  printTable(
    results.map(({ name, times }) => ({
      'ms a step': name,
      ...times,
      'Fastest JS ÷ ours': Math.min(times.Matter, times['p2-es'], times.Planck) / times['game-canvas'],
      'Ours ÷ box2d3-wasm': times['game-canvas'] / times['box2d3-wasm'],
    })),
  );
  printTable([{ 'After five seconds': "Travel of the pyramid's top box, in widths", ...results[0].drifts }]);
}
