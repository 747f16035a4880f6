// The members of `Signal`. Waves repeat once a second: `affectTime` changes that.
import { scramble } from '../math/dice.js';
import * as ExactMath from '../math/exact/index.js';
import { TAU, lerp, wrap } from '../math/scalar.js';
import { Point, type XY } from '../math/vector2.js';
import { linear, sineIn, sineInOut, sineOut, type Easing } from './easings.js';
import { mix, type Mixable, type Mixed } from './mix.js';
import { progress } from './progress.js';
import { Signal } from './signal.js';

/** Makes a signal from a function of the time in seconds. */
/* @__NO_SIDE_EFFECTS__ */
export const of = <Value>(at: (time: number) => Value): Signal<Value> => new Signal(at);

/** The same value at all times. */
export const fixed = <Value>(value: Value): Signal<Value> => of(() => value);

/** Reads several named signals at once: `Signal.all({ x, y })` is a signal of `{ x, y }`. */
export const all = <Values extends object>(signals: { [Name in keyof Values]: Signal<Values[Name]> }): Signal<Values> =>
  of((time) => {
    const values = (Array.isArray(signals) ? [] : {}) as Values;
    for (const name in signals) values[name] = signals[name].at(time);
    return values;
  });

/** The time itself. */
export const Time: Signal<number> = /* @__PURE__ */ of((time) => time);

/** True for `interval` seconds, then false for as long, and so on. */
export const Pulse = (interval: number): Signal<boolean> => of((time) => Math.floor(time / interval) % 2 === 0);

/** Glides from 1 to 0 and back. */
export const SmoothPulse: Signal<number> = /* @__PURE__ */ of((time) => (ExactMath.cos(TAU * time) + 1) / 2);

/** Between -1 and 1, rising from 0. */
export const SinWave: Signal<number> = /* @__PURE__ */ of((time) => ExactMath.sin(TAU * time));

/** Between -1 and 1, falling from 1. */
export const CosWave: Signal<number> = /* @__PURE__ */ of((time) => ExactMath.cos(TAU * time));

/** Between -1 and 1 at a steady pace, rising from 0. */
export const TriangleWave: Signal<number> = /* @__PURE__ */ of((time) => Math.abs(4 * wrap(time - 0.25, 1) - 2) - 1);

/** Rises from 0 to 1, jumps to -1 halfway, and rises back to 0. */
export const SawWave: Signal<number> = /* @__PURE__ */ of((time) => 2 * wrap(time + 0.5, 1) - 1);

/** Wanders smoothly between -1 and 1, to a new random value each second: for flicker and screen shake. */
export function Noise(seed = 0): Signal<number> {
  const valueAt = (second: number) => scramble(scramble(seed + 1) + second) / 2 ** 31 - 1;
  return of((time) => {
    const second = Math.floor(time);
    return lerp(valueAt(second), valueAt(second + 1), sineInOut(time - second));
  });
}

/** Circles `center` once a second, anticlockwise from the bottom. */
export const Orbit = (center: XY, radius: number): Signal<Point> =>
  of((time) => Point(center.x + radius * ExactMath.sin(TAU * time), center.y + radius * ExactMath.cos(TAU * time)));

/** Goes from 0 to 1 in `duration` seconds along an easing, and rests at both ends. */
export const Ease = (duration: number, easing: Easing): Signal<number> =>
  of((time) => easing(progress(time, duration)));

/** Goes from 0 to 1 in `duration` seconds at a steady pace. */
export const Linear = (duration: number): Signal<number> => Ease(duration, linear);

/** Goes from 0 to 1 in `duration` seconds, starting gently. */
export const EaseIn = (duration: number): Signal<number> => Ease(duration, sineIn);

/** Goes from 0 to 1 in `duration` seconds, ending gently. */
export const EaseOut = (duration: number): Signal<number> => Ease(duration, sineOut);

/** Goes from 0 to 1 in `duration` seconds, gently at both ends. */
export const EaseInOut = (duration: number): Signal<number> => Ease(duration, sineInOut);

/** Goes from one number, point or colour to another in `duration` seconds, and rests at both ends. */
export const Lerp = <Value extends Mixable>(
  from: Value,
  to: Mixed<Value>,
  duration: number,
  easing: Easing = linear,
): Signal<Mixed<Value>> => Ease(duration, easing).map((amount) => mix(from, to, amount));
