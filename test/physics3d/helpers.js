import { ConvexHull, Quaternion, Vector3 } from 'game-canvas/physics3d';

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const randomVector = (dice, size = 1) => Vector3(...times(3, () => dice.rollFloat(-size, size)));

export const randomRotation = (dice) => Quaternion(...times(4, () => dice.rollFloat(-1, 1))).normalise();

/** From a sliver to a pebble. */
export function randomHull(dice) {
  const [x, y, z] = times(3, () => dice.rollFloat(0.15, 1));
  const points = times(dice.rollRange(4, 24), () => randomVector(dice));
  return ConvexHull.fromPoints(points.map((point) => Vector3(point.x * x, point.y * y, point.z * z)));
}

export const CUBE = times(8, (i) => Vector3(i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1));

/** Throws unless every part of `actual` is within `tolerance` of that part of `expected`. Quicker than chai in a loop. */
export function near(actual, expected, tolerance = 1e-9, name = 'value') {
  if (typeof expected !== 'number') {
    for (const key of Object.keys(expected)) near(actual[key], expected[key], tolerance, `${name}.${key}`);
  } else if (actual !== expected && !(Math.abs(actual - expected) <= tolerance)) {
    throw new Error(`${name} is ${actual}, not within ${tolerance} of ${expected}`);
  }
}

export function check(condition, message) {
  if (!condition) throw new Error(message);
}

/** Steps a world for some seconds, showing each step's world to `watch`. */
export function run(world, seconds, watch) {
  const events = [];
  for (let i = 0; i < Math.round(seconds * 60); i++) {
    const outcome = world.update(1 / 60);
    world = outcome.state;
    events.push(...outcome.events);
    watch?.(world);
  }
  return { world, events };
}
