// The broad phase: keeps the list of part pairs whose boxes overlap.
import { groupsMeet, pairKey } from '../../shared/filter.js';
import { forEachChange } from '../../shared/table.js';
import type { InteractionKind, Participant } from '../events.js';
import { BODY_A, BODY_B, DYNAMIC, FLUID, KIND, KINEMATIC, PAIR_SIZE, PART_A, PART_B, SENSOR } from '../layout.js';
import { TOUCH_SIZE, TOUCHING, TRAITS_SIZE, TYPE } from '../layout.js';
import type { LostContact, Part, State } from '../state.js';
import { wake } from './sleep.js';
import { overlap, sameBox } from './tree.js';
import type { Step } from './workspace.js';

const MOVED = 1;
const EDITED = 2;
/** As in `pairKey`. */
const KEY_BASE = 0x4000000;

export const interactionOf = (kind: number): InteractionKind =>
  kind === SENSOR ? 'sensor' : kind === FLUID ? 'fluid' : 'collision';

export function participant<Tag>({ parts, bodies }: State<Tag>, slot: number): Participant<Tag> {
  const { body, shape, options } = parts[slot]!;
  const {
    id,
    blueprint: { tag },
  } = bodies[body]!;
  const { group = 1, data } = options;
  return data === undefined ? { id, tag, shape, group } : { id, tag, shape, group, data };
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
  const liveliest = Math.max(traits[a.body * TRAITS_SIZE + TYPE], traits[b.body * TRAITS_SIZE + TYPE]);
  if (liveliest < (Math.max(a.kind, b.kind) >= FLUID ? KINEMATIC : DYNAMIC)) return false;
  if (joined.size > 0 && joined.has(pairKey(a.body, b.body))) return false;
  const one = bodies[a.body]!;
  const other = bodies[b.body]!;
  if (rules.disabled.size > 0 && rules.disabled.has(pairKey(one.id, other.id))) return false;
  const { filter } = rules;
  return !filter || (filter(one.blueprint.tag, other.blueprint.tag) && filter(other.blueprint.tag, one.blueprint.tag));
}

/** The sorted keys of the pairs that have come to overlap, and of all the pairs of edited bodies. */
function findNewPairs<Tag>({ state, work }: Step<Tag>, changed: number[], changes: Uint8Array): Float64Array {
  if (changed.length === 0) return new Float64Array(0);
  const { parts } = state;
  const pairedBoxes = work.pairedBoxes.peek(state.pairedBoxes);
  const keys: number[] = [];
  work.tree.fit(state.boxes);
  work.tree.forEachOverlap(changed, changes, (a, b) => {
    const isKnown = ((changes[a] | changes[b]) & EDITED) === 0 && overlap(pairedBoxes, 4 * a, pairedBoxes, 4 * b);
    if (!isKnown) keys.push(pairKey(a, b));
  });
  // Only once the walk is over, because the game's filter may query a related world, and so refit the tree.
  const isWanted = (key: number) =>
    mayInteract(state, parts[Math.floor(key / KEY_BASE)]!, parts[key & (KEY_BASE - 1)]!);
  return new Float64Array(keys.filter(isWanted)).sort();
}

function writePair(state: State, pairs: Int32Array, o: number, key: number): void {
  const low = Math.floor(key / KEY_BASE);
  const high = key - low * KEY_BASE;
  // A's faces win ties, and it is the ground's faces that should.
  const lowIsA = state.traits[state.parts[high]!.body * TRAITS_SIZE + TYPE] === DYNAMIC;
  const a = state.parts[(pairs[o + PART_A] = lowIsA ? low : high)]!;
  const b = state.parts[(pairs[o + PART_B] = lowIsA ? high : low)]!;
  pairs[o + BODY_A] = a.body;
  pairs[o + BODY_B] = b.body;
  pairs[o + KIND] = Math.max(a.kind, b.kind);
}

/** Builds the next pair list. Old pairs that survive side by side are moved as one block. */
class PairList {
  readonly pairs: Int32Array;
  readonly touches: Float32Array;
  count = 0;
  /** The first old pair that has been neither kept nor dropped. */
  #next = 0;

  constructor(
    readonly state: State,
    readonly added: number,
  ) {
    this.pairs = new Int32Array(state.pairs.length + added * PAIR_SIZE);
    this.touches = new Float32Array(state.touches.length + added * TOUCH_SIZE);
    // With the old pairs at the far end, the list can grow into the room that they leave.
    this.pairs.set(state.pairs, added * PAIR_SIZE);
    this.touches.set(state.touches, added * TOUCH_SIZE);
  }

