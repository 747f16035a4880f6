import { ANGULAR } from '../layout.js';
import { TWIST } from '../solver/joint-layout.js';
import type { JointDefinition } from './kind.js';

/** Drives `b.angularVelocity - ratio × a.angularVelocity` to a rate. */
export const motor: JointDefinition = {
  constrain: ({ axes }, joint, slot) =>
    axes.add(joint, slot + ANGULAR, TWIST, joint.settings, joint.settings.rate ?? 0),
};
