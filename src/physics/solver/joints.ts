// Every joint is made of two kinds of constraint: a pin, which holds two anchors together, and a row, which holds one
// measure within a range. Both are aimed afresh each time the bodies move.
import { softness, type Softness } from '../common/softness.js';
import { cos, sin } from '../common/trig.js';
import { Motion, type JointRecord } from '../state.js';
import { JOINT_DAMPING, JOINT_RATE } from '../tuning.js';
import { Mover, type Step } from './workspace.js';

const { VX, VY, SPIN, DX, DY, TURN, INV_MASS, INV_INERTIA, MOVER } = Mover;
const { X, Y, ANGLE, MOTION } = Motion;

// What a constraint holds.
const PIN = 0;
const DISTANCE = 1;
const ALONG = 2;
const ACROSS = 3;
const TWIST = 4;
const RATE = 5;

// Its whole numbers. SLOT is where its impulse is kept between steps.
const HOLDS = 0;
const BODY_A = 1;
const BODY_B = 2;
const SLOT = 3;
const LINK = 4;

// Its settings, then its aim. A pin keeps its arms in LEVER and its inverse 2×2 mass in MASS; a row keeps its
// direction in AXIS. A row's second ERROR is the side on which it pushes: 1, -1, or 0 for both.
const LOCAL_A = 0;
const LOCAL_B = 2;
const BIAS_RATE = 4;
const MASS_SCALE = 5;
const IS_SOFT = 6;
const MAX_IMPULSE = 7;
const IMPULSE = 8;
const ERROR = 10;
const LEVER_A = 12;
const LEVER_B = 14;
const MASS = 16;
const AXIS = 17;
const LOCAL_AXIS = 19;
const MIN = 21;
const MAX = 22;
const CONSTRAINT = 23;

// As in contacts.ts, masking an index spares the sums made from it their overflow checks.
const SMALL = 0xffffff;

/** The joint constraints of one step. */
export class Joints {
  count = 0;
  readonly data: Float64Array;
  readonly links: Int32Array;
  /** `x, y, cos, sin` of each body, as it has moved so far. */
  readonly poses: Float64Array;
  /** The indices of the joints that can break. */
  readonly breakable: number[] = [];

  constructor(step: Step) {
    const { state, work, active, h } = step;
    this.data = work.borrow('joints', Float64Array, 2 * CONSTRAINT * state.joints.length);
    this.links = work.borrow('joint links', Int32Array, 2 * LINK * state.joints.length);
    this.poses = work.borrow('joint poses', Float64Array, 4 * active.length);
    const stiff = softness(JOINT_RATE / h, JOINT_DAMPING, h);
    for (let index = 0; index < state.joints.length; index++) {
      const joint = state.joints[index];
      const { kind, a, b, settings } = joint;
      if ((active[a] | active[b]) === 0 || settings.active === false) continue;
      const spring = settings.frequency ? softness(settings.frequency, settings.damping ?? 1, h) : stiff;
      if (settings.breakForce !== undefined || settings.breakError !== undefined) this.breakable.push(index);
      if (kind === 'Line') this.#add(step, joint, ACROSS, 3 * index + 1, spring);
      const holds =
        kind === 'Distance'
          ? DISTANCE
          : kind === 'Line'
            ? ALONG
            : kind === 'Angle'
              ? TWIST
              : kind === 'Motor'
                ? RATE
                : PIN;
      if (kind === 'Weld') this.#add(step, joint, TWIST, 3 * index + 2, spring);
      this.#add(step, joint, holds, 3 * index + (holds >= TWIST ? 2 : 0), spring);
    }
  }

