// A manifold as numbers: the count of points, the normal, the depth, and then two points.
import { Vector2 } from '../../../math/vector2.js';
import type { Touch } from '../events.js';
import type { Manifold } from './collide.js';

export const MANIFOLD_SIZE = 8;

/** Writes a manifold, with its points moved by `(dx, dy)`. */
export function writeManifold(numbers: Float64Array, at: number, m: Manifold, dx = 0, dy = 0): void {
  numbers[at] = m.count;
  numbers[at + 1] = m.normalX;
  numbers[at + 2] = m.normalY;
  numbers[at + 3] = Math.max(0, -m.separation);
  numbers[at + 4] = m.x1 + dx;
  numbers[at + 5] = m.y1 + dy;
  numbers[at + 6] = m.x2 + dx;
  numbers[at + 7] = m.y2 + dy;
}

/** With a `sign` of -1, the normal is turned round. */
export function readManifold(numbers: Float64Array, at: number, sign = 1): Omit<Touch<never>, 'a' | 'b'> {
  const first = Vector2(numbers[at + 4], numbers[at + 5]);
  return {
    points: numbers[at] > 1 ? [first, Vector2(numbers[at + 6], numbers[at + 7])] : numbers[at] > 0 ? [first] : [],
    normal: Vector2(sign * numbers[at + 1] + 0, sign * numbers[at + 2] + 0),
    depth: numbers[at + 3],
  };
}
