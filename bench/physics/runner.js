// One engine in a process of its own, which answers each request from index.js. In a shared process, whichever engine
// sets off a collection pays for tracing the heaps of all the others.
import { ENGINES } from './engines.js';
import { SCENES } from './scenes.js';
import { cpuTime } from './time.js';

const build = await ENGINES[process.argv[2]]();
let simulation;

process.on('message', ({ scene, steps }) => {
  if (scene !== undefined) {
    simulation?.free?.();
    simulation = build(SCENES[scene]);
  }
  const time = cpuTime(simulation.step, steps);
  const { x, y } = simulation.last();
  process.send({ time, x, y });
});
process.send({});
