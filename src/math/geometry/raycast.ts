import { LineSegment, type SegmentLike } from '../line-segment.js';
import type { Point, Vector2, XY } from '../vector2.js';
import { outlineOf, sidesOf, type Figure } from './figure.js';
import { intersects } from './proximity.js';

/** Where a segment first meets a figure. */
export interface FigureHit {
  readonly point: Point;
  /** Out of the surface, at length 1. */
  readonly normal: Vector2;
  /** From the start of the segment. */
  readonly distance: number;
}

/** Follows a segment from its start to the first point of `figure`. From inside, it hits at once, facing backwards. */
export function raycast(segment: SegmentLike, figure: Figure): FigureHit | undefined {
  const ray = LineSegment(segment.start, segment.end);
  const back = ray.start.subtract(ray.end).normalise();
  if (intersects(ray.start, figure)) return { point: ray.start, normal: back, distance: 0 };
  const { vertices, radius } = outlineOf(figure);
  if (radius) return hitCircle(ray, vertices[0], radius);

  let first: FigureHit | undefined;
  for (const side of sidesOf(vertices)) {
    const point = ray.intersection(side);
    if (!point) continue;
    const distance = ray.start.distanceTo(point);
    if (first && first.distance <= distance) continue;
    // A side has two faces, and a point or a side met end on has none.
    const facing = side.normal.dot(back);
    const normal = facing > 0 ? side.normal : facing < 0 ? LineSegment(side.end, side.start).normal : back;
    first = { point, normal, distance };
  }
  return first;
}

function hitCircle(ray: LineSegment, center: XY, radius: number): FigureHit | undefined {
  const direction = ray.vector.normalise();
  const offset = ray.start.subtract(center);
  // The ray passes the centre at `-offset · direction`, and enters half a chord earlier. A miss makes this NaN.
  const miss = offset.cross(direction);
  const distance = -offset.dot(direction) - Math.sqrt(radius * radius - miss * miss);
  if (!(distance >= 0 && distance <= ray.length)) return;
  const point = ray.start.add(direction.scaleBy(distance));
  return { point, normal: point.subtract(center).normalise(), distance };
}
