// Drops a box in a worker. When it lands, the page hears the world's hash, and that of as many steps on the main thread.
import { BoundingBox, Outcome, Replay, SendToHost, Vector2, defineGame } from 'game-canvas';
import { Collider, World } from 'game-canvas/physics';
import { WorkerWorld } from 'game-canvas/physics-worker';

const start = World.empty()
  .addForces(Vector2(0, 600))
  .addColliders(Collider('box', BoundingBox(0, 0, 9, 9), { rotation: 1 }))
  .addColliders(Collider('floor', BoundingBox(-50, 20, 100, 9)).makeStatic());

function report({ thread, hash, time }) {
  let world = start;
  while (world.time < time) world = world.update(1 / 60).state;
  return SendToHost('landed', { thread, hash, expected: world.hash });
}

export default defineGame({
  name: 'drop',
  config: { width: 20, height: 20 },
  plugins: [Replay()],
  initialModel: () => WorkerWorld(start),
  updateModel({ time }, world, event) {
    if (event.type === 'FrameTick') return world.update(time.delta);
    if (event.type === 'WorldStepped') return world.receive(event);
    return event.type === 'ContactBegin' ? Outcome.of(world).addGlobalEvents(report(world)) : world;
  },
  present: () => [],
});
