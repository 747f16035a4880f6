import { ANGULAR, LINEAR_1, REST_ANGLE } from '../layout.js';
import { TWIST } from '../solver/joint-layout.js';
import type { JointDefinition } from './kind.js';

/** A hinge that cannot turn. Its torque and twist count as they would at the end of a lever of one metre. */
export const weld: JointDefinition = {
  constrain({ points, axes, step }, joint, slot) {
    const { frequency, damping, maxForce = Infinity } = joint.settings;
    const angle = joint.frame[REST_ANGLE];
    points.add(joint, slot + LINEAR_1);
    axes.add(joint, slot + ANGULAR, TWIST, {
      min: angle,
      max: angle,
      frequency,
      damping,
      maxForce: maxForce * step.metre,
    });
  },
};
