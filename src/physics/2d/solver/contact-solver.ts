// Contacts as soft constraints. A contact's normal and levers are fixed for the step; its gap is kept up to date from
// how far the two bodies have travelled, so that substeps need no new collision tests.
import { softness } from '../../shared/softness.js';
import type { ContactSurface } from '../events.js';
import { Impulse, Motion, Pair, Trait } from '../state.js';
import { MAX_PUSH, MAX_RATE, STICKING_SPEED } from '../tuning.js';
import { Mover, type Step } from './workspace.js';

const { VX, VY, SPIN, DX, DY, TURN, INV_MASS, INV_INERTIA, MOVER } = Mover;
const { X, Y, MOTION, VX: KEPT_VX, VY: KEPT_VY, SPIN: KEPT_SPIN } = Motion;
const { GRAVITY_SCALE, OUTER, TRAITS, INV_MASS: OWN_INV_MASS, INV_INERTIA: OWN_INV_INERTIA } = Trait;
const { TOUCHING, NORMAL_1, NORMAL_2, TANGENT, ROLLING, TOTAL_1, TOTAL_2, TOTAL_TANGENT, TOUCH } = Impulse;
const { BODY_A, BODY_B, PAIR } = Pair;

// A contact. Its points lie on one tangent, along which they would slide alike, so they share one friction row.
const NX = 0;
const NY = 1;
const FRICTION = 2;
const SLIDE = 3;
const FIRST = 9;
const SECOND = 15;
const CONTACT = 21;

// A row within a contact: friction at SLIDE, or a point at FIRST or SECOND. For friction, GAP is the conveyor's speed.
const LEVER_A = 0;
const LEVER_B = 1;
const MASS = 2;
const GAP = 3;
const IMPULSE = 4;
const TOTAL = 5;
const ROW = 6;

// Masking an index changes nothing, but proves to the compiler that sums made from it cannot overflow.
const SMALL = 0xffffff;

/** The contacts of one step. */
export class Contacts {
  count = 0;
  readonly data: Float64Array;
  /** The two body slots of each contact. */
  readonly bodies: Int32Array;
  readonly pairs: Int32Array;
  readonly points: Uint8Array;
  /** The few contacts that bounce, with the speed at which each point should leave. */
  readonly bounces: { contact: number; speeds: number[] }[] = [];
  readonly rollers: { contact: number; mass: number; arm: number; impulse: number }[] = [];

  constructor({ state, work }: Step) {
    const most = state.pairs.length / PAIR;
    this.data = work.borrow('contacts', Float64Array, most * CONTACT);
    this.bodies = work.borrow('contact bodies', Int32Array, 2 * most);
    this.pairs = work.borrow('contact pairs', Int32Array, most);
    this.points = work.borrow('contact points', Uint8Array, most);
  }
}

