// Joints as a world keeps them: tied to body slots, with their anchors in the bodies' own frames.
import { Vector2, type XY } from '../../math/vector2.js';
import { describe, refuse } from '../shared/check.js';
import { pairKey } from '../shared/filter.js';
import { jointName, type ColliderRef } from '../shared/joint-settings.js';
import { Edit } from './edit.js';
import type { PhysicsEvent } from './events.js';
import type { Joint, JointState } from './joint.js';
import { ANGLE, COS, MOTION_SIZE, REST, SIN, X, Y } from './layout.js';
import { JOINT_SOLVER, type JointRecord, type State } from './state.js';

/** A function from a reference to the slot of its collider, which refuses one that is missing or ambiguous. */
export function slotFinder<Tag>({ bodies }: State<Tag>): (owner: string, ref: ColliderRef<Tag>) => number {
  const byId = new Map<unknown, number>();
  const byTag = new Map<unknown, number>();
  bodies.forEach((body, slot) => {
    if (!body || body.isTransient) return;
    byId.set(body.id, slot);
    byTag.set(body.blueprint.tag, byTag.has(body.blueprint.tag) ? -1 : slot);
  });
  return (owner, ref) => {
    const { id, tag = ref } = (ref ?? {}) as { id?: number; tag?: Tag };
    // A collider that was never read from the world has no id, and is known by its tag.
    const slot = byTag.get(ref) ?? (id === 0 ? byTag.get(tag) : byId.get(id));
    if (slot === undefined) refuse(owner, `there is no collider ${describe(tag)} in the world. Add it first.`);
    if (slot < 0) refuse(owner, `several colliders are tagged ${describe(tag)}. Pass one of them, or its { id }.`);
    return slot;
  };
}

const centreOf = (motion: Float64Array, slot: number): Vector2 =>
  Vector2(motion[slot * MOTION_SIZE + X], motion[slot * MOTION_SIZE + Y]);

/** Turns a vector as a body is turned or, with `way` -1, back. */
function turned(motion: Float64Array, slot: number, { x, y }: XY, way: number): Vector2 {
  const [cos, sin] = [motion[slot * MOTION_SIZE + COS], way * motion[slot * MOTION_SIZE + SIN]];
  return Vector2(cos * x - sin * y, sin * x + cos * y);
}

export function attachJoints<Tag>(state: State<Tag>, joints: readonly Joint<Tag>[]): State<Tag> {
  const { motion } = state;
  let { rules } = state;
  const slotOf = slotFinder(state);
  const added = joints.map((joint, i): JointRecord => {
    const { kind } = joint;
    let { settings } = joint;
    const owner = jointName(kind, settings.tag);
    if (!rules[JOINT_SOLVER]) {
      rules = { ...rules, [JOINT_SOLVER]: joint[JOINT_SOLVER] ?? refuse(owner, 'this is a copy. Make it with Joint.') };
    }
    const [a, b] = [joint.a, joint.b].map((ref) => (ref === null ? 0 : slotOf(owner, ref)));
    if (a === b) refuse(owner, 'both ends are the same. Join two different colliders, or one to null.');
    const shared =
      joint.anchor ?? (kind === 'Distance' ? undefined : (joint.anchorB ?? joint.anchorA ?? centreOf(motion, b || a)));
    // A lone `anchor` on a distance joint to the world is the fixed end.
    const anchorOf = (slot: number, own?: XY) =>
      Vector2.from(
        own ?? (kind === 'Distance' && slot && !(a && b) ? undefined : shared) ?? centreOf(motion, slot || a || b),
      );
    const [anchorA, anchorB] = [anchorOf(a, joint.anchorA), anchorOf(b, joint.anchorB)];
    const angle = motion[b * MOTION_SIZE + ANGLE] - (settings.ratio ?? 1) * motion[a * MOTION_SIZE + ANGLE];
    if ((kind === 'Distance' || kind === 'Angle') && settings.min === undefined && settings.max === undefined) {
      const now = kind === 'Angle' ? angle : anchorA.distanceTo(anchorB);
      settings = { ...settings, min: now, max: now };
    }
    const frame = [
      turned(motion, a, anchorA.subtract(centreOf(motion, a)), -1),
      turned(motion, b, anchorB.subtract(centreOf(motion, b)), -1),
      turned(motion, a, Vector2.from(joint.direction ?? { x: 1, y: 0 }).normalise(), -1),
    ].flatMap(({ x, y }) => [x, y]);
    return { id: state.nextJointId + i, kind, a, b, frame: [...frame, angle], settings };
  });
  const jointImpulses = new Float64Array(3 * (state.joints.length + added.length));
  jointImpulses.set(state.jointImpulses);
  const next = {
    ...state,
    rules,
    joints: [...state.joints, ...added],
    jointImpulses,
    nextJointId: state.nextJointId + added.length,
  };
  return afterChanging(next, added);
}

