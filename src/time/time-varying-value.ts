import { wrap } from '../math/scalar.js';

/** A number for the model that changes at a steady rate, whatever the frame rate. */
class TimeVaryingValueClass {
  constructor(
    readonly value: number,
    readonly unitsPerSecond: number,
    /** `Infinity` or `-Infinity` if there is none. */
    readonly limit: number,
    /** 1 if it increases, and -1 if it decreases. */
    readonly direction: 1 | -1,
    readonly wraps: boolean,
  ) {}

  /** Whether it has stopped at its limit. */
  get isDone(): boolean {
    return !this.wraps && this.value === this.limit;
  }

  /** The value `delta` seconds later. */
  update(delta: number): TimeVaryingValue {
    const { limit, direction } = this;
    const next = this.value + direction * this.unitsPerSecond * delta;
    if (direction * next < direction * limit) return this.withValue(next);
    return this.withValue(this.wraps ? wrap(next, limit) : limit);
  }

  withValue(value: number): TimeVaryingValue {
    return new TimeVaryingValueClass(value, this.unitsPerSecond, this.limit, this.direction, this.wraps);
  }
}

/** A number for the model that changes at a steady rate. `Increase`, `DecreaseTo` and the like make one. */
export type TimeVaryingValue = TimeVaryingValueClass;

/** Rises for ever. */
export const Increase = (value: number, unitsPerSecond: number): TimeVaryingValue =>
  IncreaseTo(value, unitsPerSecond, Infinity);

/** Rises to `limit` and stays there. */
export const IncreaseTo = (value: number, unitsPerSecond: number, limit: number): TimeVaryingValue =>
  new TimeVaryingValueClass(value, unitsPerSecond, limit, 1, false);

/** Rises to `limit`, which is above 0, then carries on from 0 by as much as it overshot. */
export function IncreaseWrapAt(value: number, unitsPerSecond: number, limit: number): TimeVaryingValue {
  if (!(limit > 0)) throw new RangeError(`IncreaseWrapAt: it cannot rise from 0 to ${limit}. Use a limit above 0.`);
  return new TimeVaryingValueClass(value, unitsPerSecond, limit, 1, true);
}

/** Falls for ever. */
export const Decrease = (value: number, unitsPerSecond: number): TimeVaryingValue =>
  DecreaseTo(value, unitsPerSecond, -Infinity);

/** Falls to `limit` and stays there. */
export const DecreaseTo = (value: number, unitsPerSecond: number, limit: number): TimeVaryingValue =>
  new TimeVaryingValueClass(value, unitsPerSecond, limit, -1, false);

/** Falls to `limit`, which is below 0, then carries on from 0 by as much as it overshot. */
export function DecreaseWrapAt(value: number, unitsPerSecond: number, limit: number): TimeVaryingValue {
  if (!(limit < 0)) throw new RangeError(`DecreaseWrapAt: it cannot fall from 0 to ${limit}. Use a limit below 0.`);
  return new TimeVaryingValueClass(value, unitsPerSecond, limit, -1, true);
}
