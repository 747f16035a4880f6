/** Between these, sums of squares neither overflow nor lose bits to underflow. */
const SMALL = 1e-280;
const LARGE = 1e280;

/** 2⁶⁰⁰, by which scaling is exact. */
const SCALE = 4.149515568880993e180;

function sumOfSquares(values: readonly number[], scale: number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * scale * (values[i] * scale);
  return sum;
}

/** `Math.hypot`, with the same bits everywhere. */
export function hypot(...values: number[]): number {
  const sum = sumOfSquares(values, 1);
  if (sum > SMALL && sum < LARGE) return Math.sqrt(sum);
  if (values.some((value) => Math.abs(value) === Infinity)) return Infinity;
  const scale = sum < 1 ? SCALE : 1 / SCALE;
  return Math.sqrt(sumOfSquares(values, scale)) / scale;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

/** Two thirds of the exponent's bias, less a little that centres the error of a first guess within 3.2%. */
const GUESS_BIAS = (((254 << 23) / 3) | 0) - 280_000;
/** 2⁴⁰ and its cube, within which a 32-bit float can hold the guess. */
const ROOT_OF_RANGE = 0x10000000000;
const RANGE = ROOT_OF_RANGE * ROOT_OF_RANGE * ROOT_OF_RANGE;

/** `Math.cbrt`, with the same bits everywhere. */
export function cbrt(x: number): number {
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return +x;
  if (size < 1 / RANGE) return cbrt(x * RANGE) / ROOT_OF_RANGE;
  if (size > RANGE) return cbrt(x / RANGE) * ROOT_OF_RANGE;
  // A number's bits are nearly its logarithm.
  bits.setFloat32(0, size, true);
  bits.setInt32(0, ((bits.getInt32(0, true) / 3) | 0) + GUESS_BIAS, true);
  let root = bits.getFloat32(0, true);
  // Where root³ = size × (1 + e), the series of (1 + e)^(−1/3) corrects it. Newton's step then finds the last bits.
  const inverse = 1 / size;
  let e = root * root * (root * inverse) - 1;
  root *= 1 - e * (1 / 3) + e * e * (2 / 9 - e * (14 / 81));
  e = root * root * (root * inverse) - 1;
  root *= 1 - e * (1 / 3) + e * e * (2 / 9);
  root -= (root - size / (root * root)) * (1 / 3);
  return x < 0 ? -root : root;
}
