import { polynomial } from './polynomial.js';

// ln 2 in two parts. The first is short, so that its product with an exponent is exact.
export const LN2_HEAD = 0.6931471806019545;
export const LN2_TAIL = -4.2009150726810846e-11;

/** A Chebyshev fit to (eˣ − 1 − x) / x², for |x| ≤ ln 2 / 2. */
const EXPONENTIAL = [
  2.091577846431406e-9, 2.5105506645023565e-8, 2.755727074045303e-7, 2.755725470238583e-6, 2.480158732820053e-5,
  0.0001984126987537228, 0.0013888888888882783, 0.008333333333325976, 0.04166666666666667, 0.1666666666666667, 0.5,
];

/** Beyond this, eˣ is 0 or infinite. */
export const MAX_POWER = 750;

const MAX_SHIFT = 550;

const POWERS_OF_TWO = /* @__PURE__ */ (() => {
  const powers = new Float64Array(2 * MAX_SHIFT + 1).fill(1);
  for (let i = 1; i <= MAX_SHIFT; i++)
    powers[MAX_SHIFT - i] = 1 / (powers[MAX_SHIFT + i] = 2 * powers[MAX_SHIFT + i - 1]);
  return powers;
})();

/** x × 2ⁿ. It takes two steps, since 2ⁿ may be out of range when the product is not. */
export const scaled = (x: number, n: number): number =>
  x * POWERS_OF_TWO[MAX_SHIFT + (n >> 1)] * POWERS_OF_TWO[MAX_SHIFT + n - (n >> 1)];

/** e^(x + tail) − 1 − x. */
function excessOf(x: number, tail: number): number {
  const sum = x + tail;
  return tail + sum * sum * polynomial(sum, EXPONENTIAL);
}

/** e^(power + tail) × 2^shift, for a small `tail`. It takes out n × ln 2, which comes back as a factor of 2ⁿ. */
export function expOfSum(power: number, tail: number, shift = 0): number {
  if (!(Math.abs(power) < MAX_POWER)) return power < 0 ? 0 : power * Infinity;
  const n = Math.floor(power * Math.LOG2E + 0.5) | 0;
  const x = power - n * LN2_HEAD;
  const head = 1 + x;
  return scaled(head + (1 - head + x + excessOf(x, tail - n * LN2_TAIL)), n + shift);
}

/** `Math.exp`, with the same bits everywhere. */
export const exp = (power: number): number => expOfSum(power, 0);

/** `Math.expm1`, with the same bits everywhere. */
export function expm1(power: number): number {
  if (!(Math.abs(power) < 36)) return exp(power) - 1;
  if (power === 0) return power;
  const n = Math.floor(power * Math.LOG2E + 0.5) | 0;
  const x = power - n * LN2_HEAD;
  const factor = POWERS_OF_TWO[MAX_SHIFT + n];
  return factor - 1 + factor * x + factor * excessOf(x, -n * LN2_TAIL);
}
