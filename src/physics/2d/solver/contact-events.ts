// Turns what the pairs of parts did into contacts between colliders.
import { Vector2 } from '../../../math/vector2.js';
import { matchesTag, pairKey, reportsOngoing } from '../../shared/filter.js';
import { findRow } from '../../shared/table.js';
import { collide, Manifold } from '../collision/collide.js';
import { ShapeBuffer } from '../collision/shape-buffer.js';
import { MANIFOLD_SIZE, readManifold, writeManifold } from '../collision/stored-manifold.js';
import type { Contact, ContactEventFilter, ContactPhase, InteractionKind } from '../events.js';
import { BODY_A, BODY_B, PAIR_SIZE, PART_A, PART_B, ROLLING, TOTAL_1, TOTAL_2, TOTAL_TANGENT } from '../layout.js';
import { TOUCH_SIZE, TOUCHING } from '../layout.js';
import type { LostContact, State } from '../state.js';
import { SLOP, SPECULATIVE_DISTANCE } from '../tuning.js';
import { interactionOf, lostContact, participant } from './broad-phase.js';
import type { Contacts } from './contacts.js';
import { withAllPairs } from './sleeping-pairs.js';
import type { Step } from './workspace.js';

const TYPES = { begin: 'ContactBegin', ongoing: 'ContactOngoing', end: 'ContactEnd' } as const;

/** Two parts that touch, and the index of their pair, which is -1 if they have none. */
interface PartContact {
  readonly a: number;
  readonly b: number;
  readonly pair: number;
}

/** All that two colliders do in one kind of interaction. */
interface ColliderContact<Tag> {
  readonly names: LostContact<Tag>;
  readonly touching: PartContact[];
  wasTouching: boolean;
  isActive: boolean;
}

/** Gathers contacts in the order met. Only those that may come up again are looked up. */
class ContactList<Tag> {
  readonly all: ColliderContact<Tag>[] = [];
  readonly #byKey = new Map<number, ColliderContact<Tag>>();

  get(names: LostContact<Tag>, mayRecur = true): ColliderContact<Tag> {
    const key = mayRecur ? 3 * pairKey(names.a.id, names.b.id) + ['collision', 'fluid'].indexOf(names.kind) : 0;
    let contact = mayRecur ? this.#byKey.get(key) : undefined;
    if (!contact) this.all.push((contact = { names, touching: [], wasTouching: false, isActive: false }));
    if (mayRecur) this.#byKey.set(key, contact);
    return contact;
  }
}

const partContact = ({ pairs }: State, pair: number): PartContact => ({
  a: pairs[pair * PAIR_SIZE + PART_A],
  b: pairs[pair * PAIR_SIZE + PART_B],
  pair,
});

/** The stored manifold of two parts as they stand. */
function manifoldNow({ parts, motion, settings }: State, { a, b }: PartContact, buffer: ShapeBuffer): Float64Array {
  buffer.top = 0;
  const [one, other] = [parts[a]!, parts[b]!].map(({ convex, body, margin }) => {
    const at = buffer.place(convex, ...findRow(motion, body));
    buffer.data[at + 1] += margin;
    return at;
  });
  const m = new Manifold(SLOP * settings.unitsPerMetre);
  collide(buffer.data, one, other, m);
  // Again, to leave out a second point that is nowhere near.
  m.reach = Math.max(m.separation, 0) + SPECULATIVE_DISTANCE * settings.unitsPerMetre;
  collide(buffer.data, one, other, m);
  const numbers = new Float64Array(MANIFOLD_SIZE);
  writeManifold(numbers, 0, m);
  return numbers;
}

/** One pair's contact, with the collider `first` as its `a`. Without the step's `manifolds`, it is as the parts stand. */
function describePair<Tag>(
  state: State<Tag>,
  parts: PartContact,
  kind: InteractionKind,
  first: number,
  buffer: ShapeBuffer,
  manifolds?: Float64Array,
) {
  const { touches } = state;
  const [a, b] = [participant(state, parts.a), participant(state, parts.b)];
  const sign = a.id === first ? 1 : -1;
  const isSolid = kind === 'collision';
  const { points, normal, depth } =
    isSolid && manifolds
      ? readManifold(manifolds, parts.pair * MANIFOLD_SIZE, sign)
      : readManifold(manifoldNow(state, parts, buffer), 0, sign);
  const t = parts.pair * TOUCH_SIZE;
  const normalImpulse = isSolid ? touches[t + TOTAL_1] + touches[t + TOTAL_2] : 0;
  return {
    kind,
    a: sign > 0 ? a : b,
    b: sign > 0 ? b : a,
    points,
    normal,
    depth,
    normalImpulse,
    pointImpulses:
      isSolid && points.length > 1 ? [touches[t + TOTAL_1], touches[t + TOTAL_2]] : points.map(() => normalImpulse),
    tangentImpulse: isSolid ? touches[t + TOTAL_TANGENT] : 0,
    rollingImpulse: isSolid ? touches[t + ROLLING] * state.settings.substeps * sign + 0 : 0,
  };
}

