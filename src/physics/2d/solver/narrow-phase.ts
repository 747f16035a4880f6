// The narrow phase: turns the pairs that touch, or may within the step, into contacts.
import { Vector2 } from '../../../math/vector2.js';
import { checkAll, finite } from '../../shared/check.js';
import { pairKey } from '../../shared/filter.js';
import { changeSurface, MATERIAL_CHECKS, mixMaterials } from '../../shared/material.js';
import type { ContactSurface, Touch } from '../events.js';
import { collide, type Manifold } from '../collision/collide.js';
import type { Stage } from '../collision/shape-buffer.js';
import { lookAhead } from '../collision/sweep.js';
import { Finish, Impulse, Kind, Motion, Pair, Trait, type Part, type State } from '../state.js';
import { ONE_WAY_COSINE, SPECULATION } from '../tuning.js';
import { addContact, Contacts } from './contact-solver.js';
import { participant } from './broad-phase.js';
import { wake } from './sleep.js';
import type { Step } from './workspace.js';

const { COS, SIN, VX, VY, SPIN, REST, MOTION } = Motion;
const { PART_A, PART_B, BODY_A, BODY_B, KIND, PAIR } = Pair;
const { TOUCHING, NORMAL_1, TOUCH } = Impulse;
const { FRICTION, STATIC_FRICTION, RESTITUTION, FINISH } = Finish;
const { SWING, TRAITS } = Trait;
const { PLAIN, FLUID } = Kind;

/** The manifold of the pair at offset `o`, whose parts are staged at `a` and `b`, over the step that starts from `state`. */
export function collidePair(state: State, o: number, stage: Stage, a: number, b: number, m: Manifold): void {
  const { motion, traits, pairs, settings } = state;
  const bodyA = pairs[o + BODY_A];
  const bodyB = pairs[o + BODY_B];
  const dt = 1 / settings.stepRate;
  const dx = (m.moveX = (motion[bodyB * MOTION + VX] - motion[bodyA * MOTION + VX]) * dt);
  const dy = (m.moveY = (motion[bodyB * MOTION + VY] - motion[bodyA * MOTION + VY]) * dt);
  const swing =
    Math.abs(motion[bodyA * MOTION + SPIN]) * traits[bodyA * TRAITS + SWING] +
    Math.abs(motion[bodyB * MOTION + SPIN]) * traits[bodyB * TRAITS + SWING];
  const near = SPECULATION * settings.unitsPerMetre + swing * dt;
  const travel = Math.abs(dx) + Math.abs(dy);
  m.reach = near + travel;
  m.time = 0;
  collide(stage.data, a, b, m);
  if (travel <= m.slop || m.separation > m.reach) return;
  if (m.separation + Math.min(m.normalX * dx + m.normalY * dy, 0) > near) m.count = 0;
  else lookAhead(stage, a, b, m);
}

export function touchOf<Tag>(state: State<Tag>, o: number, m: Manifold): Touch<Tag> {
  const { motion, pairs, settings } = state;
  // A manifold is found with A held still.
  const seconds = m.time / settings.stepRate;
  const dx = motion[pairs[o + BODY_A] * MOTION + VX] * seconds;
  const dy = motion[pairs[o + BODY_A] * MOTION + VY] * seconds;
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
  const cos = motion[body * MOTION + COS];
  const sin = motion[body * MOTION + SIN];
  return x * (cos * side.x - sin * side.y) + y * (sin * side.x + cos * side.y) > ONE_WAY_COSINE;
}

/** The slow way to a contact's surface, with everything that can change it. Undefined if the contact is dropped. */
function specialSurface({ state, manifold: m }: Step, pair: number): ContactSurface | undefined {
  const { motion, parts, pairs, rules } = state;
  const a = parts[pairs[pair * PAIR + PART_A]]!;
  const b = parts[pairs[pair * PAIR + PART_B]]!;
  if (a.options.oneWay || b.options.oneWay) {
    // A body part of the way through carries on through.
    const isThrough = state.touches[pair * TOUCH + TOUCHING] === 0 && m.separation < -2 * m.graze;
    if (isThrough || !facesTowards(a, motion, m.normalX, m.normalY)) return undefined;
    if (!facesTowards(b, motion, -m.normalX, -m.normalY)) return undefined;
  }
  const surfaceSpeed = (a.options.surfaceSpeed ?? 0) + (b.options.surfaceSpeed ?? 0);
  const surface = { ...mixMaterials(a.options, b.options, rules.materials), surfaceSpeed };
  const changes = rules.preSolve?.({ ...touchOf(state, pair * PAIR, m), ...surface }) ?? true;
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
  const { stage } = step.work;
  const plain = new PlainSurface();
  const isAllSpecial = state.rules.preSolve !== undefined;
  let woke = false;
  for (let pair = 0, o = 0, t = 0; o < pairs.length; pair++, o += PAIR, t += TOUCH) {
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
      if (placed[a] < 0) placed[a] = stage.place(parts[a]!.convex, motion, bodyA * MOTION);
      if (placed[b] < 0) placed[b] = stage.place(parts[b]!.convex, motion, bodyB * MOTION);
      collidePair(state, o, stage, placed[a], placed[b], m);

      let surface: ContactSurface | undefined;
      if (m.count > 0 && kind === PLAIN && !isAllSpecial) {
        plain.friction = surfaces[a * FINISH + FRICTION] * surfaces[b * FINISH + FRICTION];
        plain.staticFriction = surfaces[a * FINISH + STATIC_FRICTION] * surfaces[b * FINISH + STATIC_FRICTION];
        plain.restitution = Math.max(surfaces[a * FINISH + RESTITUTION], surfaces[b * FINISH + RESTITUTION]);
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
        for (let i = NORMAL_1; i < TOUCH; i++) touches[t + i] = 0;
      }
      isFelt = surface !== undefined || wasTouching === 1;
    }
    if (isFelt && (motion[bodyA * MOTION + REST] < 0 || motion[bodyB * MOTION + REST] < 0)) {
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
  const visited = work.borrow('visited', Uint8Array, state.pairs.length / PAIR).fill(0);
  const placed = work.borrow('placed', Int32Array, state.parts.length).fill(-1);
  work.stage.top = 0;
  while (visitPairs(step, contacts, visited, placed) || wakeAlongJoints(step));
  return contacts;
}
