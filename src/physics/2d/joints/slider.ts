import type { XY } from '../../../math/vector2.js';
import type { Anchors, Range } from '../../shared/joint-settings.js';
import { ANGULAR, DRIVE, LINEAR_1, LINEAR_2, REST_ANGLE } from '../layout.js';
import { ACROSS, ALONG, TWIST } from '../solver/joint-layout.js';
import type { JointDefinition } from './kind.js';

/** What a slider can be given. `maxForce` limits its motor, and `frequency` makes springs of its limits. */
export interface SliderOptions extends Anchors<XY>, Range {
  /** The way that it slides, which turns with `a`. Level by default. */
  readonly direction?: XY;
  /** Adds a motor, which drives `b` along at this speed. */
  readonly rate?: number;
}

/** A prismatic joint: `b` slides along a line in `a`, and does not turn. */
export const slider: JointDefinition = {
  family: 'Line',
  constrain({ axes }, joint, slot) {
    const { min, max, rate, maxForce, frequency, damping } = joint.settings;
    const angle = joint.frame[REST_ANGLE];
    // The limits come after the motor, so that they have the last word.
    if (rate !== undefined) axes.add(joint, slot + DRIVE, ALONG, { maxForce }, rate);
    axes.add(joint, slot + LINEAR_1, ALONG, { min, max, frequency, damping });
    axes.add(joint, slot + LINEAR_2, ACROSS, { min: 0, max: 0 });
    axes.add(joint, slot + ANGULAR, TWIST, { min: angle, max: angle });
  },
};
