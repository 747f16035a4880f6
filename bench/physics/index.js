// 2D physics beside five other engines: the mean processor time in a step of 1/60 s, with sleeping off.
import { Collider } from 'game-canvas/physics';
import { printTable } from '../report.js';
import { buildWorld, DT, loadEngines } from './engines.js';
import { SCENES } from './scenes.js';

// The engines take turns, so that a busy moment on the machine falls on all of them.
const TURN = 10;

// Milliseconds. An engine that has used this much on a scene is judged by the steps that it has taken.
const BUDGET = 1500;

function timeTurn(job, count = TURN) {
  const start = process.cpuUsage();
  for (let i = 0; i < count; i++) job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function race(scene, engines) {
  const runs = Object.entries(engines).map(([name, build]) => ({ name, time: 0, steps: 0, ...build(scene) }));
  for (const run of runs) {
    for (let i = 0, spent = 0; i < scene.settle && spent < BUDGET; i++) spent += timeTurn(run.step, 1);
  }
  for (let done = 0; done < scene.steps; done += TURN) {
    for (const run of runs) {
      for (let i = 0; i < TURN && run.time < BUDGET; i++, run.steps++) run.time += timeTurn(run.step, 1);
    }
  }
  const top = scene.bodies.at(-1);
  const times = Object.fromEntries(runs.map(({ name, time, steps }) => [name, time / steps]));
  const finished = runs.filter(({ steps }) => steps === scene.steps);
  const drifts = Object.fromEntries(
    finished.map(({ name, last }) => [name, Math.hypot(last().x - top.x, last().y - top.y)]),
  );
  for (const run of runs) run.free?.();
  return { times, drifts };
}

/** What an edit costs beside a step, and what one body that falls for ever adds to a step. */
function costs() {
  const world = buildWorld(SCENES[0]).withContactEvents().update(DT).state;
  const stray = Collider('stray', { x: 0, y: 1e9, radius: 0.5 }, { velocity: { x: 0, y: 1e5 } });
  let [plain, falling] = [world, world.addColliders(stray)];
  const jobs = {
    'A step': () => (plain = plain.update(DT).state),
    'A step with a body in endless fall': () => (falling = falling.update(DT).state),
    'Modify one': () => world.modifyById(400, (it) => it.withVelocity({ x: 1, y: 0 })),
    'Add one': () => world.addColliders(stray),
    'Remove one': () => world.removeById(400),
  };
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, 0]));
  for (let round = 0; round < 30; round++) {
    for (const [name, job] of Object.entries(jobs)) times[name] += timeTurn(job) / (30 * TURN);
  }
  return times;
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
  printTable([{ ms: 'In the pyramid', ...costs() }]);
}
