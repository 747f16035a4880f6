import type { XY } from '../../../math/vector2.js';
import type { Anchors, Range } from '../../shared/joint-settings.js';
import { ANGULAR, DRIVE, LINEAR_1, LINEAR_2 } from '../layout.js';
import { ACROSS, ALONG, TWIST } from '../solver/joint-layout.js';
import type { JointDefinition } from './kind.js';

/** What a wheel can be given. `frequency` and `damping` are its suspension's, and `maxForce` is its motor's torque. */
export interface WheelOptions extends Anchors<XY>, Range {
  /** The way that the suspension travels, which turns with `a`. Down by default. */
  readonly direction?: XY;
  /** Adds a motor, which turns the wheel at this many radians a second. */
  readonly rate?: number;
}

/** `b` turns freely on a spring along a line in `a`. */
export const wheel: JointDefinition = {
  family: 'Line',
  defaults: { frequency: 4, damping: 0.7 },
  direction: { x: 0, y: 1 },
  constrain({ axes }, joint, slot) {
    const { min, max, rate, maxForce, frequency, damping } = joint.settings;
    if (rate !== undefined) axes.add(joint, slot + ANGULAR, TWIST, { maxForce }, rate);
    axes.add(joint, slot + DRIVE, ALONG, { min: 0, max: 0, frequency, damping });
    axes.add(joint, slot + LINEAR_1, ALONG, { min, max });
    axes.add(joint, slot + LINEAR_2, ACROSS, { min: 0, max: 0 });
  },
};
