/**
 * A bounding-volume tree over the boxes of a world's parts. It is a cache and not state: it can be fitted to any
 * world, its history affects only its speed, and whoever reads it sorts what it finds.
 *
 * Nodes below `leaves` are part slots. The rest follow their children, so that one pass refits them all.
 */
export class Tree {
  #source: Float64Array | undefined;
  #leaves = 0;
  #bounds = new Float64Array(0);
  #children = new Int32Array(0);
  #marks = new Uint8Array(0);
  #stack = new Int32Array(0);
  /** How much the leaves have moved since the tree was built. */
  #wear = 0;

  fit(boxes: Float64Array): void {
    if (boxes === this.#source) return;
    this.#source = boxes;
    const count = boxes.length >> 2;
    if (count >= this.#leaves) this.#resize(count + (count >> 3) + 8);
    const bounds = this.#bounds;
    const marks = this.#marks;
    let wear = this.#wear;
    for (let leaf = 0, o = 0; leaf < count; leaf++, o += 4) {
      const isSame = sameBox(bounds, boxes, o);
      marks[leaf] = isSame ? 0 : 1;
      if (!isSame) wear += overlap(bounds, o, boxes, o) ? 1 : 8;
    }
    bounds.set(boxes);
    for (let leaf = count; leaf < this.#leaves; leaf++) {
      marks[leaf] = bounds[4 * leaf] === Infinity ? 0 : 1;
      if (marks[leaf]) emptyBox(bounds, leaf);
    }
    this.#wear = wear;
    if (wear > 3 * this.#leaves) this.#build();
    this.#refit();
  }

  /** The parts whose boxes a box touches as it moves by `(dx, dy)`, in order. */
  query([left, top, right, bottom]: readonly number[], dx = 0, dy = 0): number[] {
    const bounds = this.#bounds;
    const swept = Float64Array.of(
      left + Math.min(dx, 0),
      top + Math.min(dy, 0),
      right + Math.max(dx, 0),
      bottom + Math.max(dy, 0),
    );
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

  /** Visits every two parts whose boxes overlap, if either is marked in `moved`. */
  forEachOverlap(moved: Uint8Array, visit: (a: number, b: number) => void): void {
    const leaves = this.#leaves;
    const bounds = this.#bounds;
    const children = this.#children;
    const stack = this.#stack;
    const marks = this.#marks.fill(0);
    marks.set(moved);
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
    this.#marks = new Uint8Array(2 * leaves);
    this.#stack = new Int32Array(4 * leaves);
    this.#wear = 4 * leaves;
  }

  #refit(): void {
    const bounds = this.#bounds;
    const children = this.#children;
    const marks = this.#marks;
    for (let node = this.#leaves, end = 2 * node - 1; node < end; node++) {
      const a = children[2 * node];
      const b = children[2 * node + 1];
      if ((marks[node] = marks[a] | marks[b]) === 0) continue;
      for (let axis = 0; axis < 2; axis++) {
        bounds[4 * node + axis] = Math.min(bounds[4 * a + axis], bounds[4 * b + axis]);
        bounds[4 * node + axis + 2] = Math.max(bounds[4 * a + axis + 2], bounds[4 * b + axis + 2]);
      }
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
      return next++;
    };
    branch(0, order.length);
    this.#marks.fill(1);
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
