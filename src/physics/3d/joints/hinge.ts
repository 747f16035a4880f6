import { perpendicular } from '../vector3.js';
import type { Constrain } from './kind.js';
import { pivot } from './pivot.js';

/** A pivot whose two axes stay in line, and which a motor may turn about them. */
export const hinge: Constrain = (rows, joint) => {
  const { rotationA, rotationB, about } = rows;
  const axis = rotationA.rotate(joint.a.axis);
  const tilt = axis.cross(rotationB.rotate(joint.b.axis));
  const side = rotationA.rotate(perpendicular(joint.a.axis));
  pivot(rows, joint);
  for (const across of [side, axis.cross(side)]) about('equal', across, tilt.dot(across));
  if (joint.settings.rate !== undefined) about('motor', axis, 0);
};
