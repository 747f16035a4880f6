import { Outcome } from '../core/outcome.js';
import { checkAll, count, given, positive, refuse } from '../physics/common/check.js';
import { advanceClock } from '../physics/common/clock.js';
import { type GroupFilter, type TagMatch, matchesTag, pairKey } from '../physics/common/filter.js';
import type { ForceField } from '../physics/common/force-field.js';
import { hashNumbers } from '../physics/common/hash.js';
import type { ContactMaterial } from '../physics/common/material.js';
import type { Resistance } from '../physics/common/resistance.js';
import { checkVector } from './check.js';
import type { Collider } from './collider.js';
import { type Ray, type RayHit, type RayRange, castAtShape } from './collision/ray.js';
import { colliderAt, indicesOfTag, keepJoints, putBodies, removeBodies, resolve, wakeEnds, withRules } from './edit.js';
import type { ContactEventFilter, PhysicsEvent } from './events.js';
import { type ColliderRef, type FittedJoint, type Joint, type JointSettings } from './joint.js';
import { changeSettings, fitJoint, jointName } from './joint.js';
import { type WorldData, readWorld, writeWorld } from './serialise.js';
import { step } from './solver/step.js';
import { JOINT_SIZE, type State, type WorldSettings, indexOfId } from './state.js';
import { Vector3, type XYZ } from './vector3.js';

/** Chooses what a ray can hit. */
export interface RayOptions<Tag> extends RayRange, Pick<GroupFilter, 'mask'> {
  readonly tag?: TagMatch<Tag>;
  /** Whether sensors count. By default they do not. */
  readonly sensors?: boolean;
}

/** Where a ray enters a collider. */
export interface WorldRayHit<Tag> extends RayHit {
  readonly collider: Collider<Tag>;
  /** Which of the collider's shapes was hit. */
  readonly shape: number;
}

/** Items one by one, in arrays, or both. */
type Several<Item> = readonly (Item | readonly Item[])[];

const flat = <Item>(items: Several<Item>): Item[] => items.flat() as Item[];

type Change<Tag> = (collider: Collider<Tag>) => Collider<Tag>;

/** Bodies in space and the rules that move them. It never changes: each method makes another. */
export class Space<Tag> {
  /** @internal */
  constructor(/** @internal */ readonly state: State<Tag>) {}

  get settings(): WorldSettings {
    return this.state.settings;
  }

  /** In the order in which they were added. */
  get colliders(): Collider<Tag>[] {
    return this.state.ids.map((_, index) => colliderAt(this.state, index));
  }

  get joints(): readonly FittedJoint[] {
    return this.state.joints;
  }

  /** The id that the next collider will get. */
  get nextId(): number {
    return this.state.nextId;
  }

  /** Equal for two worlds whose bodies, contacts and joints have the same bits. */
  get hash(): string {
    const { ids, motion, contacts, jointImpulses } = this.state;
    return hashNumbers(ids, motion, contacts, jointImpulses);
  }

  /** Lets `delta` seconds pass, in steps of a fixed length. */
  update(delta: number): Outcome<World<Tag>, PhysicsEvent<Tag>> {
    const { steps, remainder } = advanceClock(this.state.remainder, delta, this.settings);
    const events: PhysicsEvent<Tag>[] = [];
    let { state } = this;
    for (let i = 0; i < steps; i++) state = step(state, events);
    return Outcome.of(delta ? new Space({ ...state, remainder }) : this, events);
  }

  /** Adds accelerations, such as gravity, that act on every dynamic body. */
  addForces(...forces: Several<XYZ>): World<Tag> {
    return this.withForces(...this.state.forces, ...forces);
  }

  withForces(...forces: Several<XYZ>): World<Tag> {
    return this.#withRules({ forces: flat(forces).map((force) => checkVector('World', 'a force', force)) });
  }

  addForceFields(...fields: Several<ForceField<Vector3>>): World<Tag> {
    return this.withForceFields(...this.state.fields, ...fields);
  }

  withForceFields(...fields: Several<ForceField<Vector3>>): World<Tag> {
    return this.#withRules({ fields: flat(fields) });
  }

  withResistance(resistance: Resistance): World<Tag> {
    return this.#withRules({ resistance });
  }