  #add(
    { state, h, metre }: Step,
    { kind, a, b, frame, settings }: JointRecord,
    holds: number,
    slot: number,
    spring: Softness,
  ): void {
    const { data, links } = this;
    const c = this.count * CONSTRAINT;
    const l = this.count++ * LINK;
    links[l + HOLDS] = holds;
    links[l + BODY_A] = a;
    links[l + BODY_B] = b;
    links[l + SLOT] = slot;
    data[c + LOCAL_A] = kind === 'Drag' ? settings.target!.x : frame[0];
    data[c + LOCAL_A + 1] = kind === 'Drag' ? settings.target!.y : frame[1];
    data[c + LOCAL_B] = frame[2];
    data[c + LOCAL_B + 1] = frame[3];
    data[c + BIAS_RATE] = spring.biasRate;
    data[c + MASS_SCALE] = spring.massScale;
    data[c + IS_SOFT] = settings.frequency ? 1 : 0;
    data[c + MAX_IMPULSE] = (settings.maxForce ?? Infinity) * h;
    data[c + IMPULSE] = state.jointImpulses[slot];
    data[c + IMPULSE + 1] = holds === PIN ? state.jointImpulses[slot + 1] : 0;
    if (holds === PIN) return;
    data[c + LOCAL_AXIS] = holds >= TWIST ? (settings.ratio ?? 1) : holds === ACROSS ? -frame[5] : frame[4];
    data[c + LOCAL_AXIS + 1] = holds === ACROSS ? frame[4] : frame[5];
    data[c + MIN] = holds === RATE ? (settings.rate ?? 0) : (settings.min ?? -Infinity);
    data[c + MAX] = settings.max ?? Infinity;
    if (holds === ACROSS) data[c + MIN] = data[c + MAX] = 0;
    if (kind === 'Weld') {
      data[c + MIN] = data[c + MAX] = frame[6];
      data[c + MAX_IMPULSE] *= metre;
    }
  }
}

function poseBodies({ state: { motion }, movers, moving }: Step, poses: Float64Array, isFirst: boolean): void {
  if (isFirst) {
    for (let i = 0; i < poses.length; i++) poses[i] = motion[(i >> 2) * MOTION + (i & 3)];
    return;
  }
  for (let i = 0; i < moving.length; i++) {
    const body = moving[i];
    const angle = motion[body * MOTION + ANGLE] + movers[body * MOVER + TURN];
    poses[4 * body] = motion[body * MOTION + X] + movers[body * MOVER + DX];
    poses[4 * body + 1] = motion[body * MOTION + Y] + movers[body * MOVER + DY];
    poses[4 * body + 2] = cos(angle);
    poses[4 * body + 3] = sin(angle);
  }
}

