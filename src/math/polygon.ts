import { refuseArguments } from './arguments.js';
import { boundsOfPoints } from './bounds.js';
import { LineSegment, side, spans } from './line-segment.js';
import type { Rectangle, RectangleLike } from './rectangle.js';
import { TAU } from './scalar.js';
import { times } from './times.js';
import { Point, type XY } from './vector2.js';

/** Anything with a ring of corners. */
export interface PolygonLike {
  readonly vertices: readonly XY[];
}

/** A closed outline, convex or not, whose corners may run either way round. */
class PolygonClass implements PolygonLike {
  constructor(readonly vertices: readonly Point[]) {}

  get edges(): LineSegment[] {
    return edgesOf(this.vertices);
  }

  get bounds(): Rectangle {
    return boundsOfPoints(this.vertices);
  }

  get area(): number {
    return Math.abs(fan(this.vertices).area);
  }

  /** The centre of mass. */
  get center(): Point {
    const { area, moment } = fan(this.vertices);
    return area ? moment.scaleBy(1 / area) : this.bounds.center;
  }

  get isConvex(): boolean {
    // Comparing each edge with every corner, not only the next, also rules out stars.
    return this.edges.every(({ start, end }) => {
      const sides = this.vertices.map((vertex) => side(start, end, vertex));
      return sides.every((amount) => amount >= 0) || sides.every((amount) => amount <= 0);
    });
  }

  moveBy(x: number | XY, y = 0): Polygon {
    const offset = typeof x === 'object' ? x : { x, y };
    return new PolygonClass(this.vertices.map((vertex) => vertex.add(offset)));
  }

  /** Turns clockwise about `pivot`. */
  rotateBy(radians: number, pivot: XY = this.center): Polygon {
    return new PolygonClass(this.vertices.map((vertex) => vertex.subtract(pivot).rotateBy(radians).add(pivot)));
  }

  /** Grows away from `pivot`. */
  scaleBy(factor: number, pivot: XY = this.center): Polygon {
    return new PolygonClass(this.vertices.map((vertex) => Point.from(pivot).lerp(vertex, factor)));
  }

  /** The edges are inside. Where the outline crosses itself, the even-odd rule decides. */
  contains(point: XY): boolean {
    return encloses(this.vertices, point);
  }
}

export const edgesOf = (vertices: readonly XY[]): LineSegment[] =>
  vertices.map((vertex, i) => LineSegment(vertex, vertices[(i + 1) % vertices.length]));

/** Counts the edges crossed on the way from the point to the far right. */
export function encloses(vertices: readonly XY[], point: XY): boolean {
  let inside = false;
  let start = vertices[vertices.length - 1];
  for (const end of vertices) {
    const turn = side(start, end, point);
    if (turn === 0 && spans({ start, end }, point)) return true;
    if (start.y > point.y !== end.y > point.y && turn > 0 === end.y > start.y) inside = !inside;
    start = end;
  }
  return inside;
}

/** Sums the signed triangles that fan out from the first corner: their area, and their centres weighted by it. */
function fan([first, ...rest]: readonly Point[]): { area: number; moment: Point } {
  let area = 0;
  let moment = Point.zero;
  for (let i = 1; i < rest.length; i++) {
    const part = side(first, rest[i - 1], rest[i]) / 2;
    const sum = first.add(rest[i - 1]).add(rest[i]);
    area += part;
    moment = moment.add(sum.scaleBy(part / 3));
  }
  return { area, moment };
}

/** Clockwise from the top left. */
export const cornersOf = ({ x, y, width, height }: RectangleLike): Point[] => [
  Point(x, y),
  Point(x + width, y),
  Point(x + width, y + height),
  Point(x, y + height),
];

function polygon(vertices: readonly XY[]): Polygon {
  if (!vertices?.map || typeof vertices[0] === 'number') refuseArguments('Polygon(corners)', 'a list of points');
  if (vertices.length < 3) {
    throw new RangeError(`Polygon: ${vertices.length} corners are too few. Give at least 3, or use a LineSegment.`);
  }
  return new PolygonClass(vertices.map(Point.from));
}

export type Polygon = PolygonClass;

/** Makes a polygon from three or more corners. The last joins the first. */
export const Polygon = /* @__PURE__ */ Object.assign(polygon, {
  /** A rectangle's corners, clockwise from the top left. Follow it with `rotateBy` for a rotated rectangle. */
  fromRectangle: (rectangle: RectangleLike): Polygon => new PolygonClass(cornersOf(rectangle)),
  /** Equal sides, with the corners `radius` from the centre, clockwise from the top. */
  regular: (center: XY, radius: number, sides: number): Polygon =>
    polygon(
      times(sides, (i) =>
        Point(0, -radius)
          .rotateBy((TAU * i) / sides)
          .add(center),
      ),
    ),
});
