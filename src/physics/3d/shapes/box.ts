import { times } from '../../../math/times.js';
import { positive } from '../../shared/check.js';
import { Vector3 } from '../vector3.js';
import { Polyhedron } from './polyhedron.js';

// Bits 0, 1 and 2 of a corner's index say whether its x, y and z are positive.
const FACES = [
  [1, 3, 7, 5],
  [0, 4, 6, 2],
  [2, 6, 7, 3],
  [0, 1, 5, 4],
  [4, 5, 7, 6],
  [0, 2, 3, 1],
];

/** A solid with six faces at right angles. */
export type Box = Polyhedron;

/** Makes a box about the origin, whose faces look along +x, -x, +y, -y, +z and -z. `Box(n)` is a cube. */
export function Box(width: number, height = width, depth = width): Box {
  const [x, y, z] = Object.entries({ width, height, depth }).map(([name, size]) => positive('Box', name, size) / 2);
  const corners = times(8, (i) => Vector3(i & 1 ? x : -x, i & 2 ? y : -y, i & 4 ? z : -z));
  return new Polyhedron(corners, FACES);
}
