import { refuse } from '../../shared/check.js';
import { checkDirection, checkVector } from '../check.js';
import type { Quaternion } from '../quaternion.js';
import type { Shape3 } from '../shapes/shape.js';
import type { Sphere } from '../shapes/sphere.js';
import type { Vector3, XYZ } from '../vector3.js';

class RayClass {
  constructor(
    readonly origin: Vector3,
    /** Of length 1. */
    readonly direction: Vector3,
  ) {}

  at(distance: number): Vector3 {
    return this.origin.add(this.direction.scaleBy(distance));
  }
}

/** A line from a point, without end. */
export type Ray = RayClass;

/** Makes a ray. The direction may have any length. */
export const Ray = (origin: XYZ, direction: XYZ): Ray =>
  new RayClass(checkVector('Ray', 'origin', origin), checkDirection('Ray', 'direction', direction));

/** The stretch of a ray that counts. */
export interface RayRange {
  /** The default is 0. */
  readonly near?: number;
  /** The default is no limit. */
  readonly far?: number;
}

/** Where a ray enters a shape. */
export interface RayHit {
  readonly distance: number;
  readonly point: Vector3;
  readonly normal: Vector3;
  /** The index of a polyhedron's face, and -1 for other shapes. */
  readonly face: number;
}

type Entry = Omit<RayHit, 'point'>;

function enterSphere({ center, radius }: Sphere, ray: Ray): Entry | undefined {
  const closest = center.subtract(ray.origin).dot(ray.direction);
  const miss = ray.at(closest).distanceTo(center);
  if (miss > radius) return undefined;
  const distance = closest - Math.sqrt(radius * radius - miss * miss);
  return { distance, normal: ray.at(distance).subtract(center).normalise(), face: -1 };
}

/** A ray is inside a convex solid after the last plane that it enters and before the first that it leaves. */
function enterPlanes(normals: readonly Vector3[], levelOf: (face: number) => number, ray: Ray): Entry | undefined {
  let distance = -Infinity;
  let exit = Infinity;
  let face = -1;
  for (let index = 0; index < normals.length; index++) {
    const normal = normals[index];
    const height = normal.dot(ray.origin) - levelOf(index);
    const descent = -normal.dot(ray.direction);
    if (descent === 0 && height > 0) return undefined;
    if (descent < 0) exit = Math.min(exit, height / descent);
    if (descent > 0 && height / descent > distance) [distance, face] = [height / descent, index];
  }
  return face >= 0 && distance <= exit ? { distance, normal: normals[face], face } : undefined;
}

/** @internal */
export function checkRay(owner: string, ray: Ray): void {
  if (!(ray instanceof RayClass))
    refuse(owner, 'the first argument is not a ray. Make one with Ray(origin, direction).');
}

export function castAtShape(
  ray: Ray,
  shape: Shape3,
  position: Vector3,
  rotation: Quaternion,
  { near = 0, far = Infinity }: RayRange,
): RayHit | undefined {
  const { inverse } = rotation;
  const local = new RayClass(inverse.rotate(ray.origin.subtract(position)), inverse.rotate(ray.direction));
  const entry =
    shape.kind === 'sphere'
      ? enterSphere(shape, local)
      : shape.kind === 'plane'
        ? enterPlanes([shape.normal], () => shape.normal.dot(shape.center), local)
        : enterPlanes(shape.normals, (face) => shape.planes[4 * face + 3], local);
  if (!entry || entry.distance < near || entry.distance > far) return undefined;
  const { distance, normal, face } = entry;
  return {
    distance,
    point: ray.at(distance),
    normal: rotation.rotate(normal),
    face: shape.kind === 'plane' ? -1 : face,
  };
}
