import type { Vector3 } from '../vector3.js';
import { areaVector, sidesOf } from './polygon.js';

type Face = readonly number[];

/**
 * Joins the triangles of a closed convex surface that lie within `tolerance` of one plane, and drops the vertices
 * that are then no longer corners. Large triangles go first, since their planes are the best known.
 */
export function mergeFaces(points: readonly Vector3[], triangles: readonly Face[], tolerance: number): Face[] {
  const areas = triangles.map((triangle) => areaVector(triangle.map((index) => points[index])));
  const owners = new Map<number, number>();
  const key = (from: number, to: number) => from * points.length + to;
  triangles.forEach((triangle, index) => sidesOf(triangle).forEach(([from, to]) => owners.set(key(from, to), index)));
  const across = (from: number, to: number) => owners.get(key(to, from))!;

  const taken = new Set<number>();
  const loops: Face[] = [];
  for (const seed of [...triangles.keys()].sort((a, b) => areas[b].length - areas[a].length)) {
    if (taken.has(seed)) continue;
    const normal = areas[seed].normalise();
    const level = normal.dot(points[triangles[seed][0]]);
    const inPlane = (index: number) => Math.abs(normal.dot(points[index]) - level) <= tolerance;

    const region = new Set([seed]);
    for (const member of region) {
      for (const [from, to] of sidesOf(triangles[member])) {
        const next = across(from, to);
        if (!taken.has(next) && triangles[next].every(inPlane)) region.add(next);
      }
    }

    const sides = [...region].flatMap((member) => sidesOf(triangles[member]));
    const loop = loopOf(sides.filter(([from, to]) => !region.has(across(from, to))));
    // On a gently curved surface a region can have any outline, and clipping needs a convex one.
    const usable = loop && isConvex(points, loop, normal, tolerance);
    loops.push(usable ? loop : triangles[seed]);
    for (const member of usable ? region : [seed]) taken.add(member);
  }

  const meetings = new Map<number, number>();
  for (const index of loops.flat()) meetings.set(index, (meetings.get(index) ?? 0) + 1);
  return loops.map((loop) => loop.filter((index) => meetings.get(index)! > 2)).filter((loop) => loop.length > 2);
}

/** Chains sides into one loop, if they make exactly one. */
function loopOf(sides: readonly [number, number][]): Face | undefined {
  const next = new Map(sides);
  const loop = new Set([sides[0][0]]);
  for (const index of loop) loop.add(next.get(index)!);
  return loop.size === sides.length ? [...loop] : undefined;
}

const isConvex = (points: readonly Vector3[], loop: Face, normal: Vector3, tolerance: number): boolean =>
  sidesOf(loop).every(([from, to], i) => {
    const chord = points[to].subtract(points[loop.at(i - 1)!]).normalise();
    return points[from].subtract(points[to]).dot(chord.cross(normal)) >= -2 * tolerance;
  });
