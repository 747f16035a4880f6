import { notNegative } from './check.js';

/** Drag on every body, as rates a second: speed falls as `e^(-rate × seconds)`, at any frame rate. */
export interface Resistance {
  readonly linear: number;
  readonly angular: number;
}

/** Makes a world's drag. Spin is slowed at the same rate as movement, unless `angular` is given. */
export const Resistance = (linear: number, angular = linear): Resistance => ({
  linear: notNegative('Resistance', 'linear', linear),
  angular: notNegative('Resistance', 'angular', angular),
});

/** The share of speed left after `seconds` of drag: `e^-x` by its series, as `Math.exp` differs between engines. */
export function dragFactor(rate: number, seconds: number): number {
  const x = rate * seconds;
  return 1 / (1 + x + 0.5 * x * x);
}
