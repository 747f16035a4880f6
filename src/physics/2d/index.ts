import * as World from './world-makers.js';
import type { WorldClass } from './world.js';

export { Character, type CharacterHit, type CharacterOptions, type MoveOptions } from './character.js';
export { Collider, type ColliderData, type PlacedShape, type Pose } from './collider.js';
export type { GroupFilter } from '../shared/filter.js';
export { ForceField } from '../shared/force-field.js';
export { ContactMaterial, PhysicsMaterial } from '../shared/material.js';
export { Resistance } from '../shared/resistance.js';
export type {
  Contact,
  ContactBegin,
  ContactEnd,
  ContactEventFilter,
  ContactOngoing,
  ContactSurface,
  InteractionKind,
  JointBreak,
  Participant,
  PhysicsEvent,
  PreSolve,
} from './events.js';
export { Joint, type JointOptions, type JointSettings, type JointState } from './joint.js';
export type { ColliderOptions, Fluid, ShapeOptions as ColliderShapeOptions } from './options.js';
export type {
  Hit as PhysicsHit,
  Overlap,
  OverlapOptions,
  QueryFilter,
  RayOptions,
  Region,
  SweepOptions,
} from './queries.js';
export type { SerialisedWorld } from '../shared/save.js';
export { ColliderShape, type ShapeLike } from './shapes/shape.js';
export type { WorldSettings } from './state.js';

export type { BodyType } from '../shared/body-options.js';
export type { ColliderRef } from '../shared/joint-settings.js';

/** A simulation as a value. `World.empty` makes one. */
type World<Tag = string> = WorldClass<Tag>;
export { World };
