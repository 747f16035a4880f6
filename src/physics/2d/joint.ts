import type { Point, XY } from '../../math/vector2.js';
import { checkDirection, finiteVector, given } from '../shared/check.js';
import { jointName, type Anchors, type ColliderRef, type CommonJointOptions } from '../shared/joint-settings.js';
import { type DistanceOptions, type Range } from '../shared/joint-settings.js';
import type { FrictionOptions } from './joints/friction.js';
import { changeSettings, JOINT_KINDS, publicKind } from './joints/kinds.js';
import type { PulleyOptions } from './joints/pulley.js';
import type { SliderOptions } from './joints/slider.js';
import type { WheelOptions } from './joints/wheel.js';
import { JointSolver } from './solver/joint-solver.js';
import { JOINT_SOLVER } from './state.js';

/** What every joint can be given. */
export interface JointOptions extends CommonJointOptions {
  /** The joint gives way rather than exert more. For an angle or a motor this is a torque. */
  readonly maxForce?: number;
  /** The joint breaks under more force than this. For an angle or a motor this is a torque. */
  readonly breakForce?: number;
  /** The joint breaks when it is further than this from holding. */
  readonly breakError?: number;
  /** `false` leaves a broken joint in the world, switched off. */
  readonly removeOnBreak?: boolean;
}

/** What can be changed once a joint is in a world. */
export interface JointSettings extends JointOptions, DistanceOptions {
  readonly ratio?: number;
  readonly rate?: number;
  /** Where a drag joint pulls. */
  readonly target?: XY;
  /** The fixed points of a pulley. */
  readonly groundA?: XY;
  readonly groundB?: XY;
  /** The lever with which a friction joint resists turning. */
  readonly radius?: number;
}

export type JointKind = 'Distance' | 'Pivot' | 'Weld' | 'Line' | 'Angle' | 'Motor' | 'Drag';

/** Tells a slider or a wheel from another `Line`, a pulley from another `Distance`, and friction from a `Weld`. */
export type JointVariant = 'Slider' | 'Wheel' | 'Pulley' | 'Friction';

/** The name by which a world keeps a joint. */
export type JointName = JointKind | JointVariant;

/** A joint to add to a world, as plain data. An end that is `null` is fixed to the world itself. */
export interface Joint<Tag = string> extends Anchors<XY> {
  readonly kind: JointKind;
  readonly variant?: JointVariant;
  readonly a: ColliderRef<Tag> | null;
  readonly b: ColliderRef<Tag> | null;
  readonly direction?: XY;
  readonly settings: JointSettings;
  /** @internal */
  readonly [JOINT_SOLVER]?: typeof JointSolver;
}

/** A joint as it stands in a world. */
export interface JointState<Tag = string> extends JointSettings {
  readonly id: number;
  readonly kind: JointKind;
  readonly variant?: JointVariant;
  readonly a: { readonly id: number; readonly tag: Tag } | null;
  readonly b: { readonly id: number; readonly tag: Tag } | null;
  readonly anchorA: Point;
  readonly anchorB: Point;
  /** The size of the force in the last step. It is 0 while a range is slack. */
  readonly force: number;
  /** The clockwise torque on `b` in the last step. */
  readonly torque: number;
  readonly isAsleep: boolean;
}

/* @__NO_SIDE_EFFECTS__ */
const maker =
  <Options extends object>(kind: JointName, defaults?: JointSettings) =>
  <Tag = never>(
    a: ColliderRef<Tag> | null,
    b: ColliderRef<Tag> | null,
    options?: JointOptions & Options,
  ): Joint<Tag> => {
    const { anchor, anchorA, anchorB, direction, ...changes }: Anchors<XY> & JointSettings & { direction?: XY } = given(
      options ?? {},
    );
    const settings = changeSettings(kind, { ...JOINT_KINDS[kind].defaults, ...defaults }, changes);
    const owner = jointName(kind, settings.tag);
    const points = given({ anchor, anchorA, anchorB, direction });
    for (const [name, point] of Object.entries(points)) finiteVector(owner, name, point!);
    if (direction) checkDirection(owner, 'direction', direction);
    return { ...publicKind(kind), a, b, settings, ...points, [JOINT_SOLVER]: JointSolver };
  };

/** Makes joints between two colliders, or between one and `null`, the world itself. */
export const Joint = {
  /** Keeps two anchors `length` apart (by default, as they are), or between `min` and `max`: a rod or a rope. */
  Distance: maker<Anchors<XY> & Range & { readonly length?: number }>('Distance'),
  /** A soft distance joint: 2 cycles a second with a damping ratio of 0.3, unless told otherwise. */
  Spring: maker<Anchors<XY> & Range & { readonly length?: number }>('Distance', {
    frequency: 2,
    damping: 0.3,
  }),
  /** Pins two bodies together at `anchor` (by default, the centre of `b`), and lets them turn. */
  Pivot: maker<Anchors<XY>>('Pivot'),
  /** Holds two bodies together as they stand. */
  Weld: maker<Anchors<XY>>('Weld'),
  /** Lets the anchor of `b` slide from `min` to `max` along a line fixed in `a` (by default, level). `b` may turn. */
  Line: maker<Anchors<XY> & Range & { readonly direction?: XY }>('Line'),
  /** Keeps `b.rotation - ratio × a.rotation` between `min` and `max`, or without them as it is: a limit or a gear. */
  Angle: maker<Range & { readonly ratio?: number }>('Angle'),
  /** Drives `b.angularVelocity - ratio × a.angularVelocity` to `rate`. */
  Motor: maker<{ readonly rate?: number; readonly ratio?: number }>('Motor'),
  /** Lets `b` slide from `min` to `max` along a line fixed in `a`, without turning. `rate` adds a motor. */
  Slider: maker<SliderOptions>('Slider'),
  /** Hangs the wheel `b` on a spring from `a`, with a travel from `min` to `max`. `rate` adds a motor. */
  Wheel: maker<WheelOptions>('Wheel'),
  /** Hangs two bodies from the ends of a rope that passes over `groundA` and `groundB`. */
  Pulley: <Tag = never>(a: ColliderRef<Tag>, b: ColliderRef<Tag>, options: JointOptions & PulleyOptions): Joint<Tag> =>
    maker<PulleyOptions>('Pulley')(a, b, options),
  /** For a game seen from above: `b` lies on `a` or on the floor, `null`, and slides only under more than `maxForce`. */
  Friction: <Tag = never>(
    a: ColliderRef<Tag> | null,
    b: ColliderRef<Tag>,
    options: JointOptions & FrictionOptions,
  ): Joint<Tag> => maker<FrictionOptions>('Friction')(a, b, options),
  /** Holds a body at `anchor` and pulls that point softly to `target`, which is moved with `modifyJoints`. */
  Drag: <Tag = never>(
    body: ColliderRef<Tag>,
    anchor: XY,
    options?: JointOptions & { readonly target?: XY },
  ): Joint<Tag> => maker<Anchors<XY>>('Drag', { target: anchor })(null, body, { ...options, anchor }),
};
