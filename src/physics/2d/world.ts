import { Outcome } from '../../core/outcome.js';
import { Vector2, type XY } from '../../math/vector2.js';
import { describe, finite, finiteVector, positive, refuse } from '../shared/check.js';
import { advanceClock } from '../shared/clock.js';
import { pairKey } from '../shared/filter.js';
import type { ForceField } from '../shared/force-field.js';
import { hashNumbers } from '../shared/hash.js';
import { isJoint, type ColliderRef, type JointRef } from '../shared/joint-settings.js';
import type { ContactMaterial } from '../shared/material.js';
import { Resistance } from '../shared/resistance.js';
import type { SerialisedWorld } from '../shared/save.js';
import { flat, type Several } from '../shared/several.js';
import { flatten } from '../shared/table.js';
import type { World } from './index.js';
import { colliderAt } from './collider-at.js';
import { ColliderClass, type Collider } from './collider.js';
import { Edit } from './edit.js';
import type { Contact, ContactEventFilter, InteractionKind, PhysicsEvent, PreSolve } from './events.js';
import { blast, type ExplosionOptions } from './explosion.js';
import type { Joint, JointSettings, JointState } from './joint.js';
import { attachJoints, changeJoints, jointAt } from './joints/records.js';
import { castRay, findOverlaps, Query, sweepRegion, type Hit, type Overlap, type OverlapOptions } from './queries.js';
import { type QueryFilter, type RayOptions, type Region, type SweepOptions } from './queries.js';
import { serialise } from './serialise.js';
import { slotFinder } from './slot-finder.js';
import { interactionOf, mayInteract } from './solver/broad-phase.js';
import { contactsOf } from './solver/contact-events.js';
import { withAllPairs } from './solver/sleeping-pairs.js';
import { stepWorld } from './solver/step.js';
import { Workspace } from './solver/workspace.js';
import { JOINT_SOLVER, type BodyRecord, type JointRecord, type Rules, type State } from './state.js';
import { type WorldSettings } from './state.js';
import { withTransients } from './transients.js';

type Change<Tag> = (collider: Collider<Tag>) => Collider<Tag>;

function checked<Tag>(owner: string, collider: Collider<Tag>): Collider<Tag> {
  return collider instanceof ColliderClass
    ? collider
    : refuse(owner, `${describe(collider)} is not a collider. Make one with Collider(tag, shape).`);
}

/** A simulation as a value. Every method leaves this world as it is, and those that change something return another. */
export class WorldClass<Tag = string> {
  readonly #state: State<Tag>;
  readonly #work: Workspace;

  /** @internal */
  constructor(state: State<Tag>, work = new Workspace()) {
    this.#state = state;
    this.#work = work;
  }

