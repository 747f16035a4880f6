/** Refuses a speed of time that would run a clock backwards, or fill it with NaN. */
export function checkedScale(owner: string, scale: number): number {
  if (Number.isFinite(scale) && scale >= 0) return scale;
  throw new RangeError(`timeScale of ${owner} returned ${scale}. Return 0 or more, where 1 is the usual speed.`);
}
