// Contacts as soft constraints. A contact's normal and levers are fixed for the step; its gap is kept up to date from
// how far the two bodies have travelled, so that substeps need no new collision tests.
import { softness } from '../../shared/softness.js';
import type { ContactSurface } from '../events.js';
import { ANGULAR_VELOCITY, BODY_A, BODY_B, GRAVITY_SCALE, INVERSE_INERTIA, INVERSE_MASS } from '../layout.js';
import { MOTION_SIZE, NORMAL_1, NORMAL_2, OUTER_RADIUS, PAIR_SIZE, ROLLING, TANGENT, TOTAL_1 } from '../layout.js';
import { TOTAL_2, TOTAL_TANGENT, TOUCH_SIZE, TOUCHING, TRAITS_SIZE, VELOCITY_X, VELOCITY_Y, X, Y } from '../layout.js';
import { MAX_PUSH, MAX_RATE, STICKING_SPEED } from '../tuning.js';
import { DX, DY, INV_INERTIA, INV_MASS, SOLVER_BODY_SIZE, SPIN, TURN, VX, VY } from './layout.js';
import type { Step } from './workspace.js';

// A contact. Its points lie on one tangent, along which they would slide alike, so they share one friction row.
const NX = 0;
const NY = 1;
const FRICTION = 2;
const SLIDE = 3;
const FIRST = 9;
const SECOND = 15;
const CONTACT_SIZE = 21;

