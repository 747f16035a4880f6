import { TableView } from '../../shared/table.js';
import { FRAME_SIZE } from '../collision/frame.js';
import { Manifold } from '../collision/manifold.js';
import { withRoom } from '../collision/with-room.js';
import type { StepState } from '../state.js';
import type { Vector3 } from '../vector3.js';
import { Scenery } from './scenery.js';

// A body in `solverBodies`: its velocity and spin, and then how far it has gone and turned in this step.
export const TRAVEL = 6;
export const SOLVER_BODY_SIZE = 12;

// A body in `masses`: its inverse inertia in world axes, and then its inverse mass.
export const INVERSE_MASS = 9;
export const MASS_SIZE = 10;

// A touch, which is a record with points: the two bodies in the order of the normal, and where the record starts.
export const BODY_A = 0;
export const BODY_B = 1;
export const RECORD = 2;
/** Where its rows start, or -1 if it is not solved in this step. */
export const FIRST_ROW = 3;
export const TOUCH_SIZE = 4;

/**
 * Scratch memory, handed down from a world to the worlds made from it so that steps do not allocate it afresh.
 * No result depends on what an earlier step left in it.
 */
export class Workspace {
  state!: StepState;
  isBusy = false;
  /** How many it has served. */
  steps = 0;
  /** The next state's numbers. */
  motion: Float64Array = new Float64Array(0);
  /** Seconds in the step, and in a substep. */
  dt = 0;
  h = 0;

  frames = this.motion;
  solverBodies = this.motion;
  masses = this.motion;
  /** What `loadForces` worked out for each awake body. */
  loads = this.motion;
  loadsLength = 0;
  records = this.motion;
  recordsLength = 0;
  rows = this.motion;
  /** The contacts to solve, as `prepareContacts` lays them out. */
  patches = this.motion;
  patchesLength = 0;
  touches: number[] = [];
  islands = new Int32Array(0);
  /** For the broad phase: the low and high corners of each part, the same in the order swept, and the pairs found. */
  bounds = this.motion;
  sortedBounds = this.motion;
  pairs = this.motion;
  readonly manifold = new Manifold();
  readonly table = new TableView();
  readonly jointTable = new TableView();
  readonly scenery = new Scenery();
  /** The last step's. A full collection that found none would have V8 discard the code that it compiled for them. */
  jointSolver?: object;
  /** Where the patches that bounce start in `patches`. */
  readonly elastic: number[] = [];
  /** For each body that bounced in this step, when it did, as a share of the step, and its travel by then. */
  readonly bounces = new Map<number, { time: number; travel: Vector3 }[]>();

  begin(state: StepState): void {
    // One more body stands for the world, at the fixed end of a joint.
    const count = state.ids.length + 1;
    this.state = state;
    this.elastic.length = 0;
    this.bounces.clear();
    this.motion = state.motion.slice();
    this.dt = 1 / state.settings.stepRate;
    this.h = this.dt / state.settings.substeps;
    this.frames = withRoom(this.frames, count * FRAME_SIZE);
    this.solverBodies = withRoom(this.solverBodies, count * SOLVER_BODY_SIZE).fill(0, 0, count * SOLVER_BODY_SIZE);
    this.masses = withRoom(this.masses, count * MASS_SIZE).fill(0, 0, count * MASS_SIZE);
    if (this.islands.length < count) this.islands = new Int32Array(2 * count);
  }
}
