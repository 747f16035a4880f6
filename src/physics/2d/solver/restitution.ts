// Bounces are taken one contact at a time, at the start of the substep in which the surfaces meet. For a point that
// closes at u, the impulse mass × (1 + e) × u changes the kinetic energy by ½ mass × (e² − 1) × u², whatever else the
// bodies touch. So a run of them, as in a pool break, can neither make energy nor, with e = 1, lose it.
import { BOUNCE_ROUNDS, reboundOf } from '../../shared/restitution.js';
import { collide } from '../collision/collide.js';
import { PAIR_SIZE, PART_A, PART_B, SWING, TRAITS_SIZE } from '../layout.js';
import type { Part } from '../state.js';
import { OUT_OF_REACH, PRECISION } from '../tuning.js';
import type { Contacts } from './contacts.js';
import { CONTACT_SIZE, COUPLING, DX, DY, FIRST, FREE, GAIN_X, GAIN_Y, GAP, GRIP, INV_INERTIA } from './layout.js';
import { INV_MASS, LEVER_A, LEVER_B, LOAD_SIZE, MASS, NX, NY, ROW_SIZE, SECOND, SLIDE, SMALL } from './layout.js';
import { SOLVER_BODY_SIZE, SPIN, TOTAL, TURN, VX, VY } from './layout.js';
import { placeParts } from './paths.js';
import type { Step } from './workspace.js';

/** A contact, with the offsets of its bodies and of its numbers. */
class Impact {
  a = 0;
  b = 0;
  c = 0;
  /** Seconds into the substep. */
  delay = NaN;
  /** Slower impacts do not bounce. */
  readonly slowest: number;

  constructor(
    readonly step: Step,
    readonly data: Float64Array,
  ) {
    this.slowest = Math.max(step.state.settings.bounceThreshold, PRECISION) * step.metre;
  }

  /** How fast the point at `row` closes or, from `DX`, how far it has closed. */
  closing(row: number, from = VX): number {
    const { a, b, c, data } = this;
    const v = this.step.solverBodies;
    const linear = (v[a + from] - v[b + from]) * data[c + NX] + (v[a + from + 1] - v[b + from + 1]) * data[c + NY];
    return linear + data[row + LEVER_A] * v[a + from + 2] - data[row + LEVER_B] * v[b + from + 2];
  }

  gap(row: number): number {
    return this.data[row + GAP] - this.closing(row, DX);
  }

  /** The seconds until a point arrives, or Infinity if it is too slow to bounce. */
  arrival(row: number): number {
    const speed = this.closing(row);
    return speed > this.slowest ? Math.max(this.gap(row), 0) / Math.max(speed + this.pull, this.slowest) : Infinity;
  }

  /** What a substep's forces add to the closing speed. */
  get pull(): number {
    const { loads, solverBodies } = this.step;
    const along = (body: number) => {
      const l = (body / SOLVER_BODY_SIZE) * LOAD_SIZE;
      const gain = loads[l + GAIN_X] * this.data[this.c + NX] + loads[l + GAIN_Y] * this.data[this.c + NY];
      return solverBodies[body + INV_MASS] > 0 ? gain : 0;
    };
    return along(this.a) - along(this.b);
  }

  /** Applies an impulse along a row, as if `delay` seconds from now. */
  strike(row: number, impulse: number): void {
    const { c, data } = this;
    const isFriction = row === c + SLIDE;
    const x = impulse * (isFriction ? -data[c + NY] : data[c + NX]);
    const y = impulse * (isFriction ? data[c + NX] : data[c + NY]);
    this.#push(this.a, -x, -y, -impulse * data[row + LEVER_A]);
    this.#push(this.b, x, y, impulse * data[row + LEVER_B]);
    data[row + TOTAL] += impulse;
  }

  /** Friction stops the slip as far as the normal impulse lets it. */
  rub(pressure: number): void {
    const { a, b, c, data } = this;
    const v = this.step.solverBodies;
    const linear = (v[b + VY] - v[a + VY]) * data[c + NX] - (v[b + VX] - v[a + VX]) * data[c + NY];
    const slip = linear + data[c + SLIDE + LEVER_B] * v[b + SPIN] - data[c + SLIDE + LEVER_A] * v[a + SPIN];
    const grip = data[c + GRIP] * pressure;
    this.strike(c + SLIDE, Math.max(-grip, Math.min((data[c + SLIDE + GAP] - slip) * data[c + SLIDE + MASS], grip)));
  }

  /** Notes where the path of each body bends, `elapsed` seconds into the step. */
  noteBend(elapsed: number): void {
    const { solverBodies: v, bounces, dt } = this.step;
    for (const o of [this.a, this.b]) {
      if (v[o + INV_MASS] === 0) continue;
      const body = (o / SOLVER_BODY_SIZE) | 0;
      let bends = bounces.get(body);
      if (!bends) bounces.set(body, (bends = []));
      bends.push((elapsed + this.delay) / dt, v[o + DX] + v[o + VX] * this.delay, v[o + DY] + v[o + VY] * this.delay);
    }
  }

  #push(o: number, x: number, y: number, torque: number): void {
    const { solverBodies: v, loads } = this.step;
    if (v[o + INV_MASS] === 0) return;
    for (let k = 0; k < 3; k++) {
      const change = k < 2 ? (k === 0 ? x : y) * v[o + INV_MASS] : torque * v[o + INV_INERTIA];
      v[o + VX + k] += change;
      // The new velocity acts for the whole substep, so the body starts back along it.
      v[o + DX + k] -= change * this.delay;
      // A bounce is no part of the warm start.
      loads[(o / SOLVER_BODY_SIZE) * LOAD_SIZE + FREE + k] += change;
    }
  }
}

