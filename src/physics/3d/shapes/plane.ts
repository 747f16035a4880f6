import { checkDirection, checkRotation, checkVector } from '../check.js';
import { diagonal, type Matrix3 } from '../matrix3.js';
import type { XYZW } from '../quaternion.js';
import { pointOf, Vector3, type Place, type XYZ } from '../vector3.js';
import type { Bounds3, Projection, Solid } from './shape.js';

export class PlaneClass implements Solid<Plane> {
  readonly kind = 'plane';
  readonly area = Infinity;
  readonly volume = Infinity;

  constructor(
    /** Points out of the solid side. */
    readonly normal: Vector3,
    /** A point on the surface. */
    readonly center: Vector3,
  ) {}

  get bounds(): Bounds3 {
    const [x, y, z] = [Vector3.unitX, Vector3.unitY, Vector3.unitZ].map((axis) => this.project(axis));
    return { min: Vector3(x.min, y.min, z.min), max: Vector3(x.max, y.max, z.max) };
  }

  get boundingSphere(): { readonly center: Vector3; readonly radius: number } {
    return { center: this.center, radius: Infinity };
  }

  /** Infinite, since nothing can turn a plane. */
  inertia(_mass: number): Matrix3 {
    return diagonal(Infinity);
  }

  /** Endless both ways, except along the normal. */
  project(axis: XYZ): Projection {
    const along = this.normal.dot(axis);
    const parallel = this.normal.cross(axis).length <= 1e-12 * Math.abs(along);
    const surface = this.center.dot(axis);
    return { min: parallel && along <= 0 ? surface : -Infinity, max: parallel && along >= 0 ? surface : Infinity };
  }

  contains(point: XYZ): boolean {
    return this.center.subtract(point).dot(this.normal) >= 0;
  }

  moveTo(...center: Place): Plane {
    return new PlaneClass(this.normal, checkVector('Plane', 'point', pointOf(center)));
  }

  moveBy(...offset: Place): Plane {
    return this.moveTo(this.center.add(pointOf(offset)));
  }

  rotateBy(rotation: XYZW): Plane {
    return Plane(checkRotation('Plane', rotation).rotate(this.normal), this.center);
  }
}

/** An endless surface, solid on one side. */
export type Plane = PlaneClass;

/** Makes an endless surface through a point, solid behind its normal. `Plane()` is the ground at y = 0. */
export const Plane = (normal: XYZ = Vector3.unitY, point: XYZ = Vector3.zero): Plane =>
  new PlaneClass(checkDirection('Plane', 'normal', normal), checkVector('Plane', 'point', point));
