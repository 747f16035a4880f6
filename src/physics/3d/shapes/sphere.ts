import { positive } from '../../shared/check.js';
import { checkVector } from '../check.js';
import { diagonal, type Matrix3 } from '../matrix3.js';
import type { XYZW } from '../quaternion.js';
import { pointOf, Vector3, type Place, type XYZ } from '../vector3.js';
import type { Bounds3, Projection, Solid } from './shape.js';

class SphereClass implements Solid<Sphere> {
  readonly kind = 'sphere';

  constructor(
    readonly radius: number,
    readonly center: Vector3,
  ) {}

  get bounds(): Bounds3 {
    return { min: this.center.subtract(Vector3(this.radius)), max: this.center.add(Vector3(this.radius)) };
  }

  get boundingSphere(): Sphere {
    return this;
  }

  get area(): number {
    return 4 * Math.PI * this.radius * this.radius;
  }

  get volume(): number {
    return (this.area * this.radius) / 3;
  }

  inertia(mass: number): Matrix3 {
    return diagonal(0.4 * mass * this.radius * this.radius);
  }

  project(axis: XYZ): Projection {
    const middle = this.center.dot(axis);
    const reach = this.radius * Vector3.from(axis).length;
    return { min: middle - reach, max: middle + reach };
  }

  contains(point: XYZ): boolean {
    return this.center.distanceTo(point) <= this.radius;
  }

  withRadius(radius: number): Sphere {
    return Sphere(radius, this.center);
  }

  moveTo(...center: Place): Sphere {
    return Sphere(this.radius, pointOf(center));
  }

  moveBy(...offset: Place): Sphere {
    return this.moveTo(this.center.add(pointOf(offset)));
  }

  rotateBy(_rotation: XYZW): Sphere {
    return this;
  }
}

/** A solid ball. */
export type Sphere = SphereClass;

/** Makes a sphere, about the origin unless a centre is given. */
export const Sphere = (radius: number, center: XYZ = Vector3.zero): Sphere =>
  new SphereClass(positive('Sphere', 'radius', radius), checkVector('Sphere', 'center', center));
