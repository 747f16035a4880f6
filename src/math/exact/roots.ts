/** Between these, squares and cubes neither overflow nor lose bits to underflow. */
const SMALL = 1e-280;
const LARGE = 1e280;

/** 2⁶⁰⁰, by which scaling is exact. */
const SCALE = 4.149515568880993e180;
const CBRT_OF_SCALE = 1.6069380442589903e60;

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

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Two thirds of the exponent's bias, less a little that centres the error of a first guess within 3.2%. */
const GUESS_BIAS = (682 << 20) - 35_000;

/** `Math.cbrt`, with the same bits everywhere. */
export function cbrt(x: number): number {
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return +x;
  if (size < SMALL) return cbrt(x * SCALE) / CBRT_OF_SCALE;
  if (size > LARGE) return cbrt(x / SCALE) * CBRT_OF_SCALE;
  // A number's bits are nearly its logarithm.
  bits.setFloat64(0, size);
  bits.setUint32(0, ((bits.getInt32(0) / 3) | 0) + GUESS_BIAS);
  let root = bits.getFloat64(0);
  // Where root³ = size × (1 + e), the series of (1 + e)^(−1/3) corrects it. Newton's step then finds the last bits.
  const inverse = 1 / size;
  let e = root * root * (root * inverse) - 1;
  root *= 1 - e * (1 / 3) + e * e * (2 / 9 - e * (14 / 81));
  e = root * root * (root * inverse) - 1;
  root *= 1 - e * (1 / 3) + e * e * (2 / 9);
  root -= (root - size / (root * root)) * (1 / 3);
  return x < 0 ? -root : root;
}
