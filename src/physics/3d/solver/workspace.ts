import { FRAME_SIZE } from '../collision/frame.js';
import { withRoom } from '../collision/manifold.js';
import type { State } from '../state.js';

// A body in `moving`: its velocity and spin, and then how far it has gone and turned in this step.
export const TRAVEL = 6;
export const MOVING_SIZE = 12;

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

/** Working memory for a step. It is kept only to save allocating it: no step reads what another left here. */
export class Scratch {
  state!: State;
  /** The next state's numbers. */
  motion: Float64Array = new Float64Array(0);
  /** Seconds in the step, and in a substep. */
  dt = 0;
  h = 0;

  frames = this.motion;
  moving = this.motion;
  masses = this.motion;
  /** What `loadForces` worked out for each awake body. */
  drives = this.motion;
  drivesLength = 0;
  records = this.motion;
  recordsLength = 0;
  rows = this.motion;
  /** The contacts to solve, as `prepareContacts` lays them out. */
  patches = this.motion;
  patchesLength = 0;
  touches: number[] = [];
  islands = new Int32Array(0);

  begin(state: State): void {
    // One more body stands for the world, at the fixed end of a joint.
    const count = state.ids.length + 1;
    this.state = state;
    this.motion = state.motion.slice();
    this.dt = 1 / state.settings.stepRate;
    this.h = this.dt / state.settings.substeps;
    this.frames = withRoom(this.frames, count * FRAME_SIZE);
    this.moving = withRoom(this.moving, count * MOVING_SIZE).fill(0, 0, count * MOVING_SIZE);
    this.masses = withRoom(this.masses, count * MASS_SIZE).fill(0, 0, count * MASS_SIZE);
    if (this.islands.length < count) this.islands = new Int32Array(2 * count);
  }

  /** Lets go of the world, so that a halted game's can be collected. */
  end(): void {
    this.state = undefined as never;
    this.motion = this.frames;
  }
}

export const lengthAt = (numbers: Float64Array, at: number): number =>
  Math.sqrt(numbers[at] * numbers[at] + numbers[at + 1] * numbers[at + 1] + numbers[at + 2] * numbers[at + 2]);