// A row within a contact: friction at SLIDE, or a point at FIRST or SECOND. For friction, GAP is the conveyor's speed.
const LEVER_A = 0;
const LEVER_B = 1;
const MASS = 2;
const GAP = 3;
const IMPULSE = 4;
const TOTAL = 5;
const ROW_SIZE = 6;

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
    const most = state.pairs.length / PAIR_SIZE;
    this.data = work.borrow('contacts', Float64Array, most * CONTACT_SIZE);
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
  const c = contact * CONTACT_SIZE;
  const t = pair * TOUCH_SIZE;
  const bodyA = (contacts.bodies[2 * contact] = pairs[pair * PAIR_SIZE + BODY_A]);
  const bodyB = (contacts.bodies[2 * contact + 1] = pairs[pair * PAIR_SIZE + BODY_B]);
  contacts.pairs[contact] = pair;
  contacts.points[contact] = m.count;

  const a = bodyA * MOTION_SIZE;
  const b = bodyB * MOTION_SIZE;
  const invMassA = traits[bodyA * TRAITS_SIZE + INVERSE_MASS];
  const invMassB = traits[bodyB * TRAITS_SIZE + INVERSE_MASS];
  const invInertiaA = traits[bodyA * TRAITS_SIZE + INVERSE_INERTIA];
  const invInertiaB = traits[bodyB * TRAITS_SIZE + INVERSE_INERTIA];
  const nx = (data[c + NX] = m.normalX);
  const ny = (data[c + NY] = m.normalY);

  // The centres at the moment when the manifold was taken.
  const ax = motion[a + X];
  const ay = motion[a + Y];
  const bx = motion[b + X] + m.time * m.moveX;
  const by = motion[b + Y] + m.time * m.moveY;
  for (let i = 0, row = c + FIRST; i < m.count; i++, row += ROW_SIZE) {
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

  const vx = motion[b + VELOCITY_X] - motion[a + VELOCITY_X];
  const vy = motion[b + VELOCITY_Y] - motion[a + VELOCITY_Y];
  const spinA = motion[a + ANGULAR_VELOCITY];
  const spinB = motion[b + ANGULAR_VELOCITY];
  const slip = vy * nx - vx * ny + spinB * leverB - spinA * leverA - surface.surfaceSpeed;
  if (Math.abs(slip) < STICKING_SPEED * step.metre) data[c + FRICTION] = surface.staticFriction;

  if (surface.rollingFriction > 0 && invInertiaA + invInertiaB > 0) {
    const radius = Math.min(
      invMassA ? traits[bodyA * TRAITS_SIZE + OUTER_RADIUS] : Infinity,
      invMassB ? traits[bodyB * TRAITS_SIZE + OUTER_RADIUS] : Infinity,
    );
    const mass = 1 / (invInertiaA + invInertiaB);
    contacts.rollers.push({ contact, mass, arm: surface.rollingFriction * radius, impulse: touches[t + ROLLING] });
  }

  if (surface.restitution === 0) return;
  const weight = traits[bodyA * TRAITS_SIZE + GRAVITY_SCALE] - traits[bodyB * TRAITS_SIZE + GRAVITY_SCALE];
  const pull = weight * (step.gravityX * nx + step.gravityY * ny);
  let speeds;
  for (let i = 0, row = c + FIRST; i < m.count; i++, row += ROW_SIZE) {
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
export function warmStartContacts({ solverBodies }: Step, { data, bodies, points, count }: Contacts): void {
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT_SIZE;
    const a = (bodies[2 * i] & SMALL) * SOLVER_BODY_SIZE;
    const b = (bodies[2 * i + 1] & SMALL) * SOLVER_BODY_SIZE;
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
    const invMassA = solverBodies[a + INV_MASS];
    const invMassB = solverBodies[b + INV_MASS];
    solverBodies[a + VX] -= invMassA * x;
    solverBodies[a + VY] -= invMassA * y;
    solverBodies[a + SPIN] -= solverBodies[a + INV_INERTIA] * turnA;
    solverBodies[b + VX] += invMassB * x;
    solverBodies[b + VY] += invMassB * y;
    solverBodies[b + SPIN] += solverBodies[b + INV_INERTIA] * turnB;
  }
}

export function warmStartRollers({ solverBodies }: Step, { bodies, rollers }: Contacts): void {
  for (const { contact, impulse } of rollers) twist(solverBodies, bodies, contact, impulse);
}

function twist(solverBodies: Float64Array, bodies: Int32Array, contact: number, impulse: number): void {
  const a = bodies[2 * contact] * SOLVER_BODY_SIZE;
  const b = bodies[2 * contact + 1] * SOLVER_BODY_SIZE;
  solverBodies[a + SPIN] -= solverBodies[a + INV_INERTIA] * impulse;
  solverBodies[b + SPIN] += solverBodies[b + INV_INERTIA] * impulse;
}

/** The larger of a number and 0, without a branch. */
const positive = (value: number): number => (value + Math.abs(value)) * 0.5;
const larger = (a: number, b: number): number => (a > b ? a : b);

// The next two functions spell out both points, because a loop over them is measurably slower.

/** Before bodies move: stops them at surfaces, and pushes overlaps apart with a spring. */
export function pushContacts({ solverBodies, h, metre, state }: Step, { data, bodies, points, count }: Contacts): void {
  const rate = 1 / h;
  const spring = softness(Math.min(state.settings.contactFrequency, MAX_RATE / h), state.settings.contactDamping, h);
  const { massScale } = spring;
  const biasRate = spring.biasRate * massScale;
  const maxPush = -MAX_PUSH * metre;
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT_SIZE;
    const a = (bodies[2 * i] & SMALL) * SOLVER_BODY_SIZE;
    const b = (bodies[2 * i + 1] & SMALL) * SOLVER_BODY_SIZE;
    const nx = data[c + NX];
    const ny = data[c + NY];
    const invMassA = solverBodies[a + INV_MASS];
    const invMassB = solverBodies[b + INV_MASS];
    const travel =
      (solverBodies[b + DX] - solverBodies[a + DX]) * nx + (solverBodies[b + DY] - solverBodies[a + DY]) * ny;
    const parting =
      (solverBodies[b + VX] - solverBodies[a + VX]) * nx + (solverBodies[b + VY] - solverBodies[a + VY]) * ny;
    let spinA = solverBodies[a + SPIN];
    let spinB = solverBodies[b + SPIN];
    let added = 0;
    const turnA = solverBodies[a + TURN];
    const turnB = solverBodies[b + TURN];
    const invInertiaA = solverBodies[a + INV_INERTIA];
    const invInertiaB = solverBodies[b + INV_INERTIA];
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
    solverBodies[a + VX] -= invMassA * added * nx;
    solverBodies[a + VY] -= invMassA * added * ny;
    solverBodies[a + SPIN] = spinA;
    solverBodies[b + VX] += invMassB * added * nx;
    solverBodies[b + VY] += invMassB * added * ny;
    solverBodies[b + SPIN] = spinB;
  }
}

