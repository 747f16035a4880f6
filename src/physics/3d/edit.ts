// Changes to a world's bodies and joints. Each makes a new state, and wakes what it may have disturbed.
import { describe, refuse } from '../shared/check.js';
import type { ColliderRef } from '../shared/joint-settings.js';
import { binarySearch, findRow, flatten, pickRows, tableOf } from '../shared/table.js';
import { makeBlueprint } from './blueprint.js';
import { ColliderClass, type Collider } from './collider.js';
import type { JointRecord } from './joint.js';
import { ASLEEP, AWAKE, CHANGED, COUNT, idOfKey, JOINT_SIZE, KEY_A, KEY_B, MODE, MOTION_SIZE } from './state.js';
import { recordSize, REST, type State } from './state.js';

export const colliderAt = <Tag>({ blueprints, ids, motion, remainder }: State<Tag>, index: number): Collider<Tag> =>
  new ColliderClass(blueprints[index], ids[index], ...findRow(motion, index), remainder);

export function indicesOfTag<Tag>({ blueprints }: State<Tag>, tag: Tag): number[] {
  const indices: number[] = [];
  blueprints.forEach((blueprint, index) => blueprint.tag === tag && indices.push(index));
  return indices;
}

/** The one collider that a tag or an id names. */
export function resolve<Tag>(state: State<Tag>, ref: ColliderRef<Tag>, owner: string): Collider<Tag> {
  // A collider that was never read from the world has no id, and is known by its tag.
  if (ref instanceof ColliderClass && ref.id === 0) return resolve(state, ref.tag as Tag, owner);
  const tagged = indicesOfTag(state, ref as Tag);
  if (tagged.length > 1) refuse(owner, `${tagged.length} colliders have the tag ${describe(ref)}. Name one by its id.`);
  const id = (ref as { id?: number } | undefined)?.id;
  const index = tagged[0] ?? binarySearch(state.ids, id ?? 0);
  const name = id === undefined ? `tag ${describe(ref)}` : `id ${id}`;
  if (index < 0) refuse(owner, `no collider in the world has the ${name}. Add the collider first, and use its tag.`);
  return colliderAt(state, index);
}

function wakeAt({ blueprints }: State, motion: Float64Array, index: number): void {
  if (index < 0 || !blueprints[index].inverseMass) return;
  motion[index * MOTION_SIZE + REST] = 0;
  if (motion[index * MOTION_SIZE + MODE] === ASLEEP) motion[index * MOTION_SIZE + MODE] = AWAKE;
}

/** A copy of the bodies' numbers, with those awake that touch or are joined to one of the ids. */
function wakeAround(state: State, ids: ReadonlySet<number>): Float64Array {
  const motion = flatten(state.motion).slice();
  const wakePair = (a: number, b: number) => {
    if (ids.has(a) || ids.has(b)) for (const id of [a, b]) wakeAt(state, motion, binarySearch(state.ids, id));
  };
  for (const { contacts } of [state, ...state.sleeping]) {
    for (let at = 0; at < contacts.length; at += recordSize(contacts[at + COUNT])) {
      if (!contacts[at + COUNT]) continue;
      wakePair(idOfKey(contacts[at + KEY_A]), idOfKey(contacts[at + KEY_B]));
    }
  }
  for (const { a, b } of state.joints) wakePair(a.id, b.id);
  return motion;
}

/** Changes the rules, under which nothing may be at rest any more. */
export function withRules<Tag>(state: State<Tag>, rules: Partial<State<Tag>>): State<Tag> {
  const motion = flatten(state.motion).slice();
  for (const index of state.ids.keys()) wakeAt(state, motion, index);
  return { ...state, ...rules, motion: tableOf(MOTION_SIZE, motion) };
}

/** Puts each collider at its index, which is one past the end for a new body. */
export function putBodies<Tag>(state: State<Tag>, colliders: ReadonlyMap<number, Collider<Tag>>): State<Tag> {
  if (colliders.size === 0) return state;
  const { unitsPerMetre } = state.settings;
  const ids = [...state.ids];
  const blueprints = [...state.blueprints];
  const replaced = new Set([...colliders.keys()].filter((index) => index < ids.length).map((index) => ids[index]));
  const motion = new Float64Array((ids.length + colliders.size - replaced.size) * MOTION_SIZE);
  motion.set(replaced.size ? wakeAround(state, replaced) : flatten(state.motion));
  let { nextId } = state;
  for (const [index, collider] of colliders) {
    if (!collider?.motion)
      refuse('World', 'that is not a 3D collider. Make one with Collider from game-canvas/physics3d.');
    const { blueprint, at } = collider;
    const { tag, shapes, options } = blueprint;
    ids[index] ??= nextId++;
    blueprints[index] =
      blueprint.unitsPerMetre === unitsPerMetre ? blueprint : makeBlueprint(tag, shapes, options, unitsPerMetre);
    motion.set(collider.motion.subarray(at, at + MOTION_SIZE), index * MOTION_SIZE);
    motion[index * MOTION_SIZE + REST] = 0;
    motion[index * MOTION_SIZE + MODE] = CHANGED;
  }
  return { ...state, ids, blueprints, motion: tableOf(MOTION_SIZE, motion), nextId };
}

/** Removes bodies and their joints. Their contacts end in the next step. */
export function removeBodies<Tag>(state: State<Tag>, indices: readonly number[]): State<Tag> {
  if (indices.length === 0) return state;
  const gone = new Set(indices.map((index) => state.ids[index]));
  const kept = [...state.ids.keys()].filter((index) => !gone.has(state.ids[index]));
  const next = keepJoints(state, ({ a, b }) => !gone.has(a.id) && !gone.has(b.id));
  return {
    ...next,
    ids: kept.map((index) => state.ids[index]),
    blueprints: kept.map((index) => state.blueprints[index]),
    motion: tableOf(MOTION_SIZE, pickRows(wakeAround(state, gone), kept, MOTION_SIZE)),
  };
}

export function keepJoints<Tag>(state: State<Tag>, keep: (joint: JointRecord) => boolean): State<Tag> {
  const kept = [...state.joints.keys()].filter((index) => keep(state.joints[index]));
  const joints = kept.map((index) => state.joints[index]);
  const impulses = pickRows(flatten(state.jointImpulses), kept, JOINT_SIZE);
  return { ...state, joints, jointImpulses: tableOf(JOINT_SIZE, impulses) };
}

export function appendJoints<Tag>(state: State<Tag>, added: readonly JointRecord[]): State<Tag> {
  const joints = [...state.joints, ...added];
  const impulses = new Float64Array(joints.length * JOINT_SIZE);
  impulses.set(flatten(state.jointImpulses));
  const nextJointId = state.nextJointId + added.length;
  return wakeEnds({ ...state, joints, jointImpulses: tableOf(JOINT_SIZE, impulses), nextJointId }, added);
}

/** Wakes the bodies at the ends of some joints. */
export function wakeEnds<Tag>(
  state: State<Tag>,
  joints: readonly { a: { id: number }; b: { id: number } }[],
): State<Tag> {
  const motion = flatten(state.motion).slice();
  for (const { a, b } of joints) for (const { id } of [a, b]) wakeAt(state, motion, binarySearch(state.ids, id));
  return { ...state, motion: tableOf(MOTION_SIZE, motion) };
}
