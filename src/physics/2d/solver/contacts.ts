// Contacts as the solver holds them: made from manifolds, and kept as impulses for the next step.
import { MANIFOLD_SIZE } from '../collision/stored-manifold.js';
import type { ContactSurface } from '../events.js';
import { ANGULAR_VELOCITY, BODY_A, BODY_B, INVERSE_INERTIA, INVERSE_MASS, MOTION_SIZE, NORMAL_1 } from '../layout.js';
import { NORMAL_2, OUTER_RADIUS, PAIR_SIZE, ROLLING, TANGENT, TOTAL_1, TOTAL_2, TOTAL_TANGENT } from '../layout.js';
import { TOUCH_SIZE, TOUCHING, TRAITS_SIZE, VELOCITY_X, VELOCITY_Y, X, Y } from '../layout.js';
import { STICKING_SPEED } from '../tuning.js';
import { CONTACT_SIZE, COUPLING, FIRST, GAP, GRIP, IMPULSE, LEVER_A, LEVER_B, MASS, NX, NY, REACH } from './layout.js';
import { ROW_SIZE, SECOND, SLIDE, SMALL, TOTAL } from './layout.js';
import type { Step } from './workspace.js';

/** The contacts of one step. */
export class Contacts {
  count = 0;
  readonly data: Float64Array;
  /** The two body slots of each contact. */
  readonly bodies: Int32Array;
  readonly pairs: Int32Array;
  readonly points: Uint8Array;
  /** For each pair, the manifold of its contact, if an event may need it. */
  readonly manifolds: Float64Array;
  /** How many pairs have no active body. */
  idlePairs: number;
  /** The contacts with what cannot be pushed. */
  readonly grounded: number[] = [];
  /** The contacts that bounce, and the restitution of each. */
  readonly elastic: number[] = [];
  readonly restitutions: number[] = [];
  readonly rollers: { contact: number; mass: number; arm: number; impulse: number }[] = [];

  constructor({ state, work }: Step) {
    const most = (this.idlePairs = state.pairs.length / PAIR_SIZE);
    this.manifolds = work.borrow('manifolds', Float64Array, most * MANIFOLD_SIZE);
    this.data = work.borrow('contacts', Float64Array, most * CONTACT_SIZE);
    this.bodies = work.borrow('contact bodies', Int32Array, 2 * most);
    this.pairs = work.borrow('contact pairs', Int32Array, most);
    this.points = work.borrow('contact points', Uint8Array, most);
  }
}

/** Makes a contact of the step's manifold. */
export function addContact(step: Step, contacts: Contacts, pair: number, surface: ContactSurface): void {
  const { motion } = step;
  const { traits, touches, pairs } = step.state;
  const { data } = contacts;
  const m = step.manifold;
  const contact = contacts.count++;
  const c = (contact & SMALL) * CONTACT_SIZE;
  const t = (pair & SMALL) * TOUCH_SIZE;
  const bodyA = (contacts.bodies[2 * contact] = pairs[pair * PAIR_SIZE + BODY_A]) & SMALL;
  const bodyB = (contacts.bodies[2 * contact + 1] = pairs[pair * PAIR_SIZE + BODY_B]) & SMALL;
  contacts.pairs[contact] = pair;
  contacts.points[contact] = m.count;

  const a = bodyA * MOTION_SIZE;
  const b = bodyB * MOTION_SIZE;
  const invMassA = traits[bodyA * TRAITS_SIZE + INVERSE_MASS];
  const invMassB = traits[bodyB * TRAITS_SIZE + INVERSE_MASS];
  const invInertiaA = traits[bodyA * TRAITS_SIZE + INVERSE_INERTIA];
  const invInertiaB = traits[bodyB * TRAITS_SIZE + INVERSE_INERTIA];
  if (invMassA === 0) contacts.grounded.push(contact);
  const nx = (data[c + NX] = m.normalX);
  const ny = (data[c + NY] = m.normalY);

  // The solver adds nothing to what cannot be pushed, unless it has met a NaN, which must not outlive its world.
  if (step.active[bodyA] === 0) step.clearSolverBody(bodyA);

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

  if (m.count === 2)
    data[c + COUPLING] =
      invMassA +
      invMassB +
      invInertiaA * data[c + FIRST + LEVER_A] * data[c + SECOND + LEVER_A] +
      invInertiaB * data[c + FIRST + LEVER_B] * data[c + SECOND + LEVER_B];
  // What is to bounce must keep its speed until it arrives. What already bears a load has arrived.
  const isLoaded = touches[t + NORMAL_1] + touches[t + NORMAL_2] > 0;
  data[c + REACH] = surface.restitution > 0 && !isLoaded ? 0 : Infinity;
  if (surface.restitution > 0) {
    contacts.elastic.push(contact);
    contacts.restitutions.push(surface.restitution);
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
  data[c + GRIP] = surface.friction;
  if (surface.staticFriction === surface.friction && surface.rollingFriction === 0) return;

  const vx = motion[b + VELOCITY_X] - motion[a + VELOCITY_X];
  const vy = motion[b + VELOCITY_Y] - motion[a + VELOCITY_Y];
  const spinA = motion[a + ANGULAR_VELOCITY];
  const spinB = motion[b + ANGULAR_VELOCITY];
  const slip = vy * nx - vx * ny + spinB * leverB - spinA * leverA - surface.surfaceSpeed;
  if (Math.abs(slip) < STICKING_SPEED * step.metre) data[c + GRIP] = surface.staticFriction;

  if (surface.rollingFriction > 0 && invInertiaA + invInertiaB > 0) {
    const radius = Math.min(
      invMassA ? traits[bodyA * TRAITS_SIZE + OUTER_RADIUS] : Infinity,
      invMassB ? traits[bodyB * TRAITS_SIZE + OUTER_RADIUS] : Infinity,
    );
    const mass = 1 / (invInertiaA + invInertiaB);
    contacts.rollers.push({ contact, mass, arm: surface.rollingFriction * radius, impulse: touches[t + ROLLING] });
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
