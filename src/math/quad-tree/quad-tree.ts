import { bounds, type Figure } from '../geometry/figure.js';
import type { SegmentLike } from '../line-segment.js';
import { Rectangle, type RectangleLike } from '../rectangle.js';
import type { XY } from '../vector2.js';
import { extentOf, gapTo, straddles, touch, type Extent } from './extent.js';
import { anywhere, collect, insert, leaf, quarterOf, remove, type Quad, type SplitRules } from './quad.js';
import { SpatialOps } from './spatial-ops.js';

/** A value and where it is. */
export interface QuadTreeValue<Location, Value> {
  readonly location: Location;
  readonly value: Value;
}

/** When a tree splits, and how it reads its locations. */
export interface QuadTreeOptions<Location> extends Partial<SplitRules> {
  /** Needed only for locations that are not figures. */
  readonly ops?: SpatialOps<Location>;
}

interface Settings<Location> extends SplitRules {
  readonly area: Rectangle;
  readonly ops: SpatialOps<Location>;
}

/** Values filed by where they are. Every change returns a new tree, which shares most of the old one. */
class QuadTreeClass<Location, Value> {
  readonly #root: Quad<QuadTreeValue<Location, Value>>;
  readonly #settings: Settings<Location>;

  /** @internal */
  constructor(root: Quad<QuadTreeValue<Location, Value>>, settings: Settings<Location>) {
    this.#root = root;
    this.#settings = settings;
  }

  get size(): number {
    return this.#root.size;
  }

  get isEmpty(): boolean {
    return !this.size;
  }

  get entries(): QuadTreeValue<Location, Value>[] {
    return collect(this.#root, anywhere).map((item) => item.entry);
  }

  /** The area of every leaf, to draw while tuning the options. */
  get cells(): Rectangle[] {
    const cellsOf = ({ quarters }: Quad<unknown>, area: Rectangle): Rectangle[] =>
      quarters.length ? quarters.flatMap((quarter, i) => cellsOf(quarter, quarterOf(area, i))) : [area];
    return cellsOf(this.#root, this.#settings.area);
  }

  insert(location: Location, value: Value): QuadTree<Location, Value> {
    return this.insertAll([{ location, value }]);
  }

  /** Much faster than inserting one at a time. */
  insertAll(entries: readonly QuadTreeValue<Location, Value>[]): QuadTree<Location, Value> {
    const settings = this.#settings;
    const items = entries.map((entry) => {
      const box = settings.ops.bounds(entry.location);
      checkBox(box, "a location's bounds");
      return { entry, extent: extentOf(box) };
    });
    return new QuadTreeClass(insert(this.#root, items, settings.area, settings), settings);
  }

  /** The entries that share a point with a figure, each once. Touching counts. */
  search(figure: Figure): QuadTreeValue<Location, Value>[] {
    return collect(this.#root, nearTo(figure))
      .map((item) => item.entry)
      .filter((entry) => this.#settings.ops.intersects(entry.location, figure));
  }

  searchByPoint({ x, y }: XY): QuadTreeValue<Location, Value>[] {
    return this.search({ x, y });
  }

  searchByBox({ x, y, width, height }: RectangleLike): QuadTreeValue<Location, Value>[] {
    return this.search({ x, y, width, height });
  }

  searchByLine({ start, end }: SegmentLike): QuadTreeValue<Location, Value>[] {
    return this.search({ start, end });
  }

  /** The entry closest to a point, among those no further than `within` that pass `where`. */
  nearest(
    point: XY,
    options: { readonly within?: number; readonly where?: (value: Value, location: Location) => boolean } = {},
  ): QuadTreeValue<Location, Value> | undefined {
    let best: QuadTreeValue<Location, Value> | undefined;
    let least = options.within ?? Infinity;
    const beats = (gap: number) => (best ? gap < least : gap <= least);
    const visit = ({ items, quarters }: Quad<QuadTreeValue<Location, Value>>) => {
      for (const { entry, extent } of items) {
        if (!beats(gapTo(extent, point)) || (options.where && !options.where(entry.value, entry.location))) continue;
        const gap = this.#settings.ops.distance(entry.location, point);
        if (beats(gap)) [best, least] = [entry, gap];
      }
      // The closest quarter goes first, since what it finds usually rules out the rest.
      const ranked = quarters.map((quarter) => ({ quarter, gap: gapTo(quarter.extent, point) }));
      for (const { quarter, gap } of ranked.sort((a, b) => a.gap - b.gap)) if (beats(gap)) visit(quarter);
    };
    visit(this.#root);
    return best;
  }

  /** An entry that passes the test. This looks through the whole tree. */
  find(test: (value: Value, location: Location) => boolean): QuadTreeValue<Location, Value> | undefined {
    return this.entries.find((entry) => test(entry.value, entry.location));
  }

  /** Drops every entry that passes the test. This looks through the whole tree. */
  remove(test: (value: Value, location: Location) => boolean): QuadTree<Location, Value> {
    return this.#without(anywhere, (entry) => test(entry.value, entry.location));
  }

  /** Drops the entries that `search(figure)` finds, or only those of them that pass the test. */
  removeAt(figure: Figure, test: (value: Value, location: Location) => boolean = anywhere): QuadTree<Location, Value> {
    const { ops } = this.#settings;
    return this.#without(
      nearTo(figure),
      ({ location, value }) => test(value, location) && ops.intersects(location, figure),
    );
  }

  #without(near: (extent: Extent) => boolean, unwanted: (entry: QuadTreeValue<Location, Value>) => boolean) {
    return new QuadTreeClass(remove(this.#root, near, unwanted, this.#settings), this.#settings);
  }
}

/** A quick test that passes every extent that the figure might meet. */
function nearTo(figure: Figure): (extent: Extent) => boolean {
  const around = extentOf(bounds(figure));
  return 'start' in figure
    ? (extent) => touch(extent, around) && straddles(extent, figure)
    : (extent) => touch(extent, around);
}

// One NaN would spread to the extent of the root, and hide every entry.
function checkBox({ x, y, width, height }: RectangleLike, what: string): void {
  if (Number.isFinite(x + y + width + height) && width >= 0 && height >= 0) return;
  throw new RangeError(
    `QuadTree: (${x}, ${y}, ${width}, ${height}) cannot be ${what}. Use finite numbers, and no negative size.`,
  );
}

export type QuadTree<Location, Value> = QuadTreeClass<Location, Value>;

function empty<Location = Figure, Value = unknown>(
  area: RectangleLike,
  options: QuadTreeOptions<Location> = {},
): QuadTree<Location, Value> {
  const { bucketSize = 8, maxDepth = 16, minSize = 1, ops = SpatialOps.figures as SpatialOps<Location> } = options;
  checkBox(area, 'the area');
  return new QuadTreeClass<Location, Value>(leaf([]), { area: bounds(area), ops, bucketSize, maxDepth, minSize });
}

/** Makes immutable trees that find values by where they are. */
export const QuadTree = {
  /** A tree that divides `area`. Entries outside it are kept and found too, only more slowly. */
  empty,
  /** A tree that divides `area`, with entries in it. */
  of: <Location, Value>(
    area: RectangleLike,
    entries: readonly QuadTreeValue<Location, Value>[],
    options?: QuadTreeOptions<NoInfer<Location>>,
  ): QuadTree<Location, Value> => empty<Location, Value>(area, options).insertAll(entries),
};
