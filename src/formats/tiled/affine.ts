import * as ExactMath from '../../math/exact/index.js';
import { Point, type XY } from '../../math/vector2.js';

/** Takes (x, y) to (a·x + c·y + e, b·x + d·y + f). */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const moving = (x: number, y: number): Affine => [1, 0, 0, 1, x, y];

export const scaling = (x: number, y: number): Affine => [x, 0, 0, y, 0, 0];

/** Clockwise. Rounded, so that quarter turns are exact and every browser gives a level the same colliders. */
export function turning(degrees: number): Affine {
  const [cos, sin] = [ExactMath.cos, ExactMath.sin].map(
    (of) => Math.round(of((degrees / 180) * Math.PI) * 2 ** 30) / 2 ** 30,
  );
  return [cos, sin, -sin, cos, 0, 0];
}

/** One step after another. */
export const inTurn = (...steps: Affine[]): Affine =>
  steps.reduce(([a, b, c, d, e, f], [A, B, C, D, E, F]) => [
    A * a + C * b,
    B * a + D * b,
    A * c + C * d,
    B * c + D * d,
    A * e + C * f + E,
    B * e + D * f + F,
  ]);

export const apply = ([a, b, c, d, e, f]: Affine, { x, y }: XY): Point => Point(a * x + c * y + e, b * x + d * y + f);
