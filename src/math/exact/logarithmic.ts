import { LN2_HEAD, LN2_TAIL, MAX_POWER, expOfSum, scaled } from './exponential.js';
import { polynomial } from './polynomial.js';

// ln(11/16) to ln(23/16), each in two parts as ln 2 is.
const FIRST_SIXTEENTH = 11;
const LOG_HEADS = [
  -0.37469482421875, -0.287689208984375, -0.2076416015625, -0.1335296630859375, -0.064544677734375, 0.0,
  0.0606231689453125, 0.1177825927734375, 0.171844482421875, 0.22314453125, 0.2719268798828125, 0.318450927734375,
  0.3628997802734375,
];
const LOG_TAILS = [
  1.374777339306393e-6, 7.136532594072561e-6, 2.2367842554983845e-6, -1.7295385851231463e-6, 6.156596803828327e-6, 0.0,
  1.4528711223425805e-6, 4.428829459545388e-7, 5.77450478422234e-6, -9.799357902442336e-7, 6.835600829258832e-6,
  2.8033841596158103e-6, 5.7134159309531376e-6,
];

/** A Chebyshev fit in s² to 2 (atanh s − s) / s³, for |s| ≤ 0.172. */
const ATANH = [
  0.14616576421644387, 0.15331711346672997, 0.18182889433757515, 0.22222211130560726, 0.28571428626001427,
  0.3999999999989945, 0.666666666666667,
];

/** Not far below this, numbers are subnormal, and their bits hold no exponent. */
const TINY = 1e-300;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The second result of `logHead`, which is too hot to make a pair. */
const logTail = /* @__PURE__ */ new Float64Array(1);

const isPositive = (x: number) => x > 0 && x < Infinity;

/** The logarithm of what is not positive and finite. */
const logOfEdge = (x: number) => (+x === 0 ? -Infinity : x > 0 ? Infinity : NaN);

/** The n for which x / 2ⁿ lies between √½ and √2. */
function exponentOf(x: number): number {
  if (x < TINY) return exponentOf(scaled(x, 128)) - 128;
  bits.setFloat64(0, x * Math.SQRT1_2);
  return (bits.getUint32(0) >>> 20) - 1022;
}

/**
 * The first 24 bits of ln x, whose products with other short numbers are exact. About 40 more go to `logTail`.
 * With x = 2ⁿ·m, and c the sixteenth nearest to m: ln x = n ln 2 + ln c + 2 atanh((m − c) / (m + c)).
 */
function logHead(x: number): number {
  const n = exponentOf(x);
  const m = scaled(x, -n);
  const sixteenths = (m * 16 + 0.5) | 0;
  const gap = m - sixteenths / 16;
  const inverse = 1 / (m + sixteenths / 16);

  // The quotient's head, and then its tail from the exact remainder.
  const s = gap * inverse;
  const sHead = Math.fround(s);
  const gapHead = Math.fround(gap);
  const sTail = (gap - sHead * (sixteenths / 8) - sHead * gapHead - sHead * (gap - gapHead)) * inverse;
  const square = s * s;
  const series = s * square * (2 / 3 + square * (2 / 5 + square * (2 / 7 + square * (2 / 9 + square * (2 / 11)))));

  const whole = n * LN2_HEAD + LOG_HEADS[sixteenths - FIRST_SIXTEENTH];
  const small = n * LN2_TAIL + LOG_TAILS[sixteenths - FIRST_SIXTEENTH] + 2 * sTail + series;
  const head = Math.fround(whole + 2 * sHead + small);
  logTail[0] = whole - head + 2 * sHead + small;
  return head;
}

/** ln x times a factor that is given as a short head and a tail. */
function logTimes(x: number, factorHead: number, factorTail: number): number {
  if (!isPositive(x)) return logOfEdge(x);
  const head = logHead(x);
  return head * factorHead + (head * factorTail + logTail[0] * (factorHead + factorTail));
}

/** `Math.log`, with the same bits everywhere. */
export function log(x: number): number {
  if (!isPositive(x)) return logOfEdge(x);
  // This needs no extra bits. With s = f / (2 + f): ln(1 + f) = 2 atanh s, and 2s = f − s·f.
  const n = exponentOf(x);
  const f = scaled(x, -n) - 1;
  const s = f / (2 + f);
  return n * LN2_HEAD + f + (n * LN2_TAIL - s * (f - s * s * polynomial(s * s, ATANH)));
}

/** `Math.log2`, with the same bits everywhere. */
export const log2 = (x: number): number => logTimes(x, 1.4426950216293335, 1.9259629911266175e-8);

/** `Math.log10`, with the same bits everywhere. */
export const log10 = (x: number): number => logTimes(x, 0.4342944771051407, 4.798111141615973e-9);

/** ln(1 + x + smaller), with neither sum rounded. */
export function log1pOfSum(x: number, smaller: number): number {
  const sum = x + smaller;
  if (Math.abs(sum) < 1e-8) return x + (smaller - (sum * sum) / 2);
  const whole = 1 + sum;
  if (!isPositive(whole)) return logOfEdge(whole);
  const lost = sum - (whole - 1) + (x - sum + smaller);
  return logHead(whole) + (logTail[0] + lost / whole);
}

/** `Math.log1p`, with the same bits everywhere. */
export const log1p = (x: number): number => (x === 0 ? x : log1pOfSum(+x, 0));

/** x^y, for an x that is not negative and a y that is not 0. */
function positivePower(x: number, y: number): number {
  if (!isPositive(x)) return expOfSum(y * logOfEdge(x), 0);
  const head = logHead(x);
  if (head === 0 || !(Math.abs(y * head) < MAX_POWER)) return expOfSum(y * head, 0);
  const yHead = Math.fround(y);
  return expOfSum(yHead * head, (y - yHead) * head + y * logTail[0]);
}

/** `Math.pow` and `**`, with the same bits everywhere. */
export function pow(x: number, y: number): number {
  // The build sends every `**` here, and that of two BigInts is exact already.
  // eslint-disable-next-line house/exact-math
  if (typeof x === 'bigint') return x ** y;
  if (y === 2) return x * x;
  if (+y === 0) return 1;
  if (x > 0) return y === 0.5 ? Math.sqrt(x) : positivePower(x, y);
  if (x < 0 && x > -Infinity && Math.floor(y) !== +y) return NaN;
  const size = positivePower(Math.abs(x), y);
  return Math.abs(y % 2) === 1 && (x < 0 || Object.is(x, -0)) ? -size : size;
}
