export { BoundingCircle, type CircleLike } from './bounding-circle.js';
export { Dice } from './dice.js';
export { LineSegment, type SegmentLike } from './line-segment.js';
export { Polygon, type PolygonLike } from './polygon.js';
export { BoundingBox, Rectangle, type RectangleLike } from './rectangle.js';
export { RGBA } from './rgba.js';
export { TAU, clamp, lerp, wrap } from './scalar.js';
export { Point, Vector2, type XY } from './vector2.js';