/** Makes a contact of the step's manifold. */
export function addContact(step: Step, contacts: Contacts, pair: number, surface: ContactSurface): void {
  const { motion, traits, touches, pairs, settings } = step.state;
  const { data } = contacts;
  const m = step.manifold;
  const contact = contacts.count++;
  const c = contact * CONTACT;
  const t = pair * TOUCH;
  const bodyA = (contacts.bodies[2 * contact] = pairs[pair * PAIR + BODY_A]);
  const bodyB = (contacts.bodies[2 * contact + 1] = pairs[pair * PAIR + BODY_B]);
  contacts.pairs[contact] = pair;
  contacts.points[contact] = m.count;

  const a = bodyA * MOTION;
  const b = bodyB * MOTION;
  const invMassA = traits[bodyA * TRAITS + OWN_INV_MASS];
  const invMassB = traits[bodyB * TRAITS + OWN_INV_MASS];
  const invInertiaA = traits[bodyA * TRAITS + OWN_INV_INERTIA];
  const invInertiaB = traits[bodyB * TRAITS + OWN_INV_INERTIA];
  const nx = (data[c + NX] = m.normalX);
  const ny = (data[c + NY] = m.normalY);

  // The centres at the moment when the manifold was taken.
  const ax = motion[a + X];
  const ay = motion[a + Y];
  const bx = motion[b + X] + m.time * m.moveX;
  const by = motion[b + Y] + m.time * m.moveY;
  for (let i = 0, row = c + FIRST; i < m.count; i++, row += ROW) {
    const x = i === 0 ? m.x1 : m.x2;
    const y = i === 0 ? m.y1 : m.y2;
    const leverA = (data[row + LEVER_A] = (x - ax) * ny - (y - ay) * nx);
    const leverB = (data[row + LEVER_B] = (x - bx) * ny - (y - by) * nx);
    data[row + MASS] = 1 / (invMassA + invMassB + invInertiaA * leverA * leverA + invInertiaB * leverB * leverB);
    data[row + GAP] = i === 0 ? m.gap1 : m.gap2;
  }

  // Warm starting: points keep their order from step to step. When a corner takes the load alone, it takes all of it.
  let first = touches[t + NORMAL_1];
  let second = touches[t + NORMAL_2];
  const tilt = m.count === 1 ? -Infinity : m.gap1 - m.gap2;
  if (m.count === 1 || (tilt < -m.slop && first === 0)) {
    first += second;
    second = 0;
  } else if (tilt > m.slop && second === 0) {
    second = first;
    first = 0;
  }
  data[c + FIRST + IMPULSE] = first;
  data[c + SECOND + IMPULSE] = second;
  data[c + FIRST + TOTAL] = data[c + SECOND + TOTAL] = data[c + SLIDE + TOTAL] = 0;

  const x = tilt > 0 ? m.x2 : m.x1;
  const y = tilt > 0 ? m.y2 : m.y1;
  const leverA = (data[c + SLIDE + LEVER_A] = (x - ax) * nx + (y - ay) * ny);
  const leverB = (data[c + SLIDE + LEVER_B] = (x - bx) * nx + (y - by) * ny);
  data[c + SLIDE + MASS] = 1 / (invMassA + invMassB + invInertiaA * leverA * leverA + invInertiaB * leverB * leverB);
  data[c + SLIDE + GAP] = surface.surfaceSpeed;
  data[c + SLIDE + IMPULSE] = touches[t + TANGENT];
  data[c + FRICTION] = surface.friction;
  if (surface.staticFriction === surface.friction && surface.restitution === 0 && surface.rollingFriction === 0) return;

  const vx = motion[b + KEPT_VX] - motion[a + KEPT_VX];
  const vy = motion[b + KEPT_VY] - motion[a + KEPT_VY];
  const spinA = motion[a + KEPT_SPIN];
  const spinB = motion[b + KEPT_SPIN];
  const slip = vy * nx - vx * ny + spinB * leverB - spinA * leverA - surface.surfaceSpeed;
  if (Math.abs(slip) < STICKING_SPEED * step.metre) data[c + FRICTION] = surface.staticFriction;

  if (surface.rollingFriction > 0 && invInertiaA + invInertiaB > 0) {
    const radius = Math.min(
      invMassA ? traits[bodyA * TRAITS + OUTER] : Infinity,
      invMassB ? traits[bodyB * TRAITS + OUTER] : Infinity,
    );
    const mass = 1 / (invInertiaA + invInertiaB);
    contacts.rollers.push({ contact, mass, arm: surface.rollingFriction * radius, impulse: touches[t + ROLLING] });
  }

  if (surface.restitution === 0) return;
  const weight = traits[bodyA * TRAITS + GRAVITY_SCALE] - traits[bodyB * TRAITS + GRAVITY_SCALE];
  const pull = weight * (step.gravityX * nx + step.gravityY * ny);
  let speeds;
  for (let i = 0, row = c + FIRST; i < m.count; i++, row += ROW) {
    const closing = spinA * data[row + LEVER_A] - spinB * data[row + LEVER_B] - vx * nx - vy * ny;
    if (closing <= settings.bounceThreshold * step.metre) continue;
    // The speed on arrival, from v² = u² + 2as. Stepped velocities run half a substep behind, going in and coming out.
    const now = closing + (pull * step.h) / 2;
    const arrival = Math.sqrt(Math.max(now * now + 2 * pull * data[row + GAP], 0));
    (speeds ??= [0, 0])[i] = Math.max(surface.restitution * arrival + (pull * step.h) / 2, 0);
  }
  if (speeds) contacts.bounces.push({ contact, speeds });
}

