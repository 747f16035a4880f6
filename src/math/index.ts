export { Bezier } from './bezier.js';
export { BoundingCircle, type CircleLike } from './bounding-circle.js';
export { Dice } from './dice.js';
/** The functions of `Math` whose results differ between JavaScript engines, made the same in all. */
export * as ExactMath from './exact/index.js';
export type { Figure } from './geometry/figure.js';
/** Overlap, containment, distance and rays, between any two figures. */
export * as Geometry from './geometry/index.js';
export type { FigureHit } from './geometry/raycast.js';
export { LineSegment, type SegmentLike } from './line-segment.js';
/** Moves and bounces boxes without a physics world. */
export * as Motion from './motion.js';
/** A* over a grid or a graph. */
export * as Pathfinding from './pathfinding/index.js';
export { Polygon, type PolygonLike } from './polygon.js';
export { QuadTree, type QuadTreeOptions, type QuadTreeValue } from './quad-tree/quad-tree.js';
export { SpatialOps } from './quad-tree/spatial-ops.js';
export { BoundingBox, Rectangle, type RectangleLike } from './rectangle.js';
export { RGBA } from './rgba.js';
export { TAU, clamp, degrees, lerp, toDegrees, wrap } from './scalar.js';
export { Point, Vector2, type XY } from './vector2.js';
