import { softness, type Softness } from '../../shared/softness.js';
import type { JointSettings } from '../joint.js';
import type { JointRecord } from '../state.js';
import { JOINT_DAMPING, MAX_RATE } from '../tuning.js';
import { BIAS_RATE, COMPLIANCE, HELD, LINK_A, LINK_B, LINK_SIZE, LOCAL_A, LOCAL_B } from './joint-layout.js';
import { MAX_IMPULSE, SLOT } from './joint-layout.js';
import type { Step } from './workspace.js';

/** How one constraint of a joint is limited and sprung. */
export type ConstraintSettings = Pick<
  JointSettings,
  'min' | 'max' | 'ratio' | 'maxForce' | 'frequency' | 'damping' | 'groundA' | 'groundB'
>;

/** The joint constraints of one kind in one step. */
export abstract class Constraints {
  count = 0;
  readonly data: Float64Array;
  readonly links: Int32Array;
  /** A stiff joint is the stiffest spring that the solver can follow, for whatever mass it finds. */
  readonly stiff: Softness;

  constructor(
    readonly step: Step,
    name: string,
    readonly size: number,
    most: number,
  ) {
    this.data = step.work.borrow(name, Float64Array, most * size);
    this.links = step.work.borrow(`${name} links`, Int32Array, most * LINK_SIZE);
    this.stiff = softness(MAX_RATE / step.h, JOINT_DAMPING, step.h);
  }

  /** Fills in the start of a new stiff constraint, and returns its offset. */
  protected begin({ a, b, frame, settings }: JointRecord, slot: number, maxForce = Infinity): number {
    const { data, links } = this;
    const { target } = settings;
    const c = this.count * this.size;
    const l = this.count++ * LINK_SIZE;
    links[l + LINK_A] = a;
    links[l + LINK_B] = b;
    links[l + SLOT] = slot;
    data[c + LOCAL_A] = target && a === 0 ? target.x : frame[0];
    data[c + LOCAL_A + 1] = target && a === 0 ? target.y : frame[1];
    data[c + LOCAL_B] = frame[2];
    data[c + LOCAL_B + 1] = frame[3];
    data[c + BIAS_RATE] = this.stiff.biasRate;
    data[c + COMPLIANCE] = 0;
    data[c + MAX_IMPULSE] = maxForce * this.step.h;
    data[c + HELD] = this.step.state.jointImpulses[slot];
    return c;
  }

  /**
   * Makes a constraint a spring that rings at `frequency` with a mass of `1 / inverseMass`. That mass must not change as
   * the bodies turn: a spring that is stiffer on the way back than on the way out makes energy.
   */
  protected soften(c: number, frequency: number, damping: number | undefined, inverseMass: number): void {
    const { biasRate, massScale, impulseScale } = softness(frequency, damping ?? 1, this.step.h);
    this.data[c + BIAS_RATE] = biasRate;
    this.data[c + COMPLIANCE] = (inverseMass * impulseScale) / massScale;
  }

  /** Keeps the `width` impulses of each constraint for the next step. */
  store(impulses: Float64Array, width: 1 | 2): void {
    const { data, links, count, size } = this;
    for (let i = 0; i < count; i++) {
      const slot = links[i * LINK_SIZE + SLOT];
      impulses[slot] = data[i * size + HELD];
      if (width === 2) impulses[slot + 1] = data[i * size + HELD + 1];
    }
  }
}

/**
 * The speed at which a constraint should mend an error. One whose force is limited asks for no more than it can brake
 * from in what is left, v² = 2as, or it would overshoot and swing for ever. `change` is the most speed that it can give
 * in a substep, of which half is counted on.
 */
export const mendingRate = (biasRate: number, error: number, change: number, h: number): number =>
  change < h * error * biasRate * biasRate ? Math.sqrt(change / (h * error)) : biasRate;

/** Called with a constraint's slot, and the size of its impulse and of its error. */
export type StrainCheck = (slot: number, impulse: number, error: number) => void;
