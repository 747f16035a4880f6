// Arguments for each function of ExactMath, made by exact arithmetic so that every engine has the same ones.

const FAR = [1e-300, 1e-30, 1e-9, 1e-3, 1, 1e3, 1e9, 1e30, 1e300];
const ANGLES = [1e-9, 1, 7, 1e3, 1e8];

/** `count` lists of arguments for each function, by its name. */
export function casesOf(count) {
  let state = 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const unit = () => next() + next() / 2147483647;
  const upTo = (...sizes) => unit() * sizes[Math.floor(next() * sizes.length)];
  const within = (...sizes) => (next() < 0.5 ? -1 : 1) * upTo(...sizes);
  // Near a multiple of π/2, nearly every bit of an angle cancels.
  const angle = () => [next() < 0.2 ? (Math.round(within(10, 1e6)) * Math.PI) / 2 : within(...ANGLES)];
  const fraction = () => [next() < 0.2 ? 1 - upTo(1e-9, 0.01) : within(1e-9, 0.1, 0.99999, 0.99999)];
  const power = () => [within(1e-9, 0.1, 1, 2, 40, 700)];
  const positive = () => [next() < 0.5 ? 1 + within(1e-9, 0.1, 0.9) : upTo(...FAR)];
  const any = () => [within(1, 2, 4, ...FAR)];
  const makers = {
    ...{ sin: angle, cos: angle, tan: angle, asin: fraction, acos: fraction, atanh: fraction },
    ...{ exp: power, expm1: power, sinh: power, cosh: power, tanh: power },
    ...{ log: positive, log2: positive, log10: positive, atan: any, asinh: any, cbrt: any },
    log1p: () => (next() < 0.5 ? fraction() : positive()),
    acosh: () => [1 + upTo(1e-9, 0.01, 1, 1e3, 1e30)],
    atan2: () => [within(1e-9, 1, 1, 1e3), within(1e-9, 1, 1, 1e3)],
    hypot: () => (next() < 0.5 ? [within(...FAR), within(...FAR)] : [within(9), within(9), within(9)]),
    pow: () => (next() < 0.5 ? [upTo(1, 10, 1e3), within(1, 4, 30)] : [1 + within(0.01, 0.4), within(100, 1300)]),
  };
  return Object.fromEntries(Object.entries(makers).map(([name, make]) => [name, [...Array(count)].map(make)]));
}

/** A hash of the bits of each function's results. */
export function hashesOf(math) {
  const view = new DataView(new ArrayBuffer(8));
  const hashOf = (name, cases) =>
    cases.reduce((hash, values) => {
      view.setFloat64(0, math[name](...values));
      for (let at = 0; at < 8; at++) hash = Math.imul(hash ^ view.getUint8(at), 0x01000193);
      return hash >>> 0;
    }, 0);
  return Object.fromEntries(Object.entries(casesOf(5000)).map(([name, cases]) => [name, hashOf(name, cases)]));
}
