// Turns what the pairs of parts did into contacts between colliders.
import { Vector2 } from '../../../math/vector2.js';
import { matchesTag, pairKey } from '../../shared/filter.js';
import { collide, Manifold } from '../collision/collide.js';
import { ShapeBuffer } from '../collision/shape-buffer.js';
import type { Contact, ContactEventFilter, ContactPhase } from '../events.js';
import { BODY_A, BODY_B, FLUID, KIND, PAIR_SIZE, ROLLING, TOTAL_1, TOTAL_2, TOTAL_TANGENT } from '../layout.js';
import { TOUCH_SIZE, TOUCHING } from '../layout.js';
import { copyState, type LostContact, type State } from '../state.js';
import { SLOP, SPECULATIVE_DISTANCE } from '../tuning.js';
import { interactionOf, lostContact } from './broad-phase.js';
import { collidePair, touchOf } from './narrow-phase.js';
import { placePair } from './overlaps.js';
import type { Step } from './workspace.js';

const TYPES = { begin: 'ContactBegin', ongoing: 'ContactOngoing', end: 'ContactEnd' } as const;

/** All that two colliders do in one kind of interaction. */
interface ColliderContact<Tag> {
  readonly names: LostContact<Tag>;
  /** The pairs that touch now. */
  readonly pairs: number[];
  wasTouching: boolean;
  isActive: boolean;
}

function contactBetween<Tag>(
  contacts: Map<number, ColliderContact<Tag>>,
  names: LostContact<Tag>,
): ColliderContact<Tag> {
  const key = 3 * pairKey(names.a.id, names.b.id) + ['collision', 'fluid'].indexOf(names.kind);
  let meeting = contacts.get(key);
  if (!meeting) contacts.set(key, (meeting = { names, pairs: [], wasTouching: false, isActive: false }));
  return meeting;
}

/** Describes touching pairs as one contact, with the normal of the pair that bore most, or else lay deepest. */
function describe<Tag>(
  state: State<Tag>,
  pairs: readonly number[],
  first: number,
  touch: (o: number) => ReturnType<typeof touchOf<Tag>>,
): Contact<Tag> {
  const { touches } = state;
  let contact: Contact<Tag> | undefined;
  for (const pair of pairs) {
    const t = pair * TOUCH_SIZE;
    const { a, b, points, normal, depth } = touch(pair * PAIR_SIZE);
    const isTurned = a.id !== first;
    const normalImpulse = touches[t + TOTAL_1] + touches[t + TOTAL_2];
    const next = {
      kind: interactionOf(state.pairs[pair * PAIR_SIZE + KIND]),
      a: isTurned ? b : a,
      b: isTurned ? a : b,
      points,
      normal: isTurned ? Vector2.zero.subtract(normal) : normal,
      depth,
      normalImpulse,
      pointImpulses: points.map((_, i) => (points.length > 1 ? touches[t + TOTAL_1 + i] : normalImpulse)),
      tangentImpulse: touches[t + TOTAL_TANGENT],
      rollingImpulse: touches[t + ROLLING] * state.settings.substeps * (isTurned ? -1 : 1) + 0,
    };
    contact = !contact
      ? next
      : {
          ...((normalImpulse - contact.normalImpulse || depth - contact.depth) > 0 ? next : contact),
          points: [...contact.points, ...points],
          pointImpulses: [...contact.pointImpulses, ...next.pointImpulses],
          normalImpulse: contact.normalImpulse + normalImpulse,
          tangentImpulse: contact.tangentImpulse + next.tangentImpulse,
          rollingImpulse: contact.rollingImpulse + next.rollingImpulse,
        };
  }
  return contact!;
}

/** How a pair stands in a state. */
function standing<Tag>(state: State<Tag>, o: number, buffer: ShapeBuffer, m: Manifold) {
  const [a, b] = placePair(state, o, buffer);
  m.time = 0;
  m.reach = Infinity;
  collide(buffer.data, a, b, m);
  // Again, to leave out a second point that is nowhere near.
  m.reach = Math.max(m.separation, 0) + SPECULATIVE_DISTANCE * state.settings.unitsPerMetre;
  collide(buffer.data, a, b, m);
  return touchOf(state, o, m);
}

/** Every contact in a state. */
export function contactsOf<Tag>(state: State<Tag>): Contact<Tag>[] {
  const contacts = new Map<number, ColliderContact<Tag>>();
  for (let pair = 0; pair * PAIR_SIZE < state.pairs.length; pair++) {
    if (state.touches[pair * TOUCH_SIZE + TOUCHING] & 1)
      contactBetween(contacts, lostContact(state, pair * PAIR_SIZE)).pairs.push(pair);
  }
  const buffer = new ShapeBuffer();
  const m = new Manifold(SLOP * state.settings.unitsPerMetre);
  return [...contacts.values()].map(({ names, pairs }) =>
    describe(state, pairs, names.a.id, (o) => standing(state, o, buffer, m)),
  );
}

