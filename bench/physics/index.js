// 2D physics beside five other engines: the mean processor time in a step of 1/60 s, with sleeping off. Every engine
// takes the same steps of the same scene, in a process of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { root } from '../../scripts/lib/compile.js';
import { chosen, printTable } from '../report.js';
import { bundledPhysics } from './bundled.js';
import { buildWorld, DT, ENGINES } from './engines.js';
import { SCENES } from './scenes.js';
import { cpuTime } from './time.js';

const ours = await bundledPhysics(root);
const { Collider, World } = ours;

// The engines take turns of this many steps, so that a busy moment on the machine falls on all of them.
const TURN = 10;

async function start(name) {
  const child = fork(new URL('runner.js', import.meta.url), [name]);
  const stopped = once(child, 'exit').then(([code]) => ({ failure: `${name} stopped with code ${code}.` }));
  const answer = async () => {
    const result = await Promise.race([once(child, 'message').then(([message]) => message), stopped]);
    if (result.failure) throw new Error(result.failure);
    return result;
  };
  await answer();
  return { name, ask: (request) => (child.send(request), answer()), stop: () => child.kill() };
}

async function race(scene, runners) {
  const { name, settle, steps, bodies } = SCENES[scene];
  await Promise.all(runners.map(({ ask }) => ask({ scene, steps: settle })));
  const top = bodies.at(-1);
  const times = {};
  const turns = {};
  const drifts = {};
  for (let done = 0; done < steps; done += TURN) {
    // Back and forth, so that no engine always runs while its neighbour's collector is finishing.
    for (const runner of done % (2 * TURN) ? runners.toReversed() : runners) {
      const { time, x, y } = await runner.ask({ steps: TURN });
      times[runner.name] = (times[runner.name] ?? 0) + time / steps;
      (turns[runner.name] ??= []).push(time);
      drifts[runner.name] = Math.hypot(x - top.x, y - top.y);
    }
  }
  return { name, times, turns, drifts };
}

/** What an edit costs beside a step, and what one body that falls for ever adds to a step. */
function costs() {
  const world = buildWorld(ours, SCENES[0]).update(DT).state;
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
  for (const job of Object.values(jobs)) cpuTime(job, 200);
  for (let round = 0; round < 30; round++) {
    for (const [name, job] of Object.entries(jobs)) times[name] += cpuTime(job, TURN) / (30 * TURN);
  }
  return times;
}

/** What static tiles add to a step of 20 bouncing balls. */
function scenery() {
  const balls = Array.from({ length: 20 }, (_, i) =>
    Collider('ball', { x: 40 * i, y: -60 - 5 * i, radius: 8 }, { restitution: 1 }),
  );
  const tile = (i) =>
    Collider('tile', { x: 16 * (i % 100) - 400, y: 200 * Math.floor(i / 100), width: 16, height: 16 }).makeStatic();
  const counts = [100, 2000, 20000];
  const worlds = counts.map((length) =>
    World.empty()
      .addForces({ x: 0, y: 600 })
      .addColliders(
        balls,
        Array.from({ length }, (_, i) => tile(i)),
      ),
  );
  const stepOf = (i) => () => (worlds[i] = worlds[i].update(DT).state);
  counts.forEach((_, i) => cpuTime(stepOf(i), 2000));
  const rounds = Array.from({ length: 12 }, () => counts.map((_, i) => cpuTime(stepOf(i), 300) / 300));
  return Object.fromEntries(counts.map((count, i) => [`${count} tiles`, rounds.map((round) => round[i])]));
}

export default async function physics() {
  const runners = await Promise.all(Object.keys(ENGINES).map(start));
  const results = [];
  try {
    for (const scene of chosen(SCENES)) results.push(await race(SCENES.indexOf(scene), runners));
  } finally {
    for (const { stop } of runners) stop();
  }
  printTable(
    results.map(({ name, times, turns }) => {
      const [fastest] = ['Matter', 'p2-es', 'Planck'].sort((one, other) => times[one] - times[other]);
      const ratios = (one, other) => turns[one].map((time, turn) => time / turns[other][turn]);
      return {
        'ms a step': name,
        ...times,
        'Fastest JS ÷ ours': ratios(fastest, 'game-canvas'),
        'Ours ÷ box2d3-wasm': ratios('game-canvas', 'box2d3-wasm'),
        'The same, of the means': times['game-canvas'] / times['box2d3-wasm'],
        ...(turns.Baseline && { 'Ours ÷ baseline': ratios('game-canvas', 'Baseline') }),
      };
    }),
  );
  if (results[0]?.name !== SCENES[0].name) return;
  printTable([{ 'After five seconds': "Travel of the pyramid's top box, in widths", ...results[0].drifts }]);
  printTable([{ ms: 'In the pyramid', ...costs() }]);
  printTable([{ 'ms a step': '20 balls', ...scenery() }]);
}
