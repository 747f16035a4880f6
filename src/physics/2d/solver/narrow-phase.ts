// The narrow phase: turns the pairs that touch, or may within the step, into contacts.
import { checkAll, finite } from '../../shared/check.js';
import { pairKey, reportsOngoing } from '../../shared/filter.js';
import { changeSurface, MATERIAL_CHECKS, mixMaterials } from '../../shared/material.js';
import { MANIFOLD_SIZE, readManifold, writeManifold } from '../collision/stored-manifold.js';
import type { ContactSurface } from '../events.js';
import { BODY_A, BODY_B, DYNAMIC, FLUID, FRICTION, KIND, MOTION_SIZE, NORMAL_1, PAIR_SIZE, PART_A } from '../layout.js';
import { PART_B, PLAIN, RESTITUTION, STATIC, STATIC_FRICTION, SURFACE_SIZE, TOUCH_SIZE, TOUCHING } from '../layout.js';
import { TRAITS_SIZE, TYPE, VELOCITY_X, VELOCITY_Y } from '../layout.js';
import { facesTowards } from '../one-way.js';
import { participant } from './broad-phase.js';
import { addContact, Contacts } from './contacts.js';
import { SMALL } from './layout.js';
import { smoothSeam } from './seams.js';
import { wake } from './sleep.js';
import { areFarApart, collideMoving } from './speculation.js';
import type { Step } from './workspace.js';

/** The slow way to a contact's surface, with everything that can change it. Undefined if the contact is dropped. */
function specialSurface(step: Step, contacts: Contacts, pair: number): ContactSurface | undefined {
  const { state, manifold: m } = step;
  const { motion, parts, pairs, rules } = state;
  const a = parts[pairs[pair * PAIR_SIZE + PART_A]]!;
  const b = parts[pairs[pair * PAIR_SIZE + PART_B]]!;
  if (a.options.oneWay || b.options.oneWay) {
    // A body part of the way through carries on through.
    const isThrough = state.touches[pair * TOUCH_SIZE + TOUCHING] === 0 && m.separation < -2 * m.graze;
    if (isThrough || !facesTowards(a, motion, m.normalX, m.normalY)) return undefined;
    if (!facesTowards(b, motion, -m.normalX, -m.normalY)) return undefined;
  }
  const surfaceSpeed = (a.options.surfaceSpeed ?? 0) + (b.options.surfaceSpeed ?? 0);
  const surface = { ...mixMaterials(a.options, b.options, rules.materials), surfaceSpeed };
  if (!rules.preSolve) return surface;
  keepManifold(step, contacts, pair, a.body);
  const changes =
    rules.preSolve({
      a: participant(state, pairs[pair * PAIR_SIZE + PART_A]),
      b: participant(state, pairs[pair * PAIR_SIZE + PART_B]),
      ...readManifold(contacts.manifolds, pair * MANIFOLD_SIZE),
      ...surface,
    }) ?? true;
  if (typeof changes === 'boolean') return changes ? surface : undefined;
  checkAll('The pre-solve function', changes, { ...MATERIAL_CHECKS, surfaceSpeed: finite });
  return changeSurface(surface, changes);
}

/** Keeps the manifold for events, with its points moved to where they will be: they were found with A held still. */
function keepManifold(step: Step, { manifolds }: Contacts, pair: number, bodyA: number): void {
  const { manifold: m, motion } = step;
  const seconds = m.time * step.dt;
  const dx = motion[bodyA * MOTION_SIZE + VELOCITY_X] * seconds;
  const dy = motion[bodyA * MOTION_SIZE + VELOCITY_Y] * seconds;
  writeManifold(manifolds, pair * MANIFOLD_SIZE, m, dx, dy);
}

/** Places a part in the buffer, and notes in `placed` in which step and where. */
function place({ state, motion, work }: Step, placed: Int32Array, part: number, body: number): number {
  placed[2 * part] = work.stamp;
  return (placed[2 * part + 1] = work.buffer.place(state.parts[part]!.convex, motion, body * MOTION_SIZE));
}

/** One object for all plain contacts. */
class PlainSurface {
  friction = NaN;
  staticFriction = NaN;
  restitution = NaN;
  rollingFriction = 0;
  surfaceSpeed = 0;
}

// What has become of a pair in this step. Until its turn comes, it is 0.
const TESTED = 1;
const LEFT_FOR_LAST = 2;

