import { Vector2, type Point, type XY } from '../../math/vector2.js';
import { finiteVector, notNegative } from '../shared/check.js';
import { groupsMeet, matchesTag, type GroupFilter, type TagMatch } from '../shared/filter.js';
import { cellOf, findRow } from '../shared/table.js';
import { colliderAt } from './collider-at.js';
import { ColliderClass, placeCollider, type Collider } from './collider.js';
import { collide, Manifold } from './collision/collide.js';
import { ShapeBuffer } from './collision/shape-buffer.js';
import { cast } from './collision/sweep.js';
import { FLUID, VELOCITY_X, VELOCITY_Y } from './layout.js';
import { verticesOf } from './shapes/convex.js';
import { piecesOf } from './shapes/pieces.js';
import type { ShapeLike } from './shapes/shape.js';
import type { Tree } from './solver/tree.js';
import type { Part, State } from './state.js';
import { PRECISION } from './tuning.js';

/** A point, some shapes, or a collider, which never finds itself. */
export type Region<Tag> = XY | ShapeLike | readonly ShapeLike[] | Collider<Tag>;

/** Narrows a query. Without `group` and `mask`, every group is found. */
export interface QueryFilter<Tag> extends GroupFilter {
  readonly tag?: TagMatch<Tag>;
  readonly where?: (collider: Collider<Tag>) => boolean;
  /** Whether to find sensors and fluids. By default overlap queries do, and rays and sweeps do not. */
  readonly sensors?: boolean;
  /** Also finds the transient colliders of the last update. */
  readonly transients?: boolean;
}

/** Options for finding what is in a region. */
export interface OverlapOptions<Tag> extends QueryFilter<Tag> {
  /** Grows the region, which lets a point find a thin line. */
  readonly margin?: number;
  /** Finds only what lies wholly inside. */
  readonly contained?: boolean;
  /** Tests the upright box around each shape in place of its outline. */
  readonly boundsOnly?: boolean;
}

/** Options for casting a ray. */
export interface RayOptions<Tag> extends QueryFilter<Tag> {
  /** Also hits where the ray leaves a shape. Otherwise a shape that the ray starts in is not hit. */
  readonly inner?: boolean;
}

/** Options for sweeping a shape. */
export interface SweepOptions<Tag> extends QueryFilter<Tag> {
  /** The seconds that the sweep takes. If given, other bodies move at their velocities meanwhile. */
  readonly duration?: number;
}

/** A shape that a region overlaps. Moving the region along `normal` by `depth` is the shortest way out of it. */
export interface Overlap<Tag> {
  readonly collider: Collider<Tag>;
  /** Which of the collider's shapes. */
  readonly shape: number;
  readonly point: Point;
  readonly normal: Vector2;
  readonly depth: number;
}

/** Where a ray or a sweep meets a shape. `normal` faces what came. */
export interface Hit<Tag> extends Omit<Overlap<Tag>, 'depth'> {
  /** The share of the way, from 0 to 1. */
  readonly fraction: number;
  readonly distance: number;
}

/** @internal One query: a region in a buffer, tested against the parts near it. */
export class Query<Tag> {
  readonly buffer = new ShapeBuffer();
  readonly manifold = new Manifold();
  /** The offsets of the region's pieces. */
  readonly pieces: number[];
  readonly #self: number;
  readonly #top: number;

  constructor(
    readonly state: State<Tag>,
    readonly tree: Tree,
    region: Region<Tag>,
    readonly filter: QueryFilter<Tag>,
  ) {
    const { buffer } = this;
    this.#self = region instanceof ColliderClass ? region.id : 0;
    if (region instanceof ColliderClass) {
      this.pieces = placeCollider(buffer, region);
    } else if (typeof region === 'object' && region && 'x' in region && !('width' in region || 'radius' in region)) {
      const { x, y } = finiteVector('A query', 'the point', region);
      this.pieces = [buffer.add([1, 0, x, y, 0, 0])];
    } else {
      this.pieces = piecesOf('A query', region).map(({ convex }) => buffer.add(convex));
    }
    this.#top = buffer.top;
  }

