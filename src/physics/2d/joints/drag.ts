import { LINEAR_1 } from '../layout.js';
import type { JointDefinition } from './kind.js';

/** A soft hinge to a point of the world that the game moves. */
export const drag: JointDefinition = {
  defaults: { frequency: 5, damping: 0.7 },
  constrain: ({ points }, joint, slot) => points.add(joint, slot + LINEAR_1),
};
