// An axis constraint holds one measure of two bodies within a range, or drives it at a rate. Its Jacobian J is how fast
// the measure grows with each body's velocity and spin:
//
//   speed = JB · (vB, ωB) − JA · (vA, ωA)
//   K     = Σ (Jx² + Jy²) / m + Jω² / I, the speed that a unit impulse gives
//
// Its impulse is then found as a point constraint's is, and kept to the side on which the nearer limit pushes.
import { Vector2 } from '../../../math/vector2.js';
import { cos, sin } from '../../shared/trig.js';
import { ANGLE, COS, MOTION_SIZE, REST_ANGLE, SIN, X, Y } from '../layout.js';
import type { JointRecord } from '../state.js';
import { Constraints, mendingRate, type ConstraintSettings, type StrainCheck } from './constraints.js';
import { ACROSS, AXIS_MASS, AXIS_SIZE, BIAS_RATE, COMPLIANCE, DISTANCE, ERROR, GUIDE, HELD } from './joint-layout.js';
import { JACOBIAN_A, JACOBIAN_B, LINK_A, LINK_B, LINK_SIZE, LOCAL_A, LOCAL_B, MAX } from './joint-layout.js';
import { MAX_IMPULSE, MEASURE, MIN, POSE_SIZE, RATE, RATIO, ROPE, SIDE, SLOT, TWIST } from './joint-layout.js';
import { INV_INERTIA, INV_MASS, SOLVER_BODY_SIZE, SPIN, TURN, VX, VY } from './layout.js';
import type { Step } from './workspace.js';

export class AxisConstraints extends Constraints {
  constructor(step: Step, most: number) {
    super(step, 'axes', AXIS_SIZE, most);
  }

  /** With a `rate`, it is a motor and has no limits. */
  add(joint: JointRecord, slot: number, measure: number, settings: ConstraintSettings, rate = NaN): void {
    const { min = -Infinity, max = Infinity, ratio = 1, maxForce, frequency, damping, groundA, groundB } = settings;
    const { data } = this;
    const { frame } = joint;
    const c = this.begin(joint, slot, maxForce);
    this.links[(this.count - 1) * LINK_SIZE + MEASURE] = measure;
    data[c + GUIDE] = measure === ACROSS ? -frame[5] : frame[4];
    data[c + GUIDE + 1] = measure === ACROSS ? frame[4] : frame[5];
    if (measure === ROPE) data.set([groundA!.x, groundA!.y, groundB!.x, groundB!.y], c + GUIDE);
    data[c + RATIO] = ratio;
    data[c + MIN] = min;
    data[c + MAX] = max;
    data[c + RATE] = rate;
    if (frequency) this.soften(c, frequency, damping, this.#inverseMassAtRest(joint, c, measure));
  }

  /** K, as the bodies stood when they were joined. */
  #inverseMassAtRest({ a, b, frame }: JointRecord, c: number, measure: number): number {
    const { data } = this;
    const [nx, ny, ratio] = [data[c + GUIDE], data[c + GUIDE + 1], data[c + RATIO]];
    if (measure === TWIST) return this.#give(a, 0, ratio) + this.#give(b, 0, 1);
    if (measure === ROPE) return this.#give(a, 1, 0) + this.#give(b, ratio * ratio, 0);
    const [cosine, sine] = [cos(frame[REST_ANGLE]), sin(frame[REST_ANGLE])];
    const leverB = (cosine * frame[2] - sine * frame[3]) * ny - (sine * frame[2] + cosine * frame[3]) * nx;
    return this.#give(a, 1, frame[0] * ny - frame[1] * nx) + this.#give(b, 1, leverB);
  }

