import type { Rectangle } from '../../math/rectangle.js';
import { Vector2, type Point, type XY } from '../../math/vector2.js';
import { nameOf } from '../shared/body-options.js';
import { checkAll, finiteVector, notNegative } from '../shared/check.js';
import type { GroupFilter } from '../shared/filter.js';
import { cos, sin } from '../shared/trig.js';
import { Collider } from './collider.js';
import { collide } from './collision/collide.js';
import { colliderAt } from './edit.js';
import { DYNAMIC, TRAITS_SIZE, TYPE } from './layout.js';
import type { ShapeLike } from './shapes/shape.js';
import { facesTowards } from './solver/narrow-phase.js';
import type { Part } from './state.js';
import { SLOP } from './tuning.js';
import type { World } from './world.js';

/** How a character walks, and what it meets. */
export interface CharacterOptions extends GroupFilter {
  /** The steepest ground, in radians. Anything steeper is a wall. 0.87 (50°) by default. */
  readonly maxSlope?: number;
  /** The highest ledge that it walks up, and the deepest drop that it follows down. A quarter of its height by default. */
  readonly stepHeight?: number;
  /** Walks into the sides of dynamic bodies, so that its `collider` shoves them, rather than stopping at them. */
  readonly pushes?: boolean;
}

/** What is special about one move. */
export interface MoveOptions {
  /** Falls through one-way platforms. */
  readonly dropThrough?: boolean;
}

/** A surface that a character met. `normal` faces the character. */
export interface CharacterHit<Tag> {
  readonly collider: Collider<Tag>;
  readonly normal: Vector2;
}

interface Obstacle {
  readonly part: Part;
  readonly normal: Vector2;
  /** The share of the move that is free. */
  readonly fraction: number;
}

/** One move under way. Up is -y. */
class Walk<Tag> {
  position: Point;
  readonly met: Obstacle[] = [];
  /** The gap kept around the character, so that sliding along a surface never catches on its joins. */
  readonly skin: number;
  readonly #flat: number;

  constructor(
    readonly world: World<Tag>,
    readonly body: Collider<Tag>,
    readonly options: Required<CharacterOptions> & MoveOptions,
  ) {
    this.position = body.position;
    this.skin = 2 * SLOP * world.settings.unitsPerMetre;
    this.#flat = cos(options.maxSlope);
  }

  isGround({ y }: XY): boolean {
    return -y >= this.#flat - 1e-9;
  }

  /** Steps out of anything that has moved into the character. */
  escape(): void {
    for (let tries = 0; tries < 4; tries++) {
      const { query, parts } = this.#near(Vector2.zero);
      const m = query.manifold;
      let way = Vector2.zero;
      for (const part of parts) {
        for (const piece of query.pieces) {
          const placed = query.place(part);
          collide(query.buffer.data, placed, piece, m);
          const normal = Vector2(m.normalX, m.normalY);
          const depth = this.skin - m.separation;
          if (m.separation >= 0 || depth <= way.length || !this.#blocks(part, normal)) continue;
          // Only a platform that has just risen into its feet lifts it.
          const rise = colliderAt(query.state, part.body).velocity.length * 0.1;
          if (!part.options.oneWay || -m.separation < rise) way = normal.scaleBy(depth);
        }
      }
      if (way.length === 0) return;
      this.position = this.position.add(way);
    }
  }

  /** Moves until something is in the way, and returns that. */
  advance(move: Vector2, ignored = 0): Obstacle | undefined {
    if (move.length === 0) return undefined;
    const { query, parts } = this.#near(move);
    const m = query.manifold;
    let first: Obstacle | undefined;
    let touch = Infinity;
    for (const part of parts) {
      if (query.state.bodies[part.body]!.id === ignored) continue;
      for (const piece of query.pieces) {
        if (!query.cast(query.place(part), piece, move) || m.time >= touch) continue;
        const normal = Vector2(m.normalX + 0, m.normalY + 0);
        const closing = -normal.dot(move);
        if (closing <= 0 || (part.options.oneWay && m.separation < -this.skin) || !this.#blocks(part, normal)) continue;
        touch = m.time;
        first = { part, normal, fraction: m.time };
      }
    }
    if (!first) this.position = this.position.add(move);
    else {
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
    return hit && { ...hit, normal: Vector2(0, -Math.sign(distance)) };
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
    const { convex } = this.body.blueprint.pieces[0];
    const least = convex[1] * (1 - sin(this.options.maxSlope)) + 3 * this.skin;
    this.advance(Vector2(0, -this.options.stepHeight - this.skin));
    const isClear = !this.advance(Vector2(Math.sign(distance) * Math.max(Math.abs(distance), least), 0));
    if (isClear && this.settle(start.y - this.position.y + 2 * this.skin)) return true;
    this.position = start;
    return false;
  }

  #near(move: XY) {
    const { group, mask } = this.options;
    const query = this.world.query(this.body.moveTo(this.position.x, this.position.y), {
      group,
      mask,
      transients: true,
    });
    const { bodies } = query.state;
    const isSelf = ({ body }: Part) => bodies[body]!.isTransient && bodies[body]!.blueprint.tag === this.body.tag;
    return { query, parts: query.near(move, false).filter((part) => !isSelf(part)) };
  }

  #blocks(part: Part, normal: Vector2): boolean {
    const { traits, motion } = this.world.state;
    if (this.options.pushes && traits[part.body * TRAITS_SIZE + TYPE] === DYNAMIC && !this.isGround(normal))
      return false;
    return !(part.options.oneWay && this.options.dropThrough) && facesTowards(part, motion, normal.x, normal.y);
  }
}

/** A body that goes where it is told, as far as the world allows. It lives in the model beside the world. */
class Character<Tag = string> {
  /** @internal */
  constructor(
    /** A static collider in its place. Pass it to `world.update` as a transient, to trip sensors and shove bodies. */
    readonly collider: Collider<Tag>,
    readonly options: Required<CharacterOptions>,
    readonly velocity: Vector2 = Vector2.zero,
    /** What it stands on. */
    readonly ground?: CharacterHit<Tag>,
    /** Everything that it met in its last move. */
    readonly hits: readonly CharacterHit<Tag>[] = [],
    /** Whether a wall stopped its last move. */
    readonly onWall = false,
    readonly onCeiling = false,
    /** The surface speed of the very shape that it stands on. */
    private readonly belt = 0,
  ) {}

