import { Outcome } from '../../core/outcome.js';
import { refuse } from '../shared/check.js';
import { advanceClock } from '../shared/clock.js';
import { pairKey } from '../shared/filter.js';
import type { ForceField } from '../shared/force-field.js';
import { hashNumbers } from '../shared/hash.js';
import { isJoint, jointName, type ColliderRef, type JointRef } from '../shared/joint-settings.js';
import type { ContactMaterial } from '../shared/material.js';
import { Resistance } from '../shared/resistance.js';
import type { SerialisedWorld } from '../shared/save.js';
import { flat, type Several } from '../shared/several.js';
import { binarySearch, flatten } from '../shared/table.js';
import type { World } from './index.js';
import { checkVector } from './check.js';
import type { Collider } from './collider.js';
import type { Ray } from './collision/ray.js';
import {
  appendJoints,
  colliderAt,
  indicesOfTag,
  keepJoints,
  putBodies,
  removeBodies,
  resolve,
  wakeEnds,
  withRules,
} from './edit.js';
import type { ContactEventFilter, PhysicsEvent } from './events.js';
import { changeSettings, describeJoint, fitJoint, type Joint, type JointRecord, type JointSettings } from './joint.js';
import { type JointState } from './joint.js';
import { castRay, indicesAt, type PhysicsHit, type QueryFilter, type RayOptions } from './queries.js';
import { serialise } from './serialise.js';
import { withIslands } from './solver/sleeping-islands.js';
import { stepWorld } from './solver/step.js';
import { Workspace } from './solver/workspace.js';
import type { State, WorldSettings } from './state.js';
import type { Vector3, XYZ } from './vector3.js';

type Change<Tag> = (collider: Collider<Tag>) => Collider<Tag>;

/** Bodies in space and the rules that move them. It never changes: each method makes another. */
export class WorldClass<Tag = string> {
  /** @internal */
  readonly state: State<Tag>;
  readonly #work: Workspace;

  /** @internal */
  constructor(state: State<Tag>, work = new Workspace()) {
    this.state = state;
    this.#work = work;
  }

  get settings(): WorldSettings {
    return this.state.settings;
  }

  /** In the order in which they were added. */
  get colliders(): Collider<Tag>[] {
    return this.state.ids.map((_, index) => colliderAt(this.state, index));
  }

