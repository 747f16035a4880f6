// Joints as a world keeps them: tied to body slots, with their anchors in the bodies' own frames.
import { Vector2 } from '../../../math/vector2.js';
import { refuse } from '../../shared/check.js';
import { pairKey } from '../../shared/filter.js';
import { jointName } from '../../shared/joint-settings.js';
import { cellOf } from '../../shared/table.js';
import { Edit } from '../edit.js';
import type { PhysicsEvent } from '../events.js';
import type { Joint, JointState } from '../joint.js';
import { ANGULAR, DRIVE, JOINT_SIZE, LINEAR_1, LINEAR_2, REST } from '../layout.js';
import { slotFinder } from '../slot-finder.js';
import type { Workspace } from '../solver/workspace.js';
import { JOINT_SOLVER, type JointRecord, type State } from '../state.js';
import { anchorsOf } from './frames.js';

export function attachJoints<Tag>(state: State<Tag>, work: Workspace, joints: readonly Joint<Tag>[]): State<Tag> {
  let { rules } = state;
  const slotOf = slotFinder(state);
  const added = joints.map((joint, i) => {
    const owner = jointName(joint.variant ?? joint.kind, joint.settings.tag);
    if (!rules[JOINT_SOLVER]) {
      rules = { ...rules, [JOINT_SOLVER]: joint[JOINT_SOLVER] ?? refuse(owner, 'this is a copy. Make it with Joint.') };
    }
    const [a, b] = [joint.a, joint.b].map((ref) => (ref === null ? 0 : slotOf(owner, ref)));
    if (a === b) refuse(owner, 'both ends are the same. Join two different colliders, or one to null.');
    return rules[JOINT_SOLVER]!.kinds.recordOf(state.motion, state.nextJointId + i, joint, a, b);
  });
  const jointImpulses = new Float64Array(JOINT_SIZE * (state.joints.length + added.length));
  jointImpulses.set(state.jointImpulses);
  const nextJointId = state.nextJointId + added.length;
  return afterChanging(
    { ...state, rules, joints: [...state.joints, ...added], jointImpulses, nextJointId },
    work,
    added,
  );
}

export const joinedPairs = (joints: readonly JointRecord[]): Set<number> =>
  new Set(
    joints.filter(({ settings }) => !settings.collide && settings.active !== false).map(({ a, b }) => pairKey(a, b)),
  );

function afterChanging<Tag>(
  state: State<Tag>,
  work: Workspace,
  changed: readonly JointRecord[],
  joined: ReadonlySet<number> = joinedPairs(state.joints),
): State<Tag> {
  const edit = new Edit({ ...state, joined }, work);
  for (const { a, b } of changed) {
    edit.disturb(a);
    edit.disturb(b);
  }
  return edit.finish();
}

/** Replaces each joint with what `change` returns, or removes it. */
export function changeJoints<Tag>(
  state: State<Tag>,
  work: Workspace,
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
    // A motor that is taken away must not go on reporting its last push.
    if (next.settings.active !== false && (next.settings.rate === undefined) === (joint.settings.rate === undefined))
      for (let i = 0; i < JOINT_SIZE; i++)
        impulses[JOINT_SIZE * joints.length + i] = state.jointImpulses[JOINT_SIZE * index + i];
    joints.push(next);
  });
  if (changed.length === 0) return state;
  const next = { ...state, joints, jointImpulses: impulses.subarray(0, JOINT_SIZE * joints.length) };
  return afterChanging(next, work, changed, isRefiltered ? undefined : state.joined);
}

export function jointAt<Tag>(state: State<Tag>, index: number): JointState<Tag> {
  const { joints, motion, bodies, rules, settings: world } = state;
  const { id, kind, a, b, settings } = joints[index];
  const impulses = state.jointImpulses.subarray(index * JOINT_SIZE);
  const rate = world.stepRate * world.substeps;
  const name = (slot: number) => bodies[slot] && { id: bodies[slot].id, tag: bodies[slot].blueprint.tag };
  const [anchorA, anchorB] = anchorsOf(motion, joints[index]);
  return {
    ...settings,
    ...rules[JOINT_SOLVER]!.kinds.publicKind(kind),
    id,
    a: name(a),
    b: name(b),
    anchorA,
    anchorB,
    force: Vector2(impulses[LINEAR_1] + impulses[DRIVE], impulses[LINEAR_2]).length * rate,
    torque: impulses[ANGULAR] * rate,
    isAsleep: cellOf(motion, a, REST) < 0 || cellOf(motion, b, REST) < 0,
  };
}

export const breakJoints = <Tag>(
  state: State<Tag>,
  work: Workspace,
  broken: ReadonlySet<number>,
  events: PhysicsEvent<Tag>[],
): State<Tag> =>
  changeJoints(state, work, (joint, index) => {
    if (!broken.has(index)) return joint;
    events.push({ type: 'JointBreak', joint: jointAt(state, index) });
    return joint.settings.removeOnBreak === false
      ? { ...joint, settings: { ...joint.settings, active: false } }
      : undefined;
  });
