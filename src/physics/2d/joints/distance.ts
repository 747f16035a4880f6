import { limit } from '../../shared/check.js';
import { LINEAR_1 } from '../layout.js';
import { DISTANCE } from '../solver/joint-layout.js';
import type { JointDefinition } from './kind.js';

/** A rod, a rope or a spring: the distance between the anchors stays within a range. */
export const distance: JointDefinition = {
  defaults: { collide: true },
  isApart: true,
  check: (owner, { max = Infinity }) => void limit(owner, 'max', max),
  limits: ({ anchorA, anchorB }) => ({ min: anchorA.distanceTo(anchorB), max: anchorA.distanceTo(anchorB) }),
  constrain: ({ axes }, joint, slot) => axes.add(joint, slot + LINEAR_1, DISTANCE, joint.settings),
};
