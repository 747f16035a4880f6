// The broad phase: keeps the list of part pairs whose boxes overlap.
import { groupsMeet, pairKey } from '../common/filter.js';
import type { InteractionKind, Participant } from '../events.js';
import { Impulse, Kind, Pair, Trait, Type, type LostContact, type Part, type State } from '../state.js';
import { wake } from './sleep.js';
import { overlap, sameBox } from './tree.js';
import type { Step } from './workspace.js';

const { PART_A, PART_B, BODY_A, BODY_B, KIND, PAIR } = Pair;
const { TOUCHING, TOUCH } = Impulse;
const { TYPE, TRAITS } = Trait;
const { DYNAMIC } = Type;

const MOVED = 1;
const EDITED = 2;
const KEY_BASE = 0x4000000;

export const interactionOf = (kind: number): InteractionKind =>
  kind === Kind.SENSOR ? 'sensor' : kind === Kind.FLUID ? 'fluid' : 'collision';

export function participant<Tag>({ parts, bodies }: State<Tag>, slot: number): Participant<Tag> {
  const { body, shape, options } = parts[slot]!;
  return { id: bodies[body]!.id, tag: bodies[body]!.blueprint.tag, shape, group: options.group ?? 1 };
}

/** The contact of the pair at offset `o`, to be reported as ended. */
export const lostContact = <Tag>(state: State<Tag>, o: number): LostContact<Tag> => ({
  a: participant(state, state.pairs[o + PART_A]),
  b: participant(state, state.pairs[o + PART_B]),
  kind: interactionOf(state.pairs[o + KIND]),
});

/** Whether two parts take any notice of each other. */
export function mayInteract<Tag>({ traits, bodies, rules, joined }: State<Tag>, a: Part, b: Part): boolean {
  if (a.body === b.body || !groupsMeet(a.options, b.options)) return false;
  const liveliest = Math.max(traits[a.body * TRAITS + TYPE], traits[b.body * TRAITS + TYPE]);
  if (liveliest < (Math.max(a.kind, b.kind) >= Kind.FLUID ? Type.KINEMATIC : DYNAMIC)) return false;
  if (joined.size > 0 && joined.has(pairKey(a.body, b.body))) return false;
  const one = bodies[a.body]!;
  const other = bodies[b.body]!;
  if (rules.disabled.size > 0 && rules.disabled.has(pairKey(one.id, other.id))) return false;
  const { filter } = rules;
  return !filter || (filter(one.blueprint.tag, other.blueprint.tag) && filter(other.blueprint.tag, one.blueprint.tag));
}

/** The sorted keys of the pairs that have come to overlap, and of all the pairs of edited bodies. */
function findNewPairs<Tag>({ state, work }: Step<Tag>, changes: Uint8Array): Float64Array {
  const { parts, pairedBoxes } = state;
  const keys: number[] = [];
  work.tree.fit(state.boxes);
  work.tree.forEachOverlap(changes, (a, b) => {
    const isKnown = ((changes[a] | changes[b]) & EDITED) === 0 && overlap(pairedBoxes, 4 * a, pairedBoxes, 4 * b);
    if (!isKnown && mayInteract(state, parts[a]!, parts[b]!)) keys.push(a < b ? a * KEY_BASE + b : b * KEY_BASE + a);
  });
  return new Float64Array(keys).sort();
}

function writePair(state: State, pairs: Int32Array, o: number, key: number): void {
  const low = Math.floor(key / KEY_BASE);
  const high = key - low * KEY_BASE;
  // A's faces win ties, and it is the ground's faces that should.
  const lowIsA = state.traits[state.parts[high]!.body * TRAITS + TYPE] === DYNAMIC;
  const a = state.parts[(pairs[o + PART_A] = lowIsA ? low : high)]!;
  const b = state.parts[(pairs[o + PART_B] = lowIsA ? high : low)]!;
  pairs[o + BODY_A] = a.body;
  pairs[o + BODY_B] = b.body;
  pairs[o + KIND] = Math.max(a.kind, b.kind);
}

/** Merges the new pairs into the old ones that remain. Leaves the state with `touches` of its own. */
function mergePairs<Tag>(step: Step<Tag>, changes: Uint8Array, keys: Float64Array): void {
  const { state, work } = step;
  const { pairs: old, touches: oldTouches, boxes } = state;
  const most = old.length / PAIR + keys.length;
  const pairs = work.borrow('pairs', Int32Array, most * PAIR);
  const touches = work.borrow('touches', Float32Array, most * TOUCH);
  let count = 0;
  let next = 0;
  for (let o = 0, t = 0; o <= old.length; o += PAIR, t += TOUCH) {
    const isLast = o === old.length;
    const a = isLast ? 0 : old[o + PART_A];
    const b = isLast ? 0 : old[o + PART_B];
    const key = isLast ? Infinity : Math.min(a, b) * KEY_BASE + Math.max(a, b);
    for (; next < keys.length && keys[next] < key; count++) {
      writePair(state, pairs, count * PAIR, keys[next++]);
      for (let i = 0; i < TOUCH; i++) touches[count * TOUCH + i] = 0;
    }
    if (isLast) break;

    const change = changes[a] | changes[b];
    if (change & EDITED) {
      const isFound = keys[next] === key;
      if (isFound) writePair(state, pairs, count * PAIR, keys[next++]);
      const isSame = isFound && interactionOf(pairs[count * PAIR + KIND]) === interactionOf(old[o + KIND]);
      if (!isSame) lose(step, o, t);
      for (let i = 0; i < TOUCH; i++) touches[count * TOUCH + i] = isSame ? oldTouches[t + i] : 0;
      if (isFound) count++;
    } else if (change === 0 || overlap(boxes, 4 * a, boxes, 4 * b)) {
      for (let i = 0; i < PAIR; i++) pairs[count * PAIR + i] = old[o + i];
      for (let i = 0; i < TOUCH; i++) touches[count * TOUCH + i] = oldTouches[t + i];
      count++;
    } else {
      lose(step, o, t);
    }
  }
  state.pairs = pairs.slice(0, count * PAIR);
  state.touches = touches.slice(0, count * TOUCH);
}

function lose<Tag>({ state, lost }: Step<Tag>, o: number, t: number): void {
  if ((state.touches[t + TOUCHING] & 1) === 0) return;
  lost.push(lostContact(state, o));
  if (state.pairs[o + KIND] === Kind.SENSOR) return;
  wake(state.motion, state.pairs[o + BODY_A]);
  wake(state.motion, state.pairs[o + BODY_B]);
}

export function updatePairs<Tag>(step: Step<Tag>): void {
  const { state, before, work } = step;
  const { boxes, pairedBoxes } = state;
  if (boxes === pairedBoxes && before.edited.length === 0) {
    state.touches = state.touches.slice();
    return;
  }
  const changes = work.borrow('changes', Uint8Array, state.parts.length);
  for (let part = 0; part < changes.length; part++) {
    changes[part] = 4 * part < pairedBoxes.length && sameBox(boxes, pairedBoxes, 4 * part) ? 0 : MOVED;
  }
  for (const body of before.edited) for (const part of state.bodies[body]?.parts ?? []) changes[part] = EDITED;
  mergePairs(step, changes, findNewPairs(step, changes));
  state.pairedBoxes = boxes;
}
