// A pin holds two anchors together: both directions at once, through a 2×2 mass.
import type { Softness } from '../../shared/softness.js';
import type { JointRecord } from '../state.js';
import { Head, Link, type Constraints } from './constraints.js';
import { INV_INERTIA, INV_MASS, SOLVER_BODY_SIZE, SPIN, VX, VY } from './layout.js';

const { LOCAL_A, LOCAL_B, BIAS_RATE, MASS_SCALE, MAX_IMPULSE, IMPULSE } = Head;
const { BODY_A, BODY_B, SLOT, IS_SOFT, LINK } = Link;

// After the head and the second impulse: vectors, and the mass as xx, xy, yy.
const ERROR = 9;
const ARM_A = 11;
const ARM_B = 13;
const MASS = 15;
const PIN = 18;
export const PIN_SIZE = PIN;

// Masking an index spares the sums made from it their overflow checks.
const SMALL = 0xffffff;

export function addPin(pins: Constraints, joint: JointRecord, slot: number, spring: Softness): void {
  pins.data[pins.add(joint, slot, spring) + IMPULSE + 1] = pins.step.state.jointImpulses[slot + 1];
}

/** Works out each pin's arms, mass and error from where the bodies now are. */
export function aimPins({ data, links, count, step: { solverBodies } }: Constraints, poses: Float64Array): void {
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * PIN;
    const a = links[i * LINK + BODY_A] & SMALL;
    const b = links[i * LINK + BODY_B] & SMALL;
    const cosA = poses[4 * a + 2];
    const sinA = poses[4 * a + 3];
    const cosB = poses[4 * b + 2];
    const sinB = poses[4 * b + 3];
    const ax = cosA * data[c + LOCAL_A] - sinA * data[c + LOCAL_A + 1];
    const ay = sinA * data[c + LOCAL_A] + cosA * data[c + LOCAL_A + 1];
    const bx = cosB * data[c + LOCAL_B] - sinB * data[c + LOCAL_B + 1];
    const by = sinB * data[c + LOCAL_B] + cosB * data[c + LOCAL_B + 1];
    const invMass = solverBodies[a * SOLVER_BODY_SIZE + INV_MASS] + solverBodies[b * SOLVER_BODY_SIZE + INV_MASS];
    const invA = solverBodies[a * SOLVER_BODY_SIZE + INV_INERTIA];
    const invB = solverBodies[b * SOLVER_BODY_SIZE + INV_INERTIA];
    const xx = invMass + invA * ay * ay + invB * by * by;
    const xy = invA * ax * ay + invB * bx * by;
    const yy = invMass + invA * ax * ax + invB * bx * bx;
    const scale = invMass > 0 ? 1 / (xx * yy - xy * xy) : 0;
    data[c + ERROR] = poses[4 * b] + bx - poses[4 * a] - ax;
    data[c + ERROR + 1] = poses[4 * b + 1] + by - poses[4 * a + 1] - ay;
    data[c + ARM_A] = ax;
    data[c + ARM_A + 1] = ay;
    data[c + ARM_B] = bx;
    data[c + ARM_B + 1] = by;
    data[c + MASS] = yy * scale;
    data[c + MASS + 1] = xy * scale;
    data[c + MASS + 2] = xx * scale;
  }
}

/** One pass: to apply the last impulses again (`isWarm`), to push the errors out (`isPush`), or else to relax. */
export function solvePins(
  { data, links, count, step: { solverBodies } }: Constraints,
  isWarm: boolean,
  isPush: boolean,
): void {
  // As numbers, the flags cost one comparison in the loop.
  const pass = isWarm ? 0 : isPush ? 1 : 2;
  for (let i = 0; i < count; i++) {
    // The speed that a spring gives is real, and is not taken back.
    if (pass === 2 && links[i * LINK + IS_SOFT] === 1) continue;
    const c = (i & SMALL) * PIN;
    const a = (links[i * LINK + BODY_A] & SMALL) * SOLVER_BODY_SIZE;
    const b = (links[i * LINK + BODY_B] & SMALL) * SOLVER_BODY_SIZE;
    const ax = data[c + ARM_A];
    const ay = data[c + ARM_A + 1];
    const bx = data[c + ARM_B];
    const by = data[c + ARM_B + 1];
    const vxA = solverBodies[a + VX];
    const vyA = solverBodies[a + VY];
    const spinA = solverBodies[a + SPIN];
    const vxB = solverBodies[b + VX];
    const vyB = solverBodies[b + VY];
    const spinB = solverBodies[b + SPIN];
    let x = data[c + IMPULSE];
    let y = data[c + IMPULSE + 1];
    if (pass > 0) {
      let vx = vxB - spinB * by - vxA + spinA * ay;
      let vy = vyB + spinB * bx - vyA - spinA * ax;
      let scale = 1;
      if (pass === 1) {
        vx += data[c + BIAS_RATE] * data[c + ERROR];
        vy += data[c + BIAS_RATE] * data[c + ERROR + 1];
        scale = data[c + MASS_SCALE];
      }
      let nextX = scale * (x - data[c + MASS] * vx - data[c + MASS + 1] * vy);
      let nextY = scale * (y - data[c + MASS + 1] * vx - data[c + MASS + 2] * vy);
      const most = data[c + MAX_IMPULSE];
      if (nextX * nextX + nextY * nextY > most * most) {
        const share = most / Math.sqrt(nextX * nextX + nextY * nextY);
        nextX *= share;
        nextY *= share;
      }
      x = (data[c + IMPULSE] = nextX) - x;
      y = (data[c + IMPULSE + 1] = nextY) - y;
    }
    const invMassA = solverBodies[a + INV_MASS];
    const invMassB = solverBodies[b + INV_MASS];
    solverBodies[a + VX] = vxA - invMassA * x;
    solverBodies[a + VY] = vyA - invMassA * y;
    solverBodies[a + SPIN] = spinA - solverBodies[a + INV_INERTIA] * (ax * y - ay * x);
    solverBodies[b + VX] = vxB + invMassB * x;
    solverBodies[b + VY] = vyB + invMassB * y;
    solverBodies[b + SPIN] = spinB + solverBodies[b + INV_INERTIA] * (bx * y - by * x);
  }
}

/** Tells `check` the slot of each pin, and the size of its impulse and of its error. */
export function strainOfPins(
  { data, links, count }: Constraints,
  check: (slot: number, impulse: number, error: number) => void,
): void {
  const length = (at: number) => Math.sqrt(data[at] * data[at] + data[at + 1] * data[at + 1]);
  for (let i = 0; i < count; i++) check(links[i * LINK + SLOT], length(i * PIN + IMPULSE), length(i * PIN + ERROR));
}
