// The geometry of a stroked path: a strip of ribs across the line, which never overlaps itself at a join.
import { Point, Vector2, type XY } from '../math/vector2.js';

/** How a stroked path turns its corners, and how it ends. */
export interface PathOptions {
  /** Default `round`. A `miter` whose point would be over four half-widths long is bevelled. */
  readonly join?: 'round' | 'miter' | 'bevel';
  /** Default `round`. `butt` stops at the end point, and `square` half a width beyond it. */
  readonly cap?: 'round' | 'butt' | 'square';
  /** Whether the last point joins the first. */
  readonly closed?: boolean;
}

/** A cut across the stroke. Its two edges are at `center + side × half the width`. */
export interface Rib {
  readonly center: Point;
  readonly left: Vector2;
  readonly right: Vector2;
  /** For the rib that fades a flat end. */
  readonly isClear?: boolean;
}

export interface StripSize {
  /** Half the stroke's width. */
  readonly reach: number;
  /** Half the distance over which an edge fades, and about how far a curve may be from true. */
  readonly feather: number;
}

const MITER_LIMIT = 4;
const QUARTER = Math.PI / 2;

const leftOf = ({ x, y }: XY) => Vector2(y, -x);
const straight = (center: Point, left: Vector2): Rib => ({ center, left, right: left.scaleBy(-1) });

/** Angles from 0 to `angle`, close enough that their chords stray under a quarter of the feather from the arc. */
function arc(angle: number, { reach, feather }: StripSize): number[] {
  const step = feather > 0 ? Math.sqrt((2 * feather) / reach) : 0.2;
  const count = Math.max(1, Math.ceil(Math.abs(angle) / Math.max(Math.min(step, 0.8), 0.05)));
  return [...Array(count + 1).keys()].map((index) => (angle * index) / count);
}

/** The ribs of an end, from its tip inwards. `along` points into the path. */
function capOf(end: Point, along: Vector2, cap: PathOptions['cap'], size: StripSize): Rib[] {
  const back = along.scaleBy(-1);
  if (cap === 'butt' || cap === 'square') {
    const at = (beyond: number) => end.add(back.scaleBy(beyond + (cap === 'square' ? size.reach : 0)));
    return [
      { ...straight(at(size.feather), leftOf(along)), isClear: true },
      straight(at(-size.feather), leftOf(along)),
    ];
  }
  return arc(QUARTER, size).map((angle) => ({ center: end, left: back.rotateBy(angle), right: back.rotateBy(-angle) }));
}

function joinOf(before: Point, center: Point, after: Point, join: PathOptions['join'], size: StripSize): Rib[] {
  const [arriving, leaving] = [center.subtract(before), after.subtract(center)];
  const turn = Math.atan2(arriving.cross(leaving), arriving.dot(leaving));
  const [first, last] = [leftOf(arriving).normalise(), leftOf(leaving).normalise()];
  const outwards = turn > 0 ? 1 : -1;
  const outer = first.scaleBy(outwards);
  const miter = outer.rotateBy(turn / 2).scaleBy(1 / Math.cos(turn / 2));

  const angles = join === 'miter' || join === 'bevel' ? [0, turn] : arc(turn, size);
  const rim = angles.map((angle) => outer.rotateBy(angle));
  if (join === 'miter' && miter.length <= MITER_LIMIT) rim.splice(1, 0, miter);

  // The inner edges meet at the mitre, unless a segment is too short to reach it. Then the two overlap instead.
  const setback = (size.reach + size.feather) * Math.abs(Math.tan(turn / 2));
  const meets = setback <= Math.min(arriving.length, leaving.length) / 2;
  const inner = meets ? miter.scaleBy(-1) : Vector2.zero;
  const ribs = rim.map((side) =>
    turn > 0 ? { center, left: side, right: inner } : { center, left: inner, right: side },
  );
  return meets ? ribs : [straight(center, first), ...ribs, straight(center, last)];
}

/** `points` holds no point twice in a row. */
export function ribsOf(points: readonly Point[], { join, cap, closed }: PathOptions, size: StripSize): Rib[] {
  if (points.length === 0 || (points.length === 1 && cap === 'butt')) return [];
  const at = (index: number) => points.at(index % points.length)!;
  const joinAt = (index: number) => joinOf(at(index - 1), at(index), at(index + 1), join, size);
  if (closed && points.length > 1) {
    const ribs = points.flatMap((_, index) => joinAt(index));
    return [...ribs, ribs[0]];
  }
  // A single point is a dot, which may as well run along x.
  const heading = (from: Point, to: Point, otherwise: number) =>
    from.equals(to) ? Vector2(otherwise, 0) : to.subtract(from).normalise();
  const start = capOf(at(0), heading(at(0), at(1), 1), cap, size);
  const end = capOf(at(-1), heading(at(-1), at(-2), -1), cap, size).reverse();
  const joins = points.slice(1, -1).flatMap((_, index) => joinAt(index + 1));
  return [...start, ...joins, ...end.map((rib) => ({ ...rib, left: rib.right, right: rib.left }))];
}
