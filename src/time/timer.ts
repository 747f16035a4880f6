// The members of `Timer`.
import { SLACK, checkRunning, seconds } from './progress.js';

/** A countdown for the model. It is plain data, and moves only in `Timer.update`. */
export interface Timer {
  /** Seconds from the start to the firing, or between firings. */
  readonly duration: number;
  /** Seconds since it started, or last fired if it repeats. */
  readonly elapsed: number;
  readonly repeats: boolean;
  /** How many times it fired in the last update: usually 0 or 1. */
  readonly fired: number;
  /** Whether it will fire no more. */
  readonly isDone: boolean;
}

const start = (duration: number, repeats: boolean): Timer => ({
  duration,
  elapsed: 0,
  repeats,
  fired: 0,
  isDone: false,
});

/** Fires once, after `duration` seconds. */
export const after = (duration: number): Timer => start(seconds('Timer.after', 'duration', duration), false);

/** Fires every `interval` seconds, and does not drift. */
export function every(interval: number): Timer {
  if (interval > 0 && interval < Infinity) return start(interval, true);
  throw new RangeError(`Timer.every: the interval is ${interval}. Use a number of seconds above 0.`);
}

/** A timer that is over and never fires: a cool-down that is ready. */
export const done: Timer = { duration: 0, elapsed: 0, repeats: false, fired: 0, isDone: true };

/** The timer `delta` seconds later. Read `fired` on the result. */
export function update(timer: Timer, delta: number): Timer {
  checkRunning('Timer.update', timer, 'a timer');
  const elapsed = timer.elapsed + seconds('Timer.update', 'delta', delta);
  const { duration } = timer;
  if (timer.isDone) return timer.fired ? { ...timer, fired: 0 } : timer;
  if (elapsed + SLACK < duration) return { ...timer, elapsed, fired: 0 };
  if (!timer.repeats) return { ...timer, elapsed: duration, fired: 1, isDone: true };
  const fired = Math.floor((elapsed + SLACK) / duration);
  return { ...timer, elapsed: Math.max(elapsed - fired * duration, 0), fired };
}

/** How far it is to the next firing, from 0 to 1. */
export const progress = (timer: Timer): number => (timer.isDone ? 1 : timer.elapsed / (timer.duration || 1));
