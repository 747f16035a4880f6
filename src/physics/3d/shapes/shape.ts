import type { Matrix3 } from '../matrix3.js';
import type { XYZW } from '../quaternion.js';
import type { Place, Vector3, XYZ } from '../vector3.js';
import type { Plane } from './plane.js';
import type { Polyhedron } from './polyhedron.js';
import type { Sphere } from './sphere.js';

/** A box along the axes. */
export interface Bounds3 {
  readonly min: Vector3;
  readonly max: Vector3;
}

/** The stretch of an axis that a shape covers. */
export interface Projection {
  readonly min: number;
  readonly max: number;
}

/** What every shape can tell. */
export interface Solid<Self> {
  /** The centre of mass. */
  readonly center: Vector3;
  readonly bounds: Bounds3;
  /** A sphere about the centre that holds the whole shape. */
  readonly boundingSphere: { readonly center: Vector3; readonly radius: number };
  readonly area: number;
  readonly volume: number;
  /** The inertia tensor about the centre, for a mass spread evenly. */
  inertia(mass: number): Matrix3;
  /** The least and greatest dot product of the axis with a point of the shape. */
  project(axis: XYZ): Projection;
  /** Whether a point is inside or on the surface. */
  contains(point: XYZ): boolean;
  /** Moves the centre to a place. */
  moveTo(...center: Place): Self;
  moveBy(...offset: Place): Self;
  /** Turns about the centre. */
  rotateBy(rotation: XYZW): Self;
}

/** A sphere, a plane, or a polyhedron such as a box or a convex hull. */
export type Shape3 = Sphere | Plane | Polyhedron;
