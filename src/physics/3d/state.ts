// What a world holds. Nothing here is written to once a world has it: a step or a change copies what it alters.
import type { ClockSettings } from '../shared/clock.js';
import type { ForceField } from '../shared/force-field.js';
import type { ContactMaterial } from '../shared/material.js';
import type { Resistance } from '../shared/resistance.js';
import type { Table } from '../shared/table.js';
import type { Blueprint } from './blueprint.js';
import type { ColliderContact, ContactEventFilter } from './events.js';
import type { JointRecord } from './joint.js';
import type { Bounds } from './solver/tree.js';
import type { Vector3 } from './vector3.js';

// A body's numbers in `motion`. The pose comes first, and `PREVIOUS` is that pose a step ago.
export const POSITION = 0;
export const ROTATION = 3;
export const PREVIOUS = 7;
export const VELOCITY = 14;
export const SPIN = 17;
/** Seconds spent nearly still. */
export const REST = 20;
export const MODE = 21;
export const MOTION_SIZE = 22;

export const AWAKE = 0;
/** Also what a static or kinematic body is while it stands still. */
export const ASLEEP = 1;
/** Awake, and changed from outside since the last step, so its contact points are stale. */
export const CHANGED = 2;

/** Whether a body is asleep, and is drawn where it is. */
export function isAtRest(motion: Float64Array, body: number): boolean {
  const at = body * MOTION_SIZE;
  if (motion[at + MODE] !== ASLEEP) return false;
  for (let i = at; i < at + PREVIOUS; i++) if (motion[i] !== motion[i + PREVIOUS]) return false;
  return true;
}

export const areAllAtRest = ({ ids }: StepState, motion: Float64Array): boolean =>
  ids.every((_, body) => isAtRest(motion, body));

/** A shape's key is `id × MAX_SHAPES + index`. */
export const MAX_SHAPES = 4096;
export const idOfKey = (key: number): number => Math.floor(key / MAX_SHAPES);

// A record in `contacts`, for two shapes whose bounds overlap. Records are in order of their keys.
export const KEY_A = 0;
export const KEY_B = 1;
export const COUNT = 2;
/** In the frame of the body whose shape has the lower rank. A record without points ends after this. */
export const NORMAL = 3;
export const EMPTY_SIZE = 6;
/** How the second body stood against the first when the points were found: an offset and a rotation. */
export const FOUND_AT = 6;
/** The impulses of the last substep, which start the next: friction and torque in world axes. */
export const FRICTION = 13;
export const TORQUE = 16;
export const POINTS = 19;

// A point in a record. Its anchors are one place, as each body saw it from its centre when the point was found.
export const ANCHOR_A = 0;
export const ANCHOR_B = 3;
export const GAP = 6;
export const IMPULSE = 7;
export const POINT_SIZE = 8;

export const recordSize = (count: number): number => (count ? POINTS + count * POINT_SIZE : EMPTY_SIZE);

/** The impulses that each joint has in `jointImpulses`. */
export const JOINT_SIZE = 7;

/** How a world steps. */
export interface WorldSettings extends ClockSettings {
  /** Scales the solver's tolerances, which suit bodies from 0.1 to 10 metres across. 1 by default. */
  readonly unitsPerMetre: number;
  /** Whether resting bodies stop being simulated. `true` by default. */
  readonly sleep: boolean;
  /** Solver passes in a step. More make tall stacks and long chains stiffer. 4 by default. */
  readonly substeps: number;
}

/** Dynamic bodies at rest that steps leave out, with the contacts that they have. */
export interface SleepingIsland<Tag = unknown> extends Pick<State<Tag>, 'contacts' | 'meetings'> {
  /** The ids of its bodies, and of the static and kinematic ones beside them. */
  readonly members: readonly number[];
  readonly neighbours: readonly number[];
  readonly bounds: Bounds;
}

export interface State<Tag = unknown> {
  readonly settings: WorldSettings;
  readonly forces: readonly Vector3[];
  readonly fields: readonly ForceField<Vector3>[];
  readonly resistance: Resistance;
  readonly contactMaterials: readonly ContactMaterial[];
  readonly eventFilters: readonly ContactEventFilter<Tag>[];
  filter?(a: Tag, b: Tag): boolean;
  /** Pairs of ids that never collide, by `pairKey`. */
  readonly disabled: readonly number[];

  /** Rising. A body has the same index here, in `blueprints` and in `motion`. */
  readonly ids: readonly number[];
  readonly blueprints: readonly Blueprint<Tag>[];
  readonly motion: Table;
  readonly nextId: number;

  readonly nextJointId: number;
  readonly joints: readonly JointRecord[];
  readonly jointImpulses: Table;
  readonly contacts: Float64Array;
  /** The pairs that have begun to touch and not ended, by `pairKey`. */
  readonly meetings: ReadonlyMap<number, ColliderContact<Tag>>;
  /** What has been taken out of `contacts` and `meetings`. */
  readonly sleeping: readonly SleepingIsland<Tag>[];
  /** How many have been taken. */
  readonly steps: number;
  /** The part of a step, from 0 to 1, that has passed since the last one. */
  readonly remainder: number;
}

/** The bodies and joints that take part in one step, with each table as one array. */
export interface StepState<Tag = unknown> extends Omit<State<Tag>, 'motion' | 'jointImpulses'> {
  readonly motion: Float64Array;
  readonly jointImpulses: Float64Array;
}
