import { ANGULAR } from '../layout.js';
import { TWIST } from '../solver/joint-layout.js';
import type { JointDefinition } from './kind.js';

/** A limit or a gear: `b.rotation - ratio × a.rotation` stays within a range. */
export const angle: JointDefinition = {
  limits: (placement) => ({ min: placement.angle, max: placement.angle }),
  constrain: ({ axes }, joint, slot) => axes.add(joint, slot + ANGULAR, TWIST, joint.settings),
};