/**
 * A contact is a plane, which was aimed at the path that its bodies were on. After a bounce they may cross it well wide
 * of each other.
 */
function isPassing({ step, a, b, delay }: Impact, pair: number): boolean {
  const { state, motion, solverBodies: v, bounces, work, manifold } = step;
  if (!bounces.has(a / SOLVER_BODY_SIZE) && !bounces.has(b / SOLVER_BODY_SIZE)) return false;
  const parts = [PART_A, PART_B].map((side) => state.parts[state.pairs[pair * PAIR_SIZE + side]]!);
  const [one, other] = placeParts(work.buffer, parts, motion);
  const apart = (k: number) => v[b + DX + k] - v[a + DX + k] + (v[b + VX + k] - v[a + VX + k]) * delay;
  const moved = work.buffer.shifted(other, apart(0), apart(1));
  collide(work.buffer.data, one, moved, work.probe);
  const swingOf = (o: number, { body }: Part) =>
    Math.abs(v[o + TURN] + v[o + SPIN] * delay) * state.traits[body * TRAITS_SIZE + SWING];
  return work.probe.separation > 4 * manifold.graze + swingOf(a, parts[0]) + swingOf(b, parts[1]);
}

/** Bounces one contact if it is due, and says whether it was. With `flatOnly`, both its points must share the blow. */
function bounce(impact: Impact, contacts: Contacts, index: number, elapsed: number, flatOnly: boolean): boolean {
  const { step, data } = impact;
  const contact = contacts.elastic[index];
  const isDouble = contacts.points[contact] === 2;
  if (flatOnly && !isDouble) return false;
  const c = (impact.c = contact * CONTACT_SIZE);
  impact.a = contacts.bodies[2 * contact] * SOLVER_BODY_SIZE;
  impact.b = contacts.bodies[2 * contact + 1] * SOLVER_BODY_SIZE;
  const first = impact.arrival(c + FIRST);
  const second = isDouble ? impact.arrival(c + SECOND) : Infinity;
  const delay = (impact.delay = Math.min(first, second));
  if (delay > step.h) return false;
  if (impact.gap(c + FIRST) > step.manifold.slop && isPassing(impact, contacts.pairs[contact])) {
    data[c + FIRST + GAP] = data[c + SECOND + GAP] = OUT_OF_REACH * step.metre;
    return false;
  }

  // A stepped velocity is that of the middle of the last substep.
  const lateness = impact.pull * (delay / step.h + 0.5);
  const changeAt = (row: number) => reboundOf(impact.closing(row) + lateness, contacts.restitutions[index], step.metre);
  const [near, far] = first <= second ? [c + FIRST, c + SECOND] : [c + SECOND, c + FIRST];
  let impulse = data[near + MASS] * changeAt(near);
  let other = 0;
  if (isDouble && impact.gap(far) - impact.closing(far) * delay < Math.min(impact.gap(near), 0) + step.manifold.slop) {
    // A flat landing: each point takes back its share of the other's impulse, as in the contact solver.
    const [share, farShare] = [data[near + MASS] * data[c + COUPLING], data[far + MASS] * data[c + COUPLING]];
    const together = (data[far + MASS] * changeAt(far) - farShare * impulse) / (1 - share * farShare);
    if (share * farShare < 0.999 && together > 0 && impulse > share * together) {
      other = together;
      impulse -= share * other;
    }
  }
  if (impulse <= 0 || (flatOnly && other === 0)) return false;
  impact.noteBend(elapsed);
  impact.strike(near, impulse);
  if (other > 0) impact.strike(far, other);
  impact.rub(impulse + other);
  return true;
}

/** The places in `elastic` of the contacts with a point that closes fast enough to bounce. In a pile at rest, none does. */
function findClosing(
  { solverBodies: v }: Step,
  { data, bodies, points, elastic }: Contacts,
  slowest: number,
): number[] {
  const found = [];
  for (let index = 0; index < elastic.length; index++) {
    const i = elastic[index] & SMALL;
    const c = i * CONTACT_SIZE;
    const a = (bodies[2 * i] & SMALL) * SOLVER_BODY_SIZE;
    const b = (bodies[2 * i + 1] & SMALL) * SOLVER_BODY_SIZE;
    const linear = (v[a + VX] - v[b + VX]) * data[c + NX] + (v[a + VY] - v[b + VY]) * data[c + NY];
    for (let row = c + FIRST, left = points[i]; left > 0; left--, row += ROW_SIZE) {
      if (linear + data[row + LEVER_A] * v[a + SPIN] - data[row + LEVER_B] * v[b + SPIN] <= slowest) continue;
      found.push(index);
      break;
    }
  }
  return found;
}

/** Bounces whatever is about to hit, in the substep that starts `elapsed` seconds into the step. */
export function bounceContacts(step: Step, contacts: Contacts, elapsed: number): void {
  if (contacts.elastic.length === 0) return;
  const impact = step.work.retain(new Impact(step, contacts.data));
  for (let round = 0, isAny = true; isAny && round < BOUNCE_ROUNDS; round++) {
    const closing = findClosing(step, contacts, impact.slowest);
    isAny = false;
    // Flat landings go first, or a box that lands across two tiles would be spun by the one under its edge.
    for (const index of closing) if (bounce(impact, contacts, index, elapsed, true)) isAny = true;
    for (const index of closing) if (bounce(impact, contacts, index, elapsed, false)) isAny = true;
  }
}
