// The wall around quickhull3d. Given points that miss a line or a plane by 1e-13 to 1e-8 of their span, it tears the
// hull or never returns. So it is only given points that span about 1 every way, each shaken by far more than that.
import quickhull from 'quickhull3d';
import { Dice } from '../../../math/dice.js';
import { refuse } from '../../shared/check.js';
import { Vector3 } from '../vector3.js';
import { highest, sidesOf } from './polygon.js';

export const SHAKE = 2e-6;
export const NO_SOLID = 'the points make no closed solid. Round them to fewer digits.';

/** Stretches points about the origin until they are as wide and thick as they are long, which keeps their hull's faces. */
export function stretch(points: readonly Vector3[]): { stretched: Vector3[]; thickness: number } {
  const start = highest(points, (point) => point.length);
  const arms = points.map((point) => point.subtract(start));
  const along = highest(arms, (arm) => arm.length).normalise();
  const up = along.cross(highest(arms, (arm) => along.cross(arm).length)).normalise();
  const axes = [along, up.cross(along), up];
  const spans = axes.map((axis) => arms.reduce((most, arm) => Math.max(most, Math.abs(arm.dot(axis))), 0));
  const [x, y, z] = axes.map((axis, i) => axis.scaleBy(1 / spans[i]));
  return { stretched: arms.map((arm) => Vector3(arm.dot(x), arm.dot(y), arm.dot(z))), thickness: Math.min(...spans) };
}

/** Whether every side has exactly one twin that runs the other way. */
export function isClosed(faces: readonly (readonly number[])[]): boolean {
  const sides = faces.flatMap(sidesOf);
  const known = new Set(sides.map(String));
  return faces.length > 3 && known.size === sides.length && sides.every(([from, to]) => known.has(`${to},${from}`));
}

/** The triangles of the hull of some of the stretched points. */
export function trianglesOf(points: readonly Vector3[], indices: readonly number[]): number[][] {
  const dice = Dice.fromSeed(1);
  const shake = (part: number) => part + dice.rollFloat(-SHAKE, SHAKE);
  for (let attempt = 0; attempt < 10; attempt++) {
    const triangles = quickhull(indices.map((i) => [shake(points[i].x), shake(points[i].y), shake(points[i].z)]));
    if (isClosed(triangles)) return triangles.map((triangle) => triangle.map((index) => indices[index]));
  }
  return refuse('ConvexHull', NO_SOLID);
}