  withContactMaterials(...materials: Several<ContactMaterial>): World<Tag> {
    return this.#withRules({ contactMaterials: flat(materials) });
  }

  addContactMaterials(...materials: Several<ContactMaterial>): World<Tag> {
    return this.withContactMaterials(this.state.contactMaterials, ...materials);
  }

  /** Reports only the contacts that one of the filters chooses. At first, every begin and end is reported. */
  withContactEvents(...eventFilters: Several<ContactEventFilter<Tag>>): World<Tag> {
    return this.#withRules({ eventFilters: flat(eventFilters) });
  }

  /** Two colliders meet only if this pure function of their tags says so, in both orders. */
  withFilter(filter?: (a: Tag, b: Tag) => boolean): World<Tag> {
    return this.#withRules({ filter });
  }

  disableCollision(a: ColliderRef<Tag>, b: ColliderRef<Tag>): World<Tag> {
    return this.#withRules({ disabled: [...this.state.disabled, this.#keyOf(a, b)] });
  }

  enableCollision(a: ColliderRef<Tag>, b: ColliderRef<Tag>): World<Tag> {
    const key = this.#keyOf(a, b);
    return this.#withRules({ disabled: this.state.disabled.filter((other) => other !== key) });
  }

  addColliders(...colliders: Several<Collider<Tag>>): World<Tag> {
    const first = this.state.ids.length;
    return new Space(putBodies(this.state, new Map(flat(colliders).map((collider, i) => [first + i, collider]))));
  }

  /** Replaces every collider, and so removes every joint. */
  withColliders(...colliders: Several<Collider<Tag>>): World<Tag> {
    return this.#remove([...this.state.ids.keys()]).addColliders(...colliders);
  }

  findByTag(tag: Tag): Collider<Tag>[] {
    return indicesOfTag(this.state, tag).map((index) => colliderAt(this.state, index));
  }

  findById(id: number): Collider<Tag> | undefined {
    return this.#indicesOfId(id).map((index) => colliderAt(this.state, index))[0];
  }

  /** The colliders that contain a point. */
  findAt(point: XYZ): Collider<Tag>[] {
    return this.#indicesAt(point).map((index) => colliderAt(this.state, index));
  }

  modifyByTag(tag: Tag, change: Change<Tag>): World<Tag> {
    return this.#modify(indicesOfTag(this.state, tag), change);
  }

  modifyById(id: number, change: Change<Tag>): World<Tag> {
    return this.#modify(this.#indicesOfId(id), change);
  }

  modifyAt(point: XYZ, change: Change<Tag>): World<Tag> {
    return this.#modify(this.#indicesAt(point), change);
  }

  modifyAll(change: Change<Tag>): World<Tag> {
    return this.#modify([...this.state.ids.keys()], change);
  }

  removeByTag(tag: Tag): World<Tag> {
    return this.#remove(indicesOfTag(this.state, tag));
  }

  removeById(id: number): World<Tag> {
    return this.#remove(this.#indicesOfId(id));
  }

  removeAt(point: XYZ): World<Tag> {
    return this.#remove(this.#indicesAt(point));
  }

  removeWhere(test: (collider: Collider<Tag>) => boolean): World<Tag> {
    return this.#remove(this.colliders.flatMap((collider, index) => (test(collider) ? index : [])));
  }

  addJoints(...joints: Several<Joint<Tag>>): World<Tag> {
    const { state } = this;
    const added = flat(joints).map((joint) => {
      const owner = jointName(joint.kind, joint.settings.tag);
      const [a, b] = [joint.a, joint.b].map((end) => (end === null ? undefined : resolve(state, end, owner)));
      if (a?.id === b?.id) refuse(owner, 'both ends are the same. Join two colliders, or one and null.');
      return fitJoint(joint, a, b);
    });
    const jointImpulses = new Float64Array(state.jointImpulses.length + added.length * JOINT_SIZE);
    jointImpulses.set(state.jointImpulses);
    return new Space(wakeEnds({ ...state, joints: [...state.joints, ...added], jointImpulses }, added));
  }

  findJoints(tag: string): FittedJoint[] {
    return this.joints.filter(({ settings }) => settings.tag === tag);
  }

