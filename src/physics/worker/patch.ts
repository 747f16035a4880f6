// How one state of a world differs from another. States share whatever did not change, so identity finds it.
import type { Table } from '../shared/table.js';

/** Turns the new items of a state's list into what `postMessage` keeps whole, and back. */
export interface Codec {
  pack(field: string, items: readonly unknown[]): unknown;
  unpack(field: string, packed: unknown): readonly unknown[];
}

type Change =
  | { readonly value: unknown }
  /** The parts of a table that are not those of the old one. */
  | { readonly table: Partial<Table> }
  /** For each item, its index in the old list, or -1 for the next of `added`. */
  | { readonly from: Int32Array; readonly added: unknown }
  | { readonly set: readonly [unknown, unknown][]; readonly deleted: readonly unknown[] };

export type Patch = Readonly<Record<string, Change>>;

type Fields = Record<string, unknown>;

function listChange(field: string, before: readonly unknown[], after: readonly unknown[], codec: Codec): Change {
  const added: unknown[] = [];
  const from = new Int32Array(after.length);
  let places: Map<unknown, number> | undefined;
  after.forEach((item, i) => {
    if (i >= before.length) from[i] = -1;
    else if (item === before[i]) from[i] = i;
    else from[i] = (places ??= new Map(before.map((old, place) => [old, place]))).get(item) ?? -1;
    if (from[i] < 0) added.push(item);
  });
  return { from, added: codec.pack(field, added) };
}

function mapChange(before: Map<unknown, unknown>, after: Map<unknown, unknown>): Change {
  const set = [...after].filter(([key, value]) => before.get(key) !== value);
  return { set, deleted: [...before.keys()].filter((key) => !after.has(key)) };
}

const isTable = (value: unknown): value is Table => !!(value as Table | undefined)?.slots;

const tableChange = (before: Table, after: Table): Partial<Table> =>
  Object.fromEntries(Object.entries(after).filter(([name, value]) => value !== before[name as keyof Table]));

export function diff(before: object, after: object, codec: Codec): Patch {
  const patch: Record<string, Change> = {};
  for (const [field, value] of Object.entries(after)) {
    const old = (before as Fields)[field];
    if (value === old) continue;
    if (Array.isArray(value)) patch[field] = listChange(field, (old ?? []) as unknown[], value, codec);
    else if (value instanceof Map && old instanceof Map) patch[field] = mapChange(old, value);
    else if (isTable(value) && isTable(old)) patch[field] = { table: tableChange(old, value) };
    else patch[field] = { value };
  }
  return patch;
}

export function applyPatch<State extends object>(before: State, patch: Patch, codec: Codec): State {
  const after = { ...before } as Fields;
  for (const [field, change] of Object.entries(patch)) {
    if ('value' in change) {
      after[field] = change.value;
    } else if ('table' in change) {
      after[field] = { ...(after[field] as Table), ...change.table };
    } else if ('from' in change) {
      const old = after[field] as unknown[];
      const added = codec.unpack(field, change.added).values();
      after[field] = [...change.from].map((place) => (place < 0 ? added.next().value : old[place]));
    } else if (change.set.length + change.deleted.length > 0) {
      const map = (after[field] = new Map(after[field] as Map<unknown, unknown>));
      for (const key of change.deleted) map.delete(key);
      for (const [key, value] of change.set) map.set(key, value);
    }
  }
  return after as State;
}
