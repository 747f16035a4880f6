import { times } from '../../../math/times.js';
import { Point, type XY } from '../../../math/vector2.js';

/** Corners are rounded to this fraction of a pixel, so that the arithmetic is exact and touching edges are found. */
const STEPS = 16;

type Edge = readonly [start: Point, end: Point];

/** A straight line through whole points: those where `dx·y - dy·x` is `offset`. */
interface Line {
  readonly dx: number;
  readonly dy: number;
  readonly offset: number;
  /** How the number of edges that run forwards along it changes, by `x`, or by `y` if it is upright. */
  readonly changes: Map<number, number>;
}

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** Positive if the corners run clockwise on screen. */
export const signedArea = (points: readonly XY[]): number =>
  points.reduce(
    (sum, { x, y }, i) => sum + x * points.at(i + 1 - points.length)!.y - y * points.at(i + 1 - points.length)!.x,
    0,
  ) / 2;

function obtain<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

/** Sums all edges along each line. With every polygon clockwise, an edge that two share runs both ways and cancels. */
function sumEdges(polygons: readonly (readonly XY[])[]): Line[] {
  const directions = new Map<number, Map<number, Line>>();
  for (const polygon of polygons) {
    const corners = polygon.map(({ x, y }) => ({ x: Math.round(x * STEPS), y: Math.round(y * STEPS) }));
    if (signedArea(corners) < 0) corners.reverse();
    corners.forEach((end, i) => {
      const start = corners.at(i - 1)!;
      const [runX, runY] = [end.x - start.x, end.y - start.y];
      const divisor = gcd(runX, runY) * Math.sign(runX || runY);
      if (divisor === 0) return;
      const [dx, dy] = [runX / divisor, runY / divisor];
      const offset = dx * start.y - dy * start.x;
      const parallel = obtain(directions, dx * 2 ** 26 + dy, () => new Map<number, Line>());
      const { changes } = obtain(parallel, offset, () => ({ dx, dy, offset, changes: new Map<number, number>() }));
      const [from, to] = dx ? [start.x, end.x] : [start.y, end.y];
      changes.set(from, (changes.get(from) ?? 0) + 1).set(to, (changes.get(to) ?? 0) - 1);
    });
  }
  return [...directions.values()].flatMap((parallel) => [...parallel.values()]);
}

/** What is left of a line after cancelling, as the longest edges possible. */
function edgesOf({ dx, dy, offset, changes }: Line): Edge[] {
  const pointAt = (along: number) => (dx ? Point(along, (offset + dy * along) / dx) : Point(0 - offset, along));
  const stops = [...changes].filter(([, change]) => change !== 0).sort(([a], [b]) => a - b);
  let count = 0;
  return stops.flatMap(([along, change], i) => {
    count += change;
    return times(Math.abs(count), (): Edge => {
      const [from, to] = [pointAt(along), pointAt(stops[i + 1][0])];
      return count > 0 ? [from, to] : [to, from];
    });
  });
}

/**
 * The outlines around polygons that touch, without the edges between them. An outer outline runs clockwise on screen
 * and a hole the other way, so the solid is always on the right.
 */
export function mergePolygons(polygons: readonly (readonly XY[])[]): Point[][] {
  const edges = sumEdges(polygons).flatMap(edgesOf);
  const keyOf = ({ x, y }: XY) => `${x},${y}`;
  const leaving = new Map<string, Edge[]>();
  for (const edge of edges) obtain(leaving, keyOf(edge[0]), () => []).push(edge);

  const used = new Set<Edge>();
  // As many edges leave a corner as reach it, so there is always a way on.
  function following([start, end]: Edge, first: Edge): Edge {
    const ways = leaving.get(keyOf(end))!.filter((way) => way === first || !used.has(way));
    // Where solids meet at only a corner, the sharpest right turn keeps them apart.
    const turnTo = ([, next]: Edge) => turn(end.subtract(start), next.subtract(end));
    return ways.sort((a, b) => turnTo(b) - turnTo(a))[0];
  }

  const outlines: Point[][] = [];
  for (const first of edges) {
    const outline: Point[] = [];
    for (let edge = first; !used.has(edge); edge = following(edge, first)) {
      used.add(edge);
      outline.push(edge[0].scaleBy(1 / STEPS));
    }
    if (outline.length >= 3) outlines.push(outline);
  }
  return outlines;
}

/** Grows with the clockwise angle between two directions, from -2 to 2, with the same bits in every browser. */
const turn = (from: Point, to: Point) => (from.cross(to) < 0 ? -1 : 1) * (1 - from.normalise().dot(to.normalise()));
