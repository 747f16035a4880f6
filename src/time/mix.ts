import type { RGBA } from '../math/rgba.js';
import { lerp } from '../math/scalar.js';
import type { Vector2 } from '../math/vector2.js';

/** A value that has others in between. */
export type Mixable = number | Vector2 | RGBA;

/** Widens a literal, since what lies between 0 and 1 is any number. */
export type Mixed<Value extends Mixable> = Value extends number ? number : Value;

/** `from` at `amount` 0, and `to` at 1. */
export function mix<Value extends Mixable>(from: Value, to: Mixed<Value>, amount: number): Mixed<Value>;
export function mix(from: Mixable, to: Mixable, amount: number): Mixable {
  if (typeof from === 'number') return lerp(from, to as number, amount);
  return 'mix' in from ? from.mix(to as RGBA, amount) : from.lerp(to as Vector2, amount);
}
