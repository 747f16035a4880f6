/** Frame times are whole tenths of a millisecond, so that a replay holds them exactly and in little room. */
export const TICKS_PER_SECOND = 10_000;

const MAX_DELTA = 0.1;

/** Adds a frame's time to the steps that a game is owed, none of which may be longer than a frame ever is. */
export function owe(steps: number[], delta: number): void {
  const joined = Math.round((steps[steps.length - 1] + delta) * TICKS_PER_SECOND) / TICKS_PER_SECOND;
  if (joined <= MAX_DELTA) steps[steps.length - 1] = joined;
  else steps.push(delta);
}

/** A screen's frames come a little early or late. Without slack, a limit of 30 on a 60 Hz screen would often give 20. */
const SLACK_MS = 2;

/**
 * Gives a function that turns animation-frame times into the seconds that a game should advance, or undefined for a
 * frame that the limit skips. The first call only sets the clock, so make a new pacer after a pause.
 */
export function pacer(frameRateLimit: number): (now: number) => number | undefined {
  const interval = frameRateLimit > 0 ? 1000 / frameRateLimit : 0;
  let last: number | undefined;
  let due = -Infinity;
  return (now) => {
    if (now < due - SLACK_MS) return undefined;
    due = (now - due < interval ? due : now) + interval;
    // Rounding the clock, and not the difference, keeps the error from adding up.
    const ticks = Math.round((now * TICKS_PER_SECOND) / 1000);
    const delta = (ticks - (last ?? ticks)) / TICKS_PER_SECOND;
    last = ticks;
    return Math.max(0, Math.min(delta, MAX_DELTA));
  };
}