/** Two contacts of the same colliders as one, with the normal of that which bore more, or else lay deeper. */
const combine = <Tag>(one: Contact<Tag>, other: Contact<Tag>): Contact<Tag> => ({
  ...((other.normalImpulse - one.normalImpulse || other.depth - one.depth) > 0 ? other : one),
  points: [...one.points, ...other.points],
  pointImpulses: [...one.pointImpulses, ...other.pointImpulses],
  normalImpulse: one.normalImpulse + other.normalImpulse,
  tangentImpulse: one.tangentImpulse + other.tangentImpulse,
  rollingImpulse: one.rollingImpulse + other.rollingImpulse,
});

function describe<Tag>(
  state: State<Tag>,
  { names, touching }: ColliderContact<Tag>,
  first: number,
  buffer: ShapeBuffer,
  manifolds?: Float64Array,
): Contact<Tag> {
  let contact: Contact<Tag> = describePair(state, touching[0], names.kind, first, buffer, manifolds);
  for (let i = 1; i < touching.length; i++) {
    contact = combine(contact, describePair(state, touching[i], names.kind, first, buffer, manifolds));
  }
  return contact;
}

/** Every contact in a state. */
export function contactsOf<Tag>(some: State<Tag>): Contact<Tag>[] {
  const state = withAllPairs(some);
  const list = new ContactList<Tag>();
  for (let pair = 0; pair * PAIR_SIZE < state.pairs.length; pair++) {
    if ((state.touches[pair * TOUCH_SIZE + TOUCHING] & 1) === 0) continue;
    list.get(lostContact(state, pair * PAIR_SIZE)).touching.push(partContact(state, pair));
  }
  const buffer = new ShapeBuffer();
  return list.all.map((contact) => describe(state, contact, contact.names.a.id, buffer));
}

/** Whether the first filter that wants a contact names its colliders the other way round. Undefined if none wants it. */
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

function gatherContacts<Tag>({ state, work, active, lost, crossings }: Step<Tag>): ColliderContact<Tag>[] {
  const { pairs, touches, parts, bodies, rules } = state;
  const list = work.retain(new ContactList<Tag>());
  const wantsOngoing = reportsOngoing(rules.reports);
  // The ids of the colliders whose contacts may be made of more than one pair's news.
  const shared = new Set<number>();
  for (const names of lost) {
    list.get(names).wasTouching = true;
    shared.add(names.a.id).add(names.b.id);
  }
  for (const [a, b] of crossings) {
    const kind = interactionOf(Math.max(parts[a]!.kind, parts[b]!.kind));
    const names = { a: participant(state, a), b: participant(state, b), kind };
    Object.assign(list.get(names), { isActive: true }).touching.push({ a, b, pair: -1 });
    shared.add(names.a.id).add(names.b.id);
    // It ends in the next step, unless that finds a pair that still touches.
    state.lost = [...state.lost, names];
  }
  const isShared = (o: number) =>
    shared.has(bodies[pairs[o + BODY_A]]!.id) && shared.has(bodies[pairs[o + BODY_B]]!.id);
  const add = (pair: number, o: number, status: number) => {
    const contact = list.get(lostContact(state, o), shared.size > 0 && isShared(o));
    if (status & 1) contact.touching.push(partContact(state, pair));
    contact.wasTouching ||= status > 1;
    contact.isActive ||= (active[pairs[o + BODY_A]] | active[pairs[o + BODY_B]]) > 0;
  };
  for (let pair = 0, o = 0; o < pairs.length; pair++, o += PAIR_SIZE) {
    const status = touches[pair * TOUCH_SIZE + TOUCHING];
    if (status === 0 || (status === 3 && !wantsOngoing)) continue;
    const [a, b] = [bodies[pairs[o + BODY_A]]!, bodies[pairs[o + BODY_B]]!];
    if (a.parts.length + b.parts.length > 2) shared.add(a.id).add(b.id);
    add(pair, o, status);
  }
  // A lasting touch is news only beside a change between the same two colliders.
  for (let pair = 0, o = 0; shared.size > 0 && !wantsOngoing && o < pairs.length; pair++, o += PAIR_SIZE) {
    if (touches[pair * TOUCH_SIZE + TOUCHING] === 3 && isShared(o)) add(pair, o, 3);
  }
  return list.all;
}

/** A collision is described as the solver saw it, at the moment of impact. The state must have its `motion`. */
export function reportContacts<Tag>(step: Step<Tag>, { manifolds }: Contacts): void {
  const { state, events, work } = step;
  if (state.rules.reports.length === 0) return;
  for (const contact of gatherContacts(step)) {
    const { names, touching, wasTouching, isActive } = contact;
    const phase = touching.length === 0 ? 'end' : wasTouching ? 'ongoing' : 'begin';
    const isTurned = orderFor(state.rules.reports, contact, phase);
    if (isTurned === undefined) continue;
    const a = isTurned ? names.b : names.a;
    const b = isTurned ? names.a : names.b;
    if (phase === 'end') {
      events.push({
        type: TYPES.end,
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
      });
    } else {
      const described = describe(state, contact, a.id, work.buffer, isActive ? manifolds : undefined);
      events.push(Object.assign(described, { type: TYPES[phase] }));
    }
  }
}
