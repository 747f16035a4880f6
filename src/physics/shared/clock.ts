import { notNegative } from './check.js';

export interface ClockSettings {
  /** Fixed steps in a second. 60 by default. */
  readonly stepRate: number;
  /** The most steps in one update. Time beyond them is dropped, so a slow frame cannot cause a slower one. */
  readonly maxSteps: number;
}

// Sixty deltas of 1/60 must make sixty steps, however their sum rounds.
const ROUNDING = 1e-6;

/**
 * Turns a frame's time into whole steps. `remainder` is the part of a step, from 0 to 1, left over from earlier
 * frames; it is also how far to interpolate between the last two poses.
 */
export function advanceClock(
  remainder: number,
  delta: number,
  { stepRate, maxSteps }: ClockSettings,
): { steps: number; remainder: number } {
  const due = remainder + notNegative('World.update', 'delta', delta) * stepRate;
  const steps = Math.floor(due + ROUNDING);
  return { steps: Math.min(steps, maxSteps), remainder: due - steps < ROUNDING ? 0 : due - steps };
}