/** After bodies move: takes back the speed that the springs added, and applies friction. */
export function relaxContacts({ solverBodies, h, manifold }: Step, contacts: Contacts, isLast: boolean): void {
  const { data, bodies, points, count } = contacts;
  const rate = 1 / h;
  // What is still apart when the step ends has not hit anything, and must keep its speed for the bounce.
  const reach = isLast ? manifold.slop : Infinity;
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT_SIZE;
    const a = (bodies[2 * i] & SMALL) * SOLVER_BODY_SIZE;
    const b = (bodies[2 * i + 1] & SMALL) * SOLVER_BODY_SIZE;
    const nx = data[c + NX];
    const ny = data[c + NY];
    const invMassA = solverBodies[a + INV_MASS];
    const invMassB = solverBodies[b + INV_MASS];
    const invInertiaA = solverBodies[a + INV_INERTIA];
    const invInertiaB = solverBodies[b + INV_INERTIA];
    const travel =
      (solverBodies[b + DX] - solverBodies[a + DX]) * nx + (solverBodies[b + DY] - solverBodies[a + DY]) * ny;
    const vx = solverBodies[b + VX] - solverBodies[a + VX];
    const vy = solverBodies[b + VY] - solverBodies[a + VY];
    let spinA = solverBodies[a + SPIN];
    let spinB = solverBodies[b + SPIN];
    let added = 0;
    let pressure = 0;
    const turnA = solverBodies[a + TURN];
    const turnB = solverBodies[b + TURN];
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
    solverBodies[a + VX] -= invMassA * x;
    solverBodies[a + VY] -= invMassA * y;
    solverBodies[a + SPIN] = spinA - invInertiaA * leverA * rubbed;
    solverBodies[b + VX] += invMassB * x;
    solverBodies[b + VY] += invMassB * y;
    solverBodies[b + SPIN] = spinB + invInertiaB * leverB * rubbed;
  }
}

/** Rolling friction: a torque against the spin, limited by the pressure. */
export function slowRollers({ solverBodies }: Step, { data, bodies, rollers }: Contacts): void {
  for (const roller of rollers) {
    const { contact, mass, arm, impulse: old } = roller;
    const spin =
      solverBodies[bodies[2 * contact + 1] * SOLVER_BODY_SIZE + SPIN] -
      solverBodies[bodies[2 * contact] * SOLVER_BODY_SIZE + SPIN];
    const grip =
      arm * (data[contact * CONTACT_SIZE + FIRST + IMPULSE] + data[contact * CONTACT_SIZE + SECOND + IMPULSE]);
    roller.impulse = Math.max(-grip, Math.min(old - mass * spin, grip));
    twist(solverBodies, bodies, contact, roller.impulse - old);
  }
}

/** Sends apart what the substeps stopped. Two points take a few rounds to agree, or a flat landing would spin. */
export function bounceContacts({ solverBodies }: Step, { data, bodies, points, bounces }: Contacts): void {
  for (const { contact, speeds } of bounces) {
    const c = contact * CONTACT_SIZE;
    if (data[c + FIRST + TOTAL] + data[c + SECOND + TOTAL] === 0) continue;
    const a = bodies[2 * contact] * SOLVER_BODY_SIZE;
    const b = bodies[2 * contact + 1] * SOLVER_BODY_SIZE;
    const count = points[contact];
    for (let round = 0; round < (count === 1 ? 1 : 16); round++) {
      const row = c + FIRST + ROW_SIZE * (round % count);
      if (speeds[round % count] === 0 || data[row + TOTAL] === 0) continue;
      const parting =
        (solverBodies[b + VX] - solverBodies[a + VX]) * data[c + NX] +
        (solverBodies[b + VY] - solverBodies[a + VY]) * data[c + NY];
      const speed =
        parting + data[row + LEVER_B] * solverBodies[b + SPIN] - data[row + LEVER_A] * solverBodies[a + SPIN];
      const impulse = Math.max(data[row + MASS] * (speeds[round % count] - speed), -data[row + TOTAL]);
      data[row + TOTAL] += impulse;
      data[row + IMPULSE] = data[c + SLIDE + IMPULSE] = 0;
      for (const [o, share, lever] of [
        [a, -impulse, LEVER_A],
        [b, impulse, LEVER_B],
      ]) {
        solverBodies[o + VX] += solverBodies[o + INV_MASS] * share * data[c + NX];
        solverBodies[o + VY] += solverBodies[o + INV_MASS] * share * data[c + NY];
        solverBodies[o + SPIN] += solverBodies[o + INV_INERTIA] * share * data[row + lever];
      }
    }
  }
}

export function storeContacts({ state: { touches } }: Step, { data, pairs, count }: Contacts): void {
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT_SIZE;
    const t = pairs[i] * TOUCH_SIZE;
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
  for (const { contact, impulse } of rollers) touches[pairs[contact] * TOUCH_SIZE + ROLLING] = impulse;
}