/** Whether the first filter that wants a meeting names its colliders the other way round. Undefined if none wants it. */
function orderFor<Tag>(
  filters: readonly ContactEventFilter<Tag>[],
  { names, isActive }: ColliderContact<Tag>,
  phase: ContactPhase,
): boolean | undefined {
  for (const { a, b, kind = names.kind, phases, whileAsleep } of filters) {
    const isWanted = phases ? phases.includes(phase) : phase !== 'ongoing';
    if (!isWanted || kind !== names.kind || (phase === 'ongoing' && !isActive && !whileAsleep)) continue;
    if (matchesTag(a, names.a.tag) && matchesTag(b, names.b.tag)) return false;
    if (matchesTag(a, names.b.tag) && matchesTag(b, names.a.tag)) return true;
  }
  return undefined;
}

function gatherContacts<Tag>({ state, active, lost }: Step<Tag>): ColliderContact<Tag>[] {
  const { pairs, touches, bodies, rules } = state;
  const contacts = new Map<number, ColliderContact<Tag>>();
  const wantsOngoing = rules.reports.some(({ phases }) => phases?.includes('ongoing'));
  const changed = new Set<number>();
  for (const names of lost) {
    contactBetween(contacts, names).wasTouching = true;
    changed.add(names.a.id).add(names.b.id);
  }
  const add = (pair: number, status: number) => {
    const meeting = contactBetween(contacts, lostContact(state, pair * PAIR_SIZE));
    if (status & 1) meeting.pairs.push(pair);
    meeting.wasTouching ||= status > 1;
    meeting.isActive ||= (active[pairs[pair * PAIR_SIZE + BODY_A]] | active[pairs[pair * PAIR_SIZE + BODY_B]]) > 0;
  };
  // A lasting touch is news only beside a change between the same two colliders, which must then have several parts.
  for (let pair = 0, o = 0; o < pairs.length; pair++, o += PAIR_SIZE) {
    const status = touches[pair * TOUCH_SIZE + TOUCHING];
    if (status === 0 || (status === 3 && !wantsOngoing)) continue;
    add(pair, status);
    const [a, b] = [bodies[pairs[o + BODY_A]]!, bodies[pairs[o + BODY_B]]!];
    if (a.parts.length + b.parts.length > 2) changed.add(a.id).add(b.id);
  }
  if (changed.size > 0 && !wantsOngoing) {
    const marks = bodies.map((body) => body !== null && changed.has(body.id));
    for (let pair = 0, o = 0; o < pairs.length; pair++, o += PAIR_SIZE) {
      if (touches[pair * TOUCH_SIZE + TOUCHING] === 3 && marks[pairs[o + BODY_A]] && marks[pairs[o + BODY_B]])
        add(pair, 3);
    }
  }
  return [...contacts.values()];
}

export function reportContacts<Tag>(step: Step<Tag>): void {
  const { state, events, manifold } = step;
  if (state.rules.reports.length === 0) return;
  const { buffer } = step.work;
  const start = copyState(state, { motion: step.before.motion });
  // A collision is described as the solver saw it, at the moment of impact.
  const touch = (o: number) => {
    if (state.pairs[o + KIND] >= FLUID) return standing(state, o, buffer, new Manifold());
    const [a, b] = placePair(start, o, buffer);
    collidePair(start, o, buffer, a, b, manifold);
    return touchOf(start, o, manifold);
  };
  for (const meeting of gatherContacts(step)) {
    const { names, pairs, wasTouching } = meeting;
    const phase = pairs.length === 0 ? 'end' : wasTouching ? 'ongoing' : 'begin';
    const isTurned = orderFor(state.rules.reports, meeting, phase);
    if (isTurned === undefined) continue;
    const [a, b] = isTurned ? [names.b, names.a] : [names.a, names.b];
    const contact =
      phase === 'end'
        ? {
            kind: names.kind,
            a,
            b,
            points: [],
            normal: Vector2.zero,
            depth: 0,
            normalImpulse: 0,
            pointImpulses: [],
            tangentImpulse: 0,
            rollingImpulse: 0,
          }
        : describe(state, pairs, a.id, touch);
    events.push(Object.assign(contact, { type: TYPES[phase] }) as never);
  }
}
