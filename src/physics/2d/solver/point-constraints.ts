// A point constraint holds two anchors together, in both directions at once. With r the arm from a centre to its anchor:
//
//   error = xB + rB − xA − rA
//   speed = vB + ωB × rB − vA − ωA × rA
//   K     = (1/mA + 1/mB) I + Σ (1/I) [ry², −rx ry; −rx ry, rx²], the speed that a unit impulse gives
//
// Its impulse λ becomes scale × (λ − (K + γ)⁻¹ (speed + biasRate × error + γ λ)). A spring has a compliance γ and a scale
// of 1, and a stiff joint has no γ and the scale of `softness`.
import { COS, SIN, X, Y } from '../layout.js';
import type { JointRecord } from '../state.js';
import { Constraints, mendingRate, type StrainCheck } from './constraints.js';
import { ARM_A, ARM_B, BIAS_RATE, COMPLIANCE, ERROR, HELD, LINK_A, LINK_B, LINK_SIZE } from './joint-layout.js';
import { LOCAL_A, LOCAL_B, MAX_IMPULSE, POINT_MASS, POINT_SIZE, POSE_SIZE, SLOT } from './joint-layout.js';
import { FREE, INV_INERTIA, INV_MASS, LOAD_SIZE, SMALL, SOLVER_BODY_SIZE, SPIN, VX, VY } from './layout.js';
import type { Step } from './workspace.js';

export class PointConstraints extends Constraints {
  constructor(step: Step, most: number) {
    super(step, 'points', POINT_SIZE, most);
  }

  /** With `isFriction`, it resists speed and does not mend its error. */
  add(joint: JointRecord, slot: number, isFriction = false): void {
    const { frequency, damping, maxForce } = joint.settings;
    const { state, solverBodies } = this.step;
    const c = this.begin(joint, slot, maxForce);
    this.data[c + HELD + 1] = state.jointImpulses[slot + 1];
    if (isFriction) {
      this.data[c + BIAS_RATE] = 0;
    } else if (frequency) {
      const inverseOf = (body: number) => solverBodies[body * SOLVER_BODY_SIZE + INV_MASS];
      this.soften(c, frequency, damping, inverseOf(joint.a) + inverseOf(joint.b));
    }
  }

  /** Applies the last substep's impulses again. */
  warmStart(): void {
    const { data, links, count } = this;
    const v = this.step.solverBodies;
    for (let i = 0; i < count; i++) {
      const c = (i & SMALL) * POINT_SIZE;
      const a = (links[i * LINK_SIZE + LINK_A] & SMALL) * SOLVER_BODY_SIZE;
      const b = (links[i * LINK_SIZE + LINK_B] & SMALL) * SOLVER_BODY_SIZE;
      const ax = data[c + ARM_A];
      const ay = data[c + ARM_A + 1];
      const bx = data[c + ARM_B];
      const by = data[c + ARM_B + 1];
      const x = data[c + HELD];
      const y = data[c + HELD + 1];
      const invMassA = v[a + INV_MASS];
      const invMassB = v[b + INV_MASS];
      v[a + VX] -= invMassA * x;
      v[a + VY] -= invMassA * y;
      v[a + SPIN] -= v[a + INV_INERTIA] * (ax * y - ay * x);
      v[b + VX] += invMassB * x;
      v[b + VY] += invMassB * y;
      v[b + SPIN] += v[b + INV_INERTIA] * (bx * y - by * x);
    }
  }

  /** Before bodies move: pushes the errors out. */
  push(): void {
    const { data, links, count } = this;
    const { solverBodies: v, h } = this.step;
    const stiffScale = this.stiff.massScale;
    for (let i = 0; i < count; i++) {
      const c = (i & SMALL) * POINT_SIZE;
      const a = (links[i * LINK_SIZE + LINK_A] & SMALL) * SOLVER_BODY_SIZE;
      const b = (links[i * LINK_SIZE + LINK_B] & SMALL) * SOLVER_BODY_SIZE;
      const ax = data[c + ARM_A];
      const ay = data[c + ARM_A + 1];
      const bx = data[c + ARM_B];
      const by = data[c + ARM_B + 1];
      const oldX = data[c + HELD];
      const oldY = data[c + HELD + 1];
      const compliance = data[c + COMPLIANCE];
      const most = data[c + MAX_IMPULSE];
      let rate = data[c + BIAS_RATE];
      const scale = compliance > 0 || rate === 0 ? 1 : stiffScale;
      if (most < Infinity && scale < 1)
        rate = mendingRate(rate, lengthAt(data, c + ERROR), most * (v[a + INV_MASS] + v[b + INV_MASS]), h);
      const vxA = v[a + VX];
      const vyA = v[a + VY];
      const spinA = v[a + SPIN];
      const vxB = v[b + VX];
      const vyB = v[b + VY];
      const spinB = v[b + SPIN];
      const vx = vxB - spinB * by - vxA + spinA * ay + rate * data[c + ERROR] + compliance * oldX;
      const vy = vyB + spinB * bx - vyA - spinA * ax + rate * data[c + ERROR + 1] + compliance * oldY;
      let x = scale * (oldX - data[c + POINT_MASS] * vx - data[c + POINT_MASS + 1] * vy);
      let y = scale * (oldY - data[c + POINT_MASS + 1] * vx - data[c + POINT_MASS + 2] * vy);
      if (x * x + y * y > most * most) {
        const share = most / Math.sqrt(x * x + y * y);
        x *= share;
        y *= share;
      }
      x = (data[c + HELD] = x) - oldX;
      y = (data[c + HELD + 1] = y) - oldY;
      const invMassA = v[a + INV_MASS];
      const invMassB = v[b + INV_MASS];
      v[a + VX] = vxA - invMassA * x;
      v[a + VY] = vyA - invMassA * y;
      v[a + SPIN] = spinA - v[a + INV_INERTIA] * (ax * y - ay * x);
      v[b + VX] = vxB + invMassB * x;
      v[b + VY] = vyB + invMassB * y;
      v[b + SPIN] = spinB + v[b + INV_INERTIA] * (bx * y - by * x);
    }
  }

