import { exp, expOfSum } from './exponential.js';
import { log, log1pOfSum } from './logarithmic.js';
import { polynomial } from './polynomial.js';
import { SINE } from './trigonometric.js';

/** A Chebyshev fit in x² to (tanh x − x) / x³, for |x| ≤ 0.7. */
const TANH = [
  5.238487209483162e-6, -2.8326601500430237e-5, 8.970281998106509e-5, -0.000235970027845338, 0.0005890911465294339,
  -0.0014556466795140578, 0.003592103046776906, -0.008863233408263286, 0.021869488429414517, -0.05396825396547009,
  0.13333333333330483, -0.33333333333333326,
];

/** Beyond this, x² ± 1 rounds to x². */
const LARGE = 1e9;

/** e^|x| / 2, which is finite a little further than e^|x|. */
const halfExp = (x: number) => expOfSum(Math.abs(x), 0, -1);

/** `Math.sinh`, with the same bits everywhere. */
export function sinh(x: number): number {
  if (x === 0) return x;
  // sinh x = −i sin ix.
  if (Math.abs(x) < 1) return x - x * x * x * polynomial(-x * x, SINE);
  const half = halfExp(x);
  return Math.sign(x) * (half - 0.25 / half);
}

/** `Math.cosh`, with the same bits everywhere. */
export function cosh(x: number): number {
  const half = halfExp(x);
  return half + 0.25 / half;
}

/** `Math.tanh`, with the same bits everywhere. */
export function tanh(x: number): number {
  if (x === 0) return x;
  if (Math.abs(x) < 0.7) return +x + x * x * x * polynomial(x * x, TANH);
  return Math.sign(x) * (1 - 2 / (exp(2 * Math.abs(x)) + 1));
}

/** `Math.asinh`, with the same bits everywhere. */
export function asinh(x: number): number {
  const size = Math.abs(x);
  return Math.sign(x) * (size > LARGE ? log(size) + Math.LN2 : log1pOfSum(size, (x * x) / (1 + Math.sqrt(1 + x * x))));
}

/** `Math.acosh`, with the same bits everywhere. */
export function acosh(x: number): number {
  if (x > LARGE) return log(x) + Math.LN2;
  const over = x - 1;
  return over < 0 ? NaN : log1pOfSum(Math.sqrt(2 * over + over * over), over);
}

/** `Math.atanh`, with the same bits everywhere. */
export function atanh(x: number): number {
  const size = Math.abs(x);
  const twice = size < 0.5 ? log1pOfSum(2 * size, (2 * x * x) / (1 - size)) : log1pOfSum((2 * size) / (1 - size), 0);
  return (Math.sign(x) * twice) / 2;
}
