import { refuse } from '../shared/check.js';
import { Quaternion, type XYZW } from './quaternion.js';
import { Vector3, type XYZ } from './vector3.js';

export function checkVector(owner: string, name: string, value: XYZ): Vector3 {
  if (Number.isFinite(value?.x) && Number.isFinite(value.y) && Number.isFinite(value.z)) return Vector3.from(value);
  return refuse(owner, `${name} is (${value?.x}, ${value?.y}, ${value?.z}). Use finite numbers for x, y and z.`);
}

/** Gives the direction at length 1. */
export function checkDirection(owner: string, name: string, value: XYZ): Vector3 {
  const vector = checkVector(owner, name, value);
  if (vector.length > 0) return vector.normalise();
  return refuse(owner, `${name} has no length. Use a direction such as Vector3(0, 1, 0).`);
}

/** Gives the rotation at length 1. One that is already so keeps its bits, so that checking twice changes nothing. */
export function checkRotation(owner: string, value: XYZW): Quaternion {
  const rotation = Quaternion.from(value ?? {});
  const size = rotation.dot(rotation);
  if (size > 0 && size < Infinity) return Math.abs(size - 1) < 1e-12 ? rotation : rotation.normalise();
  const { x, y, z, w } = rotation;
  return refuse(owner, `rotation is (${x}, ${y}, ${z}, ${w}). Use one such as Quaternion.fromAxisAngle(axis, 1).`);
}