  /**
   * Moves on by `delta` seconds, in as many fixed steps as are due. `transients` take part in this update only, or
   * in the next step if none is due; a static one moves smoothly from where the one with its tag was before.
   */
  update(delta: number, transients: readonly Collider<Tag>[] = []): Outcome<World<Tag>, PhysicsEvent<Tag>> {
    if (delta === 0) return Outcome.of(this);
    let state = this.#state;
    const { steps, remainder } = advanceClock(state.remainder, delta, state.settings);
    const events: PhysicsEvent<Tag>[] = [];
    for (const collider of transients) checked('World.update', collider);
    const work = this.#work.free;
    state = withTransients(state, transients, steps / state.settings.stepRate, work);
    work.isBusy = true;
    try {
      for (let i = 0; i < steps; i++) state = stepWorld(state, work, events);
    } finally {
      work.isBusy = false;
    }
    return Outcome.of(this.#next({ ...state, remainder }), events);
  }

  /** Calls `draw` for each collider, moved to its interpolated pose, and gathers what it returns. */
  present<Drawn>(
    draw: (collider: Collider<Tag>) => Drawn,
    where: (collider: Collider<Tag>) => boolean = () => true,
  ): FlatArray<Drawn[], 1>[] {
    return this.colliders
      .filter(where)
      .map((collider) => {
        const { blueprint, interpolated, velocity, angularVelocity, id, unitsPerMetre, isAsleep } = collider;
        return draw(
          new ColliderClass(
            blueprint,
            interpolated.position,
            interpolated.rotation,
            velocity,
            angularVelocity,
            id,
            unitsPerMetre,
            isAsleep,
          ),
        );
      })
      .flat();
  }

  get settings(): WorldSettings {
    return this.#state.settings;
  }

  /** The seconds simulated so far. */
  get time(): number {
    return this.#state.steps / this.settings.stepRate;
  }

  /** Eight hex digits that sum up every pose, velocity and impulse. */
  get hash(): string {
    const { steps, motion, pairs, touches, jointImpulses } = withAllPairs(this.#state);
    return hashNumbers([steps], flatten(motion), pairs, touches, jointImpulses);
  }

  /** Plain data from which `World.deserialise` makes a world that continues identically. Functions are refused. */
  serialise(): SerialisedWorld {
    return serialise(this.#state);
  }

  // Forces and rules. Changing any of them wakes every body.

  get forces(): readonly Vector2[] {
    return this.#state.rules.forces;
  }

  get forceFields(): readonly ForceField<Vector2>[] {
    return this.#state.rules.fields;
  }

  get resistance(): Resistance {
    return this.#state.rules.resistance;
  }

  get contactMaterials(): readonly ContactMaterial[] {
    return this.#state.rules.materials;
  }

  /** Replaces the accelerations, such as gravity, that act on every dynamic body. */
  withForces(...forces: Several<XY>): World<Tag> {
    return this.#withRules({
      forces: flat(forces).map((force) => Vector2.from(finiteVector('World', 'a force', force))),
    });
  }

  addForces(...forces: Several<XY>): World<Tag> {
    return this.withForces(this.forces, ...forces);
  }

  withForceFields(...fields: Several<ForceField<Vector2>>): World<Tag> {
    return this.#withRules({ fields: flat(fields) });
  }

  addForceFields(...fields: Several<ForceField<Vector2>>): World<Tag> {
    return this.withForceFields(this.forceFields, ...fields);
  }

  withResistance({ linear, angular }: Resistance): World<Tag> {
    return this.#withRules({ resistance: Resistance(linear, angular) });
  }

  withContactMaterials(...materials: Several<ContactMaterial>): World<Tag> {
    return this.#withRules({ materials: flat(materials) });
  }

  addContactMaterials(...materials: Several<ContactMaterial>): World<Tag> {
    return this.withContactMaterials(this.contactMaterials, ...materials);
  }

  /** Two colliders ignore each other if `filter` returns false for their tags in either order. It must be pure. */
  withFilter(filter?: (a: Tag, b: Tag) => boolean): World<Tag> {
    return this.#withRules({ filter });
  }

  withPreSolve(preSolve?: PreSolve<Tag>): World<Tag> {
    return this.#withRules({ preSolve });
  }

  /** Reports only the contacts that match a filter, or with no filters none. At first, all beginnings and ends are reported. */
  withContactEvents(...filters: Several<ContactEventFilter<Tag>>): World<Tag> {
    return this.#withRules({ reports: flat(filters) }, []);
  }

  /** Makes two colliders ignore each other. */
  disableCollision(a: ColliderRef<Tag>, b: ColliderRef<Tag>): World<Tag> {
    return this.#withPair('World.disableCollision', a, b, 'add');
  }

  enableCollision(a: ColliderRef<Tag>, b: ColliderRef<Tag>): World<Tag> {
    return this.#withPair('World.enableCollision', a, b, 'delete');
  }

  // Colliders.

  /** Every collider, in the order added. */
  get colliders(): Collider<Tag>[] {
    return this.#read(this.#slots());
  }

  /** The id that the next collider added will get. Those after it count up. */
  get nextId(): number {
    return this.#state.nextId;
  }

  /** Each call copies the world's arrays once, so add many colliders in one call. */
  addColliders(...colliders: Several<Collider<Tag>>): World<Tag> {
    const edit = new Edit(this.#state, this.#work.free);
    for (const collider of flat(colliders)) edit.add(checked('World.addColliders', collider));
    return this.#next(edit.finish());
  }

  /** Replaces every collider. With none, it clears the world of colliders and joints. */
  withColliders(...colliders: Several<Collider<Tag>>): World<Tag> {
    return this.#remove(this.#slots()).addColliders(...colliders);
  }

  findByTag(tag: Tag): Collider<Tag>[] {
    return this.#read(this.#tagged(tag));
  }

  findById(id: number): Collider<Tag> | undefined {
    return this.#read(this.#numbered(id))[0];
  }

  /** The colliders at a point, or that overlap a shape or another collider, in the order added. */
  findAt(region: Region<Tag>, options: OverlapOptions<Tag> = {}): Collider<Tag>[] {
    const found = findOverlaps(this.query(region, options), options, true);
    return [...new Map(found.map(({ collider }) => [collider.id, collider])).values()].sort((a, b) => a.id - b.id);
  }

  /** A collider that `change` returns as it is stays undisturbed. */
  modifyAll(change: Change<Tag>): World<Tag> {
    return this.#modify(this.#slots(), change);
  }

  modifyByTag(tag: Tag, change: Change<Tag>): World<Tag> {
    return this.#modify(this.#tagged(tag), change);
  }

  modifyById(id: number, change: Change<Tag>): World<Tag> {
    return this.#modify(this.#numbered(id), change);
  }

  modifyAt(region: Region<Tag>, change: Change<Tag>, options?: OverlapOptions<Tag>): World<Tag> {
    return this.#modify(this.#placed(region, options), change);
  }

  /** Strikes the dynamic bodies around a point away from it. Walls give no shelter, unless `where` says so. */
  explode(center: XY, options: ExplosionOptions<Tag>): World<Tag> {
    const { x, y } = finiteVector('World.explode', 'the center', center);
    const radius = positive('World.explode', 'radius', options?.radius);
    finite('World.explode', 'impulse', options.impulse);
    // The deepest overlap of each collider is its nearest.
    const found = this.overlaps({ x, y, radius }, { sensors: false, ...options }).reverse();
    const nearest = new Map(found.map((overlap) => [overlap.collider.id, overlap]));
    return this.#modify(
      this.#slots(({ id }) => nearest.get(id)?.collider.type === 'dynamic'),
      ({ id }) => blast(nearest.get(id)!, center, options),
    );
  }

  /** Removing a collider removes its joints. The next step reports the end of its contacts. */
  removeByTag(tag: Tag): World<Tag> {
    return this.#remove(this.#tagged(tag));
  }

  removeById(id: number): World<Tag> {
    return this.#remove(this.#numbered(id));
  }

  removeAt(region: Region<Tag>, options?: OverlapOptions<Tag>): World<Tag> {
    return this.#remove(this.#placed(region, options));
  }

  removeWhere(test: (collider: Collider<Tag>) => boolean): World<Tag> {
    return this.#remove(this.#slots().filter((slot) => test(colliderAt(this.#state, slot))));
  }

  // Joints.

  get joints(): JointState<Tag>[] {
    return this.#state.joints.map((_, index) => jointAt(this.#state, index));
  }

  addJoints(...joints: Several<Joint<Tag>>): World<Tag> {
    return this.#next(attachJoints(this.#state, this.#work.free, flat(joints)));
  }

  findJoints(ref: JointRef): JointState<Tag>[] {
    return this.#state.joints.flatMap((joint, index) => (isJoint(ref, joint) ? [jointAt(this.#state, index)] : []));
  }

  /** Changes some settings and keeps the rest. Settings that are already so wake nothing. */
  modifyJoints(ref: JointRef, changes: JointSettings): World<Tag> {
    const change = (joint: JointRecord) => {
      const settings = this.#state.rules[JOINT_SOLVER]!.kinds.changeSettings(joint.kind, joint.settings, changes);
      const names = Object.keys({ ...settings, ...joint.settings }) as (keyof JointSettings)[];
      return names.every((name) => settings[name] === joint.settings[name]) ? joint : { ...joint, settings };
    };
    return this.#next(
      changeJoints(this.#state, this.#work.free, (joint) => (isJoint(ref, joint) ? change(joint) : joint)),
    );
  }

  removeJoints(ref: JointRef): World<Tag> {
    return this.#next(changeJoints(this.#state, this.#work.free, (joint) => (isJoint(ref, joint) ? undefined : joint)));
  }

  // Queries.

  /** Everything that touched in the last step. */
  get contacts(): Contact<Tag>[] {
    return contactsOf(this.#state);
  }

  /** How two colliders would interact if they met, or undefined if they would not. Their first shapes by default. */
  interactionBetween(a: ColliderRef<Tag>, b: ColliderRef<Tag>, shapeA = 0, shapeB = 0): InteractionKind | undefined {
    const state = this.#state;
    const slotOf = slotFinder(state);
    const partOf = (ref: ColliderRef<Tag>, shape: number) =>
      state.bodies[slotOf('World.interactionBetween', ref)]!.parts.map((slot) => state.parts[slot]!).find(
        (part) => part.shape === shape,
      );
    const [one, other] = [partOf(a, shapeA), partOf(b, shapeB)];
    return one && other && mayInteract(state, one, other) ? interactionOf(Math.max(one.kind, other.kind)) : undefined;
  }

  /** The shapes that a region overlaps, deepest first, each with the shortest way out. */
  overlaps(region: Region<Tag>, options: OverlapOptions<Tag> = {}): Overlap<Tag>[] {
    return findOverlaps(this.query(region, options), options, false);
  }

  /** The nearest hit. */
  raycast(from: XY, to: XY, options?: RayOptions<Tag>): Hit<Tag> | undefined {
    return this.raycastAll(from, to, options)[0];
  }

  /** Some hit, which is quicker to find than the nearest. */
  raycastAny(from: XY, to: XY, options: RayOptions<Tag> = {}): Hit<Tag> | undefined {
    return castRay(this.query(Vector2.from(from), options), from, to, options, true)[0];
  }

  /** Every hit, nearest first. */
  raycastAll(from: XY, to: XY, options: RayOptions<Tag> = {}): Hit<Tag>[] {
    return castRay(this.query(Vector2.from(from), options), from, to, options);
  }

  /** @deprecated Use `raycast`. */
  rayCast(from: XY, to: XY, options?: RayOptions<Tag>): Hit<Tag> | undefined {
    return this.raycast(from, to, options);
  }

  /** @deprecated Use `raycastAny`. */
  rayCastAny(from: XY, to: XY, options?: RayOptions<Tag>): Hit<Tag> | undefined {
    return this.raycastAny(from, to, options);
  }

  /** @deprecated Use `raycastAll`. */
  rayCastAll(from: XY, to: XY, options?: RayOptions<Tag>): Hit<Tag>[] {
    return this.raycastAll(from, to, options);
  }

  /** The first thing that a shape or a collider would hit if it moved `by` so much, without turning. */
  sweep(region: Region<Tag>, by: XY, options?: SweepOptions<Tag>): Hit<Tag> | undefined {
    return this.sweepAll(region, by, options)[0];
  }

  sweepAll(region: Region<Tag>, by: XY, options: SweepOptions<Tag> = {}): Hit<Tag>[] {
    return sweepRegion(this.query(region, options), by, options);
  }

  /** @internal */
  query(region: Region<Tag>, filter: QueryFilter<Tag>): Query<Tag> {
    return new Query(this.#state, this.#work.tree, region, filter);
  }

  /** @internal */
  get state(): State<Tag> {
    return this.#state;
  }

  /** @internal */
  withState(state: State<Tag>): World<Tag> {
    return this.#next(state);
  }

  #next(state: State<Tag>): World<Tag> {
    return state === this.#state ? this : new WorldClass(state, this.#work);
  }

  #slots(test: (body: BodyRecord<Tag>) => boolean = () => true): number[] {
    const { bodies } = this.#state;
    const slots = [];
    for (let slot = 1; slot < bodies.length; slot++) {
      const body = bodies[slot];
      if (body && !body.isTransient && test(body)) slots.push(slot);
    }
    return slots.sort((a, b) => bodies[a]!.id - bodies[b]!.id);
  }

  #tagged(tag: Tag): number[] {
    return this.#slots((body) => body.blueprint.tag === tag);
  }

