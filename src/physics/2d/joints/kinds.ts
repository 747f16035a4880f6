import { Vector2, type XY } from '../../../math/vector2.js';
import { bound, finite, finiteVector, given, limit, notNegative } from '../../shared/check.js';
import { anchorsApart, anchorsTogether, jointName, mergeJointSettings } from '../../shared/joint-settings.js';
import { cellOf, type Table } from '../../shared/table.js';
import type { Joint, JointKind, JointName, JointSettings, JointState, JointVariant } from '../joint.js';
import { ANGLE } from '../layout.js';
import type { JointRecord } from '../state.js';
import { angle } from './angle.js';
import { distance } from './distance.js';
import { drag } from './drag.js';
import { centreOf, realign, toLocal, turned } from './frames.js';
import { friction } from './friction.js';
import { line } from './line.js';
import { motor } from './motor.js';
import { pivot } from './pivot.js';
import { pulley } from './pulley.js';
import { slider } from './slider.js';
import { weld } from './weld.js';
import { wheel } from './wheel.js';

/** Every kind of joint, by the name that a world keeps. */
export const JOINT_KINDS = {
  Distance: distance,
  Pivot: pivot,
  Drag: drag,
  Weld: weld,
  Line: line,
  Angle: angle,
  Motor: motor,
  Slider: slider,
  Wheel: wheel,
  Pulley: pulley,
  Friction: friction,
};

const CHECKS = { breakForce: limit, breakError: limit, min: bound, max: bound, ratio: finite, radius: notNegative };

/** Some settings with checked changes. */
export function changeSettings(kind: JointName, settings: JointSettings, changes: JointSettings): JointSettings {
  const next = mergeJointSettings(kind, settings, changes, CHECKS);
  const owner = jointName(kind, next.tag);
  if (next.target) finiteVector(owner, 'target', next.target);
  JOINT_KINDS[kind].check?.(owner, next);
  return next;
}

/** How a game sees a kind of joint. */
export function publicKind(name: JointName): Pick<JointState, 'kind' | 'variant'> {
  const { family } = JOINT_KINDS[name];
  return family ? { kind: family, variant: name as JointVariant } : { kind: name as JointKind };
}

/** A joint between the bodies in two slots, as a world keeps it. */
export function recordOf<Tag>(motion: Table, id: number, joint: Joint<Tag>, a: number, b: number): JointRecord {
  const kind = joint.variant ?? joint.kind;
  const { isApart, limits, direction = { x: 1, y: 0 } } = JOINT_KINDS[kind];
  const centre = centreOf(motion, b || a);
  const [centreA, centreB] = [a, b].map((slot) => (slot ? centreOf(motion, slot) : undefined));
  const [anchorA, anchorB] = (
    isApart ? anchorsApart<XY>(joint, centre, centreA, centreB) : anchorsTogether<XY>(joint, centre)
  ).map(Vector2.from);
  let { settings } = joint;
  const angle = cellOf(motion, b, ANGLE) - (settings.ratio ?? 1) * cellOf(motion, a, ANGLE);
  if (settings.min === undefined && settings.max === undefined) {
    settings = given({ ...settings, ...limits?.({ anchorA, anchorB, angle }, settings) });
  }
  const axis = turned(motion, a, Vector2.from(joint.direction ?? direction).normalise(), -1);
  const frame = [toLocal(motion, a, anchorA), toLocal(motion, b, anchorB), axis].flatMap(({ x, y }) => [x, y]);
  const record = { id, kind, a, b, frame: [...frame, angle], settings };
  return isApart ? realign(motion, record) : record;
}
