import { isNotNumeric, refuseArguments } from './arguments.js';
import { Point, type XY } from './vector2.js';

/** Anything with a top-left corner and a size. */
export interface RectangleLike extends XY {
  readonly width: number;
  readonly height: number;
}

/** An upright rectangle, given by its top-left corner and its size. */
class RectangleClass implements RectangleLike {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {}

  get right(): number {
    return this.x + this.width;
  }

  get bottom(): number {
    return this.y + this.height;
  }

  get position(): Point {
    return Point(this.x, this.y);
  }

  get center(): Point {
    return Point(this.x + this.width / 2, this.y + this.height / 2);
  }

  /** Puts the top-left corner at a point, given as two numbers or as one value. */
  moveTo(x: number | XY, y = 0): Rectangle {
    return typeof x === 'object' ? this.moveTo(x.x, x.y) : new RectangleClass(x, y, this.width, this.height);
  }

  moveBy(x: number | XY, y = 0): Rectangle {
    return typeof x === 'object' ? this.moveBy(x.x, x.y) : this.moveTo(this.x + x, this.y + y);
  }

  withSize(width: number, height: number): Rectangle {
    return new RectangleClass(this.x, this.y, width, height);
  }

  /** Grows by `amount` on every side, or shrinks if it is negative. */
  expand(amount: number): Rectangle {
    return new RectangleClass(this.x - amount, this.y - amount, this.width + 2 * amount, this.height + 2 * amount);
  }

  /** The top and left edges are inside and the other two are not, so neighbours never share a point. */
  contains({ x, y }: XY): boolean {
    return x >= this.x && x < this.right && y >= this.y && y < this.bottom;
  }

  /** Whether the two share some area. Touching edges do not. */
  overlaps({ x, y, width, height }: RectangleLike): boolean {
    return x < this.right && this.x < x + width && y < this.bottom && this.y < y + height;
  }

  /** The smallest rectangle that holds both. */
  union({ x, y, width, height }: RectangleLike): Rectangle {
    const left = Math.min(this.x, x);
    const top = Math.min(this.y, y);
    return new RectangleClass(
      left,
      top,
      Math.max(this.right, x + width) - left,
      Math.max(this.bottom, y + height) - top,
    );
  }
}

export type Rectangle = RectangleClass;

/** Makes a rectangle from its top-left corner and its size. */
export const Rectangle = /* @__PURE__ */ Object.assign(
  (x: number, y: number, width: number, height: number): Rectangle =>
    isNotNumeric(x) || isNotNumeric(width)
      ? refuseArguments('Rectangle(x, y, width, height)', 'four numbers')
      : new RectangleClass(x, y, width, height),
  { zero: /* @__PURE__ */ new RectangleClass(0, 0, 0, 0) },
);

/** A rectangle that stands for the space a thing takes. The two names are one type. */
export type BoundingBox = Rectangle;
export const BoundingBox = Rectangle;
