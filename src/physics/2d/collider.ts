import { BoundingCircle } from '../../math/bounding-circle.js';
import { Rectangle } from '../../math/rectangle.js';
import { Vector2, type Point, type XY } from '../../math/vector2.js';
import { nameOf, type BodyType } from '../shared/body-options.js';
import { finite, finiteVector, given } from '../shared/check.js';
import { cos, sin } from '../shared/trig.js';
import { ShapeBuffer } from './collision/shape-buffer.js';
import { checkOptions, type BodyOptions, type ColliderOptions, type Fluid } from './options.js';
import { verticesOf } from './shapes/convex.js';
import { centred, piecesOf, weigh, type Piece } from './shapes/pieces.js';
import type { ShapeLike } from './shapes/shape.js';

/** The part of a collider that a step never changes. Its pieces are measured from the centre of mass. */
export interface Blueprint<Tag> {
  readonly tag: Tag;
  readonly options: BodyOptions;
  readonly pieces: readonly Piece[];
}

/** Where a body is, and how it is turned. */
export interface Pose {
  readonly position: Point;
  readonly rotation: number;
}

/** A collider as plain data, which `postMessage` can carry. */
export interface ColliderData<Tag> {
  readonly blueprint: Blueprint<Tag>;
  readonly position: XY;
  readonly rotation: number;
  readonly velocity: XY;
  readonly angularVelocity: number;
  readonly id: number;
  readonly unitsPerMetre: number;
}

/** One convex piece of a collider, where it now is. `index` says which of the collider's shapes it came from. */
export type PlacedShape = { readonly index: number } & (
  | { readonly kind: 'Circle'; readonly circle: BoundingCircle }
  | { readonly kind: 'Capsule' | 'Segment'; readonly start: Point; readonly end: Point; readonly radius: number }
  | { readonly kind: 'Polygon'; readonly vertices: readonly Point[]; readonly radius?: number }
);

/** @internal */
export function massOf(
  { pieces, options }: Blueprint<unknown>,
  unitsPerMetre: number,
): { mass: number; inertia: number } {
  const { bulk, gyration } = weigh(pieces, options);
  const mass = options.mass ?? (bulk / (unitsPerMetre * unitsPerMetre) || 1);
  return { mass, inertia: options.fixedRotation ? Infinity : mass * gyration };
}

/** A rigid body: one to add to a world, or one read from a world. Changing it makes another. */
export class ColliderClass<Tag = string> {
  /** @internal */
  constructor(
    readonly blueprint: Blueprint<Tag>,
    /** The centre of mass. */
    readonly position: Point,
    /** Radians clockwise. It counts whole turns too. */
    readonly rotation: number,
    readonly velocity: Vector2,
    readonly angularVelocity: number,
    /** Given by the world and never reused. 0 until the collider is added. */
    readonly id: number,
    readonly unitsPerMetre: number,
    readonly isAsleep = false,
    private readonly between?: Pose,
  ) {}

  get tag(): Tag {
    return this.blueprint.tag;
  }

  get options(): BodyOptions {
    return this.blueprint.options;
  }

  /** Whatever the game gave it as `data`. */
  get data(): unknown {
    return this.options.data;
  }

  get type(): BodyType {
    return this.options.type ?? 'dynamic';
  }

  /** The pose to draw: between the last two steps, so that motion is smooth at any frame rate. */
  get interpolated(): Pose {
    return this.between ?? { position: this.position, rotation: this.rotation };
  }

  /** Until the collider is in a world, a mass that comes from density assumes 32 units to the metre. */
  get mass(): number {
    return massOf(this.blueprint, this.unitsPerMetre).mass;
  }

  get inertia(): number {
    return massOf(this.blueprint, this.unitsPerMetre).inertia;
  }

  /** The convex pieces, in world coordinates. */
  get shapes(): PlacedShape[] {
    const buffer = new ShapeBuffer();
    return placeCollider(buffer, this).map((at, i) => {
      const vertices = verticesOf(buffer.data, at).map(Vector2.from);
      const [start, end] = vertices;
      const radius = buffer.data[at + 1];
      const index = this.blueprint.pieces[i].shape;
      if (vertices.length > 2) return { kind: 'Polygon', index, vertices, ...(radius > 0 && { radius }) };
      if (end) return { kind: radius ? 'Capsule' : 'Segment', index, start, end, radius };
      return { kind: 'Circle', index, circle: BoundingCircle(start.x, start.y, radius) };
    });
  }

  get bounds(): Rectangle {
    const buffer = new ShapeBuffer();
    return placeCollider(buffer, this)
      .map((at) => buffer.bounds(at))
      .map(([left, top, right, bottom]) => Rectangle(left, top, right - left, bottom - top))
      .reduce((all, box) => all.union(box));
  }

  /** Changes some options and keeps the rest. `undefined` puts an option back to its default. */
  withOptions({ rotation, velocity, angularVelocity, ...changes }: ColliderOptions): Collider<Tag> {
    checkOptions(nameOf(this.tag), changes);
    const blueprint = { ...this.blueprint, options: given({ ...this.options, ...changes }) };
    return this.#with({ blueprint, rotation, velocity, angularVelocity });
  }

  withTag<Next>(tag: Next): Collider<Next> {
    return fromData({ ...this.toData(), blueprint: { ...this.blueprint, tag } });
  }

  withData(data: unknown): Collider<Tag> {
    return this.withOptions({ data });
  }

  makeStatic(): Collider<Tag> {
    return this.withOptions({ type: 'static' });
  }

