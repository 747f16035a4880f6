import { FRAME_SIZE } from './frame.js';
import { PlacedHull } from './placed-hull.js';

/** The question and the answer for one pair of shapes, all in the first shape's frame. It is used again for each pair. */
export class Manifold {
  /** The second shape's frame. */
  readonly frame = new Float64Array(FRAME_SIZE);
  /** How far the second shape is about to move. */
  readonly motion = new Float64Array(3);
  /** Points farther apart than this are not wanted. */
  margin = 0;
  /** An overlap this small counts as touching. */
  slop = 0;

  /** From the first shape to the second. Going in, it is the axis that parted them last time, or zero. */
  readonly normal = new Float64Array(3);
  /** The distance between the shapes along the normal: negative where they overlap. */
  gap = 0;
  count = 0;
  /** Four numbers each: the place midway between the two surfaces, and the gap there. */
  points: Float64Array = new Float64Array(64);

  // Scratch memory for the tests.
  readonly hullA = new PlacedHull();
  readonly hullB = new PlacedHull();
  /** The polygon being clipped, and where its next cut is written. */
  polygon: Float64Array = new Float64Array(0);
  nextPolygon = this.polygon;
  /** The edges of the second hull that could give an axis. */
  edges = this.polygon;

  setAxis(x: number, y: number, z: number, gap: number): void {
    this.normal[0] = x;
    this.normal[1] = y;
    this.normal[2] = z;
    this.gap = gap;
  }

  /** Adds a point on the second shape's surface, or on the first's when `side` is -1. */
  add(x: number, y: number, z: number, gap: number, side = 1): void {
    if (gap > this.margin) return;
    const at = 4 * this.count++;
    if (at === this.points.length) this.points = Float64Array.of(...this.points, ...this.points);
    const { points, normal } = this;
    const back = (side * gap) / 2;
    points[at] = x - normal[0] * back;
    points[at + 1] = y - normal[1] * back;
    points[at + 2] = z - normal[2] * back;
    points[at + 3] = gap;
  }

  /** Keeps the deepest point, the one farthest from it, and the farthest on each side of the line through those. */
  keepFour(): void {
    if (this.count <= 4) return;
    const { points, normal } = this;
    this.#choose(0, (i) => -points[i + 3]);
    const [x, y, z] = points;
    const squared = (value: number) => value * value;
    this.#choose(1, (i) => squared(points[i] - x) + squared(points[i + 1] - y) + squared(points[i + 2] - z));
    const sideX = normal[1] * (points[6] - z) - normal[2] * (points[5] - y);
    const sideY = normal[2] * (points[4] - x) - normal[0] * (points[6] - z);
    const sideZ = normal[0] * (points[5] - y) - normal[1] * (points[4] - x);
    const across = (i: number) => points[i] * sideX + points[i + 1] * sideY + points[i + 2] * sideZ;
    this.#choose(2, across);
    this.#choose(3, (i) => -across(i));
    this.count = 4;
  }

  /** Swaps the best of the points not yet chosen into a place. */
  #choose(place: number, score: (at: number) => number): void {
    const { points } = this;
    let best = 4 * place;
    for (let at = best + 4; at < 4 * this.count; at += 4) if (score(at) > score(best)) best = at;
    for (let i = 0; i < 4; i++) {
      const held = points[4 * place + i];
      points[4 * place + i] = points[best + i];
      points[best + i] = held;
    }
  }
}
