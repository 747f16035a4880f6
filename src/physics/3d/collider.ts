import { nameOf, type BodyType } from '../shared/body-options.js';
import { given } from '../shared/check.js';
import { makeBlueprint, type Blueprint, type BodyOptions } from './blueprint.js';
import { checkRotation, checkVector } from './check.js';
import { transform, type Matrix3 } from './matrix3.js';
import { Quaternion, readQuaternion, writeQuaternion, type XYZW } from './quaternion.js';
import type { Bounds3, Shape3 } from './shapes/shape.js';
import { ASLEEP, CHANGED, MODE, MOTION_SIZE, POSITION, PREVIOUS, REST, ROTATION, SPIN, VELOCITY } from './state.js';
import { pointOf, readVector, Vector3, writeVector, type Place, type XYZ } from './vector3.js';

/** What a collider can be given when it is made or changed. */
export interface ColliderOptions extends BodyOptions {
  /** Moves the centre of mass here from where the shapes put it, so that many bodies can share one shape. */
  readonly position?: XYZ;
  /** About the centre of mass. */
  readonly rotation?: XYZW;
  readonly velocity?: XYZ;
  /** Radians a second about each of the world's axes. */
  readonly angularVelocity?: XYZ;
}

/** Where a body is, and how it is turned. */
export interface Pose {
  readonly position: Vector3;
  readonly rotation: Quaternion;
}

/** A rigid body: one to add to a world, or one read from a world. Changing it makes another. */
export class ColliderClass<Tag = string> {
  /** @internal A view of the numbers at `at`, which never change. */
  constructor(
    /** @internal */ readonly blueprint: Blueprint<Tag>,
    /** Given by the world and never reused. 0 until the collider is added. */
    readonly id: number,
    /** @internal */ readonly motion: Float64Array,
    /** @internal */ readonly at: number,
    private readonly blend: number,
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
    return this.blueprint.settings.type;
  }

  get mass(): number {
    return this.blueprint.settings.mass;
  }

  /** About the centre of mass, before the body is turned. */
  get inertia(): Matrix3 {
    return this.blueprint.inertia;
  }

  /** The centre of mass. */
  get position(): Vector3 {
    return readVector(this.motion, this.at + POSITION);
  }

  get rotation(): Quaternion {
    return readQuaternion(this.motion, this.at + ROTATION);
  }

  get velocity(): Vector3 {
    return readVector(this.motion, this.at + VELOCITY);
  }

  get angularVelocity(): Vector3 {
    return readVector(this.motion, this.at + SPIN);
  }

  get isAsleep(): boolean {
    return this.type === 'dynamic' && this.motion[this.at + MODE] === ASLEEP;
  }

  /** The pose to draw: between the last two steps, so that motion is smooth at any frame rate. */
  get interpolated(): Pose {
    const before = this.at + PREVIOUS;
    return {
      position: readVector(this.motion, before + POSITION).lerp(this.position, this.blend),
      rotation: readQuaternion(this.motion, before + ROTATION).lerp(this.rotation, this.blend),
    };
  }

  /** The shapes where they now are, with their faces in the order given. They are made afresh on each read. */
  get shapes(): Shape3[] {
    return this.blueprint.shapes.map((shape) => shape.rotateBy(this.rotation).moveTo(this.toWorld(shape.center)));
  }