/** Works out each constraint's levers, mass and error from where the bodies now are. */
export function aimJoints(step: Step, { data, links, poses, count }: Joints, isFirst: boolean): void {
  if (count === 0) return;
  const { movers } = step;
  const { motion } = step.state;
  poseBodies(step, poses, isFirst);
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONSTRAINT;
    const holds = links[i * LINK + HOLDS];
    const a = links[i * LINK + BODY_A] & SMALL;
    const b = links[i * LINK + BODY_B] & SMALL;
    const invMass = movers[a * MOVER + INV_MASS] + movers[b * MOVER + INV_MASS];
    const invA = movers[a * MOVER + INV_INERTIA];
    const invB = movers[b * MOVER + INV_INERTIA];
    const cosA = poses[4 * a + 2];
    const sinA = poses[4 * a + 3];
    const ax = cosA * data[c + LOCAL_A] - sinA * data[c + LOCAL_A + 1];
    const ay = sinA * data[c + LOCAL_A] + cosA * data[c + LOCAL_A + 1];
    const bx = poses[4 * b + 2] * data[c + LOCAL_B] - poses[4 * b + 3] * data[c + LOCAL_B + 1];
    const by = poses[4 * b + 3] * data[c + LOCAL_B] + poses[4 * b + 2] * data[c + LOCAL_B + 1];
    const dx = poses[4 * b] + bx - poses[4 * a] - ax;
    const dy = poses[4 * b + 1] + by - poses[4 * a + 1] - ay;

    if (holds === PIN) {
      const xx = invMass + invA * ay * ay + invB * by * by;
      const xy = -invA * ax * ay - invB * bx * by;
      const yy = invMass + invA * ax * ax + invB * bx * bx;
      const scale = invMass > 0 ? 1 / (xx * yy - xy * xy) : 0;
      data[c + ERROR] = dx;
      data[c + ERROR + 1] = dy;
      data[c + LEVER_A] = ax;
      data[c + LEVER_A + 1] = ay;
      data[c + LEVER_B] = bx;
      data[c + LEVER_B + 1] = by;
      data[c + MASS] = yy * scale;
      data[c + MASS + 1] = -xy * scale;
      data[c + MASS + 2] = xx * scale;
      continue;
    }

    let nx = 0;
    let ny = 0;
    let leverA = data[c + LOCAL_AXIS];
    let leverB = 1;
    let value;
    if (holds >= TWIST) {
      value =
        motion[b * MOTION + ANGLE] +
        movers[b * MOVER + TURN] -
        leverA * (motion[a * MOTION + ANGLE] + movers[a * MOVER + TURN]);
    } else {
      const length = Math.sqrt(dx * dx + dy * dy);
      const isRadial = holds === DISTANCE && length > 0;
      nx = isRadial ? dx / length : cosA * data[c + LOCAL_AXIS] - sinA * data[c + LOCAL_AXIS + 1];
      ny = isRadial ? dy / length : sinA * data[c + LOCAL_AXIS] + cosA * data[c + LOCAL_AXIS + 1];
      value = dx * nx + dy * ny;
      // A is pushed at B's anchor, which is what makes a line turn with it.
      leverA = (ax + dx) * ny - (ay + dy) * nx;
      leverB = bx * ny - by * nx;
    }
    const inverse = (holds >= TWIST ? 0 : invMass) + invA * leverA * leverA + invB * leverB * leverB;
    const min = data[c + MIN];
    const max = data[c + MAX];
    const side = min === max || holds === RATE ? 0 : value - min < max - value ? 1 : -1;
    data[c + ERROR] = holds === RATE ? 0 : value - (side < 0 ? max : min);
    data[c + ERROR + 1] = side;
    data[c + LEVER_A] = leverA;
    data[c + LEVER_B] = leverB;
    data[c + MASS] = inverse > 0 ? 1 / inverse : 0;
    data[c + AXIS] = nx;
    data[c + AXIS + 1] = ny;
  }
}

export const WARM = 0;
export const PUSH = 1;
export const RELAX = 2;