  /**
   * Works out each arm, mass and error from where the bodies now are. With `relaxes`, it goes on to take back the speed
   * that pushing added, in the same pass since that is measurably quicker.
   */
  aim(poses: Float64Array, relaxes: boolean): void {
    const { data, links, count } = this;
    const { solverBodies: v, loads } = this.step;
    for (let i = 0; i < count; i++) {
      const c = (i & SMALL) * POINT_SIZE;
      const bodyA = links[i * LINK_SIZE + LINK_A] & SMALL;
      const bodyB = links[i * LINK_SIZE + LINK_B] & SMALL;
      const a = bodyA * SOLVER_BODY_SIZE;
      const b = bodyB * SOLVER_BODY_SIZE;
      const p = bodyA * POSE_SIZE;
      const q = bodyB * POSE_SIZE;
      const cosA = poses[p + COS];
      const sinA = poses[p + SIN];
      const cosB = poses[q + COS];
      const sinB = poses[q + SIN];
      const localAx = data[c + LOCAL_A];
      const localAy = data[c + LOCAL_A + 1];
      const localBx = data[c + LOCAL_B];
      const localBy = data[c + LOCAL_B + 1];
      const ax = cosA * localAx - sinA * localAy;
      const ay = sinA * localAx + cosA * localAy;
      const bx = cosB * localBx - sinB * localBy;
      const by = sinB * localBx + cosB * localBy;
      const invMassA = v[a + INV_MASS];
      const invMassB = v[b + INV_MASS];
      const invA = v[a + INV_INERTIA];
      const invB = v[b + INV_INERTIA];
      const oldX = data[c + HELD];
      const oldY = data[c + HELD + 1];
      // The warm start that `integrateVelocities` repeats must act on the new arms.
      loads[bodyA * LOAD_SIZE + FREE + 2] += invA * ((ax - data[c + ARM_A]) * oldY - (ay - data[c + ARM_A + 1]) * oldX);
      loads[bodyB * LOAD_SIZE + FREE + 2] -= invB * ((bx - data[c + ARM_B]) * oldY - (by - data[c + ARM_B + 1]) * oldX);
      data[c + ARM_A] = ax;
      data[c + ARM_A + 1] = ay;
      data[c + ARM_B] = bx;
      data[c + ARM_B + 1] = by;
      data[c + ERROR] = poses[q + X] + bx - poses[p + X] - ax;
      data[c + ERROR + 1] = poses[q + Y] + by - poses[p + Y] - ay;

      const compliance = data[c + COMPLIANCE];
      const give = invMassA + invMassB + compliance;
      const xx = give + invA * ay * ay + invB * by * by;
      const xy = invA * ax * ay + invB * bx * by;
      const yy = give + invA * ax * ax + invB * bx * bx;
      const scale = give > 0 ? 1 / (xx * yy - xy * xy) : 0;
      data[c + POINT_MASS] = yy * scale;
      data[c + POINT_MASS + 1] = xy * scale;
      data[c + POINT_MASS + 2] = xx * scale;

      // The speed that a spring gives is real. So is that of a joint too weak to stop again within a substep.
      const most = data[c + MAX_IMPULSE];
      if (!relaxes || compliance > 0) continue;
      if (most < Infinity && data[c + BIAS_RATE] * lengthAt(data, c + ERROR) > most * give) continue;
      const vxA = v[a + VX];
      const vyA = v[a + VY];
      const spinA = v[a + SPIN];
      const vxB = v[b + VX];
      const vyB = v[b + VY];
      const spinB = v[b + SPIN];
      const vx = vxB - spinB * by - vxA + spinA * ay;
      const vy = vyB + spinB * bx - vyA - spinA * ax;
      let x = oldX - (yy * vx + xy * vy) * scale;
      let y = oldY - (xy * vx + xx * vy) * scale;
      if (x * x + y * y > most * most) {
        const share = most / Math.sqrt(x * x + y * y);
        x *= share;
        y *= share;
      }
      x = (data[c + HELD] = x) - oldX;
      y = (data[c + HELD + 1] = y) - oldY;
      v[a + VX] = vxA - invMassA * x;
      v[a + VY] = vyA - invMassA * y;
      v[a + SPIN] = spinA - invA * (ax * y - ay * x);
      v[b + VX] = vxB + invMassB * x;
      v[b + VY] = vyB + invMassB * y;
      v[b + SPIN] = spinB + invB * (bx * y - by * x);
    }
  }

  checkStrain(check: StrainCheck): void {
    const { data, links, count } = this;
    for (let i = 0, c = 0; i < count; i++, c += POINT_SIZE) {
      check(links[i * LINK_SIZE + SLOT], lengthAt(data, c + HELD), lengthAt(data, c + ERROR));
    }
  }
}

const lengthAt = (data: Float64Array, at: number): number =>
  Math.sqrt(data[at] * data[at] + data[at + 1] * data[at + 1]);
