import * as World from './world-makers.js';
import type { WorldClass } from './world.js';

/** Tests between shapes, without a world. */
export * as Collision from './collision/collision.js';
export type { ContactPoint, Penetration } from './collision/collision.js';
export { Ray, type RayHit } from './collision/ray.js';
export { Quaternion, type XYZW } from './quaternion.js';
export { Box } from './shapes/box.js';
export { ConvexHull, type HullOptions } from './shapes/convex-hull.js';
export { Plane } from './shapes/plane.js';
export type { Polyhedron } from './shapes/polyhedron.js';
export type { Shape3 } from './shapes/shape.js';
export { Sphere } from './shapes/sphere.js';
export { Vector3, type XYZ } from './vector3.js';

export { Collider, type ColliderOptions, type Pose } from './collider.js';
export type {
  Contact,
  ContactBegin3D,
  ContactEnd3D,
  ContactEventFilter,
  ContactOngoing3D,
  Participant,
  PhysicsEvent,
} from './events.js';
export { Joint, type JointOptions, type JointSettings, type JointState } from './joint.js';
export type { SerialisedWorld } from '../shared/save.js';
export type { WorldSettings } from './state.js';
export type { PhysicsHit, QueryFilter, RayOptions } from './queries.js';

export type { GroupFilter } from '../shared/filter.js';
export { ForceField } from '../shared/force-field.js';
export { ContactMaterial, PhysicsMaterial } from '../shared/material.js';
export { Resistance } from '../shared/resistance.js';
export { PerspectiveCamera, type PerspectiveCameraOptions } from './camera.js';
export type { Decal, Look } from './drawing/present.js';
export type { BodyType } from '../shared/body-options.js';
export type { ColliderRef } from '../shared/joint-settings.js';

/** A simulation as a value. `World.empty` makes one. */
type World<Tag = string> = WorldClass<Tag>;
export { World };