  get bounds(): Bounds3 {
    const all = this.shapes.map((shape) => shape.bounds);
    const corner = (end: 'min' | 'max') => {
      const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) =>
        (end === 'min' ? Math.min : Math.max)(...all.map((box) => box[end][axis])),
      );
      return Vector3(x, y, z);
    };
    return { min: corner('min'), max: corner('max') };
  }

  /** Where a point that was given with the shapes now is. */
  toWorld(point: XYZ): Vector3 {
    return this.position.subtract(this.rotation.rotate(this.blueprint.center.subtract(point)));
  }

  /** Where a point in the world lies among the shapes as they were given. */
  toLocal(point: XYZ): Vector3 {
    return this.rotation.inverse.rotate(this.#lever(point)).add(this.blueprint.center);
  }

  /** The velocity of the body at a point in the world. */
  velocityAt(point: XYZ): Vector3 {
    return this.velocity.add(this.angularVelocity.cross(this.#lever(point)));
  }

  /** Changes some options and keeps the rest. `undefined` puts an option back to its default. */
  withOptions({ position, rotation, velocity, angularVelocity, ...changes }: ColliderOptions): Collider<Tag> {
    const { tag, shapes, unitsPerMetre } = this.blueprint;
    const blueprint = Object.keys(changes).length
      ? makeBlueprint(tag, shapes, given({ ...this.options, ...changes }), unitsPerMetre)
      : this.blueprint;
    const owner = nameOf(tag);
    const motion = this.motion.slice(this.at, this.at + MOTION_SIZE);
    if (position !== undefined) writeVector(motion, POSITION, checkVector(owner, 'position', position));
    if (rotation !== undefined) writeQuaternion(motion, ROTATION, checkRotation(owner, rotation));
    if (velocity !== undefined) writeVector(motion, VELOCITY, checkVector(owner, 'velocity', velocity));
    if (angularVelocity !== undefined)
      writeVector(motion, SPIN, checkVector(owner, 'angularVelocity', angularVelocity));
    // A body that is put somewhere is not drawn on its way there.
    if (position || rotation) motion.copyWithin(PREVIOUS, 0, PREVIOUS);
    if (blueprint.settings.type === 'static') motion.fill(0, VELOCITY, SPIN + 3);
    motion[REST] = 0;
    motion[MODE] = CHANGED;
    return new ColliderClass(blueprint, this.id, motion, 0, this.blend);
  }

  withTag<Next>(tag: Next): Collider<Next> {
    return new ColliderClass({ ...this.blueprint, tag }, this.id, this.motion, this.at, this.blend).wake();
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
  makeSensor(): Collider<Tag> {
    return this.withOptions({ sensor: true });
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
  withForce(force: XYZ, at?: XYZ): Collider<Tag> {
    return this.withOptions(at ? { force, torque: this.#lever(at).cross(force) } : { force });
  }

  /** Sets a torque that acts until it is changed. */
  withTorque(torque: XYZ): Collider<Tag> {
    return this.withOptions({ torque });
  }

  withVelocity(velocity: XYZ): Collider<Tag> {
    return this.withOptions({ velocity });
  }

  withAngularVelocity(angularVelocity: XYZ): Collider<Tag> {
    return this.withOptions({ angularVelocity });
  }

  /** Puts the centre somewhere else at once, through whatever lies between. */
  moveTo(...position: Place): Collider<Tag> {
    return this.withOptions({ position: pointOf(position) });
  }

  moveBy(...offset: Place): Collider<Tag> {
    return this.moveTo(this.position.add(pointOf(offset)));
  }

  rotateTo(rotation: XYZW): Collider<Tag> {
    return this.withOptions({ rotation });
  }

  rotateBy(rotation: XYZW): Collider<Tag> {
    return this.rotateTo(Quaternion.from(rotation).multiply(this.rotation));
  }

  /** Strikes a dynamic body, at its centre or at a point in the world. */
  applyImpulse(impulse: XYZ, at: XYZ = this.position): Collider<Tag> {
    const change = checkVector(nameOf(this.tag), 'the impulse', impulse).scaleBy(this.blueprint.inverseMass);
    return this.withVelocity(this.velocity.add(change)).applyAngularImpulse(this.#lever(at).cross(impulse));
  }

  applyAngularImpulse(impulse: XYZ): Collider<Tag> {
    const { rotation } = this;
    const change = rotation.rotate(transform(this.blueprint.inverseInertia, rotation.inverse.rotate(impulse)));
    return this.withAngularVelocity(this.angularVelocity.add(change));
  }

  /** Returned from a world's `modify` function, wakes the body and its island. Any other change does so too. */
  wake(): Collider<Tag> {
    return this.withOptions({});
  }

  #lever(point: XYZ): Vector3 {
    return Vector3.from(point).subtract(this.position);
  }
}

/** A rigid body, with a tag. */
export type Collider<Tag = string> = ColliderClass<Tag>;

/** Makes a body from a tag and one shape or several, given in world coordinates. It is dynamic unless told otherwise. */
export function Collider<Tag>(
  tag: Tag,
  shapes: Shape3 | readonly Shape3[],
  options: ColliderOptions = {},
): Collider<Tag> {
  const { position, rotation = Quaternion.identity, velocity, angularVelocity, ...lasting } = options;
  const blueprint = makeBlueprint(tag, [shapes].flat(), given(lasting), 1);
  const body = new ColliderClass(blueprint, 0, new Float64Array(MOTION_SIZE), 0, 1);
  return body.withOptions({ position: position ?? blueprint.center, rotation, velocity, angularVelocity });
}
