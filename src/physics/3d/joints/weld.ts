import { WORLD_AXES, type Constrain } from './kind.js';
import { pivot } from './pivot.js';

/** A pivot that cannot turn. */
export const weld: Constrain = (rows, joint) => {
  const twist = rows.rotationB.multiply(joint.b.basis).multiply(rows.rotationA.multiply(joint.a.basis).inverse);
  pivot(rows, joint);
  for (const axis of WORLD_AXES) rows.about('equal', axis, axis.dot(twist) * (twist.w < 0 ? -2 : 2));
};