  makeKinematic(): Collider<Tag> {
    return this.withOptions({ type: 'kinematic' });
  }

  makeDynamic(): Collider<Tag> {
    return this.withOptions({ type: 'dynamic' });
  }

  /** Makes it report overlaps and stop nothing. It still falls unless it is static or kinematic. */
  makeSensor(margin = 0): Collider<Tag> {
    return this.withOptions({ sensor: true, margin });
  }

  /** Makes it a static pool. */
  makeFluid(fluid: Fluid = {}): Collider<Tag> {
    return this.withOptions({ type: 'static', fluid });
  }

  withRestitution(restitution: number): Collider<Tag> {
    return this.withOptions({ restitution });
  }

  withFriction(friction: number): Collider<Tag> {
    return this.withOptions({ friction });
  }

  withMass(mass: number): Collider<Tag> {
    return this.withOptions({ mass });
  }

  /** Sets a force that acts until it is changed. Off centre, it also sets the torque that it has there now. */
  withForce(force: XY, at?: XY): Collider<Tag> {
    return this.withOptions(at ? { force, torque: this.#lever(at).cross(force) } : { force });
  }

  /** Sets a torque that acts until it is changed. */
  withTorque(torque: number): Collider<Tag> {
    return this.withOptions({ torque });
  }

  withVelocity(velocity: XY): Collider<Tag> {
    return this.#with({ velocity });
  }

  withAngularVelocity(angularVelocity: number): Collider<Tag> {
    return this.#with({ angularVelocity });
  }

  /** Puts the centre somewhere else at once, through whatever lies between. */
  moveTo(x: number | XY, y = 0): Collider<Tag> {
    return this.#with({ position: typeof x === 'object' ? x : { x, y } });
  }

  moveBy(x: number | XY, y = 0): Collider<Tag> {
    return this.moveTo(this.position.add(typeof x === 'object' ? x : { x, y }));
  }

  rotateTo(rotation: number): Collider<Tag> {
    return this.#with({ rotation });
  }

  rotateBy(radians: number): Collider<Tag> {
    return this.rotateTo(this.rotation + radians);
  }

  /** Strikes a dynamic body, at its centre or at a point in the world. */
  applyImpulse(impulse: XY, at: XY = this.position): Collider<Tag> {
    finiteVector(nameOf(this.tag), 'the impulse', impulse);
    if (this.type !== 'dynamic') return this;
    const velocity = this.velocity.add(Vector2.from(impulse).scaleBy(1 / this.mass));
    return this.withVelocity(velocity).applyAngularImpulse(this.#lever(at).cross(impulse));
  }

  applyAngularImpulse(impulse: number): Collider<Tag> {
    return this.type === 'dynamic' ? this.withAngularVelocity(this.angularVelocity + impulse / this.inertia) : this;
  }

  /** Returned from a world's `modify` function, wakes the body and its island. Any other change does so too. */
  wake(): Collider<Tag> {
    return this.#with({});
  }

  /** The velocity of the body at a point in the world. */
  velocityAt(point: XY): Vector2 {
    const { x, y } = this.#lever(point);
    return this.velocity.add({ x: -y * this.angularVelocity, y: x * this.angularVelocity });
  }

  toData(): ColliderData<Tag> {
    const { blueprint, position, rotation, velocity, angularVelocity, id, unitsPerMetre } = this;
    return { blueprint, position, rotation, velocity, angularVelocity, id, unitsPerMetre };
  }

  #lever(point: XY): Vector2 {
    return Vector2.from(point).subtract(this.position);
  }

  #with(changes: Partial<ColliderData<Tag>>): Collider<Tag> {
    return fromData({ ...this.toData(), ...given(changes) });
  }
}

/** @internal Places each piece of a collider in a buffer. */
export function placeCollider(buffer: ShapeBuffer, { blueprint, position, rotation }: Collider<unknown>): number[] {
  const pose = Float64Array.of(position.x, position.y, cos(rotation), sin(rotation));
  return blueprint.pieces.map(({ convex }) => buffer.place(convex, pose, 0));
}

function fromData<Tag>(data: ColliderData<Tag>): Collider<Tag> {
  const owner = nameOf(data.blueprint.tag);
  return new ColliderClass(
    data.blueprint,
    Vector2.from(finiteVector(owner, 'position', data.position)),
    finite(owner, 'rotation', data.rotation),
    Vector2.from(finiteVector(owner, 'velocity', data.velocity)),
    finite(owner, 'angularVelocity', data.angularVelocity),
    data.id,
    data.unitsPerMetre,
  );
}

function create<Tag>(tag: Tag, shapes: ShapeLike | readonly ShapeLike[], options: ColliderOptions = {}): Collider<Tag> {
  const { rotation = 0, velocity = Vector2.zero, angularVelocity = 0, ...lasting } = options;
  checkOptions(nameOf(tag), lasting);
  const pieces = piecesOf(nameOf(tag), shapes);
  const position = weigh(pieces, lasting);
  const blueprint = { tag, options: given(lasting), pieces: centred(pieces, position) };
  return fromData({ blueprint, position, rotation, velocity, angularVelocity, id: 0, unitsPerMetre: 32 });
}

/** A rigid body, with a tag. */
export type Collider<Tag = string> = ColliderClass<Tag>;

/** Makes a body from a tag and one shape or several, given in world coordinates. It is dynamic unless told otherwise. */
export const Collider = /* @__PURE__ */ Object.assign(create, { fromData });