/** Applies the last substep's impulses again, as the first guess for this one. */
export function warmContacts({ movers }: Step, { data, bodies, points, count }: Contacts): void {
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT;
    const a = (bodies[2 * i] & SMALL) * MOVER;
    const b = (bodies[2 * i + 1] & SMALL) * MOVER;
    const tangent = data[c + SLIDE + IMPULSE];
    let normal = data[c + FIRST + IMPULSE];
    let turnA = normal * data[c + FIRST + LEVER_A] + tangent * data[c + SLIDE + LEVER_A];
    let turnB = normal * data[c + FIRST + LEVER_B] + tangent * data[c + SLIDE + LEVER_B];
    if (points[i] === 2) {
      const second = data[c + SECOND + IMPULSE];
      normal += second;
      turnA += second * data[c + SECOND + LEVER_A];
      turnB += second * data[c + SECOND + LEVER_B];
    }
    const x = normal * data[c + NX] - tangent * data[c + NY];
    const y = normal * data[c + NY] + tangent * data[c + NX];
    const invMassA = movers[a + INV_MASS];
    const invMassB = movers[b + INV_MASS];
    movers[a + VX] -= invMassA * x;
    movers[a + VY] -= invMassA * y;
    movers[a + SPIN] -= movers[a + INV_INERTIA] * turnA;
    movers[b + VX] += invMassB * x;
    movers[b + VY] += invMassB * y;
    movers[b + SPIN] += movers[b + INV_INERTIA] * turnB;
  }
}

export function warmRollers({ movers }: Step, { bodies, rollers }: Contacts): void {
  for (const { contact, impulse } of rollers) twist(movers, bodies, contact, impulse);
}

function twist(movers: Float64Array, bodies: Int32Array, contact: number, impulse: number): void {
  const a = bodies[2 * contact] * MOVER;
  const b = bodies[2 * contact + 1] * MOVER;
  movers[a + SPIN] -= movers[a + INV_INERTIA] * impulse;
  movers[b + SPIN] += movers[b + INV_INERTIA] * impulse;
}

/** The larger of a number and 0, without a branch. */
const positive = (value: number): number => (value + Math.abs(value)) * 0.5;
const larger = (a: number, b: number): number => (a > b ? a : b);

// The next two functions spell out both points, because a loop over them is measurably slower.

/** Before bodies move: stops them at surfaces, and pushes overlaps apart with a spring. */
export function pushContacts({ movers, h, metre, state }: Step, { data, bodies, points, count }: Contacts): void {
  const rate = 1 / h;
  const spring = softness(Math.min(state.settings.contactFrequency, MAX_RATE / h), state.settings.contactDamping, h);
  const { massScale } = spring;
  const biasRate = spring.biasRate * massScale;
  const maxPush = -MAX_PUSH * metre;
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT;
    const a = (bodies[2 * i] & SMALL) * MOVER;
    const b = (bodies[2 * i + 1] & SMALL) * MOVER;
    const nx = data[c + NX];
    const ny = data[c + NY];
    const invMassA = movers[a + INV_MASS];
    const invMassB = movers[b + INV_MASS];
    const travel = (movers[b + DX] - movers[a + DX]) * nx + (movers[b + DY] - movers[a + DY]) * ny;
    const parting = (movers[b + VX] - movers[a + VX]) * nx + (movers[b + VY] - movers[a + VY]) * ny;
    let spinA = movers[a + SPIN];
    let spinB = movers[b + SPIN];
    let added = 0;
    const turnA = movers[a + TURN];
    const turnB = movers[b + TURN];
    const invInertiaA = movers[a + INV_INERTIA];
    const invInertiaB = movers[b + INV_INERTIA];
    {
      const leverA = data[c + FIRST + LEVER_A];
      const leverB = data[c + FIRST + LEVER_B];
      const old = data[c + FIRST + IMPULSE];
      const gap = data[c + FIRST + GAP] + travel + leverB * turnB - leverA * turnA;
      const speed = parting + leverB * spinB - leverA * spinA;
      const bias = positive(gap) * rate + larger(biasRate * (gap - positive(gap)), maxPush);
      const scale = massScale + (1 - massScale) * +(gap > 0);
      const impulse = positive(scale * old - data[c + FIRST + MASS] * (scale * speed + bias));
      data[c + FIRST + IMPULSE] = impulse;
      added += impulse - old;
      spinA -= invInertiaA * leverA * (impulse - old);
      spinB += invInertiaB * leverB * (impulse - old);
    }
    if (points[i] === 2) {
      const leverA = data[c + SECOND + LEVER_A];
      const leverB = data[c + SECOND + LEVER_B];
      const old = data[c + SECOND + IMPULSE];
      const gap = data[c + SECOND + GAP] + travel + leverB * turnB - leverA * turnA;
      const speed = parting + added * (invMassA + invMassB) + leverB * spinB - leverA * spinA;
      const bias = positive(gap) * rate + larger(biasRate * (gap - positive(gap)), maxPush);
      const scale = massScale + (1 - massScale) * +(gap > 0);
      const impulse = positive(scale * old - data[c + SECOND + MASS] * (scale * speed + bias));
      data[c + SECOND + IMPULSE] = impulse;
      added += impulse - old;
      spinA -= invInertiaA * leverA * (impulse - old);
      spinB += invInertiaB * leverB * (impulse - old);
    }
    movers[a + VX] -= invMassA * added * nx;
    movers[a + VY] -= invMassA * added * ny;
    movers[a + SPIN] = spinA;
    movers[b + VX] += invMassB * added * nx;
    movers[b + VY] += invMassB * added * ny;
    movers[b + SPIN] = spinB;
  }
}

