import { LineSegment } from './line-segment.js';
import { Rectangle } from './rectangle.js';
import { clamp } from './scalar.js';
import { times } from './times.js';
import { Point, type Vector2, type XY } from './vector2.js';

/** How many straight pieces a curve is measured in. */
const MEASURED_PIECES = 128;

/** A Bézier curve of any degree. It runs from its first point to its last, and bends towards those between. */
class BezierClass {
  /** The length so far at the start of the curve and at the end of each piece, worked out on first use. */
  #lengths: number[] | undefined;

  constructor(readonly points: readonly Point[]) {}

  /** Slightly short, by under a part in a thousand for a quadratic or cubic. */
  get length(): number {
    return this.#measure()[MEASURED_PIECES];
  }

  /** Around the curve itself, not its control points. */
  get bounds(): Rectangle {
    const [left, top] = [reach(this, (point) => point.x), reach(this, (point) => point.y)];
    const [right, bottom] = [-reach(this, (point) => -point.x), -reach(this, (point) => -point.y)];
    return Rectangle(left, top, right - left, bottom - top);
  }

  /** The start at `amount` 0, and the end at 1. The pace between them is uneven: see `amountAt`. */
  at(amount: number): Point {
    return amount === 1 ? this.points[this.points.length - 1] : this.#levels(amount).pop()![0];
  }

  /** The direction of travel, at length 1. */
  tangentAt(amount: number): Vector2 {
    // Where control points coincide the curve stops for an instant, and an earlier level still shows its direction.
    const chords = this.#levels(amount).map((level) => level[level.length - 1].subtract(level[0]));
    return (chords.findLast((chord) => chord.length > 1e-9) ?? chords[0]).normalise();
  }

  /** The amount that lies `distance` along the curve. Pass it to `at` to travel at a steady speed. */
  amountAt(distance: number): number {
    const lengths = this.#measure();
    const end = lengths.findIndex((length) => length >= distance);
    if (end < 1) return end < 0 ? 1 : 0;
    return clamp((end - (lengths[end] - distance) / (lengths[end] - lengths[end - 1])) / MEASURED_PIECES);
  }

  /** The parts before and after `amount`. */
  split(amount: number): [Bezier, Bezier] {
    const levels = this.#levels(amount);
    return [
      new BezierClass(levels.map((level) => level[0])),
      new BezierClass(levels.map((level) => level.at(-1)!).reverse()),
    ];
  }

  /** The curve as straight pieces, to draw or to collide with. */
  toSegments(count = 24): LineSegment[] {
    return times(count, (i) => LineSegment(this.at(i / count), this.at((i + 1) / count)));
  }

  /** De Casteljau's construction: each level has a point between each two neighbours of the level before. */
  #levels(amount: number): (readonly Point[])[] {
    const levels = [this.points];
    for (let level = this.points; level.length > 1; levels.push(level)) {
      level = level.slice(0, -1).map((point, i) => point.lerp(level[i + 1], amount));
    }
    return levels;
  }

  #measure(): number[] {
    let total = 0;
    return (this.#lengths ??= [0, ...this.toSegments(MEASURED_PIECES).map((piece) => (total += piece.length))]);
  }
}

/** The least that a coordinate gets. A curve stays within its control points, which close in as it is halved. */
function reach(curve: Bezier, coordinate: (point: Point) => number, halvings = 20): number {
  const values = curve.points.map(coordinate);
  const atEnds = Math.min(values[0], values[values.length - 1]);
  if (!halvings || !values.some((value) => value < atEnds - 1e-9)) return atEnds;
  return Math.min(...curve.split(0.5).map((half) => reach(half, coordinate, halvings - 1)));
}

export type Bezier = BezierClass;

/** Makes a curve: three points for a quadratic, four for a cubic, and so on. */
export const Bezier = (start: XY, ...rest: XY[]): Bezier => new BezierClass([start, ...rest].map(Point.from));
