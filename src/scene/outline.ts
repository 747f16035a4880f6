import type { RGBA } from '../math/rgba.js';
import { Point, Vector2, type XY } from '../math/vector2.js';
import type { Vertex } from './painter.js';

/** How a corner moves as an outline grows by one unit, and as it shrinks. Both vectors point outwards. */
export interface Spoke {
  readonly corner: Point;
  readonly growing: Vector2;
  readonly shrinking: Vector2;
}

/** A corner whose point would reach further than this many units is cut off instead. */
const MITRE_LIMIT = 2;
/** How far the inner side of such a corner may reach. */
const INNER_LIMIT = 4;

/** One spoke for each corner, and two for a sharp one. An outline with NaN in it has none. */
export function spokesOf(points: readonly XY[]): Spoke[] {
  const corners = points.map(Point.from).filter((point, i) => !point.equals(points.at(i - 1)!));
  const area = corners.reduce((sum, point, i) => sum + corners.at(i - 1)!.cross(point), 0);
  if (!isFinite(area)) return [];
  const turn = area < 0 ? -1 : 1;

  return corners.flatMap((corner, i) => {
    const arriving = corner.subtract(corners.at(i - 1)!).normalise();
    const leaving = corners[(i + 1) % corners.length].subtract(corner).normalise();
    const [before, after] = [arriving, leaving].map(({ x, y }) => Vector2(y * turn, -x * turn));
    const bisector = before.add(after).normalise();
    const reach = 1 / Math.max(bisector.dot(before), 1 / INNER_LIMIT);
    const mitre = bisector.scaleBy(reach);
    if (reach <= MITRE_LIMIT) return [{ corner, growing: mitre, shrinking: mitre }];
    const convex = arriving.cross(leaving) * turn >= 0;
    return [before, after].map((normal) => ({
      corner,
      growing: convex ? normal : mitre,
      shrinking: convex ? mitre : normal,
    }));
  });
}

/** The outline grown by `offset`, or shrunk if that is negative. */
export const ringAt = (spokes: readonly Spoke[], offset: number, color?: RGBA): Vertex[] =>
  spokes.map(({ corner, growing, shrinking }) => {
    const { x, y } = offset > 0 ? growing : shrinking;
    return { x: corner.x + x * offset, y: corner.y + y * offset, color };
  });