export const joinedPairs = (joints: readonly JointRecord[]): Set<number> =>
  new Set(
    joints.filter(({ settings }) => !settings.collide && settings.active !== false).map(({ a, b }) => pairKey(a, b)),
  );

function afterChanging<Tag>(
  state: State<Tag>,
  changed: readonly JointRecord[],
  joined: ReadonlySet<number> = joinedPairs(state.joints),
): State<Tag> {
  const edit = new Edit({ ...state, joined });
  for (const { a, b } of changed) {
    edit.disturb(a);
    edit.disturb(b);
  }
  return edit.finish();
}

/** Replaces each joint with what `change` returns, or removes it. */
export function changeJoints<Tag>(
  state: State<Tag>,
  change: (joint: JointRecord, index: number) => JointRecord | undefined,
): State<Tag> {
  const joints: JointRecord[] = [];
  const changed: JointRecord[] = [];
  const impulses = new Float64Array(state.jointImpulses.length);
  let isRefiltered = false;
  state.joints.forEach((joint, index) => {
    const next = change(joint, index);
    if (next !== joint) changed.push(joint);
    isRefiltered ||=
      !next || next.settings.collide !== joint.settings.collide || next.settings.active !== joint.settings.active;
    if (!next) return;
    if (next.settings.active !== false)
      for (let i = 0; i < 3; i++) impulses[3 * joints.length + i] = state.jointImpulses[3 * index + i];
    joints.push(next);
  });
  if (changed.length === 0) return state;
  const next = { ...state, joints, jointImpulses: impulses.subarray(0, 3 * joints.length) };
  return afterChanging(next, changed, isRefiltered ? undefined : state.joined);
}

export function jointAt<Tag>(
  { joints, jointImpulses, motion, bodies, settings: world }: State<Tag>,
  index: number,
): JointState<Tag> {
  const { id, kind, a, b, frame, settings } = joints[index];
  const rate = world.stepRate * world.substeps;
  const name = (slot: number) => bodies[slot] && { id: bodies[slot].id, tag: bodies[slot].blueprint.tag };
  const anchor = (slot: number, at: number) =>
    turned(motion, slot, { x: frame[at], y: frame[at + 1] }, 1).add(centreOf(motion, slot));
  return {
    ...settings,
    id,
    kind,
    a: name(a),
    b: name(b),
    anchorA: settings.target && a === 0 ? Vector2.from(settings.target) : anchor(a, 0),
    anchorB: anchor(b, 2),
    force: Vector2(jointImpulses[3 * index], jointImpulses[3 * index + 1]).length * rate,
    torque: jointImpulses[3 * index + 2] * rate,
    isAsleep: motion[a * MOTION_SIZE + REST] < 0 || motion[b * MOTION_SIZE + REST] < 0,
  };
}

export const breakJoints = <Tag>(
  state: State<Tag>,
  broken: ReadonlySet<number>,
  events: PhysicsEvent<Tag>[],
): State<Tag> =>
  changeJoints(state, (joint, index) => {
    if (!broken.has(index)) return joint;
    events.push({ type: 'JointBreak', joint: jointAt(state, index) });
    return joint.settings.removeOnBreak === false
      ? { ...joint, settings: { ...joint.settings, active: false } }
      : undefined;
  });
