import { Rectangle } from '../../math/rectangle.js';

const SHIFT = 4;
const SIDE = 1 << SHIFT;
const MASK = SIDE - 1;

/** Cells in a block. */
export const BLOCK_CELLS = SIDE * SIDE;

// Unique within the limit on a map's size.
const keyOf = (column: number, row: number) => (row >> SHIFT) * 2 ** 20 + (column >> SHIFT);

/**
 * A tile layer's cells, each an index into the map's palette, where 0 is empty. They are kept in square blocks and
 * empty blocks are left out, so a finite map and an infinite one are the same thing.
 */
export class Cells {
  #blocks = new Map<number, { column: number; row: number; cells: Uint32Array }>();
  #lastKey = NaN;
  #last?: Uint32Array;

  /** The columns and rows that hold every filled cell. */
  range = Rectangle.zero;

  get(column: number, row: number): number {
    return this.#block(column, row)?.[((row & MASK) << SHIFT) | (column & MASK)] ?? 0;
  }

  /** Only before anything else holds these cells. `onBlock` runs before a block is made. */
  set(column: number, row: number, value: number, onBlock?: () => void): void {
    if (!this.#block(column, row)) {
      onBlock?.();
      const area = Rectangle(column & ~MASK, row & ~MASK, SIDE, SIDE);
      this.range = this.#blocks.size > 0 ? this.range.union(area) : area;
      this.#last = new Uint32Array(BLOCK_CELLS);
      this.#blocks.set(this.#lastKey, { column: area.x, row: area.y, cells: this.#last });
    }
    this.#last![((row & MASK) << SHIFT) | (column & MASK)] = value;
  }

  /** A copy with what `change` sets, which shares every other block. If no cell differs, it is not a copy. */
  changed(change: (set: (column: number, row: number, value: number) => void) => void): Cells {
    let copy: Cells | undefined;
    change((column, row, value) => {
      if ((copy ?? this).get(column, row) === value) return;
      if (!copy) {
        copy = new Cells();
        copy.#blocks = new Map(this.#blocks);
        copy.range = this.range;
      }
      const key = keyOf(column, row);
      const block = copy.#blocks.get(key);
      if (block && block === this.#blocks.get(key)) {
        copy.#blocks.set(key, { ...block, cells: block.cells.slice() });
        copy.#lastKey = NaN;
      }
      copy.set(column, row, value);
    });
    return copy ?? this;
  }

  /** Visits every filled cell, block by block. */
  forEach(visit: (column: number, row: number, value: number) => void): void {
    for (const { column, row, cells } of this.#blocks.values()) {
      cells.forEach((value, index) => value && visit(column + (index & MASK), row + (index >> SHIFT), value));
    }
  }

  // Neighbours are asked for in turn, so the last block is nearly always the one wanted.
  #block(column: number, row: number): Uint32Array | undefined {
    const key = keyOf(column, row);
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#last = this.#blocks.get(key)?.cells;
    }
    return this.#last;
  }
}