  /** Changes the settings of the joints with a tag. */
  modifyJoints(tag: string, changes: JointSettings): World<Tag> {
    const joints = this.joints.map((joint) =>
      joint.settings.tag === tag ? { ...joint, settings: changeSettings(joint.kind, joint.settings, changes) } : joint,
    );
    return new Space(wakeEnds({ ...this.state, joints }, this.findJoints(tag)));
  }

  removeJoints(tag: string): World<Tag> {
    return new Space(keepJoints(wakeEnds(this.state, this.findJoints(tag)), ({ settings }) => settings.tag !== tag));
  }

  /** Where a ray enters each shape, nearest first. A ray that starts inside a shape does not hit it. */
  rayCastAll(ray: Ray, { tag, mask = -1, sensors, ...range }: RayOptions<Tag> = {}): WorldRayHit<Tag>[] {
    const hits: WorldRayHit<Tag>[] = [];
    for (const collider of this.colliders) {
      const { shapes, settings, radius } = collider.blueprint;
      if (!matchesTag(tag, collider.tag) || !(settings.group & mask) || (settings.sensor && !sensors)) continue;
      if (collider.position.subtract(ray.origin).cross(ray.direction).length > radius) continue;
      shapes.forEach((shape, index) => {
        const hit = castAtShape(ray, shape, collider.toWorld(Vector3.zero), collider.rotation, range);
        if (hit) hits.push({ ...hit, collider, shape: index });
      });
    }
    return hits.sort((a, b) => a.distance - b.distance);
  }

  /** The nearest hit. */
  rayCast(ray: Ray, options?: RayOptions<Tag>): WorldRayHit<Tag> | undefined {
    return this.rayCastAll(ray, options)[0];
  }

  /** Plain data that `World.deserialise` continues identically. Tags must survive however it is stored. */
  serialise(): WorldData {
    return writeWorld(this.state);
  }

  /** @internal */
  withState(state: State<Tag>): World<Tag> {
    return new Space(state);
  }

  #withRules(rules: Partial<State<Tag>>): World<Tag> {
    return new Space(withRules(this.state, rules));
  }

  #keyOf(a: ColliderRef<Tag>, b: ColliderRef<Tag>): number {
    return pairKey(resolve(this.state, a, 'World').id, resolve(this.state, b, 'World').id);
  }

  #indicesOfId(id: number): number[] {
    return [indexOfId(this.state.ids, id)].filter((index) => index >= 0);
  }

  #indicesAt(point: XYZ): number[] {
    return this.colliders.flatMap((collider, index) =>
      collider.blueprint.shapes.some((shape) => shape.contains(collider.toLocal(point))) ? index : [],
    );
  }

  #modify(indices: readonly number[], change: Change<Tag>): World<Tag> {
    const changed = new Map<number, Collider<Tag>>();
    for (const index of indices) {
      const before = colliderAt(this.state, index);
      const after = change(before);
      if (after !== before) changed.set(index, after);
    }
    return new Space(putBodies(this.state, changed));
  }

  #remove(indices: readonly number[]): World<Tag> {
    return new Space(removeBodies(this.state, indices));
  }
}

export type World<Tag = string> = Space<Tag>;

/** Makes a 3D world, or reads a saved one. */
export const World = {
  /** A world with no bodies and no gravity. */
  empty<Tag = string>(settings: Partial<WorldSettings> = {}): World<Tag> {
    checkAll('World', settings, { unitsPerMetre: positive, stepRate: positive, substeps: count, maxSteps: count });
    const none = new Float64Array(0);
    return new Space({
      settings: { unitsPerMetre: 1, sleep: true, stepRate: 60, substeps: 4, maxSteps: 8, ...given(settings) },
      forces: [],
      fields: [],
      resistance: { linear: 0, angular: 0 },
      contactMaterials: [],
      eventFilters: [{}],
      disabled: [],
      ids: [],
      blueprints: [],
      motion: none,
      nextId: 1,
      joints: [],
      jointImpulses: none,
      contacts: none,
      meetings: new Map(),
      remainder: 0,
    });
  },

  /** The world that `serialise` saved. */
  deserialise: <Tag = string>(data: WorldData): World<Tag> => new Space(readWorld<Tag>(data)),
};