/** Tests the pairs that are marked `turn` and have an active body. Returns whether that woke anything, and so made more. */
function visitPairs(step: Step, contacts: Contacts, marks: Uint8Array, turn: number): boolean {
  const { state, motion, active, activate, work, manifold: m } = step;
  const { pairs, touches, traits, surfaces, rules } = state;
  const placed = work.borrow('placed', Int32Array, 2 * state.parts.length);
  const isReported = rules.reports.length > 0;
  const isOngoingReported = reportsOngoing(rules.reports);
  const plain = work.retain(new PlainSurface());
  const isAllSpecial = rules.preSolve !== undefined;
  let woke = false;
  for (let pair = 0; pair < marks.length; pair++) {
    if (marks[pair] !== turn) continue;
    const o = (pair & SMALL) * PAIR_SIZE;
    const t = (pair & SMALL) * TOUCH_SIZE;
    const bodyA = pairs[o + BODY_A] & SMALL;
    const bodyB = pairs[o + BODY_B] & SMALL;
    const typeA = traits[bodyA * TRAITS_SIZE + TYPE];
    if (typeA === STATIC && turn !== LEFT_FOR_LAST) {
      marks[pair] = LEFT_FOR_LAST;
      continue;
    }
    const wasTouching = touches[t + TOUCHING] & 1;
    const isIdle = (active[bodyA] | active[bodyB]) === 0;
    touches[t + TOUCHING] = wasTouching * (isIdle ? 3 : 2);
    if (isIdle) continue;
    marks[pair] = TESTED;
    contacts.idlePairs--;

    const kind = pairs[o + KIND];
    // A pool that is put over a sleeper is active for this step alone, before the two are known to touch.
    let isFelt = kind === FLUID;
    if (kind >= FLUID) {
      step.overlaps.push(pair);
    } else if (wasTouching === 0 && areFarApart(step, bodyA, bodyB)) {
      for (let i = NORMAL_1; i < TOUCH_SIZE; i++) touches[t + i] = 0;
    } else {
      const a = pairs[o + PART_A] & SMALL;
      const b = pairs[o + PART_B] & SMALL;
      const shapeA = placed[2 * a] === work.stamp ? placed[2 * a + 1] : place(step, placed, a, bodyA);
      const shapeB = placed[2 * b] === work.stamp ? placed[2 * b + 1] : place(step, placed, b, bodyB);
      collideMoving(step, bodyA, bodyB, shapeA, shapeB);
      if (typeA !== DYNAMIC && m.count > 0) smoothSeam(step, a, b, shapeA, shapeB);

      let surface: ContactSurface | undefined;
      if (m.count > 0 && kind === PLAIN && !isAllSpecial) {
        const one = a * SURFACE_SIZE;
        const other = b * SURFACE_SIZE;
        plain.friction = surfaces[one + FRICTION] * surfaces[other + FRICTION];
        plain.staticFriction = surfaces[one + STATIC_FRICTION] * surfaces[other + STATIC_FRICTION];
        plain.restitution = Math.max(surfaces[one + RESTITUTION], surfaces[other + RESTITUTION]);
        surface = plain;
      } else if (m.count > 0) {
        const special = specialSurface(step, contacts, pair);
        if (special) surface = Object.assign(new PlainSurface(), special);
        else step.dropped.add(pairKey(a, b));
      }
      if (surface) {
        addContact(step, contacts, pair, surface);
        if (isOngoingReported || (isReported && wasTouching === 0)) keepManifold(step, contacts, pair, bodyA);
        // A touch lasts until the gap is clearly open, so that a jostled pile does not flood the game with events.
        touches[t + TOUCHING] = 2 * wasTouching + +(m.separation < (wasTouching ? m.graze : m.slop));
      } else {
        for (let i = NORMAL_1; i < TOUCH_SIZE; i++) touches[t + i] = 0;
      }
      isFelt = surface !== undefined || wasTouching === 1;
    }
    if (isFelt && (active[bodyA] & active[bodyB]) === 0) {
      woke = wake(motion, active[bodyA] ? bodyB : bodyA, activate) || woke;
    }
  }
  return woke;
}

function wakeAlongJoints({ state: { joints }, motion, active, activate }: Step): boolean {
  let woke = false;
  for (let i = 0; i < joints.length; i++) {
    const { a, b } = joints[i];
    if (active[a] === active[b] || joints[i].settings.active === false) continue;
    if (wake(motion, active[a] ? b : a, activate)) woke = true;
  }
  return woke;
}

/** Contacts with static bodies come last. The last to be solved wins, so nothing is squeezed through a wall. */
export function findContacts(step: Step): Contacts {
  const { state, work } = step;
  const contacts = work.retain(new Contacts(step));
  const marks = work.borrow('pair marks', Uint8Array, state.pairs.length / PAIR_SIZE).fill(0);
  work.buffer.top = 0;
  while (
    visitPairs(step, contacts, marks, 0) ||
    wakeAlongJoints(step) ||
    visitPairs(step, contacts, marks, LEFT_FOR_LAST)
  );
  return contacts;
}