  #numbered(id: number): number[] {
    return this.#slots((body) => body.id === id);
  }

  #placed(region: Region<Tag>, options?: OverlapOptions<Tag>): number[] {
    const ids = new Set(this.findAt(region, options).map(({ id }) => id));
    return this.#slots(({ id }) => ids.has(id));
  }

  #read(slots: readonly number[]): Collider<Tag>[] {
    return slots.map((slot) => colliderAt(this.#state, slot));
  }

  #modify(slots: readonly number[], change: Change<Tag>): World<Tag> {
    // All the changes come first, since one might use a related world, and so the workspace.
    const changed = new Map<number, Collider<Tag>>();
    for (const slot of slots) {
      const collider = colliderAt(this.#state, slot);
      const next = checked('World.modify', change(collider));
      if (next !== collider) changed.set(slot, next);
    }
    if (changed.size === 0) return this;
    const edit = new Edit(this.#state, this.#work.free);
    for (const [slot, collider] of changed) edit.replace(slot, collider);
    return this.#next(edit.finish());
  }

  #remove(slots: readonly number[]): World<Tag> {
    if (slots.length === 0) return this;
    const gone = new Set(slots);
    const edit = new Edit(
      changeJoints(this.#state, this.#work.free, (joint) =>
        gone.has(joint.a) || gone.has(joint.b) ? undefined : joint,
      ),
      this.#work.free,
    );
    for (const slot of slots) edit.remove(slot);
    return this.#next(edit.finish());
  }

  #withRules(changes: Partial<Rules<Tag>>, disturbed = this.#state.bodies.map((_, slot) => slot)): World<Tag> {
    const edit = new Edit({ ...this.#state, rules: { ...this.#state.rules, ...changes } }, this.#work.free);
    for (const slot of disturbed) edit.disturb(slot);
    return this.#next(edit.finish());
  }

  #withPair(owner: string, a: ColliderRef<Tag>, b: ColliderRef<Tag>, action: 'add' | 'delete'): World<Tag> {
    const { bodies, rules } = this.#state;
    const slotOf = slotFinder(this.#state);
    const slots = [slotOf(owner, a), slotOf(owner, b)];
    const disabled = new Set(rules.disabled);
    disabled[action](pairKey(bodies[slots[0]]!.id, bodies[slots[1]]!.id));
    return this.#withRules({ disabled }, slots);
  }
}
