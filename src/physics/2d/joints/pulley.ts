import type { XY } from '../../../math/vector2.js';
import { finiteVector, limit, positive } from '../../shared/check.js';
import type { Anchors, DistanceOptions } from '../../shared/joint-settings.js';
import { LINEAR_1 } from '../layout.js';
import { ROPE } from '../solver/joint-layout.js';
import type { JointDefinition } from './kind.js';

/** What a pulley is given. Its rope is as long as it needs to be when it is added, unless `max` says otherwise. */
export interface PulleyOptions extends Omit<Anchors<XY>, 'anchor'>, DistanceOptions {
  /** The fixed points that the rope passes over, above `a` and above `b`. */
  readonly groundA: XY;
  readonly groundB: XY;
  /** How many times the side of `b` counts, as in a block and tackle. 1 by default. */
  readonly ratio?: number;
}

/** A rope over two fixed points: `lengthA + ratio × lengthB` stays within a range. */
export const pulley: JointDefinition = {
  family: 'Distance',
  defaults: { collide: true },
  isApart: true,
  check(owner, { groundA, groundB, ratio = 1, max = Infinity }) {
    finiteVector(owner, 'groundA', groundA!);
    finiteVector(owner, 'groundB', groundB!);
    positive(owner, 'ratio', ratio);
    limit(owner, 'max', max);
  },
  limits: ({ anchorA, anchorB }, { groundA, groundB, ratio = 1 }) => ({
    max: anchorA.distanceTo(groundA!) + ratio * anchorB.distanceTo(groundB!),
  }),
  constrain: ({ axes }, joint, slot) => axes.add(joint, slot + LINEAR_1, ROPE, joint.settings),
};
