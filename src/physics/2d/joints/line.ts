import { LINEAR_1, LINEAR_2 } from '../layout.js';
import { ACROSS, ALONG } from '../solver/joint-layout.js';
import type { JointDefinition } from './kind.js';

/** The anchor of `b` stays on a line in `a`, and within a range along it. */
export const line: JointDefinition = {
  constrain({ axes }, joint, slot) {
    const { frequency, damping, maxForce } = joint.settings;
    axes.add(joint, slot + LINEAR_1, ALONG, joint.settings);
    axes.add(joint, slot + LINEAR_2, ACROSS, { min: 0, max: 0, frequency, damping, maxForce });
  },
};
