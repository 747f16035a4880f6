import { refuseArguments } from '../math/arguments.js';
import { clamp } from '../math/scalar.js';

/** How much of `duration` has gone at `time`, from 0 to 1. What takes no time is done as soon as it starts. */
export const progress = (time: number, duration: number): number => (time >= duration ? 1 : clamp(time / duration));

/** Six deltas of 1/60 add up to a hair under 0.1. Whatever ends within this many seconds has ended. */
export const SLACK = 1e-9;

/** Refuses a time that is negative or no number, which would otherwise spread through the model as NaN. */
export function seconds(caller: string, name: string, value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new RangeError(`${caller}: the ${name} is ${value}. Use a number of seconds, 0 or more.`);
}

/** Refuses what is not a timer, a tween, a spring or a sequence, such as its value or its outcome. */
export function checkRunning(caller: string, running: { readonly isDone: boolean }, wanted: string): void {
  if (running?.isDone === undefined) refuseArguments(caller, `${wanted} first`);
}
