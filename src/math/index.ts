export { BoundingCircle, type CircleLike } from './bounding-circle.js';
export { Dice } from './dice.js';
export { BoundingBox, Rectangle, type RectangleLike } from './rectangle.js';
export { RGBA } from './rgba.js';
export { Point, Vector2, type XY } from './vector2.js';
