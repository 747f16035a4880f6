// The true values of Math's functions, in fixed point on BigInts: plain series, with 256 bits after the point.

const BITS = 256n;
const ONE = 1n << BITS;
const times = (a, b) => (a * b) / ONE;
const over = (a, b) => (a << BITS) / b;
const abs = (a) => (a < 0n ? -a : a);
const lengthOf = (a) => BigInt(abs(a).toString(2).length);

function fixed(x) {
  let shift = BITS;
  for (; !Number.isInteger(x); shift--) x *= 2;
  return BigInt(x) << shift;
}

function sqrt(a) {
  if (a === 0n) return a;
  for (let root = 1n << ((lengthOf(a) + BITS) / 2n + 1n); ;) {
    const next = (root + over(a, root)) / 2n;
    if (next >= root) return root;
    root = next;
  }
}

/** Sums terms from `first` on, each made from the one before and divided by `divisor(n)`. */
function series(first, next, divisor = () => 1n) {
  let sum = 0n;
  for (let term = first, n = 1n; term !== 0n; term = next(term, n++)) sum += term / divisor(n);
  return sum;
}

const oddSeries = (x, sign) =>
  series(
    x,
    (term) => sign * times(term, times(x, x)),
    (n) => 2n * n - 1n,
  );
const LN2 = 2n * oddSeries(ONE / 3n, 1n);

function log(x) {
  const n = lengthOf(x) - BITS;
  return n * LN2 + 2n * oddSeries(over((x >> n) - ONE, (x >> n) + ONE), 1n);
}

const exp = (x) => series(ONE, (term, n) => times(term, x % LN2) / n) << (x / LN2);
const hypot = (...values) => sqrt(values.reduce((sum, value) => sum + times(value, value), 0n));
const atan = (x) => (abs(x) > ONE / 4n ? 2n * atan(over(x, ONE + hypot(ONE, x))) : oddSeries(x, -1n));
const PI = 4n * atan(ONE);
const atan2 = (y, x) => 2n * atan(over(y, hypot(x, y) + x));

function sin(angle) {
  const x = angle % (2n * PI);
  return series(x, (term, n) => -times(term, times(x, x)) / (2n * n * (2n * n + 1n)));
}

const cos = (x) => sin(x + PI / 2n);
const sinh = (x) => (exp(x) - exp(-x)) / 2n;
const cosh = (x) => (exp(x) + exp(-x)) / 2n;
const odd = (of) => (x) => (x < 0n ? -of(-x) : of(x));

const TRUE = {
  ...{ sin, cos, atan, atan2, exp, log, sinh, cosh, hypot },
  tan: (x) => over(sin(x), cos(x)),
  asin: (x) => atan2(x, sqrt(ONE - times(x, x))),
  acos: (x) => atan2(sqrt(ONE - times(x, x)), x),
  expm1: (x) => exp(x) - ONE,
  log1p: (x) => log(ONE + x),
  log2: (x) => over(log(x), LN2),
  log10: (x) => over(log(x), log(10n * ONE)),
  pow: (x, y) => exp(times(y, log(x))),
  cbrt: odd((x) => exp(log(x) / 3n)),
  tanh: (x) => over(sinh(x), cosh(x)),
  asinh: odd((x) => log(x + hypot(x, ONE))),
  acosh: (x) => log(x + sqrt(times(x, x) - ONE)),
  atanh: (x) => log(over(ONE + x, ONE - x)) / 2n,
};

/** How far a result is from the true one, in units in the last place. It is 0 for what is too small to judge here. */
export function errorOf(name, values, result) {
  if ([...values, Math[name](...values)].some((value) => Math.abs(value) < 1e-25)) return 0;
  const truth = TRUE[name](...values.map(fixed));
  return Number((abs(fixed(result) - truth) * 1000n) >> (lengthOf(truth) - 53n)) / 1000;
}
