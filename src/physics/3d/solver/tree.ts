// A bounding-volume tree of things that do not move.

export interface Bounds {
  readonly low: readonly number[];
  readonly high: readonly number[];
}

/** A leaf has an item, and a branch has two children. */
export interface Tree<Item> extends Bounds {
  readonly children?: readonly Tree<Item>[];
  readonly item?: Item;
}

const AXES = [0, 1, 2];

/** The bounds of the point at `numbers[at]`, grown on every side. */
export const boundsAround = (numbers: ArrayLike<number>, at: number, radius: number): Bounds => ({
  low: AXES.map((k) => numbers[at + k] - radius),
  high: AXES.map((k) => numbers[at + k] + radius),
});

export const unionOf = (all: readonly Bounds[]): Bounds => ({
  low: AXES.map((k) => all.reduce((least, { low }) => Math.min(least, low[k]), Infinity)),
  high: AXES.map((k) => all.reduce((most, { high }) => Math.max(most, high[k]), -Infinity)),
});

/** Halves one or more leaves along their longest side, again and again. */
export function buildTree<Item>(leaves: Tree<Item>[]): Tree<Item> {
  if (leaves.length === 1) return leaves[0];
  const { low, high } = unionOf(leaves);
  const axis = AXES.reduce((best, k) => (high[k] - low[k] > high[best] - low[best] ? k : best));
  leaves.sort((a, b) => a.low[axis] - b.low[axis]);
  const half = leaves.length >> 1;
  return { low, high, children: [buildTree(leaves.slice(0, half)), buildTree(leaves.slice(half))] };
}

export function forEachWithin<Item>(tree: Tree<Item>, bounds: Bounds, visit: (item: Item) => void): void {
  if (AXES.some((k) => tree.low[k] > bounds.high[k] || tree.high[k] < bounds.low[k])) return;
  if (!tree.children) return visit(tree.item!);
  for (const child of tree.children) forEachWithin(child, bounds, visit);
}
