// Everything that a world is. No array here is written to once a world holds it: a step or an edit copies the
// arrays that it changes and shares the rest.
import type { Vector2 } from '../../math/vector2.js';
import type { ClockSettings } from '../shared/clock.js';
import type { ForceField } from '../shared/force-field.js';
import type { ContactMaterial } from '../shared/material.js';
import type { Resistance } from '../shared/resistance.js';
import type { Table } from '../shared/table.js';
import type { Blueprint } from './collider.js';
import type { ContactEventFilter, InteractionKind, Participant, PreSolve } from './events.js';
import type { JointName, JointSettings } from './joint.js';
import type { BodyOptions } from './options.js';
import type { Convex } from './shapes/convex.js';
import type { JointSolver } from './solver/joint-solver.js';

/** What is fixed when a world is made. */
export interface WorldSettings extends ClockSettings {
  /** The scale of the game, which sets the solver's tolerances and what density means. 32 by default. */
  readonly unitsPerMetre: number;
  /** Whether bodies at rest stop being simulated. `true` by default. */
  readonly sleep: boolean;
  /** Solver passes in a step. More make stacks and chains stiffer. 4 by default. */
  readonly substeps: number;
  /**
   * The stiffness of contacts with what cannot be pushed, in cycles a second, up to a quarter of the substep rate.
   * Those between dynamic bodies are softer. 60 by default.
   */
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
  readonly [JOINT_SOLVER]?: typeof JointSolver;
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
  readonly options: BodyOptions;
  /** How far beyond its outline it senses. */
  readonly margin: number;
  /** The `KIND` of pair that it calls for. A pair takes the higher of two. */
  readonly kind: number;
}

export interface JointRecord {
  readonly id: number;
  readonly kind: JointName;
  /** Body slots. */
  readonly a: number;
  readonly b: number;
  /** The anchor in A's frame, the anchor in B's, the axis in A's, and the angle between the bodies when joined. */
  readonly frame: readonly number[];
  readonly settings: JointSettings;
}

/** A contact whose pair has gone, and whose end is yet to be reported. */
export interface LostContact<Tag> {
  readonly a: Participant<Tag>;
  readonly b: Participant<Tag>;
  readonly kind: InteractionKind;
}

/** Pairs between bodies that do not move, in order, with the slots of those bodies. */
export interface SleepingPairs {
  readonly pairs: Int32Array;
  readonly touches: Float32Array;
  readonly bodies: ReadonlySet<number>;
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
  motion: Table;
  traits: Float64Array;
  /** The slots of the bodies that were moving after the last step, or have been woken since. Some may have stopped. */
  awake: Int32Array;
  /** The slots of the transient bodies, in order of their ids. */
  transientSlots: readonly number[];

  parts: (Part | null)[];
  surfaces: Float64Array;
  /** `left, top, right, bottom` around each part and its next step, with room to spare so that they seldom change. */
  boxes: Table;

  /** Every two parts that may interact and whose `pairedBoxes` overlap, in order of their slots. */
  pairs: Int32Array;
  pairedBoxes: Table;
  touches: Float32Array;
  /** Pairs at rest that have been taken out of `pairs`. */
  sleeping: SleepingPairs | null;

  joints: readonly JointRecord[];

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
