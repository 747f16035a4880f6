/** One whole turn, in radians. */
export const TAU = /* @__PURE__ */ (() => 2 * Math.PI)();

/** An angle in degrees as the radians that everything takes: `node.rotateTo(degrees(45))`. */
export const degrees = (angle: number): number => (angle / 180) * Math.PI;

/** An angle in radians as degrees, to show to a player. */
export const toDegrees = (radians: number): number => (radians / Math.PI) * 180;

/** The nearest number to `value` from `min` to `max`. */
export const clamp = (value: number, min = 0, max = 1): number => Math.min(Math.max(value, min), max);

/** `from` at `amount` 0, and exactly `to` at 1. */
export const lerp = (from: number, to: number, amount: number): number =>
  amount === 1 ? to : from + (to - from) * amount;

/** The remainder that lies from 0 up to, but never at, `limit`. Unlike `%`, it takes the sign of `limit`. */
export function wrap(value: number, limit: number): number {
  const rest = value % limit;
  // The second remainder is for a rest so small that adding the limit rounds to the limit. Adding 0 turns -0 into 0.
  return (rest * limit < 0 ? (rest + limit) % limit : rest) + 0;
}
