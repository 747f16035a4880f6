import type { Softness } from '../../shared/softness.js';
import type { JointRecord } from '../state.js';
import type { Step } from './workspace.js';

/** The numbers with which every joint constraint begins. The two anchors are in their bodies' own frames. */
export const Head = {
  LOCAL_A: 0,
  LOCAL_B: 2,
  BIAS_RATE: 4,
  MASS_SCALE: 5,
  MAX_IMPULSE: 6,
  IMPULSE: 7,
  HEAD: 8,
} as const;

/** Its whole numbers. `SLOT` is where its impulse is kept between steps. */
export const Link = { BODY_A: 0, BODY_B: 1, SLOT: 2, IS_SOFT: 3, LINK: 4 } as const;

const { LOCAL_A, LOCAL_B, BIAS_RATE, MASS_SCALE, MAX_IMPULSE, IMPULSE } = Head;
const { BODY_A, BODY_B, SLOT, IS_SOFT, LINK } = Link;

/** The joint constraints of one kind in one step. */
export class Constraints {
  count = 0;
  readonly data: Float64Array;
  readonly links: Int32Array;

  constructor(
    readonly step: Step,
    name: string,
    readonly stride: number,
    most: number,
  ) {
    this.data = step.work.borrow(name, Float64Array, most * stride);
    this.links = step.work.borrow(`${name} links`, Int32Array, most * LINK);
  }

  /** Fills in the head of a new constraint, and returns its offset. */
  add({ a, b, frame, settings }: JointRecord, slot: number, spring: Softness): number {
    const { data, links } = this;
    const { target } = settings;
    const c = this.count * this.stride;
    const l = this.count++ * LINK;
    links[l + BODY_A] = a;
    links[l + BODY_B] = b;
    links[l + SLOT] = slot;
    links[l + IS_SOFT] = settings.frequency ? 1 : 0;
    data[c + LOCAL_A] = target && a === 0 ? target.x : frame[0];
    data[c + LOCAL_A + 1] = target && a === 0 ? target.y : frame[1];
    data[c + LOCAL_B] = frame[2];
    data[c + LOCAL_B + 1] = frame[3];
    data[c + BIAS_RATE] = spring.biasRate;
    data[c + MASS_SCALE] = spring.massScale;
    data[c + MAX_IMPULSE] = (settings.maxForce ?? Infinity) * this.step.h;
    data[c + IMPULSE] = this.step.state.jointImpulses[slot];
    return c;
  }

  /** Keeps the `width` impulses of each constraint for the next step. */
  store(impulses: Float64Array, width: number): void {
    const { data, links, count, stride } = this;
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < width; k++) impulses[links[i * LINK + SLOT] + k] = data[i * stride + IMPULSE + k];
    }
  }
}
