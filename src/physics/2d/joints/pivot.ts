import { LINEAR_1 } from '../layout.js';
import type { JointDefinition } from './kind.js';

/** A hinge: the two anchors stay together. */
export const pivot: JointDefinition = {
  constrain: ({ points }, joint, slot) => points.add(joint, slot + LINEAR_1),
};
