import { side } from '../line-segment.js';
import { Point, type XY } from '../vector2.js';

/**
 * The corners of the smallest convex outline around some points, clockwise from the leftmost. Points that all lie on
 * one line give fewer than three.
 */
export function convexHull(points: readonly XY[]): Point[] {
  const sorted = points
    .map(Point.from)
    .sort((a, b) => a.x - b.x || a.y - b.y)
    .filter((point, i, all) => i === 0 || !point.equals(all[i - 1]));
  return sorted.length < 3 ? sorted : [...chain(sorted), ...chain(sorted.reverse())];
}

/** Half of the hull (Andrew's monotone chain), without the last point, which begins the other half. */
function chain(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    while (kept.length > 1 && side(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
    kept.push(point);
  }
  return kept.slice(0, -1);
}