  /** The centre. */
  get position(): Point {
    return this.collider.position;
  }

  get bounds(): Rectangle {
    return this.collider.bounds;
  }

  get onGround(): boolean {
    return !!this.ground;
  }

  /** Where to draw it, so that it keeps pace with a platform that is drawn interpolated. */
  get drawPosition(): Point {
    const platform = this.ground?.collider;
    return platform ? this.position.add(platform.interpolated.position).subtract(platform.position) : this.position;
  }

  /** Sets the velocity for the next move, relative to the ground. The game adds gravity. */
  withVelocity(velocity: XY): Character<Tag> {
    const checked = Vector2.from(finiteVector(nameOf(this.collider.tag), 'velocity', velocity));
    return new Character(
      this.collider,
      this.options,
      checked,
      this.ground,
      this.hits,
      this.onWall,
      this.onCeiling,
      this.belt,
    );
  }

  /** Puts the centre somewhere else at once. */
  moveTo(x: number, y: number): Character<Tag> {
    return new Character(this.collider.moveTo(x, y), this.options, this.velocity);
  }

  /** Rides its platform, then moves at its velocity for `delta` seconds. The part of the velocity that is blocked is lost. */
  move(world: World<Tag>, delta: number, options: MoveOptions = {}): Character<Tag> {
    if (notNegative('Character.move', 'delta', delta) === 0) return this;
    const walk = new Walk(world, this.collider, { ...this.options, ...options });
    const { x, y } = this.velocity;
    if (this.ground) this.#ride(walk, this.ground, delta);
    walk.escape();
    const staysDown = this.onGround && y >= 0;
    const onWall = walk.across(x * delta, staysDown);
    const stop = walk.upOrDown(y * delta);
    const onCeiling = !!stop && y < 0;
    const reach = 2 * walk.skin + (staysDown ? this.options.stepHeight + 2 * Math.abs(x * delta) : 0);
    const floor = y < 0 ? undefined : (stop ?? walk.settle(reach));

    const describe = ({ part, normal }: Obstacle) => ({ collider: colliderAt(world.state, part.body), normal });
    const hits = floor && floor !== stop ? [...walk.met, floor] : walk.met;
    const collider = this.collider.moveTo(walk.position.x, walk.position.y);
    const velocity = Vector2(onWall ? 0 : x, floor || onCeiling ? 0 : y);
    return new Character(
      collider,
      this.options,
      velocity,
      floor && describe(floor),
      hits.map(describe),
      onWall,
      onCeiling,
      floor?.part.options.surfaceSpeed,
    );
  }

  /** Follows the ground's own movement since the last move. */
  #ride(walk: Walk<Tag>, { collider: was, normal }: CharacterHit<Tag>, delta: number): void {
    const { state } = walk.world;
    const slot = state.bodies.findIndex((body) => body?.id === was.id);
    if (slot < 0) return;
    const now = colliderAt(state, slot);
    const turn = now.rotation - was.rotation;
    const foot = Vector2(this.position.x, this.bounds.bottom).subtract(was.position);
    const swing = Vector2(foot.x * (cos(turn) - 1) - foot.y * sin(turn), foot.x * sin(turn) + foot.y * (cos(turn) - 1));
    const belt = Vector2(-normal.y, normal.x).scaleBy(this.belt * delta);
    const { x, y } = now.position.subtract(was.position).add(swing).add(belt);
    walk.advance(Vector2(0, y), was.id);
    walk.advance(Vector2(x, 0), was.id);
  }
}

/** A body that goes where it is told, as far as the world allows. */
type PublicCharacter<Tag = string> = Character<Tag>;

/** Makes a character for a platformer from a box, a capsule or a circle. It never turns, and up is the top of the screen. */
function PublicCharacter<Tag>(tag: Tag, shape: ShapeLike, options: CharacterOptions = {}): Character<Tag> {
  checkAll(nameOf(tag), options, { maxSlope: notNegative, stepHeight: notNegative });
  const { group = 1, mask = -1, maxSlope = 0.87, pushes = false } = options;
  const collider = Collider(tag, shape, { type: 'static', group, mask });
  return new Character(collider, {
    group,
    mask,
    maxSlope,
    pushes,
    stepHeight: options.stepHeight ?? collider.bounds.height / 4,
  });
}

export { PublicCharacter as Character };
