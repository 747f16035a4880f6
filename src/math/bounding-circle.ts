import { isNotNumeric, refuseArguments } from './arguments.js';
import { Rectangle } from './rectangle.js';
import { Point, type XY } from './vector2.js';

/** Anything with a centre and a radius. */
export interface CircleLike extends XY {
  readonly radius: number;
}

/** A circle, given by its centre and radius. */
class BoundingCircleClass implements CircleLike {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly radius: number,
  ) {}

  get center(): Point {
    return Point(this.x, this.y);
  }

  get bounds(): Rectangle {
    return Rectangle(this.x, this.y, 0, 0).expand(this.radius);
  }

  moveTo(x: number | XY, y = 0): BoundingCircle {
    return typeof x === 'object' ? this.moveTo(x.x, x.y) : new BoundingCircleClass(x, y, this.radius);
  }

  moveBy(x: number | XY, y = 0): BoundingCircle {
    return typeof x === 'object' ? this.moveBy(x.x, x.y) : this.moveTo(this.x + x, this.y + y);
  }

  /** The rim is inside. */
  contains(point: XY): boolean {
    return this.center.distanceTo(point) <= this.radius;
  }

  /** Whether the two share some area. Touching rims do not. */
  overlaps(other: CircleLike): boolean {
    return this.center.distanceTo(other) < this.radius + other.radius;
  }
}

export type BoundingCircle = BoundingCircleClass;

/** Makes a circle from its centre and radius. */
export const BoundingCircle = (x: number, y: number, radius: number): BoundingCircle =>
  isNotNumeric(x)
    ? refuseArguments('BoundingCircle(x, y, radius)', 'three numbers')
    : new BoundingCircleClass(x, y, radius);
