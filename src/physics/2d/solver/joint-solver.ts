// Every joint is made of pins and rows, which are aimed afresh each time the bodies move.
import { softness, type Softness } from '../../shared/softness.js';
import { MOTION_SIZE } from '../layout.js';
import type { JointRecord } from '../state.js';
import { JOINT_DAMPING, MAX_RATE } from '../tuning.js';
import { addRow, aimRows, Measure, ROW_SIZE, solveRows, strainOfRows } from './axis-constraints.js';
import { turnIn } from './bodies.js';
import { Constraints } from './constraints.js';
import { SOLVER_BODY_SIZE, SPIN, VX, VY } from './layout.js';
import { addPin, aimPins, PIN_SIZE, solvePins, strainOfPins } from './point-constraints.js';
import type { Step } from './workspace.js';

/** The joints of one step. */
export class JointSolver {
  /** The indices of the joints that have passed a limit. */
  readonly broken = new Set<number>();
  readonly #step: Step;
  readonly #pins: Constraints;
  readonly #rows: Constraints;
  /** `x, y, cos, sin` of each body, as it has moved so far. */
  readonly #poses: Float64Array;
  #canBreak = false;

  constructor(step: Step) {
    const { joints } = step.state;
    this.#step = step;
    this.#pins = new Constraints(step, 'pins', PIN_SIZE, joints.length);
    this.#rows = new Constraints(step, 'rows', ROW_SIZE, 2 * joints.length);
    this.#addAll(joints);
    this.#poses = step.work.borrow('poses', Float64Array, this.isEmpty ? 0 : 4 * step.active.length);
    copyPoses(step.state.motion, this.#poses);
    this.#aim();
  }

  get isEmpty(): boolean {
    return this.#pins.count + this.#rows.count === 0;
  }

  /** Applies the last substep's impulses again. */
  warm(): void {
    this.#solve(true, false);
  }

  /** Before bodies move: pushes the errors out with a spring. */
  push(): void {
    this.#solve(false, true);
  }

  /** After bodies move: takes back the speed that stiff joints added. */
  relax(): void {
    if (this.isEmpty) return;
    advancePoses(this.#step, this.#poses);
    this.#aim();
    this.#solve(false, false);
    // In each substep, since a jolt may last only one.
    if (this.#canBreak) this.#findBroken();
  }

  store(): void {
    if (this.isEmpty) return;
    const { state } = this.#step;
    state.jointImpulses = state.jointImpulses.slice();
    this.#pins.store(state.jointImpulses, 2);
    this.#rows.store(state.jointImpulses, 1);
  }

  #addAll(joints: readonly JointRecord[]): void {
    const { active, h } = this.#step;
    const stiff = softness(MAX_RATE / h, JOINT_DAMPING, h);
    for (let index = 0; index < joints.length; index++) {
      const { a, b, settings } = joints[index];
      if ((active[a] | active[b]) === 0 || settings.active === false) continue;
      this.#canBreak ||= settings.breakForce !== undefined || settings.breakError !== undefined;
      this.#add(
        joints[index],
        3 * index,
        settings.frequency ? softness(settings.frequency, settings.damping ?? 1, h) : stiff,
      );
    }
  }

  /** A joint's three impulses start at `slot`: two linear, then one angular. */
  #add(joint: JointRecord, slot: number, spring: Softness): void {
    switch (joint.kind) {
      case 'Pivot':
      case 'Drag':
        return addPin(this.#pins, joint, slot, spring);
      case 'Weld':
        addPin(this.#pins, joint, slot, spring);
        return addRow(this.#rows, joint, slot + 2, spring, Measure.TWIST);
      case 'Distance':
        return addRow(this.#rows, joint, slot, spring, Measure.DISTANCE);
      case 'Line':
        addRow(this.#rows, joint, slot, spring, Measure.ALONG);
        return addRow(this.#rows, joint, slot + 1, spring, Measure.ACROSS);
      case 'Angle':
        return addRow(this.#rows, joint, slot + 2, spring, Measure.TWIST);
      case 'Motor':
        return addRow(this.#rows, joint, slot + 2, spring, Measure.RATE);
    }
  }

  #aim(): void {
    aimRows(this.#rows, this.#poses);
    aimPins(this.#pins, this.#poses);
  }

  // Pins come last: a motor or a limit that falls short is less plain to see than a hinge that opens.
  #solve(isWarm: boolean, isPush: boolean): void {
    solveRows(this.#rows, isWarm, isPush);
    solvePins(this.#pins, isWarm, isPush);
  }

  #findBroken(): void {
    const { state, h, metre } = this.#step;
    const check = (slot: number, impulse: number, error: number) => {
      const index = Math.floor(slot / 3);
      const { kind, settings } = state.joints[index];
      const { breakForce = Infinity, breakError = Infinity } = settings;
      // A weld's torque and twist are judged as they would be at the end of a lever of one metre.
      const lever = kind === 'Weld' && slot % 3 === 2 ? metre : 1;
      if (impulse > breakForce * h * lever || error * lever > breakError) this.broken.add(index);
    };
    strainOfPins(this.#pins, check);
    strainOfRows(this.#rows, check);
  }
}

function copyPoses(motion: Float64Array, poses: Float64Array): void {
  for (let i = 0; i < poses.length; i++) poses[i] = motion[(i >> 2) * MOTION_SIZE + (i & 3)];
}

/** One substep on. The turn in a substep is small enough for a short series. */
function advancePoses({ solverBodies, moving, h }: Step, poses: Float64Array): void {
  for (let i = 0; i < moving.length; i++) {
    const m = moving[i] * SOLVER_BODY_SIZE;
    const p = moving[i] * 4;
    const turn = turnIn(h, solverBodies[m + SPIN]);
    const squared = turn * turn;
    const cos = 1 + squared * (-1 / 2 + squared * (1 / 24 - squared * (1 / 720)));
    const sin = turn + turn * squared * (-1 / 6 + squared * (1 / 120 - squared * (1 / 5040)));
    const lastCos = poses[p + 2];
    poses[p] += h * solverBodies[m + VX];
    poses[p + 1] += h * solverBodies[m + VY];
    poses[p + 2] = lastCos * cos - poses[p + 3] * sin;
    poses[p + 3] = poses[p + 3] * cos + lastCos * sin;
  }
}
