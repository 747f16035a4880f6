import { isNotNumeric, refuseArguments } from './arguments.js';
import * as ExactMath from './exact/index.js';

/** Anything with an `x` and a `y`. Functions take this, so plain objects and saved data work as well as vectors. */
export interface XY {
  readonly x: number;
  readonly y: number;
}

/** A position, direction or velocity. x points right and y points down. */
class Vector2Class implements XY {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  get length(): number {
    return Math.sqrt(this.dot(this));
  }

  /** Radians clockwise from the x axis. */
  get angle(): number {
    return ExactMath.atan2(this.y, this.x);
  }

  withX(x: number): Vector2 {
    return new Vector2Class(x, this.y);
  }

  withY(y: number): Vector2 {
    return new Vector2Class(this.x, y);
  }

  add(other: XY): Vector2 {
    return new Vector2Class(this.x + other.x, this.y + other.y);
  }

  subtract(other: XY): Vector2 {
    return new Vector2Class(this.x - other.x, this.y - other.y);
  }

  scaleBy(x: number, y = x): Vector2 {
    return new Vector2Class(this.x * x, this.y * y);
  }

  /** Turns clockwise about the origin. */
  rotateBy(radians: number): Vector2 {
    const cos = ExactMath.cos(radians);
    const sin = ExactMath.sin(radians);
    return new Vector2Class(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  /** The same direction at length 1. Zero stays zero. */
  normalise(): Vector2 {
    return this.scaleBy(1 / (this.length || 1));
  }

  round(): Vector2 {
    return new Vector2Class(Math.round(this.x), Math.round(this.y));
  }

  /** This vector at `amount` 0, and `other` at 1. */
  lerp(other: XY, amount: number): Vector2 {
    return new Vector2Class(this.x + (other.x - this.x) * amount, this.y + (other.y - this.y) * amount);
  }

  dot(other: XY): number {
    return this.x * other.x + this.y * other.y;
  }

  /** Positive when `other` lies clockwise of this vector. */
  cross(other: XY): number {
    return this.x * other.y - this.y * other.x;
  }

  distanceTo(other: XY): number {
    return this.subtract(other).length;
  }

  equals(other: XY): boolean {
    return this.x === other.x && this.y === other.y;
  }
}

export type Vector2 = Vector2Class;

/** Makes a vector. `Vector2(n)` is `Vector2(n, n)`. */
export const Vector2 = /* @__PURE__ */ Object.assign(
  (x: number, y = x): Vector2 =>
    isNotNumeric(x) ? refuseArguments('Point(x, y)', 'numbers, or use Point.from') : new Vector2Class(x, y),
  {
    zero: /* @__PURE__ */ new Vector2Class(0, 0),
    one: /* @__PURE__ */ new Vector2Class(1, 1),
    from: ({ x, y }: XY): Vector2 => new Vector2Class(x, y),
  },
);

/** A vector that stands for a place. The two names are one type. */
export type Point = Vector2;
export const Point = Vector2;
