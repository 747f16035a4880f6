import type { Rectangle } from '../../math/rectangle.js';
import { Vector2, type Point, type XY } from '../../math/vector2.js';
import { nameOf } from '../shared/body-options.js';
import { checkAll, finiteVector, notNegative } from '../shared/check.js';
import type { GroupFilter } from '../shared/filter.js';
import { seal, unseal, type SerialisedWorld } from '../shared/save.js';
import { cos, sin } from '../shared/trig.js';
import { Walk, type Obstacle } from './character-walk.js';
import { colliderAt } from './collider-at.js';
import { Collider, ColliderClass } from './collider.js';
import type { ShapeLike } from './shapes/shape.js';
import type { World } from './index.js';

/** How a character walks, and what it meets. */
export interface CharacterOptions extends GroupFilter {
  /** The steepest ground, in radians. Anything steeper is a wall. 0.87 (50°) by default. */
  readonly maxSlope?: number;
  /** The highest ledge that it walks up, and the deepest drop that it follows down. A quarter of its height by default. */
  readonly stepHeight?: number;
  /** Walks into the sides of dynamic bodies, so that its `collider` shoves them, rather than stopping at them. */
  readonly pushes?: boolean;
  /** Whether it keeps the velocity of a platform or a conveyor that it leaves. `true` by default. */
  readonly keepsMomentum?: boolean;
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

/** What a character remembers of its last move. */
interface Footing<Tag> {
  readonly ground?: CharacterHit<Tag>;
  readonly hits?: readonly CharacterHit<Tag>[];
  readonly crushedBy?: CharacterHit<Tag>;
  readonly onWall?: boolean;
  readonly onCeiling?: boolean;
  /** Whether it is held up between two steep sides. */
  readonly isWedged?: boolean;
  /** The surface speed of the very shape that it stands on. */
  readonly belt?: number;
  /** The sideways speed that it keeps from the ground that it left. */
  readonly drift?: number;
}

const FORMAT = { format: 'game-canvas/character', version: 1 };

/** A body that goes where it is told, as far as the world allows. It lives in the model beside the world. */
class CharacterClass<Tag = string> {
  /** What it stands on. */
  readonly ground?: CharacterHit<Tag>;
  /** Everything that it met in its last move. */
  readonly hits: readonly CharacterHit<Tag>[];
  /** What has pressed it against something else, so that it could not get out of the way. */
  readonly crushedBy?: CharacterHit<Tag>;
  /** Whether a wall stopped its last move. */
  readonly onWall: boolean;
  readonly onCeiling: boolean;

  /** @internal */
  constructor(
    /** A static collider in its place. Pass it to `world.update` as a transient, to trip sensors and shove bodies. */
    readonly collider: Collider<Tag>,
    readonly options: Required<CharacterOptions>,
    readonly velocity: Vector2 = Vector2.zero,
    private readonly footing: Footing<Tag> = {},
  ) {
    this.ground = footing.ground;
    this.hits = footing.hits ?? [];
    this.crushedBy = footing.crushedBy;
    this.onWall = !!footing.onWall;
    this.onCeiling = !!footing.onCeiling;
  }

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

  get isCrushed(): boolean {
    return !!this.crushedBy;
  }

  /** Where to draw it, so that it keeps pace with a platform that is drawn interpolated. */
  get drawPosition(): Point {
    const platform = this.ground?.collider;
    return platform ? this.position.add(platform.interpolated.position).subtract(platform.position) : this.position;
  }

  /** Sets the velocity for the next move, relative to the ground. The game adds gravity. */
  withVelocity(velocity: XY): Character<Tag> {
    const checked = Vector2.from(finiteVector(nameOf(this.collider.tag), 'velocity', velocity));
    return new CharacterClass(this.collider, this.options, checked, this.footing);
  }

  /** Puts the centre somewhere else at once. */
  moveTo(x: number | XY, y = 0): Character<Tag> {
    return new CharacterClass(this.collider.moveTo(x, y), this.options, this.velocity);
  }

