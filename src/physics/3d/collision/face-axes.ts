import type { Manifold } from './manifold.js';
import type { PlacedHull } from './placed-hull.js';

/** The face of `hull` that `other` stands farthest in front of. It stops at one that is clear by more than `margin`. */
export function findBestFace(hull: PlacedHull, other: PlacedHull, margin: number): number {
  const { planes, gaps, nearest } = hull;
  const { points } = other;
  const length = other.shape.points.length;
  let best = 0;
  for (let face = 0, count = hull.shape.faces.length; face < count; face++) {
    const x = planes[4 * face];
    const y = planes[4 * face + 1];
    const z = planes[4 * face + 2];
    let least = Infinity;
    let vertex = 0;
    for (let i = 0; i < length; i += 3) {
      const along = points[i] * x + points[i + 1] * y + points[i + 2] * z;
      if (along < least) {
        least = along;
        vertex = i;
      }
    }
    gaps[face] = least - planes[4 * face + 3];
    nearest[face] = vertex;
    if (gaps[face] > margin) return face;
    if (gaps[face] > gaps[best]) best = face;
  }
  return best;
}

/** How far the second shape is about to move along a face's normal. */
export const motionAlong = (planes: Float64Array, face: number, { motion }: Manifold): number =>
  planes[4 * face] * motion[0] + planes[4 * face + 1] * motion[1] + planes[4 * face + 2] * motion[2];

/**
 * A face that the other hull is outside of, stays outside of, and closes on by less than `most`; or -1.
 * Such a face proves that the hulls only pass each other, as a box does the joins of a tiled floor.
 */
export function findPassingFace(
  { planes, gaps, shape }: PlacedHull,
  side: number,
  most: number,
  manifold: Manifold,
): number {
  for (let face = 0; face < shape.faces.length; face++) {
    const closing = Math.max(0, -side * motionAlong(planes, face, manifold));
    if (closing < most && gaps[face] - closing > -manifold.slop) return face;
  }
  return -1;
}
