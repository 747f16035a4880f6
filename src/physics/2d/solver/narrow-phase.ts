// The narrow phase: turns the pairs that touch, or may within the step, into contacts.
import { Vector2 } from '../../../math/vector2.js';
import { checkAll, finite } from '../../shared/check.js';
import { pairKey } from '../../shared/filter.js';
import { changeSurface, MATERIAL_CHECKS, mixMaterials } from '../../shared/material.js';
import { collide, type Manifold } from '../collision/collide.js';
import type { ShapeBuffer } from '../collision/shape-buffer.js';
import { lookAhead } from '../collision/sweep.js';
import type { ContactSurface, Touch } from '../events.js';
import { ANGULAR_VELOCITY, BODY_A, BODY_B, COS, FLUID, FRICTION, KIND, MOTION_SIZE, NORMAL_1 } from '../layout.js';
import { PAIR_SIZE, PART_A, PART_B, PLAIN, REST, RESTITUTION, SIN, STATIC_FRICTION, SURFACE_SIZE } from '../layout.js';
import { SWING, TOUCH_SIZE, TOUCHING, TRAITS_SIZE, VELOCITY_X, VELOCITY_Y } from '../layout.js';
import type { Part, State } from '../state.js';
import { ONE_WAY_COSINE, SPECULATIVE_DISTANCE } from '../tuning.js';
import { participant } from './broad-phase.js';
import { addContact, Contacts } from './contact-solver.js';
import { wake } from './sleep.js';
import type { Step } from './workspace.js';

/** The manifold of the pair at offset `o`, whose parts are staged at `a` and `b`, over the step that starts from `state`. */
export function collidePair(state: State, o: number, buffer: ShapeBuffer, a: number, b: number, m: Manifold): void {
  const { motion, traits, pairs, settings } = state;
  const bodyA = pairs[o + BODY_A];
  const bodyB = pairs[o + BODY_B];
  const dt = 1 / settings.stepRate;
  const dx = (m.moveX = (motion[bodyB * MOTION_SIZE + VELOCITY_X] - motion[bodyA * MOTION_SIZE + VELOCITY_X]) * dt);
  const dy = (m.moveY = (motion[bodyB * MOTION_SIZE + VELOCITY_Y] - motion[bodyA * MOTION_SIZE + VELOCITY_Y]) * dt);
  const swing =
    Math.abs(motion[bodyA * MOTION_SIZE + ANGULAR_VELOCITY]) * traits[bodyA * TRAITS_SIZE + SWING] +
    Math.abs(motion[bodyB * MOTION_SIZE + ANGULAR_VELOCITY]) * traits[bodyB * TRAITS_SIZE + SWING];
  const near = SPECULATIVE_DISTANCE * settings.unitsPerMetre + swing * dt;
  const travel = Math.abs(dx) + Math.abs(dy);
  m.reach = near + travel;
  m.time = 0;
  collide(buffer.data, a, b, m);
  if (travel <= m.slop || m.separation > m.reach) return;
  if (m.separation + Math.min(m.normalX * dx + m.normalY * dy, 0) > near) m.count = 0;
  else lookAhead(buffer, a, b, m);
}

export function touchOf<Tag>(state: State<Tag>, o: number, m: Manifold): Touch<Tag> {
  const { motion, pairs, settings } = state;
  // A manifold is found with A held still.
  const seconds = m.time / settings.stepRate;
  const dx = motion[pairs[o + BODY_A] * MOTION_SIZE + VELOCITY_X] * seconds;
  const dy = motion[pairs[o + BODY_A] * MOTION_SIZE + VELOCITY_Y] * seconds;
  const points = m.count > 0 ? [Vector2(m.x1 + dx, m.y1 + dy)] : [];
  if (m.count > 1) points.push(Vector2(m.x2 + dx, m.y2 + dy));
  return {
    a: participant(state, pairs[o + PART_A]),
    b: participant(state, pairs[o + PART_B]),
    points,
    normal: Vector2(m.normalX + 0, m.normalY + 0),
    depth: Math.max(0, -m.separation),
  };
}

/** Whether a part is solid to something that lies in the direction `(x, y)` from it. */
export function facesTowards({ options: { oneWay }, body }: Part, motion: Float64Array, x: number, y: number): boolean {
  if (!oneWay) return true;
  const side = oneWay === true ? Vector2(0, -1) : Vector2.from(oneWay).normalise();
  const cos = motion[body * MOTION_SIZE + COS];
  const sin = motion[body * MOTION_SIZE + SIN];
  return x * (cos * side.x - sin * side.y) + y * (sin * side.x + cos * side.y) > ONE_WAY_COSINE;
}

