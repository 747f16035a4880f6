import type { CircleLike } from '../../../math/bounding-circle.js';
import type { RectangleLike } from '../../../math/rectangle.js';
import type { XY } from '../../../math/vector2.js';
import type { ShapeOptions } from '../options.js';

/** A shape with its options, in world coordinates. It is checked by the collider or the query that uses it. */
export type ColliderShape = { readonly options?: ShapeOptions } & (
  | ({ readonly kind: 'Box' } & RectangleLike)
  | ({ readonly kind: 'Circle' } & CircleLike)
  | { readonly kind: 'Capsule'; readonly start: XY; readonly end: XY; readonly radius: number }
  | { readonly kind: 'Polygon' | 'Outline'; readonly points: readonly XY[]; readonly radius?: number }
  | { readonly kind: 'Chain'; readonly points: readonly XY[]; readonly loop?: boolean }
);

/** A `ColliderShape`, or a `BoundingBox`, `BoundingCircle`, `LineSegment` or `Polygon` as it is. */
export type ShapeLike =
  | ColliderShape
  | RectangleLike
  | CircleLike
  | { readonly start: XY; readonly end: XY }
  | { readonly vertices: readonly XY[] };

/** Makes the shapes of a collider. Each may have options of its own. */
export const ColliderShape = {
  Box: ({ x, y, width, height }: RectangleLike, options?: ShapeOptions): ColliderShape => ({
    kind: 'Box',
    x,
    y,
    width,
    height,
    options,
  }),
  Circle: ({ x, y, radius }: CircleLike, options?: ShapeOptions): ColliderShape => ({
    kind: 'Circle',
    x,
    y,
    radius,
    options,
  }),
  /** Everything within `radius` of the line from `start` to `end`. */
  Capsule: (start: XY, end: XY, radius: number, options?: ShapeOptions): ColliderShape => ({
    kind: 'Capsule',
    start,
    end,
    radius,
    options,
  }),
  /** The convex polygon around some points, in any order. A `radius` grows it by that much, with round corners. */
  Polygon: (
    points: readonly XY[],
    { radius, ...options }: ShapeOptions & { readonly radius?: number } = {},
  ): ColliderShape => ({ kind: 'Polygon', points, radius, options }),
  /** A closed outline, concave or not, in either direction. It is split into convex polygons. */
  Outline: (points: readonly XY[], options?: ShapeOptions): ColliderShape => ({ kind: 'Outline', points, options }),
  /** A line with no thickness, solid from both sides. */
  Segment: (start: XY, end: XY, options?: ShapeOptions): ColliderShape => ({
    kind: 'Chain',
    points: [start, end],
    options,
  }),
  /** Segments end to end, for terrain. `loop` joins the last point to the first. */
  Chain: (
    points: readonly XY[],
    { loop, ...options }: ShapeOptions & { readonly loop?: boolean } = {},
  ): ColliderShape => ({ kind: 'Chain', points, loop, options }),
};
