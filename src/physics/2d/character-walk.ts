import { Vector2, type Point, type XY } from '../../math/vector2.js';
import { cos, sin } from '../shared/trig.js';
import type { CharacterOptions, MoveOptions } from './character.js';
import { colliderAt } from './collider-at.js';
import { Collider } from './collider.js';
import { collide } from './collision/collide.js';
import { DYNAMIC, TRAITS_SIZE, TYPE } from './layout.js';
import { facesTowards } from './one-way.js';
import { insetConvex } from './shapes/convex.js';
import type { Part } from './state.js';
import { SLOP } from './tuning.js';
import type { World } from './index.js';

export interface Obstacle {
  readonly part: Part;
  readonly normal: Vector2;
  /** The share of the move that is free. */
  readonly fraction: number;
  readonly isWedge?: boolean;
}

/** The share of the skin that lies inside a character. With more than half, it fits a gap of exactly its own size. */
const INSET = 0.75;

/** A collider made smaller all round. */
function shrink<Tag>(collider: Collider<Tag>, by: number): Collider<Tag> {
  const { width, height } = collider.bounds;
  const inset = Math.min(by, width / 4, height / 4);
  const pieces = collider.blueprint.pieces.map((piece) => ({ ...piece, convex: insetConvex(piece.convex, inset) }));
  return Collider.fromData({ ...collider.toData(), blueprint: { ...collider.blueprint, pieces } });
}

/** One move under way. Up is -y. */
export class Walk<Tag> {
  position: Point;
  readonly met: Obstacle[] = [];
  /** The gap kept around the character, so that sliding along a surface never catches on its joins. */
  readonly skin: number;
  readonly #flat: number;
  readonly #body: Collider<Tag>;
  /** The ground that rose into its feet, if any did. */
  lifter?: Obstacle;

  constructor(
    readonly world: World<Tag>,
    body: Collider<Tag>,
    readonly options: Required<CharacterOptions> & MoveOptions,
  ) {
    this.position = body.position;
    this.skin = 2 * SLOP * world.settings.unitsPerMetre;
    this.#body = shrink(body, INSET * this.skin);
    this.#flat = cos(options.maxSlope);
  }

  isGround({ y }: XY): boolean {
    return -y >= this.#flat - 1e-9;
  }

