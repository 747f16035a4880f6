// `Math.sin` and `Math.cos` may differ in their last bits between engines. These use only + − × ÷, which may not.

const HALF_PI = Math.PI / 2;

/** The sine of `angle + quarters × π/2`, by Taylor series within an eighth of a turn. Good to about 1e-14. */
function turnedSine(angle: number, quarters: number): number {
  const nearest = Math.floor(angle / HALF_PI + 0.5);
  const x = angle - nearest * HALF_PI;
  const quadrant = (nearest + quarters) & 3;
  const s = x * x;
  const value =
    quadrant & 1
      ? 1 +
        s *
          (-1 / 2 +
            s *
              (1 / 24 + s * (-1 / 720 + s * (1 / 40320 + s * (-1 / 3628800 + s * (1 / 479001600 - s / 87178291200))))))
      : x +
        x * s * (-1 / 6 + s * (1 / 120 + s * (-1 / 5040 + s * (1 / 362880 + s * (-1 / 39916800 + s / 6227020800)))));
  return quadrant & 2 ? 0 - value : value;
}

export const sin = (angle: number): number => turnedSine(angle, 0);
export const cos = (angle: number): number => turnedSine(angle, 1);
