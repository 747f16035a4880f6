import { polynomial } from './polynomial.js';

// π/2 in four parts. The first three are short, so that their products with a count of quarter turns are exact.
const HALF_PI_1 = 1.5707963109016418;
const HALF_PI_2 = 1.5893254712295857e-8;
const HALF_PI_3 = 6.123233932053594e-17;
const HALF_PI_4 = 6.36831716351095e-25;

/** Beyond this, those products are not exact, and whole turns are first dropped by a remainder. */
const MAX_ANGLE = 1e8;

/** Taylor's series in x², for (sin x − x) / x³. */
export const SINE = [
  1 / 355687428096000,
  -1 / 1307674368000,
  1 / 6227020800,
  -1 / 39916800,
  1 / 362880,
  -1 / 5040,
  1 / 120,
  -1 / 6,
];

/** The same for (cos x − 1) / x². */
const COSINE = [1 / 20922789888000, -1 / 87178291200, 1 / 479001600, -1 / 3628800, 1 / 40320, -1 / 720, 1 / 24, -1 / 2];

/** A function of the angle `quarters × π/2 + x + tail`, where |x| ≤ π/4 and `tail` is what rounding took from x. */
type Kernel = (quarters: number, x: number, tail: number) => number;

/** Cody and Waite's range reduction. */
function reduce(angle: number, shift: number, kernel: Kernel): number {
  if (Math.abs(angle) > MAX_ANGLE) angle %= 2 * Math.PI;
  const quarters = Math.floor(angle * (2 / Math.PI) + 0.5);
  const head = angle - quarters * HALF_PI_1 - quarters * HALF_PI_2;
  const x = head - quarters * HALF_PI_3;
  return kernel(quarters + shift, x, head - x - quarters * HALF_PI_3 - quarters * HALF_PI_4);
}

const sine: Kernel = (quarters, x, tail) => {
  const square = x * x;
  const value =
    quarters & 1
      ? 1 + (square * polynomial(square, COSINE) - x * tail)
      : x + (x * square * polynomial(square, SINE) + tail);
  return quarters & 2 ? -value : value;
};

const tangent: Kernel = (quarters, x, tail) => {
  const square = x * x;
  const bend = polynomial(square, COSINE);
  const cosine = 1 + square * bend;
  // tan x = x + (sin x − x cos x) / cos x, which leaves the rounding errors in the smaller term.
  const excess = (x * square * (polynomial(square, SINE) - bend) + tail / cosine) / cosine;
  const value = x + excess;
  if (!(quarters & 1)) return value;
  const inverse = -1 / value;
  return inverse + inverse * inverse * (x - value + excess);
};

/** `Math.sin`, with the same bits everywhere. */
export const sin = (radians: number): number => (radians === 0 ? radians : reduce(radians, 0, sine));

/** `Math.cos`, with the same bits everywhere. */
export const cos = (radians: number): number => reduce(radians, 1, sine);

/** `Math.tan`, with the same bits everywhere. */
export const tan = (radians: number): number => (radians === 0 ? radians : reduce(radians, 0, tangent));
