// A row is one way in which two bodies are held: a direction of push, and the torque that a unit push gives each.
// Its speed is `direction · (vB − vA) + armB · ωB − armA · ωA`. Contacts and joints are both made of rows.
import type { XYZ } from '../vector3.js';
import { INVERSE_MASS, MASS_SIZE, type Workspace } from './workspace.js';

const DIRECTION = 0;
const ARM_A = 3;
const ARM_B = 6;
/** The spin that a unit impulse gives each body, and then each one's inverse mass. */
const TURN_A = 9;
const TURN_B = 12;
const YIELD_A = 15;
const YIELD_B = 16;

/** The impulse that changes the row's speed by 1. */
export const MASS = 17;
/** The impulse of this substep. */
export const HELD = 18;
/** The gap at a contact point as the step began, or how far a joint is from holding. */
export const ERROR = 19;
/** For a contact point: its impulse over the step, and its distance from the middle. */

export const TOTAL = 20;
export const LEVER = 21;
export const ROW_SIZE = 22;

function writeArm(rows: Float64Array, arm: number, turn: number, masses: Float64Array, at: number, { x, y, z }: XYZ) {
  rows[arm] = x;
  rows[arm + 1] = y;
  rows[arm + 2] = z;
  rows[turn] = masses[at] * x + masses[at + 1] * y + masses[at + 2] * z;
  rows[turn + 1] = masses[at + 3] * x + masses[at + 4] * y + masses[at + 5] * z;
  rows[turn + 2] = masses[at + 6] * x + masses[at + 7] * y + masses[at + 8] * z;
}

/** Writes a row between the bodies with indices `a` and `b`. */
export function writeRow(
  rows: Float64Array,
  row: number,
  { masses }: Workspace,
  a: number,
  b: number,
  direction: XYZ,
  armA: XYZ,
  armB: XYZ,
): void {
  rows[row + DIRECTION] = direction.x;
  rows[row + DIRECTION + 1] = direction.y;
  rows[row + DIRECTION + 2] = direction.z;
  writeArm(rows, row + ARM_A, row + TURN_A, masses, a * MASS_SIZE, armA);
  writeArm(rows, row + ARM_B, row + TURN_B, masses, b * MASS_SIZE, armB);
  rows[row + YIELD_A] = masses[a * MASS_SIZE + INVERSE_MASS];
  rows[row + YIELD_B] = masses[b * MASS_SIZE + INVERSE_MASS];
  weigh(rows, row);
}

const dot = (rows: Float64Array, p: number, q: number) =>
  rows[p] * rows[q] + rows[p + 1] * rows[q + 1] + rows[p + 2] * rows[q + 2];

/** The speed that a unit impulse along one row gives another row of the same bodies. */
const coupling = (rows: Float64Array, row: number, other: number): number =>
  (rows[row + YIELD_A] + rows[row + YIELD_B]) * dot(rows, row + DIRECTION, other + DIRECTION) +
  dot(rows, row + ARM_A, other + TURN_A) +
  dot(rows, row + ARM_B, other + TURN_B);

function weigh(rows: Float64Array, row: number): void {
  const give = coupling(rows, row, row);
  rows[row + MASS] = give > 0 ? 1 / give : 0;
}

/** Takes from a row its share of an earlier one, so that neither disturbs the other and one pass solves both. */
export function decouple(rows: Float64Array, row: number, earlier: number): void {
  const share = coupling(rows, row, earlier) * rows[earlier + MASS];
  for (let i = 0; i < YIELD_A; i++) rows[row + i] -= share * rows[earlier + i];
  rows[row + ERROR] -= share * rows[earlier + ERROR];
  weigh(rows, row);
}

/** The row's speed, where `a` and `b` are offsets in `solverBodies`. Offset by `TRAVEL`, it is the distance gone in this step. */
export const speedOf = (rows: Float64Array, row: number, solverBodies: Float64Array, a: number, b: number): number =>
  rows[row + DIRECTION] * (solverBodies[b] - solverBodies[a]) +
  rows[row + DIRECTION + 1] * (solverBodies[b + 1] - solverBodies[a + 1]) +
  rows[row + DIRECTION + 2] * (solverBodies[b + 2] - solverBodies[a + 2]) +
  (rows[row + ARM_B] * solverBodies[b + 3] +
    rows[row + ARM_B + 1] * solverBodies[b + 4] +
    rows[row + ARM_B + 2] * solverBodies[b + 5]) -
  (rows[row + ARM_A] * solverBodies[a + 3] +
    rows[row + ARM_A + 1] * solverBodies[a + 4] +
    rows[row + ARM_A + 2] * solverBodies[a + 5]);

/** Applies an impulse along the row. */
export function push(
  rows: Float64Array,
  row: number,
  solverBodies: Float64Array,
  a: number,
  b: number,
  impulse: number,
) {
  if (impulse === 0) return;
  const onA = impulse * rows[row + YIELD_A];
  const onB = impulse * rows[row + YIELD_B];
  for (let i = 0; i < 3; i++) {
    solverBodies[a + i] -= rows[row + DIRECTION + i] * onA;
    solverBodies[a + 3 + i] -= rows[row + TURN_A + i] * impulse;
    solverBodies[b + i] += rows[row + DIRECTION + i] * onB;
    solverBodies[b + 3 + i] += rows[row + TURN_B + i] * impulse;
  }
}

/** Changes the impulse that the row holds, and applies the difference. */
export function hold(
  rows: Float64Array,
  row: number,
  solverBodies: Float64Array,
  a: number,
  b: number,
  impulse: number,
) {
  push(rows, row, solverBodies, a, b, impulse - rows[row + HELD]);
  rows[row + HELD] = impulse;
}

/** What some rows hold between them, as a push or as a torque. */
export function sumOf(rows: Float64Array, first: number, count: number, part: 'direction' | 'arm'): XYZ {
  const sum = { x: 0, y: 0, z: 0 };
  for (let row = first; row < first + count * ROW_SIZE; row += ROW_SIZE) {
    const at = row + (part === 'arm' ? ARM_B : DIRECTION);
    sum.x += rows[at] * rows[row + HELD];
    sum.y += rows[at + 1] * rows[row + HELD];
    sum.z += rows[at + 2] * rows[row + HELD];
  }
  return sum;
}
