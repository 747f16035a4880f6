export * as Collision from './collision/collision.js';
export type { ContactPoint, Overlap, Placed } from './collision/collision.js';
export type { Pose } from './collision/frame.js';
export { Ray, type RayHit, type RayRange } from './collision/ray.js';
export type { Matrix3 } from './matrix3.js';
export { Quaternion, type XYZW } from './quaternion.js';
export { Box } from './shapes/box.js';
export { ConvexHull, type HullMesh, type HullOptions, type Points } from './shapes/convex-hull.js';
export { Plane } from './shapes/plane.js';
export type { Polyhedron } from './shapes/polyhedron.js';
export type { Bounds3, Projection, Shape3, Solid } from './shapes/shape.js';
export { Sphere } from './shapes/sphere.js';
export { Vector3, type XYZ } from './vector3.js';
export type { BodyOptions, BodyType } from './blueprint.js';
export { Collider, type ColliderOptions } from './collider.js';
export type {
  Contact,
  ContactBegin3D,
  ContactEnd3D,
  ContactEventFilter,
  ContactOngoing3D,
  PhysicsEvent,
} from './events.js';
export { type ColliderRef, type FittedJoint, Joint, type JointOptions, type JointSettings } from './joint.js';
export type { WorldData } from './serialise.js';
export type { WorldSettings } from './state.js';
export { type RayOptions, World, type WorldRayHit } from './world.js';
export { ForceField } from '../physics/common/force-field.js';
export { ContactMaterial, PhysicsMaterial } from '../physics/common/material.js';
export { Resistance } from '../physics/common/resistance.js';
export { type CameraOptions, PerspectiveCamera } from './camera.js';
export type { Decal, Look } from './drawing/present.js';
