import { clamp } from '../math/scalar.js';

/** How much of `duration` has gone at `time`, from 0 to 1. What takes no time is done as soon as it starts. */
export const progress = (time: number, duration: number): number => (time >= duration ? 1 : clamp(time / duration));
