import { times } from '../../../math/times.js';
import { refuse } from '../../shared/check.js';
import { checkVector } from '../check.js';
import { readVector, type Vector3, type XYZ } from '../vector3.js';
import { mergeFaces } from './merge-faces.js';
import { highest } from './polygon.js';
import { Polyhedron } from './polyhedron.js';
import { isClosed, NO_SOLID, SHAKE, stretch, trianglesOf } from './triangulate.js';

/** Points as objects, as `[x, y, z]` arrays, or as one flat run of numbers. */
export type Points = readonly XYZ[] | readonly ArrayLike<number>[] | ArrayLike<number>;

/** How a hull is built. */
export interface HullOptions {
  /** How far from flat a face may be, as a fraction of the hull's length. The default is 0.0002. */
  readonly tolerance?: number;
}

/** A mesh as modelling tools give it. Without `indices`, every position counts. */
export interface HullMesh {
  readonly positions: Points;
  /** Three for each triangle, or an array for each face. Winding does not matter. */
  readonly indices?: ArrayLike<number> | readonly (readonly number[])[];
}

/** A convex solid with flat faces. */
export type ConvexHull = Polyhedron;

/** Thinner than this, as a fraction of its length, a set is flat: 32-bit floats are no more exact. */
const FLAT = 1e-6;

function readPoints(owner: string, points: Points): Vector3[] {
  if (typeof points?.length !== 'number') refuse(owner, 'the points are not an array. Give a list of them.');
  const items = times<unknown>(points.length, (i) => points[i]);
  const flat = typeof items[0] === 'number';
  if (flat && items.length % 3) {
    refuse(owner, `${items.length} numbers do not make whole points. Give x, y and z for each.`);
  }
  return times(flat ? items.length / 3 : items.length, (i) => {
    const item = items[i];
    const isRow = Array.isArray(item) || ArrayBuffer.isView(item);
    const point = flat ? readVector(items as number[], 3 * i) : isRow ? readVector(item as number[], 0) : item;
    return checkVector(owner, `point ${i}`, point as XYZ);
  });
}

/** The indices of the points, without any that is within `reach` of one kept. The outermost are kept first. */
function weld(points: readonly Vector3[], indices: readonly number[], reach: number): number[] {
  const kept: number[] = [];
  for (const index of [...indices].sort((a, b) => points[b].length - points[a].length)) {
    if (kept.every((other) => points[other].distanceTo(points[index]) > reach)) kept.push(index);
  }
  return kept.sort((a, b) => a - b);
}

const cornersOf = (faces: readonly (readonly number[])[]) => [...new Set(faces.flat())].sort((a, b) => a - b);

function hullOf(owner: string, given: readonly Vector3[], { tolerance = 2e-4 }: HullOptions): ConvexHull {
  if (given.length < 4) {
    refuse(owner, `a hull needs at least four points, and there are ${given.length}. Add more.`);
  }
  if (!(tolerance >= 0 && tolerance < 1)) {
    refuse(owner, `tolerance is ${tolerance}. Use a small fraction of the hull's length, such as 0.001.`);
  }

  // Working about the middle and at a length of 1 makes the result the same at any scale and in any place.
  const start = highest(given, (point) => point.distanceTo(given[0]));
  const end = highest(given, (point) => point.distanceTo(start));
  const points = given.map((point) => point.subtract(start.lerp(end, 0.5)).scaleBy(1 / (start.distanceTo(end) || 1)));
  const { stretched, thickness } = stretch(points);
  if (!(thickness > FLAT)) {
    refuse(owner, 'the points are flat (all in one plane), so they hold no volume. Give them a thickness.');
  }

  const outer = cornersOf(trianglesOf(stretched, [...points.keys()]));
  // A tolerance that would fold the solid up is halved until it does not.
  for (let reach = Math.min(Math.max(tolerance, 4 * SHAKE), thickness / 50); reach > FLAT / 1000; reach /= 2) {
    let corners = weld(points, outer, reach);
    let faces, count;
    // Dropping a corner changes the triangles around it, which may let more of them merge.
    do {
      count = corners.length;
      faces = mergeFaces(points, trianglesOf(stretched, corners), reach);
      corners = cornersOf(faces);
    } while (corners.length < count && corners.length > 3);
    if (!isClosed(faces)) continue;
    const renumbered = new Map(corners.map((index, place) => [index, place]));
    return new Polyhedron(
      corners.map((index) => given[index]),
      faces.map((face) => face.map((index) => renumbered.get(index)!)),
    );
  }
  return refuse('ConvexHull', NO_SOLID);
}

/** A convex solid, made from points or from a mesh. */
export const ConvexHull = {
  /** The smallest convex solid around the points. They may repeat, lie inside, and come in any order. */
  fromPoints: (points: Points, options: HullOptions = {}): ConvexHull =>
    hullOf('ConvexHull.fromPoints', readPoints('ConvexHull.fromPoints', points), options),

  /** The smallest convex solid around a mesh, which need not be welded, closed or convex. */
  fromMesh(mesh: HullMesh | Points, options: HullOptions = {}): ConvexHull {
    const owner = 'ConvexHull.fromMesh';
    const { positions, indices } =
      mesh && typeof mesh === 'object' && 'positions' in mesh ? mesh : { positions: mesh, indices: undefined };
    const points = readPoints(owner, positions);
    const used = indices && [...new Set(times<number | readonly number[]>(indices.length, (i) => indices[i]).flat())];
    const missing = used?.findIndex((index) => !points[index]) ?? -1;
    if (missing >= 0) {
      refuse(owner, `there is no position ${used![missing]}. Use indices from 0 to ${points.length - 1}.`);
    }
    return hullOf(owner, used?.map((index) => points[index]) ?? points, options);
  },
};
