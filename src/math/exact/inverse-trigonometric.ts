import { polynomial } from './polynomial.js';

/** π/2 less `Math.PI / 2`. */
const HALF_PI_TAIL = 6.123233995736766e-17;

const ATAN_OF_HALF = 0.4636476090008061;

/** A Chebyshev fit in x² to (atan x − x) / x³, for |x| ≤ 7/16. */
const ARCTANGENT = [
  -0.017547235157290005, 0.03782521866106712, -0.05033942776485848, 0.05847724720645106, -0.06663239299107136,
  0.07692087348767168, -0.09090900195560148, 0.11111110900560475, -0.1428571428314864, 0.1999999999998777,
  -0.33333333333333326,
];

/** The same to (asin x − x) / x³, for |x| ≤ 1/2. */
const ARCSINE = [
  0.028757851367421566, -0.014851887071247204, 0.01740087944269402, 0.005457506718640358, 0.01032281435018578,
  0.011479177415184906, 0.013971212973552933, 0.017352392720869973, 0.02237217294214989, 0.030381944138531247,
  0.04464285714635543, 0.07499999999998433, 0.16666666666666669,
];

/** For a slope from 0 to 1, by atan t = atan c + atan((t − c) / (1 + t·c)) with c at 0, 1/2 or 1. */
function angleOf(slope: number): number {
  const near = slope < 7 / 16 ? 0 : slope < 11 / 16 ? 0.5 : 1;
  const x = (slope - near) / (1 + slope * near);
  return (near === 0.5 ? ATAN_OF_HALF : (near * Math.PI) / 4) + (x + x * x * x * polynomial(x * x, ARCTANGENT));
}

const isNegative = (x: number) => x < 0 || Object.is(x, -0);

/** `Math.atan2`, with the same bits everywhere. */
export function atan2(y: number, x: number): number {
  const rise = Math.abs(y);
  const run = Math.abs(x);
  // Two zeros or two infinities have no quotient.
  let angle = angleOf(rise === run ? Math.sign(rise) : Math.min(rise, run) / Math.max(rise, run));
  if (rise > run) angle = Math.PI / 2 + ((x < 0 ? angle : -angle) + HALF_PI_TAIL);
  else if (isNegative(x)) angle = Math.PI - (angle - 2 * HALF_PI_TAIL);
  return isNegative(y) ? -angle : angle;
}

/** `Math.atan`, with the same bits everywhere. */
export const atan = (x: number): number => atan2(x, 1);

/** asin x − x. */
const excessOf = (x: number) => x * x * x * polynomial(x * x, ARCSINE);

/** `Math.asin`, with the same bits everywhere. */
export function asin(x: number): number {
  if (Math.abs(x) <= 0.5) return +x + excessOf(x);
  // asin x = π/2 − 2 asin √((1 − x) / 2).
  const root = Math.sqrt((1 - Math.abs(x)) / 2);
  return Math.sign(x) * (Math.PI / 2 - 2 * root - (2 * excessOf(root) - HALF_PI_TAIL));
}

/** `Math.acos`, with the same bits everywhere. */
export function acos(x: number): number {
  if (Math.abs(x) <= 0.5) return Math.PI / 2 - (x - (HALF_PI_TAIL - excessOf(x)));
  const root = Math.sqrt((1 - Math.abs(x)) / 2);
  return x > 0 ? 2 * (root + excessOf(root)) : Math.PI - 2 * (root + (excessOf(root) - HALF_PI_TAIL));
}
