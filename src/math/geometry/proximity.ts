import type { LineSegment } from '../line-segment.js';
import { encloses } from '../polygon.js';
import { Point, type XY } from '../vector2.js';
import { outlineOf, sidesOf, type Figure } from './figure.js';

/** How far outside an edge rounding may leave a point that lies on it. */
const ROUNDING = 1e-9;

/** Whether two figures share any point. Touching counts, and so does one inside the other. */
export function intersects(a: Figure, b: Figure): boolean {
  if (isUpright(a) && isUpright(b)) return uprightGap(a, b) <= 0;
  const [first, second] = [outlineOf(a), outlineOf(b)];
  const reach = first.radius + second.radius;
  return reach ? gap(first.vertices, second.vertices) <= reach : meet(first.vertices, second.vertices);
}

/** The gap between two figures, which is 0 if they intersect. */
export function distance(a: Figure, b: Figure): number {
  if (isUpright(a) && isUpright(b)) return Math.max(uprightGap(a, b), 0);
  const [first, second] = [outlineOf(a), outlineOf(b)];
  return Math.max(gap(first.vertices, second.vertices) - (first.radius + second.radius), 0);
}

/** The point of a figure that is nearest to `point`: that point itself, if it is inside. */
export function closestPoint(figure: Figure, point: XY): Point {
  const { vertices, radius } = outlineOf(figure);
  const nearest = closestOnSides(sidesOf(vertices), point);
  const away = nearest.distanceTo(point);
  return away <= radius || encloses(vertices, point) ? Point.from(point) : nearest.lerp(point, radius / away);
}

/** Whether all of `inner` lies in `outer`, edges included. */
export function contains(outer: Figure, inner: Figure): boolean {
  const [around, within] = [outlineOf(outer), outlineOf(inner)];
  const walls = sidesOf(around.vertices);
  const room = around.radius - within.radius + ROUNDING;
  const fits = (point: XY) => {
    const away = closestOnSides(walls, point).distanceTo(point);
    return (encloses(around.vertices, point) ? -away : away) <= room;
  };
  // An edge can leave a concave polygon between two corners that are inside. Cut at the walls, each piece is wholly
  // in or wholly out.
  return within.vertices.every(fits) && sidesOf(within.vertices).every((edge) => middles(edge, walls).every(fits));
}

/** A point, a rectangle or a circle: a box of some size, thickened by some radius. Most pairs are two of these. */
type Upright = XY & { readonly width?: number; readonly height?: number; readonly radius?: number };

const isUpright = (figure: Figure): figure is Upright => !('vertices' in figure || 'start' in figure);

function uprightGap(a: Upright, b: Upright): number {
  const dx = Math.max(a.x - (b.x + (b.width ?? 0)), b.x - (a.x + (a.width ?? 0)), 0);
  const dy = Math.max(a.y - (b.y + (b.height ?? 0)), b.y - (a.y + (a.height ?? 0)), 0);
  return Math.sqrt(dx * dx + dy * dy) - ((a.radius ?? 0) + (b.radius ?? 0));
}

/** The middle of each piece that `walls` cut from `edge`. */
function middles(edge: LineSegment, walls: readonly LineSegment[]): Point[] {
  const cuts = [edge.start, edge.end, ...walls.flatMap((wall) => edge.intersection(wall) ?? [])];
  cuts.sort((a, b) => edge.start.distanceTo(a) - edge.start.distanceTo(b));
  return cuts.slice(1).map((cut, i) => cut.lerp(cuts[i], 0.5));
}

/** Whether two filled rings share a point: either one holds a corner of the other, or their sides cross. */
function meet(a: readonly XY[], b: readonly XY[]): boolean {
  if (encloses(a, b[0]) || encloses(b, a[0])) return true;
  if (a.length === 1 || b.length === 1) return false;
  const others = sidesOf(b);
  return sidesOf(a).some((side) => others.some((other) => side.intersection(other)));
}

/** Rings that are apart come closest at a corner of one of them. */
const gap = (a: readonly XY[], b: readonly XY[]): number =>
  meet(a, b) ? 0 : Math.min(gapFromCorners(a, b), gapFromCorners(b, a));

function gapFromCorners(corners: readonly XY[], ring: readonly XY[]): number {
  const sides = sidesOf(ring);
  return corners.reduce((least, corner) => Math.min(least, closestOnSides(sides, corner).distanceTo(corner)), Infinity);
}

const closestOnSides = (sides: readonly LineSegment[], point: XY): Point =>
  sides
    .map((side) => side.closestPoint(point))
    .reduce((best, next) => (next.distanceTo(point) < best.distanceTo(point) ? next : best));
