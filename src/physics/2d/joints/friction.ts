import { Vector2 } from '../../../math/vector2.js';
import { notNegative } from '../../shared/check.js';
import { ANGULAR, INVERSE_INERTIA, INVERSE_MASS, LINEAR_1, TRAITS_SIZE } from '../layout.js';
import { TWIST } from '../solver/joint-layout.js';
import { toLocal, toWorld } from './frames.js';
import type { JointDefinition } from './kind.js';

/** What a friction joint is given. */
export interface FrictionOptions {
  /** The force with which it resists sliding. */
  readonly maxForce: number;
  /** It resists turning with a torque of `maxForce × radius`. By default, the radius of gyration of `b`. */
  readonly radius?: number;
}

/** Friction seen from above: `b` lies on `a`, which resists its sliding and turning wherever it goes. */
export const friction: JointDefinition = {
  family: 'Weld',
  check: (owner, { maxForce }) => void notNegative(owner, 'maxForce', maxForce!),
  constrain({ points, axes, step: { state } }, joint, slot) {
    const { a, b, settings } = joint;
    const body = b || a;
    const inverseInertia = state.traits[body * TRAITS_SIZE + INVERSE_INERTIA];
    const gyration = inverseInertia && Math.sqrt(state.traits[body * TRAITS_SIZE + INVERSE_MASS] / inverseInertia);
    const centre = toWorld(state.motion, body, Vector2.zero);
    const [onA, onB] = [toLocal(state.motion, a, centre), toLocal(state.motion, b, centre)];
    points.add({ ...joint, frame: [onA.x, onA.y, onB.x, onB.y] }, slot + LINEAR_1, true);
    axes.add(joint, slot + ANGULAR, TWIST, { maxForce: settings.maxForce! * (settings.radius ?? gyration) }, 0);
  },
};