  /** One body's part of K. */
  #give(body: number, squared: number, lever: number): number {
    const v = this.step.solverBodies;
    return v[body * SOLVER_BODY_SIZE + INV_MASS] * squared + v[body * SOLVER_BODY_SIZE + INV_INERTIA] * lever * lever;
  }

  /** Writes a body's Jacobian for a push along `(x, y)` at the end of an arm, and gives its part of K. */
  #direct(at: number, body: number, x: number, y: number, lever: number): number {
    this.data[at] = x;
    this.data[at + 1] = y;
    this.data[at + 2] = lever;
    return this.#give(body, x * x + y * y, lever);
  }

  /** Works out each Jacobian, mass and error from where the bodies now are. */
  aim(poses: Float64Array): void {
    const { data, links, count } = this;
    const { motion, solverBodies: v } = this.step;
    for (let i = 0, c = 0; i < count; i++, c += AXIS_SIZE) {
      const measure = links[i * LINK_SIZE + MEASURE];
      const a = links[i * LINK_SIZE + LINK_A];
      const b = links[i * LINK_SIZE + LINK_B];
      const p = a * POSE_SIZE;
      const q = b * POSE_SIZE;
      const ratio = data[c + RATIO];
      const ax = poses[p + COS] * data[c + LOCAL_A] - poses[p + SIN] * data[c + LOCAL_A + 1];
      const ay = poses[p + SIN] * data[c + LOCAL_A] + poses[p + COS] * data[c + LOCAL_A + 1];
      const bx = poses[q + COS] * data[c + LOCAL_B] - poses[q + SIN] * data[c + LOCAL_B + 1];
      const by = poses[q + SIN] * data[c + LOCAL_B] + poses[q + COS] * data[c + LOCAL_B + 1];
      let value;
      let give;
      if (measure === TWIST) {
        const angleA = motion[a * MOTION_SIZE + ANGLE] + v[a * SOLVER_BODY_SIZE + TURN];
        value = motion[b * MOTION_SIZE + ANGLE] + v[b * SOLVER_BODY_SIZE + TURN] - ratio * angleA;
        give = this.#direct(c + JACOBIAN_A, a, 0, 0, ratio) + this.#direct(c + JACOBIAN_B, b, 0, 0, 1);
      } else if (measure === ROPE) {
        const up = Vector2(data[c + GUIDE] - poses[p + X] - ax, data[c + GUIDE + 1] - poses[p + Y] - ay);
        const down = Vector2(poses[q + X] + bx - data[c + GUIDE + 2], poses[q + Y] + by - data[c + GUIDE + 3]);
        const [m, n] = [up.normalise(), down.normalise().scaleBy(ratio)];
        value = up.length + ratio * down.length;
        give =
          this.#direct(c + JACOBIAN_A, a, m.x, m.y, ax * m.y - ay * m.x) +
          this.#direct(c + JACOBIAN_B, b, n.x, n.y, bx * n.y - by * n.x);
      } else {
        const dx = poses[q + X] + bx - poses[p + X] - ax;
        const dy = poses[q + Y] + by - poses[p + Y] - ay;
        const length = measure === DISTANCE ? Math.sqrt(dx * dx + dy * dy) : 0;
        const nx = length > 0 ? dx / length : poses[p + COS] * data[c + GUIDE] - poses[p + SIN] * data[c + GUIDE + 1];
        const ny = length > 0 ? dy / length : poses[p + SIN] * data[c + GUIDE] + poses[p + COS] * data[c + GUIDE + 1];
        value = dx * nx + dy * ny;
        // A is pushed at B's anchor, which is what makes a line turn with it.
        give =
          this.#direct(c + JACOBIAN_A, a, nx, ny, (ax + dx) * ny - (ay + dy) * nx) +
          this.#direct(c + JACOBIAN_B, b, nx, ny, bx * ny - by * nx);
      }
      const min = data[c + MIN];
      const max = data[c + MAX];
      const isMotor = !Number.isNaN(data[c + RATE]);
      const side = min === max || isMotor ? 0 : value - min < max - value ? 1 : -1;
      data[c + SIDE] = side;
      data[c + ERROR] = isMotor ? 0 : value - (side < 0 ? max : min);
      data[c + AXIS_MASS] = give > 0 ? 1 / (give + data[c + COMPLIANCE]) : 0;
    }
  }

  /** Applies the last substep's impulses again. */
  warmStart(): void {
    for (let i = 0; i < this.count; i++) this.#apply(i, this.data[i * AXIS_SIZE + HELD]);
  }

  /** With `pushes`, errors are mended. Without, the speed that doing so added is taken back. */
  solve(pushes: boolean): void {
    const { data, links, count } = this;
    const { h } = this.step;
    for (let i = 0, c = 0; i < count; i++, c += AXIS_SIZE) {
      const compliance = data[c + COMPLIANCE];
      const error = data[c + ERROR];
      const side = data[c + SIDE];
      const most = data[c + MAX_IMPULSE];
      const mass = data[c + AXIS_MASS];
      const isSlack = error * side > 0;
      // The speed that a spring gives is real. So is that of a joint too weak to stop again within a substep.
      if (!pushes && (compliance > 0 || (!isSlack && mass * data[c + BIAS_RATE] * Math.abs(error) > most))) continue;
      const a = links[i * LINK_SIZE + LINK_A] * SOLVER_BODY_SIZE;
      const b = links[i * LINK_SIZE + LINK_B] * SOLVER_BODY_SIZE;
      const old = data[c + HELD];
      const speed = this.#speedOf(c + JACOBIAN_B, b) - this.#speedOf(c + JACOBIAN_A, a) - (data[c + RATE] || 0);
      let wanted = old - mass * speed;
      if (isSlack) {
        // Inside its range, a stiff constraint only stops the limit being passed in this substep.
        wanted = compliance > 0 || error * side === Infinity ? 0 : wanted - (mass * error) / h;
      } else if (compliance > 0) {
        wanted -= mass * (data[c + BIAS_RATE] * error + compliance * old);
      } else if (pushes && error !== 0) {
        wanted =
          this.stiff.massScale *
          (wanted - mass * error * mendingRate(data[c + BIAS_RATE], Math.abs(error), most / mass, h));
      }
      data[c + HELD] = Math.max(side > 0 ? 0 : -most, Math.min(wanted, side < 0 ? 0 : most));
      this.#apply(i, data[c + HELD] - old);
    }
  }

  #apply(i: number, impulse: number): void {
    const { data, links } = this;
    const v = this.step.solverBodies;
    const c = i * AXIS_SIZE;
    const a = links[i * LINK_SIZE + LINK_A] * SOLVER_BODY_SIZE;
    const b = links[i * LINK_SIZE + LINK_B] * SOLVER_BODY_SIZE;
    const onA = v[a + INV_MASS] * impulse;
    const onB = v[b + INV_MASS] * impulse;
    v[a + VX] -= onA * data[c + JACOBIAN_A];
    v[a + VY] -= onA * data[c + JACOBIAN_A + 1];
    v[a + SPIN] -= v[a + INV_INERTIA] * impulse * data[c + JACOBIAN_A + 2];
    v[b + VX] += onB * data[c + JACOBIAN_B];
    v[b + VY] += onB * data[c + JACOBIAN_B + 1];
    v[b + SPIN] += v[b + INV_INERTIA] * impulse * data[c + JACOBIAN_B + 2];
  }

  #speedOf(jacobian: number, body: number): number {
    const { data } = this;
    const v = this.step.solverBodies;
    return data[jacobian] * v[body + VX] + data[jacobian + 1] * v[body + VY] + data[jacobian + 2] * v[body + SPIN];
  }

  checkStrain(check: StrainCheck): void {
    const { data, links, count } = this;
    for (let i = 0, c = 0; i < count; i++, c += AXIS_SIZE) {
      const error = data[c + ERROR] * data[c + SIDE] > 0 ? 0 : Math.abs(data[c + ERROR]);
      check(links[i * LINK_SIZE + SLOT], Math.abs(data[c + HELD]), error);
    }
  }
}
