import type { CircleLike } from '../bounding-circle.js';
import { boundsOfPoints } from '../bounds.js';
import { LineSegment, type SegmentLike } from '../line-segment.js';
import { cornersOf, edgesOf, type PolygonLike } from '../polygon.js';
import { Rectangle, type RectangleLike } from '../rectangle.js';
import type { XY } from '../vector2.js';

/** A point, rectangle, circle, segment or polygon. It is told by its fields, so plain objects work too. */
export type Figure = XY | RectangleLike | CircleLike | SegmentLike | PolygonLike;

/** Every figure is a ring of corners thickened by a radius, so one algorithm serves all twenty-five pairs. */
export interface Outline {
  readonly vertices: readonly XY[];
  /** Above 0 only for a circle, which has one vertex. */
  readonly radius: number;
}

export function outlineOf(figure: Figure): Outline {
  if ('vertices' in figure) return { vertices: figure.vertices, radius: 0 };
  if ('start' in figure) return { vertices: [figure.start, figure.end], radius: 0 };
  if ('radius' in figure) return { vertices: [figure], radius: figure.radius };
  return { vertices: 'width' in figure ? cornersOf(figure) : [figure], radius: 0 };
}

/** The edges of a ring. A segment has one, and so has a point. */
export const sidesOf = (vertices: readonly XY[]): LineSegment[] =>
  vertices.length === 2 ? [LineSegment(vertices[0], vertices[1])] : edgesOf(vertices);

/** The smallest upright rectangle around a figure. */
export function bounds(figure: Figure): Rectangle {
  if ('width' in figure) return Rectangle(figure.x, figure.y, figure.width, figure.height);
  const { vertices, radius } = outlineOf(figure);
  return boundsOfPoints(vertices).expand(radius);
}

/** The part that two rectangles share, unless they are apart. If they only touch, it has no area. */
export function sharedRectangle(a: RectangleLike, b: RectangleLike): Rectangle | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width < 0 || height < 0 ? undefined : Rectangle(x, y, width, height);
}