/** One pass over the constraints: to `WARM` start them, to `PUSH` their errors out, or to `RELAX` them afterwards. */
export function solveJoints({ movers, h }: Step, { data, links, count }: Joints, pass: number): void {
  const isWarm = pass === WARM;
  const isPush = pass === PUSH;
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONSTRAINT;
    const holds = links[i * LINK + HOLDS];
    const a = (links[i * LINK + BODY_A] & SMALL) * MOVER;
    const b = (links[i * LINK + BODY_B] & SMALL) * MOVER;
    // The speed that a spring gives is real, and is not taken back.
    if (!isWarm && !isPush && data[c + IS_SOFT] === 1) continue;
    const spinA = movers[a + SPIN];
    const spinB = movers[b + SPIN];
    let x = data[c + IMPULSE];
    let y = data[c + IMPULSE + 1];
    let turnA;
    let turnB;
    if (holds === PIN) {
      const ax = data[c + LEVER_A];
      const ay = data[c + LEVER_A + 1];
      const bx = data[c + LEVER_B];
      const by = data[c + LEVER_B + 1];
      if (!isWarm) {
        const scale = isPush ? data[c + MASS_SCALE] : 1;
        const bias = isPush ? data[c + BIAS_RATE] : 0;
        const vx = movers[b + VX] - spinB * by - movers[a + VX] + spinA * ay + bias * data[c + ERROR];
        const vy = movers[b + VY] + spinB * bx - movers[a + VY] - spinA * ax + bias * data[c + ERROR + 1];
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
      turnA = ax * y - ay * x;
      turnB = bx * y - by * x;
    } else {
      let impulse = x;
      if (!isWarm) {
        const error = data[c + ERROR];
        const side = data[c + ERROR + 1];
        const most = data[c + MAX_IMPULSE];
        const linear =
          (movers[b + VX] - movers[a + VX]) * data[c + AXIS] + (movers[b + VY] - movers[a + VY]) * data[c + AXIS + 1];
        const speed =
          linear + spinB * data[c + LEVER_B] - spinA * data[c + LEVER_A] - (holds === RATE ? data[c + MIN] : 0);
        // Inside its range, a stiff row only stops the limit being passed in this substep, and a soft one does nothing.
        const isInside = error * side > 0;
        const isSpring = !isInside && isPush && (holds !== RATE || data[c + IS_SOFT] === 1);
        const bias = isInside ? error / h : isSpring ? error * data[c + BIAS_RATE] : 0;
        const scale = isInside ? 1 - data[c + IS_SOFT] : isSpring ? data[c + MASS_SCALE] : 1;
        const wanted = Math.abs(error) < Infinity ? scale * (x - data[c + MASS] * (speed + bias)) : 0;
        impulse = (data[c + IMPULSE] = Math.max(side > 0 ? 0 : -most, Math.min(wanted, side < 0 ? 0 : most))) - x;
      }
      x = impulse * data[c + AXIS];
      y = impulse * data[c + AXIS + 1];
      turnA = impulse * data[c + LEVER_A];
      turnB = impulse * data[c + LEVER_B];
    }
    movers[a + VX] -= movers[a + INV_MASS] * x;
    movers[a + VY] -= movers[a + INV_MASS] * y;
    movers[a + SPIN] = spinA - movers[a + INV_INERTIA] * turnA;
    movers[b + VX] += movers[b + INV_MASS] * x;
    movers[b + VY] += movers[b + INV_MASS] * y;
    movers[b + SPIN] = spinB + movers[b + INV_INERTIA] * turnB;
  }
}

export function storeJoints({ state }: Step, { data, links, count }: Joints): void {
  if (count === 0) return;
  const impulses = (state.jointImpulses = state.jointImpulses.slice());
  for (let i = 0; i < count; i++) {
    const slot = links[i * LINK + SLOT];
    impulses[slot] = data[i * CONSTRAINT + IMPULSE];
    if (links[i * LINK + HOLDS] === PIN) impulses[slot + 1] = data[i * CONSTRAINT + IMPULSE + 1];
  }
}

/** Adds to `broken` the joints that are now past a limit. Run in each substep, since a jolt may last only one. */
export function findBrokenJoints(
  { state, h }: Step,
  { data, links, count, breakable }: Joints,
  broken: Set<number>,
): void {
  if (breakable.length === 0) return;
  for (let i = 0, c = 0; i < count; i++, c += CONSTRAINT) {
    const index = Math.floor(links[i * LINK + SLOT] / 3);
    const { kind, settings } = state.joints[index];
    const { breakForce = Infinity, breakError = Infinity } = settings;
    const holds = links[i * LINK + HOLDS];
    const lever = kind === 'Weld' && holds === TWIST ? state.settings.unitsPerMetre : 1;
    const [x, y, error, second] = [data[c + IMPULSE], data[c + IMPULSE + 1], data[c + ERROR], data[c + ERROR + 1]];
    const distance =
      holds === PIN ? Math.sqrt(error * error + second * second) : error * second > 0 ? 0 : Math.abs(error);
    if (Math.sqrt(x * x + y * y) > breakForce * h * lever || distance * lever > breakError) broken.add(index);
  }
}
