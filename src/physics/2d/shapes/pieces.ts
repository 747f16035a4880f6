import { convexHull } from '../../../math/geometry/convex-hull.js';
import type { XY } from '../../../math/vector2.js';
import { describe, finiteVector, given, notNegative, positive, refuse } from '../../shared/check.js';
import { checkOptions, type BodyOptions, type ShapeOptions } from '../options.js';
import { convexOf, measure, measurePolygon, verticesOf, type Convex } from './convex.js';
import { crossesItself, splitOutline } from './outline.js';
import type { ColliderShape, ShapeLike } from './shape.js';

/** One convex piece of a collider. */
export interface Piece {
  readonly convex: Convex;
  /** Which of the shapes given to the collider it came from. */
  readonly shape: number;
  readonly options?: ShapeOptions;
}

function asColliderShape(owner: string, shape: ShapeLike): ColliderShape {
  if (shape && typeof shape === 'object') {
    if ('points' in shape || ('start' in shape && 'radius' in shape)) return shape;
    if ('vertices' in shape) return { kind: 'Outline', points: shape.vertices };
    if ('start' in shape) return { kind: 'Chain', points: [shape.start, shape.end] };
    if ('radius' in shape) return { ...shape, kind: 'Circle' };
    if ('width' in shape) return { ...shape, kind: 'Box' };
  }
  return refuse(owner, `${describe(shape)} is not a shape. Use a BoundingBox, a BoundingCircle or a ColliderShape.`);
}

const same = (a: XY, b: XY | undefined): boolean => a.x === b?.x && a.y === b.y;

/** Whether a polygon is more than a line, allowing for rounding. */
function hasArea(vertices: readonly XY[]): boolean {
  if (vertices.length < 3) return false;
  const { area, gyration } = measurePolygon(vertices);
  return Math.abs(area) > 1e-9 * Math.abs(gyration);
}

/** The vertices of each convex core of a shape. */
function coresOf(owner: string, shape: ColliderShape): (readonly XY[])[] {
  if (shape.kind === 'Circle') return [[finiteVector(owner, 'the centre', shape)]];
  if (shape.kind === 'Box') {
    const { x, y } = finiteVector(owner, 'the corner', shape);
    const right = x + positive(owner, 'width', shape.width);
    const bottom = y + positive(owner, 'height', shape.height);
    return [
      [
        { x, y },
        { x: right, y },
        { x: right, y: bottom },
        { x, y: bottom },
      ],
    ];
  }
  const listed = shape.kind === 'Capsule' ? [shape.start, shape.end] : shape.points;
  const points = listed.filter((point, i) => !same(finiteVector(owner, `point ${i}`, point), listed[i - 1]));
  if (shape.kind === 'Capsule') return [points];
  if (shape.kind === 'Chain') {
    if (points.length < 2) refuse(owner, 'a segment or chain has no length. Give it two different points or more.');
    if (shape.loop && !same(points[0], points.at(-1))) points.push(points[0]);
    return points.slice(1).map((end, i) => [points[i], end]);
  }
  const hull = convexHull(points);
  if (!hasArea(hull)) refuse(owner, 'a polygon has no area. Give it three points or more that are not in line.');
  if (shape.kind === 'Polygon') return [hull];
  if (same(points[0], points.at(-1))) points.pop();
  if (measurePolygon(points).area < 0) points.reverse();
  const polygons = !crossesItself(points) && splitOutline(points);
  if (!polygons) refuse(owner, 'an outline crosses itself. List its points in order around the edge.');
  return polygons.filter(hasArea);
}

function radiusOf(owner: string, shape: ColliderShape): number {
  if (shape.kind === 'Circle' || shape.kind === 'Capsule') return positive(owner, 'radius', shape.radius);
  return shape.kind === 'Polygon' ? notNegative(owner, 'radius', shape.radius ?? 0) : 0;
}

/** Checks shapes and splits them into convex pieces, still in world coordinates. */
export function piecesOf(owner: string, shapes: ShapeLike | readonly ShapeLike[]): Piece[] {
  const pieces = [shapes].flat().flatMap((like, index) => {
    const shape = asColliderShape(owner, like);
    const radius = radiusOf(owner, shape);
    const options = shape.options && given(shape.options);
    if (options) checkOptions(owner, options);
    return coresOf(owner, shape).map((core) => ({ convex: convexOf(core, radius), shape: index, options }));
  });
  if (pieces.length === 0) refuse(owner, 'it has no shapes. Give it at least one.');
  return pieces;
}

/** Area times density (0 for bare lines), the centre of mass, and the inertia about the origin for each unit of mass. */
export function weigh(pieces: readonly Piece[], body: BodyOptions): XY & { bulk: number; gyration: number } {
  const all = pieces.map(({ convex, options }) => ({
    measured: measure(verticesOf(convex), convex[1]),
    density: options?.density ?? body.density ?? 1,
    isSensor: options?.sensor,
  }));
  // A sensor on a body, such as a foot, weighs nothing.
  const counted = all.some((piece) => !piece.isSensor) ? all.filter((piece) => !piece.isSensor) : all;
  const bulk = counted.reduce((sum, { measured, density }) => sum + measured.area * density, 0);
  const shares = counted.map(({ measured, density }) =>
    bulk ? measured.area * density : Math.sqrt(measured.gyration),
  );
  const total = shares.reduce((sum, share) => sum + share);
  let [x, y, gyration] = [0, 0, 0];
  counted.forEach(({ measured }, i) => {
    const share = shares[i] / total;
    x += share * measured.x;
    y += share * measured.y;
    gyration += share * (measured.gyration + measured.x * measured.x + measured.y * measured.y);
  });
  return { x, y, bulk, gyration };
}

/** The same pieces, measured from a new origin. */
export const centred = (pieces: readonly Piece[], { x, y }: XY): Piece[] =>
  pieces.map(({ convex, shape, options }) => ({
    convex: convex.map((value, i) => (i % 4 === 2 ? value - x : i % 4 === 3 ? value - y : value)),
    shape,
    options,
  }));
