import { refuseArguments } from './arguments.js';
import { boundsOfPoints } from './bounds.js';
import type { Rectangle } from './rectangle.js';
import { clamp } from './scalar.js';
import { Point, Vector2, type XY } from './vector2.js';

/** Anything with a start and an end. */
export interface SegmentLike {
  readonly start: XY;
  readonly end: XY;
}

/** The straight line between two points, both included. */
class LineSegmentClass implements SegmentLike {
  constructor(
    readonly start: Point,
    readonly end: Point,
  ) {}

  /** From the start to the end. */
  get vector(): Vector2 {
    return this.end.subtract(this.start);
  }

  get length(): number {
    return this.vector.length;
  }

  get center(): Point {
    return this.at(0.5);
  }

  /** A quarter turn anticlockwise from the segment, at length 1: outwards, on an edge of a clockwise polygon. */
  get normal(): Vector2 {
    return Vector2(this.end.y - this.start.y, this.start.x - this.end.x).normalise();
  }

  get bounds(): Rectangle {
    return boundsOfPoints([this.start, this.end]);
  }

  /** The start at `amount` 0, and the end at 1. */
  at(amount: number): Point {
    return amount === 1 ? this.end : this.start.lerp(this.end, amount);
  }

  moveBy(x: number | XY, y = 0): LineSegment {
    const offset = typeof x === 'object' ? x : { x, y };
    return new LineSegmentClass(this.start.add(offset), this.end.add(offset));
  }

  /** The point of this segment that is nearest to `point`. */
  closestPoint(point: XY): Point {
    const { vector } = this;
    return this.at(clamp(-this.start.subtract(point).dot(vector) / (vector.dot(vector) || 1)));
  }

  /** Where the two meet, if they do. Where they run along each other, the shared point nearest to this one's start. */
  intersection(other: SegmentLike): Point | undefined {
    const { start, end } = this;
    const startSide = side(other.start, other.end, start);
    const endSide = side(other.start, other.end, end);
    if (startSide * endSide > 0 || side(start, end, other.start) * side(start, end, other.end) > 0) return;
    if (startSide !== endSide) return this.at(startSide / (startSide - endSide));

    // All four ends lie on one line, so any shared stretch begins at one of them.
    const shared = [start, other.start, other.end].filter((point) => spans(this, point) && spans(other, point));
    return shared.map(Point.from).sort((a, b) => start.distanceTo(a) - start.distanceTo(b))[0];
  }
}

/** Positive if `point` is clockwise of the line from `from` to `to`, and 0 if it is on that line. */
export const side = (from: XY, to: XY, point: XY): number =>
  (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);

/** Whether a point on a segment's line lies between its ends. */
export const spans = ({ start, end }: SegmentLike, { x, y }: XY): boolean =>
  (x - start.x) * (x - end.x) <= 0 && (y - start.y) * (y - end.y) <= 0;

export type LineSegment = LineSegmentClass;

/** Makes the segment between two points. */
export const LineSegment = (start: XY, end: XY): LineSegment =>
  typeof start === 'number'
    ? refuseArguments('LineSegment(start, end)', 'two points')
    : new LineSegmentClass(Point.from(start), Point.from(end));