  /** Rides its platform, then moves at its velocity for `delta` seconds. The part of the velocity that is blocked is lost. */
  move(world: World<Tag>, delta: number, options: MoveOptions = {}): Character<Tag> {
    if (notNegative('Character.move', 'delta', delta) === 0) return this;
    const walk = new Walk(world, this.collider, { ...this.options, ...options });
    const describe = ({ part, normal }: Obstacle) => ({ collider: colliderAt(world.state, part.body), normal });
    const carried = this.ground ? this.#ride(walk, this.ground, delta) : Vector2.zero;
    const crusher = walk.escape();
    const { drift = 0 } = this.footing;
    const { x } = this.velocity;
    // A lift that overtakes a rising character has been landed on.
    const isCaught = !this.ground && walk.lifter && describe(walk.lifter).collider.velocity.y < this.velocity.y;
    const y = isCaught ? Math.max(this.velocity.y, 0) : this.velocity.y;

    const staysDown = this.onGround && y >= 0;
    const onWall = walk.across((x + drift) * delta, staysDown);
    const stop = (staysDown && this.footing.isWedged ? walk.findWedge(true) : undefined) ?? walk.upOrDown(y * delta);
    const onCeiling = !!stop && y < 0;
    const reach = 2 * walk.skin + (staysDown ? this.options.stepHeight + 2 * Math.abs(x * delta) : 0);
    const floor = y < 0 ? undefined : (stop ?? walk.settle(reach) ?? walk.findWedge());

    // Upwards, what it keeps joins its velocity, for gravity to act on. Sideways, games set that afresh in each frame.
    const kept = this.options.keepsMomentum ? carried : Vector2.zero;
    const velocity = Vector2(onWall ? 0 : x, floor || onCeiling ? 0 : y + kept.y);
    const hits = !floor || walk.met.some(({ part }) => part === floor.part) ? walk.met : [...walk.met, floor];
    return new CharacterClass(this.collider.moveTo(walk.position.x, walk.position.y), this.options, velocity, {
      ground: floor && describe(floor),
      hits: hits.map(describe),
      crushedBy: crusher && describe(crusher),
      onWall,
      onCeiling,
      isWedged: floor?.isWedge,
      belt: floor?.part.options.surfaceSpeed,
      drift: floor || onWall ? 0 : drift + kept.x,
    });
  }

  /** Plain data from which `Character.deserialise` makes a character that goes on identically. */
  serialise(): SerialisedWorld {
    const { collider, options, velocity, footing } = this;
    return seal('Character', FORMAT, { collider, options, velocity, footing });
  }

  /** Follows the ground's own movement since the last move, and gives the velocity that the ground has under its feet. */
  #ride(walk: Walk<Tag>, { collider: was, normal }: CharacterHit<Tag>, delta: number): Vector2 {
    const { state } = walk.world;
    const slot = state.bodies.findIndex((body) => body?.id === was.id);
    if (slot < 0) return Vector2.zero;
    const now = colliderAt(state, slot);
    const turn = now.rotation - was.rotation;
    const foot = Vector2(this.position.x, this.bounds.bottom).subtract(was.position);
    const swing = Vector2(foot.x * (cos(turn) - 1) - foot.y * sin(turn), foot.x * sin(turn) + foot.y * (cos(turn) - 1));
    const belt = Vector2(-normal.y, normal.x).scaleBy(this.footing.belt ?? 0);
    const { x, y } = now.position.subtract(was.position).add(swing).add(belt.scaleBy(delta));
    walk.advance(Vector2(0, y), was.id);
    walk.advance(Vector2(x, 0), was.id);
    return now.velocityAt(now.position.add(foot).add(swing)).add(belt);
  }
}

function create<Tag>(tag: Tag, shape: ShapeLike, options: CharacterOptions = {}): Character<Tag> {
  checkAll(nameOf(tag), options, { maxSlope: notNegative, stepHeight: notNegative });
  const { group = 1, mask = -1, maxSlope = 0.87, pushes = false, keepsMomentum = true } = options;
  const collider = Collider(tag, shape, { type: 'static', group, mask });
  const { stepHeight = collider.bounds.height / 4 } = options;
  return new CharacterClass(collider, { group, mask, maxSlope, pushes, keepsMomentum, stepHeight });
}

/** A collider as JSON left it, with its methods back. */
function reviveCollider<Tag>(saved: Collider<Tag>): Collider<Tag> {
  const { blueprint, position, rotation, velocity, angularVelocity, id, unitsPerMetre } = Collider.fromData(saved);
  const pose = saved['between'];
  const between = pose && { position: Vector2.from(pose.position), rotation: pose.rotation };
  return new ColliderClass(
    blueprint,
    position,
    rotation,
    velocity,
    angularVelocity,
    id,
    unitsPerMetre,
    saved.isAsleep,
    between,
  );
}

const reviveHit = <Tag>({ collider, normal }: CharacterHit<Tag>): CharacterHit<Tag> => ({
  collider: reviveCollider(collider),
  normal: Vector2.from(normal),
});

const deserialise = <Tag = string>(data: SerialisedWorld): Character<Tag> =>
  unseal('Character', FORMAT, data, (saved: Character<Tag>) => {
    const { ground, hits, crushedBy, ...rest } = saved['footing'];
    const met = {
      ground: ground && reviveHit(ground),
      hits: hits?.map(reviveHit),
      crushedBy: crushedBy && reviveHit(crushedBy),
    };
    return new CharacterClass(reviveCollider(saved.collider), saved.options, Vector2.from(saved.velocity), {
      ...rest,
      ...met,
    });
  });

/** A body that goes where it is told, as far as the world allows. */
export type Character<Tag = string> = CharacterClass<Tag>;

/**
 * Makes a character for a platformer from a box, a capsule or a circle. It never turns, and up is the top of the screen.
 * `Character.deserialise` reads one that was saved.
 */
export const Character = /* @__PURE__ */ Object.assign(create, { deserialise });
