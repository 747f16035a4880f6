import { Rectangle } from './rectangle.js';
import type { XY } from './vector2.js';

/** The smallest upright rectangle around some points. */
export function boundsOfPoints(points: readonly XY[]): Rectangle {
  let { x: left, y: top } = points[0];
  let [right, bottom] = [left, top];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return Rectangle(left, top, right - left, bottom - top);
}
