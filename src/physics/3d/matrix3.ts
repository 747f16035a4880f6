import { Vector3, type XYZ } from './vector3.js';

/** The nine numbers of a 3 × 3 matrix, row by row. */
export type Matrix3 = readonly number[];

export const diagonal = (x: number, y = x, z = x): Matrix3 => [x, 0, 0, 0, y, 0, 0, 0, z];

export const addMatrices = (a: Matrix3, b: Matrix3): Matrix3 => a.map((value, i) => value + b[i]);

export const scaleMatrix = (matrix: Matrix3, factor: number): Matrix3 => matrix.map((value) => value * factor);

/** The inertia about the origin of a unit mass at a point: what the parallel axis theorem adds. */
export const pointInertia = ({ x, y, z }: XYZ): Matrix3 =>
  [
    [y * y + z * z, -x * y, -x * z],
    [-x * y, x * x + z * z, -y * z],
    [-x * z, -y * z, x * x + y * y],
  ].flat();

/** The matrix that starts at `at`, times a vector. */
export const transform = (m: ArrayLike<number>, { x, y, z }: XYZ, at = 0): Vector3 =>
  Vector3(
    m[at] * x + m[at + 1] * y + m[at + 2] * z,
    m[at + 3] * x + m[at + 4] * y + m[at + 5] * z,
    m[at + 6] * x + m[at + 7] * y + m[at + 8] * z,
  );

/** The inverse of a symmetric matrix, or zero if it has none. */
export function invertSymmetric([xx, xy, xz, , yy, yz, , , zz]: Matrix3): Matrix3 {
  const [a, b, c] = [yy * zz - yz * yz, xz * yz - xy * zz, xy * yz - xz * yy];
  const [d, e, f] = [xx * zz - xz * xz, xy * xz - xx * yz, xx * yy - xy * xy];
  const determinant = xx * a + xy * b + xz * c;
  return scaleMatrix([a, b, c, b, d, e, c, e, f], determinant && 1 / determinant);
}