  get joints(): JointState<Tag>[] {
    return this.state.joints.map((joint) => this.#describe(joint));
  }

  /** The seconds simulated so far. */
  get time(): number {
    return this.state.steps / this.settings.stepRate;
  }

  get forces(): readonly Vector3[] {
    return this.state.forces;
  }

  get forceFields(): readonly ForceField<Vector3>[] {
    return this.state.fields;
  }

  get resistance(): Resistance {
    return this.state.resistance;
  }

  get contactMaterials(): readonly ContactMaterial[] {
    return this.state.contactMaterials;
  }

  /** The id that the next collider will get. */
  get nextId(): number {
    return this.state.nextId;
  }

  /** Equal for two worlds whose bodies, contacts and joints have the same bits. */
  get hash(): string {
    const { ids, motion, contacts, jointImpulses } = withIslands(this.state);
    return hashNumbers(ids, flatten(motion), contacts, flatten(jointImpulses));
  }

  /** Lets `delta` seconds pass, in steps of a fixed length. */
  update(delta: number): Outcome<World<Tag>, PhysicsEvent<Tag>> {
    const { steps, remainder } = advanceClock(this.state.remainder, delta, this.settings);
    const events: PhysicsEvent<Tag>[] = [];
    let { state } = this;
    for (let i = 0; i < steps; i++) state = stepWorld(state, this.#work, events);
    return Outcome.of(delta ? this.withState({ ...state, steps: state.steps + steps, remainder }) : this, events);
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

  withResistance({ linear, angular }: Resistance): World<Tag> {
    return this.#withRules({ resistance: Resistance(linear, angular) });
  }

  withContactMaterials(...materials: Several<ContactMaterial>): World<Tag> {
    return this.#withRules({ contactMaterials: flat(materials) });
  }

  addContactMaterials(...materials: Several<ContactMaterial>): World<Tag> {
    return this.withContactMaterials(this.state.contactMaterials, ...materials);
  }

  /** Reports only the contacts that one of the filters chooses. At first, every begin and end is reported. */
  withContactEvents(...eventFilters: Several<ContactEventFilter<Tag>>): World<Tag> {
    return this.withState({ ...withIslands(this.state), eventFilters: flat(eventFilters) });
  }

  /** Two colliders meet only if this pure function of their tags says so, in both orders. */
  withFilter(filter?: (a: Tag, b: Tag) => boolean): World<Tag> {
    return this.#withRules({ filter });
  }

  disableCollision(a: ColliderRef<Tag>, b: ColliderRef<Tag>): World<Tag> {
    return this.#withRules({ disabled: [...new Set(this.state.disabled).add(this.#keyOf(a, b))] });
  }

  enableCollision(a: ColliderRef<Tag>, b: ColliderRef<Tag>): World<Tag> {
    const key = this.#keyOf(a, b);
    return this.#withRules({ disabled: this.state.disabled.filter((other) => other !== key) });
  }

  addColliders(...colliders: Several<Collider<Tag>>): World<Tag> {
    const first = this.state.ids.length;
    return this.withState(putBodies(this.state, new Map(flat(colliders).map((collider, i) => [first + i, collider]))));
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
  findAt(point: XYZ, filter?: QueryFilter<Tag>): Collider<Tag>[] {
    return indicesAt(this.colliders, point, filter).map((index) => colliderAt(this.state, index));
  }

  modifyByTag(tag: Tag, change: Change<Tag>): World<Tag> {
    return this.#modify(indicesOfTag(this.state, tag), change);
  }

  modifyById(id: number, change: Change<Tag>): World<Tag> {
    return this.#modify(this.#indicesOfId(id), change);
  }

  modifyAt(point: XYZ, change: Change<Tag>, filter?: QueryFilter<Tag>): World<Tag> {
    return this.#modify(indicesAt(this.colliders, point, filter), change);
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

  removeAt(point: XYZ, filter?: QueryFilter<Tag>): World<Tag> {
    return this.#remove(indicesAt(this.colliders, point, filter));
  }

  removeWhere(test: (collider: Collider<Tag>) => boolean): World<Tag> {
    return this.#remove(this.colliders.flatMap((collider, index) => (test(collider) ? index : [])));
  }

  addJoints(...joints: Several<Joint<Tag>>): World<Tag> {
    const { state } = this;
    const added = flat(joints).map((joint, i) => {
      const owner = jointName(joint.kind, joint.settings.tag);
      const [a, b] = [joint.a, joint.b].map((end) => (end === null ? undefined : resolve(state, end, owner)));
      if (a?.id === b?.id) refuse(owner, 'both ends are the same. Join two colliders, or one and null.');
      return fitJoint(state.nextJointId + i, joint, a, b);
    });
    return this.withState(appendJoints(state, added));
  }

  findJoints(ref: JointRef): JointState<Tag>[] {
    return this.#jointsOf(ref).map((joint) => this.#describe(joint));
  }

  /** Changes some settings and keeps the rest. */
  modifyJoints(ref: JointRef, changes: JointSettings): World<Tag> {
    const joints = this.state.joints.map((joint) =>
      isJoint(ref, joint) ? { ...joint, settings: changeSettings(joint.kind, joint.settings, changes) } : joint,
    );
    return this.withState(wakeEnds({ ...this.state, joints }, this.#jointsOf(ref)));
  }

  removeJoints(ref: JointRef): World<Tag> {
    return this.withState(keepJoints(wakeEnds(this.state, this.#jointsOf(ref)), (joint) => !isJoint(ref, joint)));
  }

  /** Where a ray enters each shape, nearest first. A ray that starts inside a shape does not hit it. */
  raycastAll(ray: Ray, options?: RayOptions<Tag>): PhysicsHit<Tag>[] {
    return castRay(this.colliders, ray, options);
  }

  /** The nearest hit. */
  raycast(ray: Ray, options?: RayOptions<Tag>): PhysicsHit<Tag> | undefined {
    return this.raycastAll(ray, options)[0];
  }

  /** @deprecated Use `raycast`. */
  rayCast(ray: Ray, options?: RayOptions<Tag>): PhysicsHit<Tag> | undefined {
    return this.raycast(ray, options);
  }

  /** @deprecated Use `raycastAll`. */
  rayCastAll(ray: Ray, options?: RayOptions<Tag>): PhysicsHit<Tag>[] {
    return this.raycastAll(ray, options);
  }

  /** Plain data from which `World.deserialise` makes a world that continues identically. Functions are refused. */
  serialise(): SerialisedWorld {
    return serialise(this.state);
  }

  /** @internal */
  withState(state: State<Tag>): World<Tag> {
    return new WorldClass(state, this.#work);
  }

  #withRules(rules: Partial<State<Tag>>): World<Tag> {
    return this.withState(withRules(this.state, rules));
  }

  #keyOf(a: ColliderRef<Tag>, b: ColliderRef<Tag>): number {
    return pairKey(resolve(this.state, a, 'World').id, resolve(this.state, b, 'World').id);
  }

  #indicesOfId(id: number): number[] {
    return [binarySearch(this.state.ids, id)].filter((index) => index >= 0);
  }

  #jointsOf(ref: JointRef): JointRecord[] {
    return this.state.joints.filter((joint) => isJoint(ref, joint));
  }

  #describe(joint: JointRecord): JointState<Tag> {
    return describeJoint(joint, this.findById(joint.a.id), this.findById(joint.b.id));
  }

  #modify(indices: readonly number[], change: Change<Tag>): World<Tag> {
    const changed = new Map<number, Collider<Tag>>();
    for (const index of indices) {
      const before = colliderAt(this.state, index);
      const after = change(before);
      if (after !== before) changed.set(index, after);
    }
    return this.withState(putBodies(this.state, changed));
  }

  #remove(indices: readonly number[]): World<Tag> {
    return this.withState(removeBodies(this.state, indices));
  }
}
