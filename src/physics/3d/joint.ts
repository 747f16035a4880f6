import { given, limit, notNegative } from '../shared/check.js';
import { anchorsApart, anchorsTogether, jointName, mergeJointSettings } from '../shared/joint-settings.js';
import { type Anchors, type ColliderRef, type CommonJointOptions } from '../shared/joint-settings.js';
import { type DistanceOptions } from '../shared/joint-settings.js';
import { checkDirection, checkVector } from './check.js';
import type { Collider } from './collider.js';
import { Quaternion, type XYZW } from './quaternion.js';
import { Vector3, type XYZ } from './vector3.js';

/** What every joint can be given. */
export type JointOptions = CommonJointOptions;

export interface MotorOptions {
  /** Drives `b` about the axis at this many radians a second, against `a`. */
  readonly rate?: number;
  /** The most torque that the motor may exert. No limit by default. */
  readonly maxForce?: number;
  /** @deprecated Use `maxForce`, as in 2D. */
  readonly maxTorque?: number;
}

/** What can be changed once a joint is in a world. */
export type JointSettings = JointOptions & DistanceOptions & MotorOptions;

export type JointKind = 'Pivot' | 'Distance' | 'Hinge' | 'Weld';

/** A joint to add to a world, as plain data. An end that is `null` is fixed to the world itself. */
export interface Joint<Tag = string> extends Anchors<XYZ> {
  readonly kind: JointKind;
  readonly a: ColliderRef<Tag> | null;
  readonly b: ColliderRef<Tag> | null;
  readonly axis?: XYZ;
  readonly settings: JointSettings;
}

/** One end of a joint in a world, as its body sees it from the centre of mass. The world's own id is 0. */
export interface JointEnd {
  readonly id: number;
  readonly anchor: XYZ;
  readonly axis: XYZ;
  /** Undoes the rotation that the body had when it was joined. */
  readonly basis: XYZW;
}

/** A joint as it stands in a world. */
export interface JointState<Tag = string> extends JointSettings {
  readonly id: number;
  readonly kind: JointKind;
  readonly a: { readonly id: number; readonly tag: Tag } | null;
  readonly b: { readonly id: number; readonly tag: Tag } | null;
  readonly anchorA: Vector3;
  readonly anchorB: Vector3;
}

/** A joint as a world keeps it. */
export interface JointRecord {
  readonly id: number;
  readonly kind: JointKind;
  readonly a: JointEnd;
  readonly b: JointEnd;
  readonly settings: JointSettings;
}

/** @internal Some settings with checked changes. */
export function changeSettings(kind: JointKind, settings: JointSettings, changes: JointSettings): JointSettings {
  const next = mergeJointSettings(kind, settings, changes, { min: notNegative, max: limit, maxTorque: limit });
  // The two spellings are one setting, so a change to either is a change to both.
  const most = 'maxForce' in changes ? changes.maxForce : next.maxTorque;
  return given({ ...next, maxForce: most, maxTorque: most });
}

/** @internal Fixes a joint's points and axis in its bodies. */
export function fitJoint<Tag>(id: number, joint: Joint<Tag>, a?: Collider<Tag>, b?: Collider<Tag>): JointRecord {
  const { kind, axis = Vector3.unitY } = joint;
  const [anchorA, anchorB] = (
    kind === 'Distance'
      ? anchorsApart<XYZ>(joint, Vector3.zero, a?.position, b?.position)
      : anchorsTogether<XYZ>(joint, (b ?? a)!.position)
  ).map(Vector3.from);
  const endOf = (body: Collider<Tag> | undefined, anchor: Vector3): JointEnd => {
    const basis = (body?.rotation ?? Quaternion.identity).inverse;
    const lever = anchor.subtract(body?.position ?? Vector3.zero);
    return { id: body?.id ?? 0, anchor: basis.rotate(lever), axis: basis.rotate(axis), basis };
  };
  const asItStands = kind === 'Distance' && (joint.settings.min ?? joint.settings.max) === undefined;
  const settings = changeSettings(kind, joint.settings, asItStands ? { length: anchorA.distanceTo(anchorB) } : {});
  return { id, kind, a: endOf(a, anchorA), b: endOf(b, anchorB), settings };
}

/** @internal What a game sees of a joint, given the colliders at its ends. */
export function describeJoint<Tag>(joint: JointRecord, a?: Collider<Tag>, b?: Collider<Tag>): JointState<Tag> {
  const endOf = (body?: Collider<Tag>) => (body ? { id: body.id, tag: body.tag } : null);
  const placeOf = ({ anchor }: JointEnd, body?: Collider<Tag>) =>
    body ? body.rotation.rotate(anchor).add(body.position) : Vector3.from(anchor);
  const { id, kind, settings } = joint;
  return {
    ...settings,
    id,
    kind,
    a: endOf(a),
    b: endOf(b),
    anchorA: placeOf(joint.a, a),
    anchorB: placeOf(joint.b, b),
  };
}

/* @__NO_SIDE_EFFECTS__ */
const maker =
  <Options extends object>(kind: JointKind, defaults: JointSettings = {}) =>
  <Tag = never>(
    a: ColliderRef<Tag> | null,
    b: ColliderRef<Tag> | null,
    options?: JointOptions & Options,
  ): Joint<Tag> => {
    const { anchor, anchorA, anchorB, axis, ...changes }: Anchors<XYZ> & JointSettings & { axis?: XYZ } = given(
      options ?? {},
    );
    const settings = changeSettings(kind, defaults, changes);
    const owner = jointName(kind, settings.tag);
    const anchors = given({ anchor, anchorA, anchorB });
    for (const [name, point] of Object.entries(anchors)) checkVector(owner, name, point!);
    return { kind, a, b, settings, ...anchors, axis: axis && checkDirection(owner, 'axis', axis) };
  };

/** Makes joints between two colliders, or between one and the world. */
export const Joint = {
  /** Pins two bodies together at `anchor` (by default, the centre of `b`), and lets them turn every way: a point joint. */
  Pivot: maker<Anchors<XYZ>>('Pivot'),
  /** Keeps two anchors (by default, the centres) `length` apart or between `min` and `max`: a rod or a rope. */
  Distance: maker<Anchors<XYZ> & DistanceOptions>('Distance', { collide: true }),
  /** Pins two bodies together at `anchor`, and lets them turn only about `axis` (by default, y). */
  Hinge: maker<Anchors<XYZ> & MotorOptions & { readonly axis?: XYZ }>('Hinge'),
  /** Holds two bodies together as they stand: a lock. */
  Weld: maker<Anchors<XYZ>>('Weld'),
};
