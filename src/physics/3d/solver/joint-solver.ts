// Joints are few and swing far, so their rows are made again for each substep, from where the bodies are by then.
import { softness } from '../../shared/softness.js';
import { binarySearch } from '../../shared/table.js';
import type { JointEnd, JointRecord } from '../joint.js';
import type { Role } from '../joints/kind.js';
import { JOINT_KINDS } from '../joints/kinds.js';
import { Quaternion } from '../quaternion.js';
import { ASLEEP, JOINT_SIZE, MODE, MOTION_SIZE, POSITION } from '../state.js';
import { JOINT_DAMPING, JOINT_HERTZ } from '../tuning.js';
import { readVector, Vector3 } from '../vector3.js';
import { rotationNow } from './bodies.js';
import { decouple, ERROR, HELD, hold, MASS, push, ROW_SIZE, speedOf, writeRow } from './rows.js';
import { INVERSE_MASS, MASS_SIZE, SOLVER_BODY_SIZE, TRAVEL, type Workspace } from './workspace.js';

interface Active {
  readonly joint: JointRecord;
  /** Its first slot, in `impulses` and in rows. */
  readonly slot: number;
  readonly a: number;
  readonly b: number;
  roles: Role[];
}

export class JointSolver {
  readonly impulses: Float64Array;
  readonly #work: Workspace;
  readonly #rows: Float64Array;
  readonly #active: Active[] = [];

  constructor(work: Workspace) {
    const { ids, joints, jointImpulses } = work.state;
    const indexOf = ({ id }: JointEnd) => (id ? binarySearch(ids, id) : ids.length);
    const isAwake = (body: number) => body < ids.length && work.motion[body * MOTION_SIZE + MODE] !== ASLEEP;
    this.#work = work;
    this.impulses = jointImpulses.slice();
    this.#rows = new Float64Array(jointImpulses.length * ROW_SIZE);
    joints.forEach((joint, index) => {
      const [a, b, slot] = [indexOf(joint.a), indexOf(joint.b), index * JOINT_SIZE];
      if (joint.settings.active === false) this.impulses.fill(0, slot, slot + JOINT_SIZE);
      else if (isAwake(a) || isAwake(b)) this.#active.push({ joint, slot, a, b, roles: [] });
    });
  }

  /** Writes every joint's rows, and applies what they held last time. */
  prepare(): void {
    const rows = this.#rows;
    for (const active of this.#active) {
      const { slot, a, b } = active;
      active.roles = [];
      this.#describe(active);
      active.roles.forEach((role, i) => {
        const row = (slot + i) * ROW_SIZE;
        if (role !== 'limit')
          for (let j = 0; j < i && !active.joint.settings.frequency; j++) decouple(rows, row, (slot + j) * ROW_SIZE);
        push(
          rows,
          row,
          this.#work.solverBodies,
          a * SOLVER_BODY_SIZE,
          b * SOLVER_BODY_SIZE,
          (rows[row + HELD] = this.impulses[slot + i]),
        );
      });
    }
  }

  /**
   * With `pushing`, errors are mended. Without, speeds are only stopped, though a spring goes on pulling. A stiff row
   * changes its impulse as `softness` says. A spring's becomes λ − (J · v + biasRate × error + γ λ) / (1 / mass + γ), for
   * a compliance γ that stays the same as the bodies turn: one that did not would make energy.
   */
  solve(pushing: boolean): void {
    const rows = this.#rows;
    const { solverBodies, h } = this.#work;
    for (const { joint, slot, roles, ...bodies } of this.#active) {
      const [a, b] = [bodies.a * SOLVER_BODY_SIZE, bodies.b * SOLVER_BODY_SIZE];
      const { frequency, damping = 1, rate = 0, maxTorque = Infinity } = joint.settings;
      const soft = softness(frequency ?? Math.min(JOINT_HERTZ, 0.25 / h), frequency ? damping : JOINT_DAMPING, h);
      roles.forEach((role, i) => {
        const row = (slot + i) * ROW_SIZE;
        const speed = speedOf(rows, row, solverBodies, a, b);
        const held = rows[row + HELD];
        const error = rows[row + ERROR];
        let change = rows[row + MASS];
        if (role === 'motor') change *= speed - rate;
        else if (role === 'limit' && error > 0) change *= speed + error / h;
        else if (frequency) {
          const compliance = (this.#inverseMass(bodies.a, bodies.b, i > 2) * soft.impulseScale) / soft.massScale;
          change = (change * (speed + soft.biasRate * error + compliance * held)) / (1 + change * compliance);
        } else if (!pushing) change *= speed;
        else change = change * soft.massScale * (speed + soft.biasRate * error) + soft.impulseScale * held;
        const most = role === 'motor' ? maxTorque * h : Infinity;
        const impulse = Math.max(role === 'limit' ? 0 : -most, Math.min(most, held - change));
        hold(rows, row, solverBodies, a, b, (this.impulses[slot + i] = impulse));
      });
    }
  }

  /** What a spring is tuned to: the sum of the inverse masses or, for a twist, of the mean inverse inertias. */
  #inverseMass(a: number, b: number, isTwist: boolean): number {
    const { masses } = this.#work;
    const of = (at: number) =>
      isTwist ? (masses[at] + masses[at + 4] + masses[at + 8]) / 3 : masses[at + INVERSE_MASS];
    return of(a * MASS_SIZE) + of(b * MASS_SIZE);
  }

  #place(body: number, { anchor }: JointEnd) {
    const { state, motion, solverBodies } = this.#work;
    if (body === state.ids.length)
      return { rotation: Quaternion.identity, lever: Vector3.zero, point: Vector3.from(anchor) };
    const rotation = rotationNow(this.#work, body);
    const lever = rotation.rotate(anchor);
    const center = readVector(motion, body * MOTION_SIZE + POSITION).add(
      readVector(solverBodies, body * SOLVER_BODY_SIZE + TRAVEL),
    );
    return { rotation, lever, point: center.add(lever) };
  }

  #describe({ joint, slot, a, b, roles }: Active): void {
    const first = this.#place(a, joint.a);
    const second = this.#place(b, joint.b);
    const apart = second.point.subtract(first.point);
    const add = (role: Role, error: number, direction: Vector3, armA: Vector3, armB: Vector3) => {
      const row = (slot + roles.push(role) - 1) * ROW_SIZE;
      writeRow(this.#rows, row, this.#work, a, b, direction, armA, armB);
      this.#rows[row + ERROR] = error;
    };
    const along = (role: Role, direction: Vector3, error: number) =>
      add(role, error, direction, first.lever.cross(direction), second.lever.cross(direction));
    const about = (role: Role, axis: Vector3, error: number) => add(role, error, Vector3.zero, axis, axis);

    JOINT_KINDS[joint.kind]({ rotationA: first.rotation, rotationB: second.rotation, apart, along, about }, joint);
  }
}