  /** The parts that pass the filter, near the region as it moves or, without a move, anywhere. */
  near(move: XY | undefined, findsSensors: boolean): Part[] {
    const { parts, bodies, boxes } = this.state;
    const { group = -1, mask, tag, where, sensors = findsSensors, transients } = this.filter;
    const isGrouped = mask !== undefined || group !== -1;
    const bounds = this.pieces
      .map((at) => this.buffer.bounds(at))
      .reduce((all, box) => all.map((edge, i) => (i < 2 ? Math.min : Math.max)(edge, box[i])));
    this.tree.fit(boxes);
    return (move ? this.tree.query(bounds, move.x, move.y).map((slot) => parts[slot]) : parts).filter(
      (part): part is Part => {
        if (!part) return false;
        const { id, blueprint, isTransient } = bodies[part.body]!;
        if (id === this.#self || (isTransient && !transients) || (part.kind >= FLUID && !sensors)) return false;
        if (
          isGrouped &&
          !groupsMeet({ group, mask }, this.filter.group === undefined ? { group: part.options.group } : part.options)
        )
          return false;
        return matchesTag(tag, blueprint.tag) && (!where || where(colliderAt(this.state, part.body)));
      },
    );
  }

  /** Places a part in the buffer, in place of the last. */
  place({ convex, body }: Part): number {
    this.buffer.top = this.#top;
    return this.buffer.place(convex, ...findRow(this.state.motion, body));
  }

  /** Whether a piece touches a placed part as it moves. The manifold then says where. */
  cast(placed: number, piece: number, { x, y }: XY): boolean {
    this.manifold.moveX = x;
    this.manifold.moveY = y;
    return cast(this.buffer, placed, piece, this.manifold, PRECISION * this.state.settings.unitsPerMetre);
  }

  /** What the manifold says of a part. */
  found({ body, shape }: Part): Omit<Overlap<Tag>, 'depth'> {
    const m = this.manifold;
    const isSecond = m.count === 2 && m.gap2 < m.gap1;
    const point = isSecond ? Vector2(m.x2, m.y2) : Vector2(m.x1, m.y1);
    return { collider: colliderAt(this.state, body), shape, point, normal: Vector2(m.normalX + 0, m.normalY + 0) };
  }
}

function contains<Tag>({ buffer, manifold }: Query<Tag>, piece: number, placed: number): boolean {
  const radius = buffer.data[placed + 1];
  return verticesOf(buffer.data, placed).every(({ x, y }) => {
    const vertex = buffer.add([1, 0, x, y, 0, 0]);
    collide(buffer.data, piece, vertex, manifold);
    return manifold.separation <= -radius;
  });
}

/** Keeps the first result for each shape, which may have several pieces. */
function onePerShape<Found extends Omit<Overlap<unknown>, 'depth'>>(results: Found[]): Found[] {
  const seen = new Set<string>();
  return results.filter((found) => seen.size < seen.add(`${found.collider.id} ${found.shape}`).size);
}

/** @internal Deepest first. With `wholeBodies`, `contained` asks for all of a collider and not just all of a shape. */
export function findOverlaps<Tag>(
  query: Query<Tag>,
  options: OverlapOptions<Tag>,
  wholeBodies: boolean,
): Overlap<Tag>[] {
  const { buffer, manifold, pieces, state } = query;
  for (const piece of pieces) buffer.data[piece + 1] += notNegative('A query', 'margin', options.margin ?? 0);
  const place = (part: Part) => {
    const placed = query.place(part);
    if (!options.boundsOnly) return placed;
    const [left, top, right, bottom] = buffer.bounds(placed);
    return buffer.add([4, 0, left, top, 0, -1, right, top, 1, 0, right, bottom, 0, 1, left, bottom, -1, 0]);
  };
  const isInside = (part: Part) =>
    state.bodies[part.body]!.parts.map((slot) => state.parts[slot]!).every(
      (other) =>
        (!wholeBodies && other.shape !== part.shape) || pieces.some((piece) => contains(query, piece, place(other))),
    );
  const results = [];
  for (const part of query.near(Vector2.zero, true)) {
    if (options.contained && !isInside(part)) continue;
    const placed = place(part);
    for (const piece of pieces) {
      collide(buffer.data, placed, piece, manifold);
      if (manifold.separation < 0) results.push({ ...query.found(part), depth: -manifold.separation });
    }
  }
  return onePerShape(results.sort((a, b) => b.depth - a.depth));
}

/** @internal Nearest first. */
export function sweepRegion<Tag>(query: Query<Tag>, by: XY, { duration }: SweepOptions<Tag>): Hit<Tag>[] {
  const move = Vector2.from(finiteVector('A sweep', 'the move', by));
  const { motion } = query.state;
  const seconds = notNegative('A sweep', 'duration', duration ?? 0);
  const hits = [];
  for (const part of query.near(seconds ? undefined : move, false)) {
    const travel = Vector2(cellOf(motion, part.body, VELOCITY_X), cellOf(motion, part.body, VELOCITY_Y)).scaleBy(
      seconds,
    );
    const placed = query.place(part);
    for (const piece of query.pieces) {
      if (!query.cast(placed, piece, move.subtract(travel))) continue;
      const fraction = query.manifold.time;
      const found = query.found(part);
      hits.push({
        ...found,
        point: found.point.add(travel.scaleBy(fraction)),
        fraction,
        distance: fraction * move.length,
      });
    }
  }
  return onePerShape(hits.sort((a, b) => a.fraction - b.fraction));
}

/** Whether a point on a piece, where its outward normal is `normal`, is covered by another piece of the same outline. */
function isSeam<Tag>({ state }: Query<Tag>, part: Part, point: Point, normal: Vector2): boolean {
  if (part.convex[0] < 3) return false;
  const buffer = new ShapeBuffer();
  const manifold = new Manifold();
  const { x, y } = point.add(normal.scaleBy(100 * PRECISION * state.settings.unitsPerMetre));
  const outside = buffer.add([1, 0, x, y, 0, 0]);
  return state.bodies[part.body]!.parts.some((slot) => {
    const other = state.parts[slot]!;
    if (other === part || other.shape !== part.shape) return false;
    const placed = buffer.place(other.convex, ...findRow(state.motion, part.body));
    collide(buffer.data, placed, outside, manifold);
    return manifold.separation <= 0;
  });
}

/** @internal Nearest first. With `stopsAtAny`, just the first that is found. */
export function castRay<Tag>(
  query: Query<Tag>,
  from: XY,
  to: XY,
  { inner }: RayOptions<Tag>,
  stopsAtAny = false,
): Hit<Tag>[] {
  const move = Vector2.from(finiteVector('A ray', 'the end', to)).subtract(from);
  const { buffer, manifold } = query;
  const hits: Hit<Tag>[] = [];
  const add = (part: Part, fraction: number, way: number) => {
    const { collider, shape, normal } = query.found(part);
    const point = move.scaleBy(fraction).add(from);
    if (isSeam(query, part, point, normal)) return;
    hits.push({
      collider,
      shape,
      point,
      normal: normal.scaleBy(way).add(Vector2.zero),
      fraction,
      distance: fraction * move.length,
    });
  };
  for (const part of query.near(move, false)) {
    const placed = query.place(part);
    if (query.cast(placed, query.pieces[0], move) && manifold.separation >= 0) add(part, manifold.time, 1);
    // The way out is the way in of the ray reversed. A bare line has no inside.
    if (inner && (part.convex[0] > 2 || part.convex[1] > 0)) {
      const end = buffer.add([1, 0, to.x, to.y, 0, 0]);
      if (query.cast(placed, end, move.scaleBy(-1)) && manifold.separation >= 0) add(part, 1 - manifold.time, -1);
    }
    if (stopsAtAny && hits.length > 0) break;
  }
  return hits.sort((a, b) => a.fraction - b.fraction);
}
