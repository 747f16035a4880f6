// A table has a row of numbers for each body or part. It never changes, and its versions share the rows that did not:
// a step among a few moving bodies and thousands of still ones copies only the few.

/** Rows of `size` numbers. Those in `slots` are in `rows`, in the same order, and the rest are in `base`. */
export interface Table {
  readonly size: number;
  readonly base: Float64Array;
  /** Rising. */
  readonly slots: Int32Array;
  readonly rows: Float64Array;
}

export const tableOf = (size: number, base: Float64Array = new Float64Array(0)): Table => ({
  size,
  base,
  slots: new Int32Array(0),
  rows: new Float64Array(0),
});

export const rowCount = ({ base, size }: Table): number => base.length / size;

/** Where a number is among rising numbers, or -1. */
export function binarySearch(numbers: ArrayLike<number>, wanted: number): number {
  for (let low = 0, high = numbers.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    if (numbers[middle] === wanted) return middle;
    if (numbers[middle] < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** The array that holds a row, and where the row starts in it. It must not be written to. */
export function findRow({ size, base, slots, rows }: Table, slot: number): [Float64Array, number] {
  const index = binarySearch(slots, slot);
  return index < 0 ? [base, slot * size] : [rows, index * size];
}

export function cellOf(table: Table, slot: number, column: number): number {
  const [numbers, at] = findRow(table, slot);
  return numbers[at + column];
}

function scatter({ size, slots, rows }: Table, into: Float64Array): Float64Array {
  for (let i = 0; i < slots.length; i++) {
    for (let k = 0; k < size; k++) into[slots[i] * size + k] = rows[i * size + k];
  }
  return into;
}

/** All the rows in one array, which must not be written to. */
export const flatten = (table: Table): Float64Array =>
  table.slots.length > 0 ? scatter(table, table.base.slice()) : table.base;

/** Visits, perhaps twice, each row of `next` that may differ in `last`. */
export function forEachChange(last: Table | undefined, next: Table, visit: (slot: number) => void): void {
  if (last === next) return;
  if (last?.base !== next.base) {
    for (let slot = 0, count = rowCount(next); slot < count; slot++) visit(slot);
  } else {
    for (const { slots } of [last, next]) for (let i = 0; i < slots.length; i++) visit(slots[i]);
  }
}

/** How many rows that no longer change a table carries along before it moves them to a new base. */
const SPARE_ROWS = 32;

/** A table laid out in one array, for loops to work on. Going to a related table costs only the rows that differ. */
export class TableView {
  data = new Float64Array(0);
  #table!: Table;
  #isOpen = true;
  #isMarked = new Uint8Array(0);
  #marked: number[] = [];

  /** The rows of a table, to read until the view is given another. */
  read(table: Table): Float64Array {
    const { size, base } = table;
    if (this.#isOpen || this.#table.base !== base) {
      if (this.data.length !== base.length) this.data = new Float64Array(base.length);
      this.data.set(base);
    } else if (this.#table === table) {
      return this.data;
    } else {
      for (const slot of this.#table.slots)
        for (let k = slot * size; k < (slot + 1) * size; k++) this.data[k] = base[k];
    }
    this.#table = table;
    this.#isOpen = false;
    return scatter(table, this.data);
  }

  /** As `read`, but with no copy of a table that is one array already. */
  peek(table: Table): Float64Array {
    return table.slots.length > 0 ? this.read(table) : table.base;
  }

  /** The rows of a table, to change. Each one that is changed must be marked. */
  open(table: Table): Float64Array {
    this.read(table);
    this.#isOpen = true;
    this.#clearMarks();
    if (this.#isMarked.length < rowCount(table)) this.#isMarked = new Uint8Array(2 * rowCount(table));
    return this.data;
  }

  /** Makes room for `count` rows. */
  grow(count: number): void {
    const { data } = this;
    if (data.length < count * this.#table.size) (this.data = new Float64Array(2 * count * this.#table.size)).set(data);
  }

  mark(slot: number): void {
    if (this.#isMarked[slot] === 1) return;
    this.#isMarked[slot] = 1;
    this.#marked.push(slot);
  }

  /** The table of `count` rows that the changes make. `live` is how many rows are likely to change again. */
  close(live = Infinity, count = rowCount(this.#table)): Table {
    const { data } = this;
    const { size, base, slots: earlier } = this.#table;
    this.#isOpen = false;
    if (this.#marked.length === 0 && count * size === base.length) return this.#table;
    for (let i = 0; i < earlier.length; i++) this.mark(earlier[i]);
    if (count * size !== base.length || this.#marked.length > Math.min(count / 2, 2 * live + SPARE_ROWS)) {
      if (data.length > count * size) this.data = data.subarray(0, count * size);
      return (this.#table = tableOf(size, this.data.slice()));
    }
    const slots = this.#marked.length > earlier.length ? new Int32Array(this.#marked).sort() : earlier;
    const rows = new Float64Array(slots.length * size);
    for (let i = 0; i < slots.length; i++) {
      for (let k = 0; k < size; k++) rows[i * size + k] = data[slots[i] * size + k];
    }
    return (this.#table = { size, base, slots, rows });
  }

  #clearMarks(): void {
    for (const slot of this.#marked) this.#isMarked[slot] = 0;
    this.#marked.length = 0;
  }
}

/** Some rows of an array, side by side. */
export function pickRows(numbers: Float64Array, indices: readonly number[], size: number): Float64Array {
  const picked = new Float64Array(indices.length * size);
  indices.forEach((from, to) => picked.set(numbers.subarray(from * size, (from + 1) * size), to * size));
  return picked;
}