/** After bodies move: takes back the speed that the springs added, and applies friction. */
export function relaxContacts({ movers, h, manifold }: Step, contacts: Contacts, isLast: boolean): void {
  const { data, bodies, points, count } = contacts;
  const rate = 1 / h;
  // What is still apart when the step ends has not hit anything, and must keep its speed for the bounce.
  const reach = isLast ? manifold.slop : Infinity;
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT;
    const a = (bodies[2 * i] & SMALL) * MOVER;
    const b = (bodies[2 * i + 1] & SMALL) * MOVER;
    const nx = data[c + NX];
    const ny = data[c + NY];
    const invMassA = movers[a + INV_MASS];
    const invMassB = movers[b + INV_MASS];
    const invInertiaA = movers[a + INV_INERTIA];
    const invInertiaB = movers[b + INV_INERTIA];
    const travel = (movers[b + DX] - movers[a + DX]) * nx + (movers[b + DY] - movers[a + DY]) * ny;
    const vx = movers[b + VX] - movers[a + VX];
    const vy = movers[b + VY] - movers[a + VY];
    let spinA = movers[a + SPIN];
    let spinB = movers[b + SPIN];
    let added = 0;
    let pressure = 0;
    const turnA = movers[a + TURN];
    const turnB = movers[b + TURN];
    const parting = vx * nx + vy * ny;
    {
      const leverA = data[c + FIRST + LEVER_A];
      const leverB = data[c + FIRST + LEVER_B];
      const old = data[c + FIRST + IMPULSE];
      const gap = data[c + FIRST + GAP] + travel + leverB * turnB - leverA * turnA;
      const speed = parting + leverB * spinB - leverA * spinA;
      const impulse = gap > reach ? 0 : positive(old - data[c + FIRST + MASS] * (speed + positive(gap) * rate));
      data[c + FIRST + TOTAL] += impulse;
      pressure += impulse;
      data[c + FIRST + IMPULSE] = impulse;
      added += impulse - old;
      spinA -= invInertiaA * leverA * (impulse - old);
      spinB += invInertiaB * leverB * (impulse - old);
    }
    if (points[i] === 2) {
      const leverA = data[c + SECOND + LEVER_A];
      const leverB = data[c + SECOND + LEVER_B];
      const old = data[c + SECOND + IMPULSE];
      const gap = data[c + SECOND + GAP] + travel + leverB * turnB - leverA * turnA;
      const speed = parting + added * (invMassA + invMassB) + leverB * spinB - leverA * spinA;
      const impulse = gap > reach ? 0 : positive(old - data[c + SECOND + MASS] * (speed + positive(gap) * rate));
      data[c + SECOND + TOTAL] += impulse;
      pressure += impulse;
      data[c + SECOND + IMPULSE] = impulse;
      added += impulse - old;
      spinA -= invInertiaA * leverA * (impulse - old);
      spinB += invInertiaB * leverB * (impulse - old);
    }

    const leverA = data[c + SLIDE + LEVER_A];
    const leverB = data[c + SLIDE + LEVER_B];
    const old = data[c + SLIDE + IMPULSE];
    const slip = vy * nx - vx * ny + leverB * spinB - leverA * spinA - data[c + SLIDE + GAP];
    const wanted = old - data[c + SLIDE + MASS] * slip;
    const grip = data[c + FRICTION] * pressure;
    // Clamped to ±grip, without a branch.
    const impulse = (Math.abs(wanted + grip) - Math.abs(wanted - grip)) * 0.5;
    data[c + SLIDE + IMPULSE] = impulse;
    data[c + SLIDE + TOTAL] += impulse;
    const rubbed = impulse - old;
    const x = added * nx - rubbed * ny;
    const y = added * ny + rubbed * nx;
    movers[a + VX] -= invMassA * x;
    movers[a + VY] -= invMassA * y;
    movers[a + SPIN] = spinA - invInertiaA * leverA * rubbed;
    movers[b + VX] += invMassB * x;
    movers[b + VY] += invMassB * y;
    movers[b + SPIN] = spinB + invInertiaB * leverB * rubbed;
  }
}

