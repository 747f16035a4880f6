// A row holds one measure of two bodies within a range, or at a rate.
import type { Softness } from '../../shared/softness.js';
import { ANGLE, MOTION_SIZE } from '../layout.js';
import type { JointRecord } from '../state.js';
import { Head, Link, type Constraints } from './constraints.js';
import { INV_INERTIA, INV_MASS, SOLVER_BODY_SIZE, SPIN, TURN, VX, VY } from './layout.js';

const { LOCAL_A, LOCAL_B, BIAS_RATE, MASS_SCALE, MAX_IMPULSE, IMPULSE } = Head;
const { BODY_A, BODY_B, SLOT, IS_SOFT, LINK } = Link;

/** What a row measures: between the anchors, along or across an axis in A, the angle, or the rate of turn. */
export const Measure = { DISTANCE: 0, ALONG: 1, ACROSS: 2, TWIST: 3, RATE: 4 } as const;
const { DISTANCE, ACROSS, TWIST, RATE } = Measure;

// After the head. An angle keeps its ratio in LOCAL_AXIS, and a rate its goal in MIN.
const MEASURE = 8;
const LOCAL_AXIS = 9;
const MIN = 11;
const MAX = 12;
const ERROR = 13;
/** The way in which the nearer limit pushes: 1, -1, or 0 for both. */
const SIDE = 14;
const AXIS = 15;
const LEVER_A = 17;
const LEVER_B = 18;
const MASS = 19;
const ROW = 20;
export const ROW_SIZE = ROW;

export function addRow(rows: Constraints, joint: JointRecord, slot: number, spring: Softness, measure: number): void {
  const { data } = rows;
  const { kind, frame, settings } = joint;
  const c = rows.add(joint, slot, spring);
  data[c + MEASURE] = measure;
  data[c + LOCAL_AXIS] = measure >= TWIST ? (settings.ratio ?? 1) : measure === ACROSS ? -frame[5] : frame[4];
  data[c + LOCAL_AXIS + 1] = measure === ACROSS ? frame[4] : frame[5];
  data[c + MIN] = measure === RATE ? (settings.rate ?? 0) : (settings.min ?? -Infinity);
  data[c + MAX] = settings.max ?? Infinity;
  if (measure === ACROSS) data[c + MIN] = data[c + MAX] = 0;
  if (kind === 'Weld') {
    data[c + MIN] = data[c + MAX] = frame[6];
    data[c + MAX_IMPULSE] *= rows.step.metre;
  }
}

/** Works out each row's direction, levers, mass and error from where the bodies now are. */
export function aimRows({ data, links, count, step: { solverBodies, state } }: Constraints, poses: Float64Array): void {
  const { motion } = state;
  for (let i = 0, c = 0; i < count; i++, c += ROW) {
    const measure = data[c + MEASURE];
    const a = links[i * LINK + BODY_A];
    const b = links[i * LINK + BODY_B];
    let nx = 0;
    let ny = 0;
    let leverA = data[c + LOCAL_AXIS];
    let leverB = 1;
    let inverse = 0;
    let value;
    if (measure >= TWIST) {
      const angleA = motion[a * MOTION_SIZE + ANGLE] + solverBodies[a * SOLVER_BODY_SIZE + TURN];
      value = motion[b * MOTION_SIZE + ANGLE] + solverBodies[b * SOLVER_BODY_SIZE + TURN] - leverA * angleA;
    } else {
      const cos = poses[4 * a + 2];
      const sin = poses[4 * a + 3];
      const ax = cos * data[c + LOCAL_A] - sin * data[c + LOCAL_A + 1];
      const ay = sin * data[c + LOCAL_A] + cos * data[c + LOCAL_A + 1];
      const bx = poses[4 * b + 2] * data[c + LOCAL_B] - poses[4 * b + 3] * data[c + LOCAL_B + 1];
      const by = poses[4 * b + 3] * data[c + LOCAL_B] + poses[4 * b + 2] * data[c + LOCAL_B + 1];
      const dx = poses[4 * b] + bx - poses[4 * a] - ax;
      const dy = poses[4 * b + 1] + by - poses[4 * a + 1] - ay;
      const length = measure === DISTANCE ? Math.sqrt(dx * dx + dy * dy) : 0;
      nx = length > 0 ? dx / length : cos * data[c + LOCAL_AXIS] - sin * data[c + LOCAL_AXIS + 1];
      ny = length > 0 ? dy / length : sin * data[c + LOCAL_AXIS] + cos * data[c + LOCAL_AXIS + 1];
      value = dx * nx + dy * ny;
      // A is pushed at B's anchor, which is what makes a line turn with it.
      leverA = (ax + dx) * ny - (ay + dy) * nx;
      leverB = bx * ny - by * nx;
      inverse = solverBodies[a * SOLVER_BODY_SIZE + INV_MASS] + solverBodies[b * SOLVER_BODY_SIZE + INV_MASS];
    }
    inverse +=
      solverBodies[a * SOLVER_BODY_SIZE + INV_INERTIA] * leverA * leverA +
      solverBodies[b * SOLVER_BODY_SIZE + INV_INERTIA] * leverB * leverB;
    const min = data[c + MIN];
    const max = data[c + MAX];
    const side = min === max || measure === RATE ? 0 : value - min < max - value ? 1 : -1;
    data[c + ERROR] = measure === RATE ? 0 : value - (side < 0 ? max : min);
    data[c + SIDE] = side;
    data[c + AXIS] = nx;
    data[c + AXIS + 1] = ny;
    data[c + LEVER_A] = leverA;
    data[c + LEVER_B] = leverB;
    data[c + MASS] = inverse > 0 ? 1 / inverse : 0;
  }
}

