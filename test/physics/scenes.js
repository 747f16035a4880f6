import { BoundingBox, BoundingCircle, Vector2 } from 'game-canvas';
import { Collider, World } from 'game-canvas/physics';

export const G = 600;
export const DT = 1 / 60;

export const box = (tag, x, y, width, height, options) =>
  Collider(tag, BoundingBox(x - width / 2, y - height / 2, width, height), options);
export const ball = (tag, x, y, radius, options) => Collider(tag, BoundingCircle(x, y, radius), options);
export const points = (...xys) => xys.flatMap((x, i) => (i % 2 ? [] : [Vector2(x, xys[i + 1])]));

export const earth = (settings) => World.empty(settings).addForces(Vector2(0, G));

/** A world whose floor is the line y = 0. */
export const grounded = (floor, settings) =>
  earth(settings).addColliders(box('floor', 0, 50, 20000, 100, { type: 'static', ...floor }));

export const one = (world, tag) => world.findByTag(tag)[0];

/** Steps at 60 Hz. `each` sees every world, and may return another to go on with. */
export function run(start, seconds, each) {
  let world = start;
  const events = [];
  for (let step = 0; step < Math.round(seconds / DT); step++) {
    const outcome = world.update(DT);
    events.push(...outcome.events);
    const changed = each?.(outcome.state, step);
    world = changed?.update ? changed : outcome.state;
  }
  return { world, events };
}

export const after = (world, seconds, each) => run(world, seconds, each).world;

/** Seeded numbers between two limits. */
export function random(seed) {
  return (low = 0, high = 1) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return low + ((high - low) * seed) / 2 ** 32;
  };
}

/** The bytes in the lists and typed arrays that some worlds hold and the first of them does not. */
export function retainedBytes([first, ...rest]) {
  const seen = new Set();
  const sizeOf = (value) => {
    const held = ArrayBuffer.isView(value) ? value.buffer : value;
    if (typeof held !== 'object' || !held || seen.has(held)) return 0;
    seen.add(held);
    const items = Object.values(held);
    return held.byteLength ?? items.reduce((sum, item) => sum + sizeOf(item), 8 * items.length);
  };
  sizeOf(first.state);
  return rest.reduce((sum, world) => sum + sizeOf(world.state), 0);
}
