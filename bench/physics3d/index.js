// 200 hulls tumble into a bin. The engines take turns, a few steps at a time, so that they share any noise.
import { Collision } from 'game-canvas/physics3d';
import { printTable } from '../report.js';
import { ENGINES } from './engines.js';
import { REACH, tumblingHulls } from './scene.js';

const HULLS = 200;
const STEPS = 180;
const TURN = 10;

/** Speed bought by losing bodies or letting them sink into each other would show here. */
function inspect(bodies, poses) {
  const placed = poses.map(({ position, rotation }, i) => ({ shape: bodies[i].hull, position, rotation }));
  const depths = placed.flatMap((a, i) => placed.slice(0, i).map((b) => Collision.between(a, b)?.depth ?? 0));
  const inside = placed.filter(({ position: { x, y, z } }) => y > 0 && Math.max(Math.abs(x), Math.abs(z)) < REACH);
  return { 'Hulls in the bin': inside.length, 'Deepest overlap, mm': 1000 * depths.reduce((a, b) => Math.max(a, b)) };
}

export default async function run() {
  const bodies = tumblingHulls(HULLS);
  const engines = [];
  for (const [name, build] of Object.entries(ENGINES)) {
    const warm = await build(bodies.slice(0, 40));
    for (let i = 0; i < 120; i++) warm.step();
    engines.push({ name, ...(await build(bodies)), spent: 0 });
  }

  for (let done = 0; done < STEPS; done += TURN) {
    for (const engine of engines) {
      const start = performance.now();
      for (let i = 0; i < TURN; i++) engine.step();
      engine.spent += performance.now() - start;
    }
  }

  console.log(`${HULLS} tumbling hulls of 12 vertices, ${STEPS} steps of 1/60 s, sleeping off\n`);
  printTable(
    engines.map(({ name, spent, poses }) => ({
      Engine: name,
      'ms a step': spent / STEPS,
      'Times ours': spent / engines[0].spent,
      ...inspect(bodies, poses()),
    })),
  );
}
