// Pairs at rest are set aside, so that a step neither visits nor copies them. That changes no result: they are put
// back before any step in which one of their bodies is active.
import { pairKey } from '../../shared/filter.js';
import { BODY_A, BODY_B, PAIR_SIZE, PART_A, PART_B, TOUCH_SIZE } from '../layout.js';
import { copyState, type Rules, type SleepingPairs, type State } from '../state.js';
import type { Step } from './workspace.js';

/** Fewer pairs at rest than this, or than a quarter of the list, are not worth the move. */
const FEWEST = 32;

type Pairs = Pick<SleepingPairs, 'pairs' | 'touches'>;

const emptyPairs = (count: number): Pairs => ({
  pairs: new Int32Array(count * PAIR_SIZE),
  touches: new Float32Array(count * TOUCH_SIZE),
});

function copyPair(from: Pairs, pair: number, to: Pairs, at: number): void {
  for (let k = 0; k < PAIR_SIZE; k++) to.pairs[at * PAIR_SIZE + k] = from.pairs[pair * PAIR_SIZE + k];
  for (let k = 0; k < TOUCH_SIZE; k++) to.touches[at * TOUCH_SIZE + k] = from.touches[pair * TOUCH_SIZE + k];
}

function merge(one: Pairs, other: Pairs): Pairs {
  const keyAt = ({ pairs }: Pairs, pair: number) =>
    pair * PAIR_SIZE < pairs.length
      ? pairKey(pairs[pair * PAIR_SIZE + PART_A], pairs[pair * PAIR_SIZE + PART_B])
      : Infinity;
  const count = (one.pairs.length + other.pairs.length) / PAIR_SIZE;
  const all = emptyPairs(count);
  for (let at = 0, i = 0, j = 0; at < count; at++) {
    if (keyAt(one, i) < keyAt(other, j)) copyPair(one, i++, all, at);
    else copyPair(other, j++, all, at);
  }
  return all;
}

/** The pairs that pass a test, which is given their offsets. */
export function filterPairs(from: Pairs, test: (o: number) => boolean): Pairs {
  const chosen = [];
  for (let o = 0; o < from.pairs.length; o += PAIR_SIZE) if (test(o)) chosen.push(o / PAIR_SIZE);
  const kept = emptyPairs(chosen.length);
  chosen.forEach((pair, at) => copyPair(from, pair, kept, at));
  return kept;
}

/** The same state, with every pair in `pairs`. */
export const withAllPairs = <Tag>(state: State<Tag>): State<Tag> =>
  state.sleeping ? copyState(state, { ...merge(state, state.sleeping), sleeping: null }) : state;

/** Whether a step cannot go on without the pairs that were set aside. */
export const needsAllPairs = ({ state: { sleeping, rules }, work }: Step): boolean =>
  !!sleeping && (reportsSleepers(rules) || work.activeBodies.some((body) => sleeping.bodies.has(body)));

export const reportsSleepers = ({ reports }: Rules<unknown>): boolean => reports.some((filter) => filter.whileAsleep);

/** Sets aside the pairs that have been idle through this step, of which there are `count`. */
export function setIdlePairsAside({ state, active }: Step, count: number): void {
  const { pairs, sleeping } = state;
  if (count < Math.max(FEWEST, pairs.length / PAIR_SIZE / 4) || reportsSleepers(state.rules)) return;
  const isIdle = (o: number) => (active[pairs[o + BODY_A]] | active[pairs[o + BODY_B]]) === 0;
  const idle = filterPairs(state, isIdle);
  const bodies = new Set(sleeping?.bodies);
  for (let o = 0; o < idle.pairs.length; o += PAIR_SIZE) bodies.add(idle.pairs[o + BODY_A]).add(idle.pairs[o + BODY_B]);
  Object.assign(
    state,
    filterPairs(state, (o) => !isIdle(o)),
  );
  state.sleeping = { ...(sleeping ? merge(sleeping, idle) : idle), bodies };
}
