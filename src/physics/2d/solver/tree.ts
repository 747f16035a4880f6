import { forEachChange, rowCount, TableView, type Table } from '../../shared/table.js';

/**
 * A bounding-volume tree over the boxes of a world's parts. It is a cache and not state: it can be fitted to any
 * world, its history affects only its speed, and whoever reads it sorts what it finds.
 *
 * Nodes below `leaves` are part slots. The rest follow their children, so that one pass refits them all.
 */
export class Tree {
  #source: Table | undefined;
  readonly #view = new TableView();
  #leaves = 0;
  #bounds = new Float64Array(0);
  #children = new Int32Array(0);
  #parents = new Int32Array(0);
  #marks = new Uint8Array(0);
  #stack = new Int32Array(0);
  readonly #swept = new Float64Array(4);
  /** How much the leaves have moved since the tree was built. */
  #wear = 0;

  fit(table: Table): void {
    const last = this.#source;
    if (table === last) return;
    this.#source = table;
    const count = rowCount(table);
    if (count >= this.#leaves) this.#resize(count + (count >> 3) + 8);
    const boxes = this.#view.peek(table);
    const bounds = this.#bounds;
    const isFew = last?.base === table.base && this.#isFew(last.slots.length + table.slots.length);
    let wear = this.#wear;
    forEachChange(wear > 3 * this.#leaves ? undefined : last, table, (leaf) => {
      const o = 4 * leaf;
      if (sameBox(bounds, boxes, o)) return;
      wear += overlap(bounds, o, boxes, o) ? 1 : 8;
      for (let k = o; k < o + 4; k++) bounds[k] = boxes[k];
      if (isFew) for (let node = leaf; (node = this.#parents[node]) > 0;) this.#refit(node);
    });
    if (!isFew)
      for (let leaf = count; leaf < this.#leaves; leaf++) if (bounds[4 * leaf] < Infinity) emptyBox(bounds, leaf);
    this.#wear = wear;
    if (wear > 3 * this.#leaves) this.#build();
    else if (isFew) return;
    for (let node = this.#leaves; node < 2 * this.#leaves - 1; node++) this.#refit(node);
  }

  /** The parts whose boxes a box touches as it moves by `(dx, dy)`, in order. */
  query([left, top, right, bottom]: readonly number[], dx = 0, dy = 0): number[] {
    const bounds = this.#bounds;
    const swept = this.#swept;
    swept[0] = left + Math.min(dx, 0);
    swept[1] = top + Math.min(dy, 0);
    swept[2] = right + Math.max(dx, 0);
    swept[3] = bottom + Math.max(dy, 0);
    const found = [];
    const open = [2 * this.#leaves - 2];
    for (let node; (node = open.pop()) !== undefined;) {
      const o = 4 * node;
      if (!overlap(bounds, o, swept, 0)) continue;
      // The one separating axis left is the one across the move.
      const apart =
        dx * (bounds[o + 1] + bounds[o + 3] - top - bottom) - dy * (bounds[o] + bounds[o + 2] - left - right);
      const width = bounds[o + 2] - bounds[o] + right - left;
      const height = bounds[o + 3] - bounds[o + 1] + bottom - top;
      if (Math.abs(apart) > Math.abs(dx) * height + Math.abs(dy) * width) continue;
      if (node < this.#leaves) found.push(node);
      else open.push(this.#children[2 * node], this.#children[2 * node + 1]);
    }
    return found.sort((a, b) => a - b);
  }

  /** Visits every two parts whose boxes overlap, if either is one of `moved`, which are those marked in `isMoved`. */
  forEachOverlap(moved: readonly number[], isMoved: Uint8Array, visit: (a: number, b: number) => void): void {
    if (!this.#isFew(moved.length)) return this.#overlapItself(isMoved, visit);
    const bounds = this.#bounds;
    const stack = this.#stack;
    for (const leaf of moved) {
      stack[0] = 2 * this.#leaves - 2;
      for (let top = 1; top > 0;) {
        const node = stack[--top];
        if (!overlap(bounds, 4 * node, bounds, 4 * leaf)) continue;
        if (node >= this.#leaves) {
          stack[top++] = this.#children[2 * node];
          stack[top++] = this.#children[2 * node + 1];
        } else if (node > leaf || !isMoved[node]) {
          visit(leaf, node);
        }
      }
    }
  }

  /** Whether so many leaves are quicker dealt with one by one than in a pass over the whole tree. */
  #isFew(count: number): boolean {
    return 8 * count < this.#leaves;
  }

  /** Descends the two children of each node together. */
  #overlapItself(moved: Uint8Array, visit: (a: number, b: number) => void): void {
    const leaves = this.#leaves;
    const bounds = this.#bounds;
    const children = this.#children;
    const stack = this.#stack;
    const marks = this.#marks.fill(0);
    marks.set(moved.subarray(0, leaves));
    for (let node = leaves; node < 2 * leaves - 1; node++) {
      let a = children[2 * node];
      let b = children[2 * node + 1];
      marks[node] = marks[a] | marks[b];
      for (let top = 0; ;) {
        if ((marks[a] | marks[b]) !== 0 && overlap(bounds, 4 * a, bounds, 4 * b)) {
          if (a >= leaves || b >= leaves) {
            const splitsA = b < leaves || (a >= leaves && girth(bounds, 4 * a) > girth(bounds, 4 * b));
            const split = splitsA ? a : b;
            b = splitsA ? b : a;
            a = children[2 * split];
            stack[top++] = children[2 * split + 1];
            stack[top++] = b;
            continue;
          }
          visit(a, b);
        }
        if (top === 0) break;
        b = stack[--top];
        a = stack[--top];
      }
    }
  }

  #resize(leaves: number): void {
    this.#leaves = leaves;
    this.#bounds = new Float64Array(8 * leaves);
    this.#children = new Int32Array(4 * leaves);
    this.#parents = new Int32Array(2 * leaves);
    this.#marks = new Uint8Array(2 * leaves);
    this.#stack = new Int32Array(4 * leaves);
    this.#wear = 4 * leaves;
  }

  #refit(node: number): void {
    const bounds = this.#bounds;
    const a = 4 * this.#children[2 * node];
    const b = 4 * this.#children[2 * node + 1];
    for (let axis = 0; axis < 2; axis++) {
      bounds[4 * node + axis] = Math.min(bounds[a + axis], bounds[b + axis]);
      bounds[4 * node + axis + 2] = Math.max(bounds[a + axis + 2], bounds[b + axis + 2]);
    }
  }

  /** Splits the leaves at the middle of their centres' longer side, again and again. */
  #build(): void {
    const bounds = this.#bounds;
    const children = this.#children;
    const order = new Int32Array(this.#leaves);
    const centres = new Float64Array(2 * order.length);
    for (let leaf = 0; leaf < order.length; leaf++) {
      order[leaf] = leaf;
      centres[2 * leaf] = bounds[4 * leaf] + bounds[4 * leaf + 2] || 0;
      centres[2 * leaf + 1] = bounds[4 * leaf + 1] + bounds[4 * leaf + 3] || 0;
    }
    let next = order.length;
    const branch = (start: number, end: number): number => {
      if (end - start === 1) return order[start];
      const middle = end - start > 2 ? partition(order, centres, start, end) : start + 1;
      const a = branch(start, middle);
      const b = branch(middle, end);
      children[2 * next] = a;
      children[2 * next + 1] = b;
      this.#parents[a] = this.#parents[b] = next;
      return next++;
    };
    branch(0, order.length);

    this.#wear = 0;
  }
}

function partition(order: Int32Array, centres: Float64Array, start: number, end: number): number {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = start; i < end; i++) {
    const x = centres[2 * order[i]];
    const y = centres[2 * order[i] + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  const axis = right - left > bottom - top ? 0 : 1;
  const pivot = (axis ? top + bottom : left + right) / 2;
  let middle = start;
  for (let i = start; i < end; i++) {
    const leaf = order[i];
    order[i] = order[middle];
    order[middle] = leaf;
    middle += +(centres[2 * leaf + axis] < pivot);
  }
  return middle > start && middle < end ? middle : (start + end) >> 1;
}

const girth = (boxes: Float64Array, o: number): number => boxes[o + 2] - boxes[o] + boxes[o + 3] - boxes[o + 1];

// One branch in place of four, which no processor could predict.
export const overlap = (one: Float64Array, a: number, other: Float64Array, b: number): boolean =>
  (+(one[a] <= other[b + 2]) &
    +(other[b] <= one[a + 2]) &
    +(one[a + 1] <= other[b + 3]) &
    +(other[b + 1] <= one[a + 3])) !==
  0;

export const sameBox = (one: Float64Array, other: Float64Array, o: number): boolean =>
  one[o] === other[o] && one[o + 1] === other[o + 1] && one[o + 2] === other[o + 2] && one[o + 3] === other[o + 3];

/** Turns a box inside out, so that it overlaps nothing. */
export function emptyBox(boxes: Float64Array, part: number): void {
  boxes.fill(Infinity, 4 * part, 4 * part + 2).fill(-Infinity, 4 * part + 2, 4 * part + 4);
}
