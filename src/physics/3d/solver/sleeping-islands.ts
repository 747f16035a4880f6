// Islands at rest are set aside with their contacts, so that a step neither visits nor copies them. That changes no
// result: each is put back before any step in which something could reach it.
import { reportsOngoing } from '../../shared/filter.js';
import { islandOf, joinIslands } from '../../shared/islands.js';
import { binarySearch } from '../../shared/table.js';
import { areAllAtRest, ASLEEP, COUNT, idOfKey, isAtRest, KEY_A, KEY_B, MODE } from '../state.js';
import { MOTION_SIZE, recordSize, type SleepingIsland, type State } from '../state.js';
import { boundsAround, unionOf } from './tree.js';
import type { Workspace } from './workspace.js';

/** Fewer sleepers than this are not worth the move. */
const FEWEST = 16;
/** While something moves, sleepers are looked for once in so many steps. */
const PERIOD = 30;

function recordsIn(contacts: Float64Array): Float64Array[] {
  const records = [];
  for (let at = 0; at < contacts.length;) records.push(contacts.subarray(at, (at += recordSize(contacts[at + COUNT]))));
  return records;
}

function concat(records: readonly Float64Array[]): Float64Array {
  const contacts = new Float64Array(records.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const record of records) {
    contacts.set(record, at);
    at += record.length;
  }
  return contacts;
}

/** The same state, with some sleeping islands, or all of them, among the bodies that a step visits. */
export function withIslands<Tag>(state: State<Tag>, islands: ReadonlySet<SleepingIsland> = new Set(state.sleeping)) {
  if (islands.size === 0) return state;
  const sources = [state, ...state.sleeping.filter((island) => islands.has(island))];
  const records = sources.flatMap(({ contacts }) => recordsIn(contacts));
  return {
    ...state,
    contacts: concat(records.sort((a, b) => a[KEY_A] - b[KEY_A] || a[KEY_B] - b[KEY_B])),
    meetings: new Map(sources.flatMap(({ meetings }) => [...meetings])),
    sleeping: state.sleeping.filter((island) => !islands.has(island)),
  };
}

/**
 * For each body of the step just taken, the island that it can be set aside with, or -1. Here bodies whose bounds
 * overlap are of one island, whether or not they touch, and so are the ends of a joint, whether or not it is active.
 */
function labelSleepers({ state, motion }: Workspace, pairs: readonly number[][]): Int32Array {
  const { ids, blueprints, eventFilters } = state;
  const parents = Int32Array.from(ids.keys());
  const anyOngoing = reportsOngoing(eventFilters);
  // Only a whole step asleep leaves a body with the pairs that it will keep. A sensor reports sleepers too.
  const isQuiet = (body: number) =>
    state.motion[body * MOTION_SIZE + MODE] === ASLEEP &&
    isAtRest(motion, body) &&
    !(anyOngoing && blueprints[body].settings.sensor);
  for (const [a, b] of pairs) if (blueprints[a].inverseMass && blueprints[b].inverseMass) joinIslands(parents, a, b);
  const needed = [
    ...[...ids.keys()].filter((body) => !blueprints[body].inverseMass || !isQuiet(body)),
    ...pairs.filter((pair) => !pair.every(isQuiet)).flat(),
  ];
  const staying = new Set(needed.map((body) => islandOf(parents, body)));
  return parents.map((_, body) => (staying.has(islandOf(parents, body)) ? -1 : islandOf(parents, body)));
}

function groupBy<Item>(items: Iterable<Item>, labelOf: (item: Item) => number): Map<number, Item[]> {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const label = labelOf(item);
    if (!groups.get(label)?.push(item)) groups.set(label, [item]);
  }
  return groups;
}

/** Sets aside what has slept through the step that gave this state. */
export function setIslandsAside<Tag>(state: State<Tag>, work: Workspace): State<Tag> {
  const { ids, blueprints, joints } = work.state;
  const isDue = ++work.steps % PERIOD === 0 || areAllAtRest(work.state, work.motion);
  if (!isDue) return state;
  const sleepers = blueprints.filter(({ inverseMass }, body) => inverseMass && isAtRest(work.motion, body));
  if (sleepers.length < FEWEST) return state;

  const endsOf = (record: Float64Array) => [idOfKey(record[KEY_A]), idOfKey(record[KEY_B])];
  const indicesOf = (ends: number[]) => ends.map((id) => binarySearch(ids, id));
  const records = recordsIn(state.contacts);
  const joined = joints.filter(({ a, b }) => a.id && b.id).map(({ a, b }) => [a.id, b.id]);
  const labels = labelSleepers(work, [...records.map(endsOf), ...joined].map(indicesOf));
  const labelOf = (ends: number[]) => Math.max(...indicesOf(ends).map((body) => labels[body]));
  const contacts = groupBy(records, (record) => labelOf(endsOf(record)));
  const meetings = groupBy(state.meetings, ([, { a, b }]) => labelOf([a.id, b.id]));
  const contactsOf = (label: number) => ({
    contacts: concat(contacts.get(label) ?? []),
    meetings: new Map(meetings.get(label)),
  });
  const islands = [...groupBy(ids.keys(), (body) => labels[body])]
    .filter(([label]) => label >= 0)
    .map(([label, bodies]) => ({
      ...contactsOf(label),
      members: bodies.map((body) => ids[body]),
      neighbours: [...new Set(contacts.get(label)?.flatMap(endsOf))].filter((id) => labelOf([id]) < 0),
      bounds: unionOf(bodies.map((body) => boundsAround(work.motion, body * MOTION_SIZE, blueprints[body].radius))),
    }));
  return islands.length === 0 ? state : { ...state, ...contactsOf(-1), sleeping: [...state.sleeping, ...islands] };
}
