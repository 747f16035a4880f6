// Every joint is made of point and axis constraints, which are aimed afresh each time the bodies move.
import { changeSettings, JOINT_KINDS, publicKind, recordOf } from '../joints/kinds.js';
import { ANGULAR, COS, JOINT_SIZE, MOTION_SIZE, SIN, STATIC, TRAITS_SIZE, TYPE, X, Y } from '../layout.js';
import type { JointRecord } from '../state.js';
import { AxisConstraints } from './axis-constraints.js';
import { turnIn } from './bodies.js';
import { POSE_SIZE } from './joint-layout.js';
import { SMALL, SOLVER_BODY_SIZE, SPIN, VX, VY } from './layout.js';
import { PointConstraints } from './point-constraints.js';
import type { Step } from './workspace.js';

const kinds = { recordOf, changeSettings, publicKind };

/** The joints of one step. A world also reaches the kinds of joint through this, so that a game without joints has neither. */
export class JointSolver {
  // A getter, since a static field would have the build turn each private member into a slow WeakMap.
  static get kinds(): typeof kinds {
    return kinds;
  }

  /** The indices of the joints that have passed a limit. */
  readonly broken = new Set<number>();
  readonly points: PointConstraints;
  readonly axes: AxisConstraints;
  readonly #poses: Float64Array;
  #canBreak = false;

  constructor(readonly step: Step) {
    const { joints } = step.state;
    this.points = new PointConstraints(step, joints.length);
    this.axes = new AxisConstraints(step, JOINT_SIZE * joints.length);
    this.#poses = step.work.borrow('poses', Float64Array, POSE_SIZE * step.active.length);
    this.#addAll(joints);
    if (this.#isEmpty) return;
    for (let i = 0; i < step.moving.length; i++) this.#copyPose(step.moving[i]);
    this.axes.aim(this.#poses);
    this.points.aim(this.#poses, false);
  }

  get #isEmpty(): boolean {
    return this.points.count + this.axes.count === 0;
  }

  /** Whether the warm start can be repeated body by body. That of an axis cannot, as the axis turns. */
  get canRepeat(): boolean {
    return this.axes.count === 0;
  }

  /** Applies the last substep's impulses again. */
  warmStart(): void {
    this.axes.warmStart();
    this.points.warmStart();
  }

  /** Before bodies move. Points come last: a motor that falls short is less plain to see than a hinge that opens. */
  push(): void {
    this.axes.solve(true);
    this.points.push();
  }

  /** After bodies move: takes back the speed that stiff joints added. */
  relax(): void {
    if (this.#isEmpty) return;
    advancePoses(this.step, this.#poses);
    this.axes.aim(this.#poses);
    this.axes.solve(false);
    this.points.aim(this.#poses, true);
    // In each substep, since a jolt may last only one.
    if (this.#canBreak) this.#findBroken();
  }

  store(): void {
    if (this.#isEmpty) return;
    const { state } = this.step;
    state.jointImpulses = state.jointImpulses.slice();
    this.points.store(state.jointImpulses, 2);
    this.axes.store(state.jointImpulses, 1);
  }

  #addAll(joints: readonly JointRecord[]): void {
    const {
      active,
      state: { traits },
    } = this.step;
    for (let index = 0; index < joints.length; index++) {
      const joint = joints[index];
      const { a, b, settings } = joint;
      if ((active[a] | active[b]) === 0 || settings.active === false) continue;
      if (active[a] === 0 || traits[a * TRAITS_SIZE + TYPE] === STATIC) this.#fix(a);
      if (active[b] === 0 || traits[b * TRAITS_SIZE + TYPE] === STATIC) this.#fix(b);
      this.#canBreak ||= settings.breakForce !== undefined || settings.breakError !== undefined;
      JOINT_KINDS[joint.kind].constrain(this, joint, index * JOINT_SIZE);
    }
  }

  /** Readies an end that does not move. */
  #fix(body: number): void {
    this.step.clearSolverBody(body);
    this.#copyPose(body);
  }

  #copyPose(body: number): void {
    const poses = this.#poses;
    const { motion } = this.step;
    for (let k = 0; k < POSE_SIZE; k++) poses[body * POSE_SIZE + k] = motion[body * MOTION_SIZE + k];
  }

  #findBroken(): void {
    const { state, h, metre } = this.step;
    const check = (slot: number, impulse: number, error: number) => {
      const index = Math.floor(slot / JOINT_SIZE);
      const { kind, settings } = state.joints[index];
      const { breakForce = Infinity, breakError = Infinity } = settings;
      // Beside forces, a torque and a twist are judged as they would be at the end of a lever of one metre.
      const lever = slot % JOINT_SIZE === ANGULAR && kind !== 'Angle' && kind !== 'Motor' ? metre : 1;
      if (impulse > breakForce * h * lever || error * lever > breakError) this.broken.add(index);
    };
    this.points.checkStrain(check);
    this.axes.checkStrain(check);
  }
}

/** One substep on. The turn in a substep is small enough for a short series. */
function advancePoses({ solverBodies, moving, h }: Step, poses: Float64Array): void {
  for (let i = 0; i < moving.length; i++) {
    const m = (moving[i] & SMALL) * SOLVER_BODY_SIZE;
    const p = (moving[i] & SMALL) * POSE_SIZE;
    const turn = turnIn(h, solverBodies[m + SPIN]);
    const squared = turn * turn;
    const cos = 1 + squared * (-1 / 2 + squared * (1 / 24 - squared * (1 / 720)));
    const sin = turn + turn * squared * (-1 / 6 + squared * (1 / 120 - squared * (1 / 5040)));
    const lastCos = poses[p + COS];
    const lastSin = poses[p + SIN];
    poses[p + X] += h * solverBodies[m + VX];
    poses[p + Y] += h * solverBodies[m + VY];
    poses[p + COS] = lastCos * cos - lastSin * sin;
    poses[p + SIN] = lastSin * cos + lastCos * sin;
  }
}
