import { Vector2 } from '../vector2.js';
import { convexHull } from './convex-hull.js';
import { outlineOf, sidesOf, type Figure, type Outline } from './figure.js';

/**
 * The shortest move that takes `moving` out of `fixed`, leaving them touching. It is zero if they do not overlap.
 * A concave polygon counts as its convex hull.
 */
export function minimumTranslation(moving: Figure, fixed: Figure): Vector2 {
  const [a, b] = [outlineOf(moving), outlineOf(fixed)];
  let shortest = Vector2.zero;
  let least = Infinity;
  // Convex figures are apart if their shadows on some axis are, and the axis of least overlap is the way out.
  // The vertical axis is for circles with one centre, which offer no other.
  for (const axis of [Vector2(0, 1), ...axes(a, b), ...axes(b, a)]) {
    if (axis.equals(Vector2.zero)) continue;
    const [aMin, aMax] = shadow(a, axis);
    const [bMin, bMax] = shadow(b, axis);
    const [forwards, backwards] = [bMax - aMin, aMax - bMin];
    const depth = Math.min(forwards, backwards);
    if (depth <= 0) return Vector2.zero;
    if (depth < least) {
      least = depth;
      // Adding zero turns -0 into 0.
      shortest = axis.scaleBy(forwards < backwards ? depth : -depth).add(Vector2.zero);
    }
  }
  return shortest;
}

/** A polygon can part from another figure across one of its sides, and a circle towards one of the other's corners. */
function axes({ vertices }: Outline, other: Outline): Vector2[] {
  if (vertices.length > 1) return sidesOf(convexHull(vertices)).map((side) => side.normal);
  return other.vertices.map((vertex) => Vector2.from(vertex).subtract(vertices[0]).normalise());
}

function shadow({ vertices, radius }: Outline, axis: Vector2): [min: number, max: number] {
  const reaches = vertices.map((vertex) => axis.dot(vertex));
  return [Math.min(...reaches) - radius, Math.max(...reaches) + radius];
}
