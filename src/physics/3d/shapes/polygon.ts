import { Vector3 } from '../vector3.js';

/** The normal of a polygon that runs anticlockwise, at twice the length of its area. */
export function areaVector(corners: readonly Vector3[]): Vector3 {
  const [first] = corners;
  let sum = Vector3.zero;
  for (let i = 2; i < corners.length; i++) {
    sum = sum.add(corners[i - 1].subtract(first).cross(corners[i].subtract(first)));
  }
  return sum;
}

/** The sides of a loop of indices, as `[from, to]`. */
export const sidesOf = (loop: readonly number[]): [number, number][] =>
  loop.map((from, i) => [from, loop[(i + 1) % loop.length]]);

/** The item with the highest score, or the first of those that tie. */
export function highest<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  let best = items[0];
  let most = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > most) [best, most] = [item, value];
  }
  return best;
}