  /** Steps out of anything that has moved into the character, and never through anything else. Returns what it is stuck in. */
  escape(): Obstacle | undefined {
    for (let tries = 0; ; tries++) {
      const deepest = this.#touching(0).find(
        ({ part, depth }) =>
          // Only a platform that has just risen into its feet lifts it.
          !part.options.oneWay || depth < colliderAt(this.world.state, part.body).velocity.length * 0.1,
      );
      if (!deepest) return undefined;
      const { part, normal, depth } = deepest;
      if (tries === 4) return part.options.oneWay || this.#isDynamic(part) ? undefined : deepest;
      if (this.isGround(normal)) this.lifter = deepest;
      const way = normal.scaleBy(depth + this.skin);
      const hit = this.advance(way);
      if (!hit) continue;
      // A press that comes at a slant squeezes it out sideways.
      const along = Vector2(-hit.normal.y, hit.normal.x);
      const slant = along.dot(normal);
      if (Math.abs(slant) > 0.2) this.advance(along.scaleBy((way.length * (1 - hit.fraction)) / slant));
    }
  }

  /** One of two sides, each too steep to stand on, that hold the character up between them. It takes more to free it than to catch it. */
  findWedge(wasWedged = false): Obstacle | undefined {
    const sides = this.#touching((wasWedged ? 4 : 1.25) * this.skin).filter(
      ({ normal }) => !this.isGround(normal) && normal.y < 1e-9,
    );
    const side = sides.find(({ normal }) => normal.y < -1e-3 && sides.some((other) => other.normal.x * normal.x < 0));
    return side && { ...side, normal: Vector2(0, -1), isWedge: true };
  }

  /** Moves until something is in the way, and returns that. */
  advance(move: Vector2, ignored = 0): Obstacle | undefined {
    if (move.length === 0) return undefined;
    const { query, parts } = this.#near(move);
    const m = query.manifold;
    let first: Obstacle | undefined;
    let touch = Infinity;
    let isStuck = false;
    for (const part of parts) {
      if (query.state.bodies[part.body]!.id === ignored) continue;
      for (const piece of query.pieces) {
        if (!query.cast(query.place(part), piece, move) || m.time >= touch) continue;
        const normal = Vector2(m.normalX + 0, m.normalY + 0);
        const closing = -normal.dot(move);
        if (closing <= 0 || (part.options.oneWay && m.separation < -this.skin) || !this.#blocks(part, normal)) continue;
        touch = m.time;
        first = { part, normal, fraction: m.time };
        isStuck = m.separation < -1e-6 * this.skin;
      }
    }
    if (!first) this.position = this.position.add(move);
    else if (!isStuck) {
      // Back off to the skin, but never further than a short way along the path.
      const back = Math.min(
        this.skin / -first.normal.dot(move),
        first.fraction + this.skin / move.length,
        (4 * this.skin) / move.length,
      );
      this.position = this.position.add(move.scaleBy(first.fraction - back));
    }
    return first;
  }

  /** Moves sideways, up slopes and steps. Returns whether a wall stopped it. */
  across(distance: number, canStep: boolean): boolean {
    let move = Vector2(distance, 0);
    for (let tries = 0; tries < 4; tries++) {
      const start = this.position.x;
      const hit = this.advance(move);
      if (!hit) return false;
      distance -= this.position.x - start;
      if (!this.isGround(hit.normal)) {
        if (canStep && this.#stepUp(distance)) return false;
        this.met.push(hit);
        return true;
      }
      move = Vector2(distance, (-distance * hit.normal.x) / hit.normal.y);
    }
    return false;
  }

  /** Moves up or down, sliding off what is too steep to stand on. Returns the ground or ceiling that stopped it. */
  upOrDown(distance: number): Obstacle | undefined {
    let move = Vector2(0, distance);
    let hit;
    for (let tries = 0; tries < 3; tries++) {
      hit = this.advance(move);
      if (!hit) return undefined;
      this.met.push(hit);
      if (this.isGround(hit.normal) || this.isGround(hit.normal.scaleBy(-1))) return hit;
      move = move.scaleBy(1 - hit.fraction);
      move = move.subtract(hit.normal.scaleBy(hit.normal.dot(move)));
    }
    // Wedged between two steep sides, which is as good as standing.
    return hit && { ...hit, normal: Vector2(0, -Math.sign(distance)), isWedge: true };
  }

  /** Drops on to ground within `depth`, or stays where it is. */
  settle(depth: number): Obstacle | undefined {
    const start = this.position;
    const hit = this.advance(Vector2(0, depth));
    if (hit && this.isGround(hit.normal)) return hit;
    this.position = start;
    return undefined;
  }

  #stepUp(distance: number): boolean {
    const start = this.position;
    // A round foot must get well over the edge before the edge is flat enough to stand on.
    const { convex } = this.#body.blueprint.pieces[0];
    const least = convex[1] * (1 - sin(this.options.maxSlope)) + 3 * this.skin;
    this.advance(Vector2(0, -this.options.stepHeight - this.skin));
    const isClear = !this.advance(Vector2(Math.sign(distance) * Math.max(Math.abs(distance), least), 0));
    if (isClear && this.settle(start.y - this.position.y + 2 * this.skin)) return true;
    this.position = start;
    return false;
  }

  /** What blocks the character and is nearer than `gap`, deepest first. */
  #touching(gap: number): (Obstacle & { readonly depth: number })[] {
    const { query, parts } = this.#near(Vector2.zero, gap);
    const m = query.manifold;
    const found = [];
    for (const part of parts) {
      for (const piece of query.pieces) {
        const placed = query.place(part);
        collide(query.buffer.data, placed, piece, m);
        const normal = Vector2(m.normalX + 0, m.normalY + 0);
        if (m.separation < 0 && this.#blocks(part, normal))
          found.push({ part, normal, fraction: 0, depth: -m.separation - gap });
      }
    }
    return found.sort((a, b) => b.depth - a.depth);
  }

  #isDynamic({ body }: Part): boolean {
    return this.world.state.traits[body * TRAITS_SIZE + TYPE] === DYNAMIC;
  }

  #near(move: XY, margin = 0) {
    const { group, mask } = this.options;
    const query = this.world.query(this.#body.moveTo(this.position.x, this.position.y), {
      group,
      mask,
      transients: true,
    });
    for (const piece of query.pieces) query.buffer.data[piece + 1] += margin;
    const { bodies } = query.state;
    const isSelf = ({ body }: Part) => bodies[body]!.isTransient && bodies[body]!.blueprint.tag === this.#body.tag;
    return { query, parts: query.near(move, false).filter((part) => !isSelf(part)) };
  }

  #blocks(part: Part, normal: Vector2): boolean {
    const { motion } = this.world.state;
    if (this.options.pushes && this.#isDynamic(part) && !this.isGround(normal)) return false;
    return !(part.options.oneWay && this.options.dropThrough) && facesTowards(part, motion, normal.x, normal.y);
  }
}
