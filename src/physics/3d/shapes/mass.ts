import { addMatrices, diagonal, pointInertia, scaleMatrix, type Matrix3 } from '../matrix3.js';
import { Vector3 } from '../vector3.js';

export interface MassProperties {
  readonly volume: number;
  readonly center: Vector3;
  /** About the centre, for a mass of 1. */
  readonly unitInertia: Matrix3;
}

/**
 * Sums the tetrahedra between one vertex and every face. For a tetrahedron with a corner at the origin and the others
 * at a, b and c, the mean of r·rᵀ is (a·aᵀ + b·bᵀ + c·cᵀ + s·sᵀ) / 20, where s = a + b + c.
 */
export function massOf(vertices: readonly Vector3[], faces: readonly (readonly number[])[]): MassProperties {
  // Measuring from a vertex keeps the digits of a small shape that is far from the origin.
  const origin = vertices[0];
  let volume = 0;
  let moment = Vector3.zero;
  let inertia = diagonal(0);
  for (const face of faces) {
    for (let i = 2; i < face.length; i++) {
      const [a, b, c] = [face[0], face[i - 1], face[i]].map((index) => vertices[index].subtract(origin));
      const part = a.dot(b.cross(c)) / 6;
      const sum = a.add(b).add(c);
      volume += part;
      moment = moment.add(sum.scaleBy(part / 4));
      inertia = addMatrices(inertia, scaleMatrix([a, b, c, sum].map(pointInertia).reduce(addMatrices), part / 20));
    }
  }
  const center = moment.scaleBy(1 / volume);
  const unitInertia = addMatrices(scaleMatrix(inertia, 1 / volume), scaleMatrix(pointInertia(center), -1));
  return { volume, center: center.add(origin), unitInertia };
}
