// An item is filed once, in the quarter that holds its centre, and each quad knows the extent of what it holds.
// Filing it in every quarter that it touches would multiply large, overlapping items by four at each level.
import { Rectangle, type RectangleLike } from '../rectangle.js';
import { extentAround, type Extent } from './extent.js';

export interface Item<Entry> {
  readonly entry: Entry;
  readonly extent: Extent;
}

/** A leaf has only items, and a branch has only its four quarters. */
export interface Quad<Entry> {
  readonly items: readonly Item<Entry>[];
  readonly quarters: readonly Quad<Entry>[];
  readonly extent: Extent;
  readonly size: number;
}

/** When a leaf splits into quarters. */
export interface SplitRules {
  /** A leaf splits when it holds more entries than this. The default is 8. */
  readonly bucketSize: number;
  /** A leaf this many levels down never splits. The default is 16. */
  readonly maxDepth: number;
  /** A leaf never splits into quarters whose longer side is less than this. The default is 1. */
  readonly minSize: number;
}

export const leaf = <Entry>(items: readonly Item<Entry>[]): Quad<Entry> => ({
  items,
  quarters: [],
  extent: extentAround(items),
  size: items.length,
});

const branch = <Entry>(quarters: readonly Quad<Entry>[]): Quad<Entry> => ({
  items: [],
  quarters,
  extent: extentAround(quarters),
  size: quarters.reduce((sum, quarter) => sum + quarter.size, 0),
});

/** Bit 0 of a quarter's index means the right half, and bit 1 the lower half. */
export const quarterOf = ({ x, y, width, height }: RectangleLike, index: number): Rectangle =>
  Rectangle(x + ((index & 1) * width) / 2, y + ((index >> 1) * height) / 2, width / 2, height / 2);

/** Adds items to the quad that divides `area`. Quarters that gain nothing are shared with the old tree. */
export function insert<Entry>(
  quad: Quad<Entry>,
  added: readonly Item<Entry>[],
  area: RectangleLike,
  rules: SplitRules,
  depth = 0,
): Quad<Entry> {
  if (!added.length) return quad;
  const items = quad.items.concat(added);
  const width = area.width / 2;
  const height = area.height / 2;
  const splits = items.length > rules.bucketSize && depth < rules.maxDepth && Math.max(width, height) >= rules.minSize;
  if (!quad.quarters.length && !splits) return leaf(items);

  const groups: Item<Entry>[][] = [[], [], [], []];
  for (const item of items) {
    const { left, top, right, bottom } = item.extent;
    groups[((left + right) / 2 < area.x + width ? 0 : 1) + ((top + bottom) / 2 < area.y + height ? 0 : 2)].push(item);
  }
  return branch(
    groups.map((group, i) => insert(quad.quarters[i] ?? leaf([]), group, quarterOf(area, i), rules, depth + 1)),
  );
}

/** Gathers the items whose extents pass `near`, and skips each quad whose own does not. */
export function collect<Entry>(
  quad: Quad<Entry>,
  near: (extent: Extent) => boolean,
  found: Item<Entry>[] = [],
): Item<Entry>[] {
  if (!near(quad.extent)) return found;
  for (const item of quad.items) if (near(item.extent)) found.push(item);
  for (const quarter of quad.quarters) collect(quarter, near, found);
  return found;
}

/** Drops the entries that pass `near` and `unwanted`. A branch that is left with few enough becomes a leaf again. */
export function remove<Entry>(
  quad: Quad<Entry>,
  near: (extent: Extent) => boolean,
  unwanted: (entry: Entry) => boolean,
  rules: SplitRules,
): Quad<Entry> {
  if (!near(quad.extent)) return quad;
  const rest = quad.quarters.length
    ? branch(quad.quarters.map((quarter) => remove(quarter, near, unwanted, rules)))
    : leaf(quad.items.filter((item) => !(near(item.extent) && unwanted(item.entry))));
  if (rest.size === quad.size) return quad;
  return rest.size > rules.bucketSize ? rest : leaf(collect(rest, anywhere));
}

export const anywhere = (): boolean => true;
