// What joints have in common in 2D and 3D: how they are named, and the settings that mean the same in both.
import { checkAll, describe, finite, given, limit, notNegative, positive, refuse, type Check } from './check.js';

/** A collider in a world: a tag that only one has, or anything with its `id`, such as the collider itself. */
export type ColliderRef<Tag> = Tag | { readonly id: number };

/** A joint's tag, or anything with its `id`. */
export type JointRef = string | { readonly id: number };

/** What every joint can be given. */
export interface CommonJointOptions {
  /** The name by which to find, modify and remove it. Several joints may share one. */
  readonly tag?: string;
  /** `false` switches it off without removing it. */
  readonly active?: boolean;
  /** Makes it soft: a spring of this many cycles a second. Left out, the joint is stiff. */
  readonly frequency?: number;
  /** The damping ratio of a soft joint: 0 rings on, and 1 (the default) settles soonest. */
  readonly damping?: number;
  /** Whether the two bodies collide. By default they do not, unless the joint holds them at a distance. */
  readonly collide?: boolean;
}

/** Points in the world, as the bodies stand when the joint is added. */
export interface Anchors<Vector> {
  /** The point on both bodies. */
  readonly anchor?: Vector;
  readonly anchorA?: Vector;
  readonly anchorB?: Vector;
}

/** The limits of what a joint measures. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** The limits of a distance. */
export interface DistanceOptions extends Range {
  /** Sets both `min` and `max`. */
  readonly length?: number;
}

const CHECKS = { frequency: positive, damping: notNegative, length: notNegative, rate: finite, maxForce: limit };

export const jointName = (kind: string, tag?: string): string => `Joint.${kind}${tag ? ` ${describe(tag)}` : ''}`;

export const isJoint = (ref: JointRef, joint: { id: number; settings: CommonJointOptions }): boolean =>
  typeof ref === 'string' ? joint.settings.tag === ref : joint.id === ref.id;

/** Some settings with changes, which must pass the common checks and `checks`. */
export function mergeJointSettings<Settings extends CommonJointOptions & DistanceOptions>(
  kind: string,
  settings: Settings,
  changes: Settings,
  checks: Readonly<Record<string, Check>>,
): Settings {
  const { length, ...rest } = changes;
  const next = given({ ...settings, ...rest, ...given({ min: length, max: length }) });
  const owner = jointName(kind, next.tag);
  checkAll(owner, changes, { ...CHECKS, ...checks });
  const { min = -Infinity, max = Infinity } = next;
  if (!(max - min >= 0)) refuse(owner, `min is ${min} and max is ${max}. Make min the smaller.`);
  return next;
}

/**
 * The two anchors of a joint that holds a distance, given the centres of its bodies. The world itself has no centre,
 * and a lone `anchor` is then the fixed end.
 */
export function anchorsApart<Vector>(
  { anchor, anchorA, anchorB }: Anchors<Vector>,
  origin: Vector,
  a?: Vector,
  b?: Vector,
): Vector[] {
  const end = (centre?: Vector) => (centre && !(a && b) ? centre : (anchor ?? centre ?? origin));
  return [anchorA ?? end(a), anchorB ?? end(b)];
}

/** The two anchors of any other joint, which are one point unless both are given. */
export function anchorsTogether<Vector>({ anchor, anchorA, anchorB }: Anchors<Vector>, centre: Vector): Vector[] {
  const shared = anchor ?? anchorB ?? anchorA ?? centre;
  return [anchorA ?? shared, anchorB ?? shared];
}