/** Rolling friction: a torque against the spin, limited by the pressure. */
export function slowRollers({ movers }: Step, { data, bodies, rollers }: Contacts): void {
  for (const roller of rollers) {
    const { contact, mass, arm, impulse: old } = roller;
    const spin = movers[bodies[2 * contact + 1] * MOVER + SPIN] - movers[bodies[2 * contact] * MOVER + SPIN];
    const grip = arm * (data[contact * CONTACT + FIRST + IMPULSE] + data[contact * CONTACT + SECOND + IMPULSE]);
    roller.impulse = Math.max(-grip, Math.min(old - mass * spin, grip));
    twist(movers, bodies, contact, roller.impulse - old);
  }
}

/** Sends apart what the substeps stopped. Two points take a few rounds to agree, or a flat landing would spin. */
export function bounceContacts({ movers }: Step, { data, bodies, points, bounces }: Contacts): void {
  for (const { contact, speeds } of bounces) {
    const c = contact * CONTACT;
    if (data[c + FIRST + TOTAL] + data[c + SECOND + TOTAL] === 0) continue;
    const a = bodies[2 * contact] * MOVER;
    const b = bodies[2 * contact + 1] * MOVER;
    const count = points[contact];
    for (let round = 0; round < (count === 1 ? 1 : 16); round++) {
      const row = c + FIRST + ROW * (round % count);
      if (speeds[round % count] === 0 || data[row + TOTAL] === 0) continue;
      const parting =
        (movers[b + VX] - movers[a + VX]) * data[c + NX] + (movers[b + VY] - movers[a + VY]) * data[c + NY];
      const speed = parting + data[row + LEVER_B] * movers[b + SPIN] - data[row + LEVER_A] * movers[a + SPIN];
      const impulse = Math.max(data[row + MASS] * (speeds[round % count] - speed), -data[row + TOTAL]);
      data[row + TOTAL] += impulse;
      data[row + IMPULSE] = data[c + SLIDE + IMPULSE] = 0;
      for (const [o, share, lever] of [
        [a, -impulse, LEVER_A],
        [b, impulse, LEVER_B],
      ]) {
        movers[o + VX] += movers[o + INV_MASS] * share * data[c + NX];
        movers[o + VY] += movers[o + INV_MASS] * share * data[c + NY];
        movers[o + SPIN] += movers[o + INV_INERTIA] * share * data[row + lever];
      }
    }
  }
}

export function storeContacts({ state: { touches } }: Step, { data, pairs, count }: Contacts): void {
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT;
    const t = pairs[i] * TOUCH;
    touches[t + NORMAL_1] = data[c + FIRST + IMPULSE];
    touches[t + NORMAL_2] = data[c + SECOND + IMPULSE];
    touches[t + TANGENT] = data[c + SLIDE + IMPULSE];
    touches[t + ROLLING] = 0;
    touches[t + TOTAL_1] = data[c + FIRST + TOTAL];
    touches[t + TOTAL_2] = data[c + SECOND + TOTAL];
    touches[t + TOTAL_TANGENT] = data[c + SLIDE + TOTAL];
    touches[t + TOUCHING] |= +(data[c + FIRST + TOTAL] + data[c + SECOND + TOTAL] > 0);
  }
}

export function storeRollers({ state: { touches } }: Step, { pairs, rollers }: Contacts): void {
  for (const { contact, impulse } of rollers) touches[pairs[contact] * TOUCH + ROLLING] = impulse;
}
