// Everything that a world is. No array here is written to once a world holds it: a step or an edit copies the
// arrays that it changes and shares the rest.
import type { Vector2 } from '../../math/vector2.js';
import type { Blueprint } from './collider.js';
import type { ClockSettings } from '../shared/clock.js';
import type { ForceField } from '../shared/force-field.js';
import type { ContactMaterial } from '../shared/material.js';
import type { Resistance } from '../shared/resistance.js';
import type { ContactEventFilter, InteractionKind, Participant, PreSolve } from './events.js';
import type { Convex } from './shapes/convex.js';
import type { JointKind, JointSettings } from './joint.js';
import type { ShapeOptions } from './options.js';
import type { Joints } from './solver/joint-solver.js';

/** What is fixed when a world is made. */
export interface WorldSettings extends ClockSettings {
  /** The scale of the game, which sets the solver's tolerances and what density means. 32 by default. */
  readonly unitsPerMetre: number;
  /** Whether bodies at rest stop being simulated. `true` by default. */
  readonly sleep: boolean;
  /** Solver passes in a step. More make stacks and chains stiffer. 4 by default. */
  readonly substeps: number;
  /** The stiffness of contacts, in cycles a second, up to a quarter of the substep rate. 60 by default. */
  readonly contactFrequency: number;
  /** The damping ratio of contacts. 10 by default. */
  readonly contactDamping: number;
  /** Slower impacts than this, in metres a second, do not bounce. 1 by default. */
  readonly bounceThreshold: number;
}

/**
 * The key under which a joint brings its solver to a world, so that a game without joints does not carry it. JSON and
 * `postMessage` leave out a symbol, and so joints and worlds are still plain data.
 */
export const JOINT_SOLVER: unique symbol = /* @__PURE__ */ Symbol();

/** What applies to the whole world. Its functions are methods, so that a state of any tags is a state of unknown ones. */
export interface Rules<Tag> {
  readonly forces: readonly Vector2[];
  readonly fields: readonly ForceField<Vector2>[];
  readonly resistance: Resistance;
  readonly materials: readonly ContactMaterial[];
  readonly reports: readonly ContactEventFilter<Tag>[];
  /** Keys of pairs of ids. */
  readonly disabled: ReadonlySet<number>;
  readonly [JOINT_SOLVER]?: typeof Joints;
  filter?(this: void, a: Tag, b: Tag): boolean;
  preSolve?(this: void, ...contact: Parameters<PreSolve<Tag>>): ReturnType<PreSolve<Tag>>;
}

export interface BodyRecord<Tag> {
  readonly id: number;
  readonly blueprint: Blueprint<Tag>;
  /** The slot of each piece. */
  readonly parts: readonly number[];
  readonly isTransient: boolean;
}

/** A piece of a body, with the body's options and its own merged. */
export interface Part {
  readonly body: number;
  readonly convex: Convex;
  readonly shape: number;
  readonly options: ShapeOptions;
  /** How far beyond its outline it senses. */
  readonly margin: number;
  /** The `Kind` of pair that it calls for. A pair takes the higher of two. */
  readonly kind: number;
}

export interface JointRecord {
  readonly id: number;
  readonly kind: JointKind;
  /** Body slots. */
  readonly a: number;
  readonly b: number;
  /** The anchor in A's frame, the anchor in B's, the axis in A's, and the angle that a weld holds. */
  readonly frame: readonly number[];
  readonly settings: JointSettings;
}

/** A contact whose pair has gone, and whose end is yet to be reported. */
export interface LostContact<Tag> {
  readonly a: Participant<Tag>;
  readonly b: Participant<Tag>;
  readonly kind: InteractionKind;
}

export interface State<Tag = unknown> {
  settings: WorldSettings;
  rules: Rules<Tag>;
  steps: number;
  remainder: number;
  nextId: number;
  nextJointId: number;
  /** Bodies with this id or higher have yet to take part in a step. */
  firstUnstepped: number;

  /** By slot. A slot never moves, and is reused once it is empty. Slot 0 stands for the world itself. */
  bodies: (BodyRecord<Tag> | null)[];
  motion: Float64Array;
  traits: Float64Array;

  parts: (Part | null)[];
  surfaces: Float64Array;
  /** `left, top, right, bottom` around each part and its next step, with room to spare so that they seldom change. */
  boxes: Float64Array;

  /** Every two parts that may interact and whose `pairedBoxes` overlap, in order of their slots. */
  pairs: Int32Array;
  pairedBoxes: Float64Array;
  touches: Float32Array;

  joints: readonly JointRecord[];
  /** Three for each joint: two linear and one angular. */
  jointImpulses: Float64Array;
  /** Keys of the pairs of body slots that a joint keeps from colliding. */
  joined: ReadonlySet<number>;

  /** Slots of the bodies changed since the last step. */
  edited: readonly number[];
  lost: readonly LostContact<Tag>[];
}

/** A shallow copy. Copies made by `assign` share one hidden class, which spreading does not promise. */
export const copyState = <Tag>(state: State<Tag>, changes?: Partial<State<Tag>>): State<Tag> =>
  Object.assign({}, state, changes);

// The layouts of the flat arrays. A hot file copies the offsets that it needs into constants of its own, because
// engines fold those into the machine code and do not fold imports.

/** For each body, what a step changes. `REST` is the seconds spent still or, asleep, minus the label of its island. */
export const Motion = {
  X: 0,
  Y: 1,
  COS: 2,
  SIN: 3,
  ANGLE: 4,
  VX: 5,
  VY: 6,
  SPIN: 7,
  LAST_X: 8,
  LAST_Y: 9,
  LAST_ANGLE: 10,
  REST: 11,
  MOTION: 12,
} as const;

/**
 * For each body, what only an edit changes. `PUSH` is the acceleration from its own force and torque, `OUTER` and
 * `INNER` are the radii that hold it and that each piece holds, and `SWING` is how far a radian of turn can move its outline.
 */
export const Trait = {
  TYPE: 0,
  INV_MASS: 1,
  INV_INERTIA: 2,
  GRAVITY_SCALE: 3,
  LINEAR_DRAG: 4,
  ANGULAR_DRAG: 5,
  MAX_SPEED: 6,
  PUSH_X: 7,
  PUSH_Y: 8,
  PUSH_SPIN: 9,
  OUTER: 10,
  INNER: 11,
  SWING: 12,
  CAN_SLEEP: 13,
  TRAITS: 14,
} as const;

export const Type = { STATIC: 0, KINEMATIC: 1, DYNAMIC: 2 } as const;

/** For each part. Frictions are kept as square roots, so that mixing is one product. */
export const Finish = { FRICTION: 0, STATIC_FRICTION: 1, RESTITUTION: 2, FINISH: 3 } as const;

export const Pair = { PART_A: 0, PART_B: 1, BODY_A: 2, BODY_B: 3, KIND: 4, PAIR: 5 } as const;

/** `SPECIAL` is a collision that needs more than friction and restitution. */
export const Kind = { PLAIN: 0, SPECIAL: 1, FLUID: 2, SENSOR: 3 } as const;

/** For each pair: whether it touches (bit 0) and did a step ago (bit 1), the impulses of the last substep for warm starting, and those of the whole step. */
export const Impulse = {
  TOUCHING: 0,
  NORMAL_1: 1,
  NORMAL_2: 2,
  TANGENT: 3,
  ROLLING: 4,
  TOTAL_1: 5,
  TOTAL_2: 6,
  TOTAL_TANGENT: 7,
  TOUCH: 8,
} as const;
