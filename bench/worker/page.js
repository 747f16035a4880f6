// Runs in the page: a game that holds a pile of 5,000 bodies, with or without a worker, and draws nothing.
import '/dist/lib/src/entries/element.js';
import { BoundingBox, BoundingCircle, Vector2, defineGame } from '/dist/lib/src/entries/index.js';
import * as flat from '/dist/lib/src/entries/physics.js';
import { WorkerWorld, WorkerWorld3D } from '/dist/lib/src/entries/physics-worker.js';
import * as solid from '/dist/lib/src/entries/physics3d.js';

const BODIES = 5000;
const each = (make) => Array.from({ length: BODIES }, (_, i) => make(i));

function circles() {
  const { Collider, World } = flat;
  const place = (i) =>
    BoundingCircle(6 + (i % 100) * 10 + (Math.floor(i / 100) % 2) * 5, -5 - Math.floor(i / 100) * 8.8, 5);
  const bin = [BoundingBox(-50, 0, 1120, 50), BoundingBox(-50, -900, 50, 900), BoundingBox(1008, -900, 50, 900)];
  return World.empty({ sleep: false })
    .addForces(Vector2(0, 300))
    .addColliders(
      each((i) => Collider('body', place(i))),
      Collider('bin', bin).makeStatic(),
    );
}

function boxes() {
  const { Box, Collider, Plane, Vector3, World } = solid;
  const box = Box(1);
  const place = (i) => Vector3((i % 50) * 1.5, 0.5 + Math.floor(i / 1250), (Math.floor(i / 50) % 25) * 1.5);
  return World.empty({ sleep: false })
    .addForces(Vector3(0, -10, 0))
    .addColliders(
      each((i) => Collider('body', box, { position: place(i) })),
      Collider('ground', Plane()),
    );
}

const SCENES = { '2D': [circles, WorkerWorld], '3D': [boxes, WorkerWorld3D] };

// Frames wait for the worker, so that both ways do the same steps.
let reply;
window.Worker = class extends Worker {
  postMessage(request) {
    reply = new Promise((resolve) => this.addEventListener('message', resolve, { once: true }));
    super.postMessage(request);
  }
};

const run = { reading: false, ticks: 0 };

window.start = async (scene, inWorker) => {
  const [build, offThread] = SCENES[scene];
  const game = defineGame({
    name: 'pile',
    config: { width: 8, height: 8 },
    initialModel: () => (inWorker ? offThread(build()) : build()),
    updateModel(_, world, event) {
      if (event.type === 'WorldStepped') return world.receive(event).map((next) => (run.world = next));
      if (event.type !== 'FrameTick' || !run.stepping) return world;
      run.ticks++;
      return world.update(1 / 60).map((next) => (run.world = next));
    },
    present(_, world) {
      if (run.reading) for (const { interpolated } of world.colliders) run.sum = interpolated.position.y;
      return [];
    },
  });
  const element = Object.assign(document.createElement('game-canvas'), { game });
  await document.body.appendChild(element).launch();
};

window.play = async (count, reading) => {
  Object.assign(run, { reading, stepping: true });
  for (const end = run.ticks + count; run.ticks < end;) {
    window.step();
    await reply;
    await new Promise((resolve) => setTimeout(resolve));
  }
};

/** Takes in the last reply, and gives the state hash. */
window.finish = () => {
  run.stepping = false;
  window.step();
  return run.world.hash;
};