/** One pass, as for pins. */
export function solveRows(
  { data, links, count, step: { solverBodies, h } }: Constraints,
  isWarm: boolean,
  isPush: boolean,
): void {
  for (let i = 0, c = 0; i < count; i++, c += ROW) {
    const isSoft = links[i * LINK + IS_SOFT] === 1;
    if (isSoft && !isWarm && !isPush) continue;
    const a = links[i * LINK + BODY_A] * SOLVER_BODY_SIZE;
    const b = links[i * LINK + BODY_B] * SOLVER_BODY_SIZE;
    const nx = data[c + AXIS];
    const ny = data[c + AXIS + 1];
    let impulse = data[c + IMPULSE];
    if (!isWarm) {
      const isRate = data[c + MEASURE] === RATE;
      const error = data[c + ERROR];
      const side = data[c + SIDE];
      const most = data[c + MAX_IMPULSE];
      const linear =
        (solverBodies[b + VX] - solverBodies[a + VX]) * nx + (solverBodies[b + VY] - solverBodies[a + VY]) * ny;
      const angular = solverBodies[b + SPIN] * data[c + LEVER_B] - solverBodies[a + SPIN] * data[c + LEVER_A];
      const speed = linear + angular - (isRate ? data[c + MIN] : 0);
      let wanted = impulse - data[c + MASS] * speed;
      if (error * side > 0) {
        // Inside its range, a stiff row only stops the limit being passed in this substep.
        wanted = isSoft || error * side === Infinity ? 0 : wanted - (data[c + MASS] * error) / h;
      } else if (isPush && (isSoft || !isRate)) {
        wanted = data[c + MASS_SCALE] * (wanted - data[c + MASS] * error * data[c + BIAS_RATE]);
      }
      impulse = (data[c + IMPULSE] = Math.max(side > 0 ? 0 : -most, Math.min(wanted, side < 0 ? 0 : most))) - impulse;
    }
    solverBodies[a + VX] -= solverBodies[a + INV_MASS] * impulse * nx;
    solverBodies[a + VY] -= solverBodies[a + INV_MASS] * impulse * ny;
    solverBodies[a + SPIN] -= solverBodies[a + INV_INERTIA] * impulse * data[c + LEVER_A];
    solverBodies[b + VX] += solverBodies[b + INV_MASS] * impulse * nx;
    solverBodies[b + VY] += solverBodies[b + INV_MASS] * impulse * ny;
    solverBodies[b + SPIN] += solverBodies[b + INV_INERTIA] * impulse * data[c + LEVER_B];
  }
}

/** Tells `check` the slot of each row, and the size of its impulse and of its error. */
export function strainOfRows(
  { data, links, count }: Constraints,
  check: (slot: number, impulse: number, error: number) => void,
): void {
  for (let i = 0, c = 0; i < count; i++, c += ROW) {
    check(
      links[i * LINK + SLOT],
      Math.abs(data[c + IMPULSE]),
      data[c + ERROR] * data[c + SIDE] > 0 ? 0 : Math.abs(data[c + ERROR]),
    );
  }
}