  /** Keeps the old pairs before `end`, and then passes over `skipped` more. */
  keepUntil(end: number, skipped: number): void {
    const from = this.#next + this.added;
    const length = end - this.#next;
    if (length > 0 && from !== this.count) {
      this.pairs.copyWithin(this.count * PAIR_SIZE, from * PAIR_SIZE, (from + length) * PAIR_SIZE);
      this.touches.copyWithin(this.count * TOUCH_SIZE, from * TOUCH_SIZE, (from + length) * TOUCH_SIZE);
    }
    this.count += length;
    this.#next = end + skipped;
  }

  add(key: number): void {
    writePair(this.state, this.pairs, this.count * PAIR_SIZE, key);
    for (let i = 0; i < TOUCH_SIZE; i++) this.touches[this.count * TOUCH_SIZE + i] = 0;
    this.count++;
  }
}

/** Merges the new pairs into the old ones that remain, and returns how many of the new it has placed. */
function mergePairs<Tag>(step: Step<Tag>, changes: Uint8Array, keys: Float64Array, list: PairList): number {
  const { pairs: old, touches } = step.state;
  const boxes = step.work.boxes.data;
  let next = 0;
  for (let pair = 0, o = 0; o < old.length; pair++, o += PAIR_SIZE) {
    const a = old[o + PART_A];
    const b = old[o + PART_B];
    const key = pairKey(a, b);
    while (next < keys.length && keys[next] < key) {
      list.keepUntil(pair, 0);
      list.add(keys[next++]);
    }
    const change = changes[a] | changes[b];
    if (change === 0 || (change === MOVED && overlap(boxes, 4 * a, boxes, 4 * b))) continue;
    list.keepUntil(pair, 1);
    if (next < keys.length && keys[next] === key) {
      // The pair of an edited body, found again: it keeps its impulses if it is still the same kind.
      const at = list.count;
      list.add(keys[next++]);
      if (interactionOf(list.pairs[at * PAIR_SIZE + KIND]) === interactionOf(old[o + KIND])) {
        for (let i = 0; i < TOUCH_SIZE; i++) list.touches[at * TOUCH_SIZE + i] = touches[pair * TOUCH_SIZE + i];
        continue;
      }
    }
    lose(step, o, pair * TOUCH_SIZE);
  }
  return next;
}

function lose<Tag>({ state, motion, lost, activate }: Step<Tag>, o: number, t: number): void {
  if ((state.touches[t + TOUCHING] & 1) === 0) return;
  lost.push(lostContact(state, o));
  if (state.pairs[o + KIND] === SENSOR) return;
  wake(motion, state.pairs[o + BODY_A], activate);
  wake(motion, state.pairs[o + BODY_B], activate);
}

/** The parts whose boxes have changed since the pairs were found, and those of edited bodies, each marked in `changes`. */
function findChanges({ state, before, work }: Step, changes: Uint8Array): number[] {
  const boxes = work.boxes.read(state.boxes);
  const paired = work.pairedBoxes.peek(state.pairedBoxes);
  const changed = work.changedParts;
  for (const part of changed) changes[part] = 0;
  changed.length = 0;
  const add = (part: number, change: number) => {
    if (changes[part] === 0) changed.push(part);
    changes[part] = change;
  };
  forEachChange(state.pairedBoxes, state.boxes, (part) => {
    const isMoved = 4 * part >= paired.length || !sameBox(boxes, paired, 4 * part);
    // What meets nothing, such as debris or the knots of a cloth, has no pairs to find or to lose.
    if (isMoved && state.parts[part]?.options.mask !== 0) add(part, MOVED);
  });
  for (const body of before.edited) for (const part of state.bodies[body]?.parts ?? []) add(part, EDITED);
  return changed;
}

/** Leaves the state with `touches` of its own. */
export function findPairs<Tag>(step: Step<Tag>): void {
  const { state, before, work } = step;
  const { boxes, pairedBoxes } = state;
  if (boxes === pairedBoxes && before.edited.length === 0) {
    state.touches = state.touches.slice();
    return;
  }
  const changes = work.borrow('changes', Uint8Array, work.capacity);
  const keys = findNewPairs(step, findChanges(step, changes), changes);
  const list = work.retain(new PairList(state, keys.length));
  const placed = mergePairs(step, changes, keys, list);
  list.keepUntil(state.pairs.length / PAIR_SIZE, 0);
  for (const key of keys.subarray(placed)) list.add(key);
  state.pairs = list.pairs.subarray(0, list.count * PAIR_SIZE);
  state.touches = list.touches.subarray(0, list.count * TOUCH_SIZE);
  state.pairedBoxes = boxes;
}