/** The slow way to a contact's surface, with everything that can change it. Undefined if the contact is dropped. */
function specialSurface({ state, manifold: m }: Step, pair: number): ContactSurface | undefined {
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
  const changes = rules.preSolve?.({ ...touchOf(state, pair * PAIR_SIZE, m), ...surface }) ?? true;
  if (typeof changes === 'boolean') return changes ? surface : undefined;
  checkAll('The pre-solve function', changes, { ...MATERIAL_CHECKS, surfaceSpeed: finite });
  return changeSurface(surface, changes);
}

/** One object for all plain contacts. */
class PlainSurface {
  friction = NaN;
  staticFriction = NaN;
  restitution = NaN;
  rollingFriction = 0;
  surfaceSpeed = 0;
}

/** Tests the unvisited pairs that have an active body. Returns whether that woke anything, and so made more. */
function visitPairs(step: Step, contacts: Contacts, visited: Uint8Array, placed: Int32Array): boolean {
  const { state, active, manifold: m } = step;
  const { motion, pairs, touches, parts, surfaces } = state;
  const { buffer } = step.work;
  const plain = new PlainSurface();
  const isAllSpecial = state.rules.preSolve !== undefined;
  let woke = false;
  for (let pair = 0, o = 0, t = 0; o < pairs.length; pair++, o += PAIR_SIZE, t += TOUCH_SIZE) {
    const bodyA = pairs[o + BODY_A];
    const bodyB = pairs[o + BODY_B];
    if (visited[pair] === 1) continue;
    const wasTouching = touches[t + TOUCHING] & 1;
    const isIdle = (active[bodyA] | active[bodyB]) === 0;
    touches[t + TOUCHING] = wasTouching * (isIdle ? 3 : 2);
    if (isIdle) continue;
    visited[pair] = 1;

    const kind = pairs[o + KIND];
    // A pool that is put over a sleeper is active for this step alone, before the two are known to touch.
    let isFelt = kind === FLUID;
    if (kind >= FLUID) {
      step.overlaps.push(pair);
    } else {
      const a = pairs[o + PART_A];
      const b = pairs[o + PART_B];
      if (placed[a] < 0) placed[a] = buffer.place(parts[a]!.convex, motion, bodyA * MOTION_SIZE);
      if (placed[b] < 0) placed[b] = buffer.place(parts[b]!.convex, motion, bodyB * MOTION_SIZE);
      collidePair(state, o, buffer, placed[a], placed[b], m);

      let surface: ContactSurface | undefined;
      if (m.count > 0 && kind === PLAIN && !isAllSpecial) {
        plain.friction = surfaces[a * SURFACE_SIZE + FRICTION] * surfaces[b * SURFACE_SIZE + FRICTION];
        plain.staticFriction =
          surfaces[a * SURFACE_SIZE + STATIC_FRICTION] * surfaces[b * SURFACE_SIZE + STATIC_FRICTION];
        plain.restitution = Math.max(
          surfaces[a * SURFACE_SIZE + RESTITUTION],
          surfaces[b * SURFACE_SIZE + RESTITUTION],
        );
        surface = plain;
      } else if (m.count > 0) {
        const special = specialSurface(step, pair);
        if (special) surface = Object.assign(new PlainSurface(), special);
        else step.dropped.add(pairKey(a, b));
      }
      if (surface) {
        addContact(step, contacts, pair, surface);
        // A touch lasts until the gap is clearly open, so that a jostled pile does not flood the game with events.
        touches[t + TOUCHING] = 2 * wasTouching + +(m.separation < (wasTouching ? m.graze : m.slop));
      } else {
        for (let i = NORMAL_1; i < TOUCH_SIZE; i++) touches[t + i] = 0;
      }
      isFelt = surface !== undefined || wasTouching === 1;
    }
    if (isFelt && (motion[bodyA * MOTION_SIZE + REST] < 0 || motion[bodyB * MOTION_SIZE + REST] < 0)) {
      woke = wake(motion, bodyA, active) || wake(motion, bodyB, active);
    }
  }
  return woke;
}

function wakeAlongJoints({ state: { joints, motion }, active }: Step): boolean {
  let woke = false;
  for (const { a, b, settings } of joints) {
    if (active[a] === active[b] || settings.active === false) continue;
    if (wake(motion, active[a] ? b : a, active)) woke = true;
  }
  return woke;
}

export function findContacts(step: Step): Contacts {
  const { state, work } = step;
  const contacts = new Contacts(step);
  const visited = work.borrow('visited', Uint8Array, state.pairs.length / PAIR_SIZE).fill(0);
  const placed = work.borrow('placed', Int32Array, state.parts.length).fill(-1);
  work.buffer.top = 0;
  while (visitPairs(step, contacts, visited, placed) || wakeAlongJoints(step));
  return contacts;
}
