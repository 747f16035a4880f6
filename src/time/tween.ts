// The members of `Tween`.
import { checkOptions } from '../math/arguments.js';
import { lerp } from '../math/scalar.js';
import * as easings from './easings.js';
import { same, shaped, zip, type Numeric, type Widened } from './numeric.js';
import { SLACK, checkRunning, seconds } from './progress.js';

/** How a tween moves. */
export interface Options {
  /** In seconds. Default 0.25. */
  readonly duration?: number;
  /** A member of `Easing` by name, so that the tween can be saved. Default `cubicOut`. */
  readonly easing?: keyof typeof easings;
  /** Seconds to wait before it sets off. Default 0. */
  readonly delay?: number;
}

/** A value on its way to a target, which it reaches at a set time. It is plain data, and moves only in `Tween.update`. */
export interface Tween<Value extends Numeric = number> {
  /** Where it is now. */
  readonly value: Value;
  readonly from: Value;
  readonly target: Value;
  readonly duration: number;
  readonly easing: keyof typeof easings;
  /** Seconds since it set off: below 0 during a delay. */
  readonly elapsed: number;
  /** Whether it rests on its target. */
  readonly isDone: boolean;
}

function pace(caller: string, options: Options, { duration: usual = 0.25, easing: curve = 'cubicOut' }: Options = {}) {
  const { duration = usual, easing = curve } = checkOptions(caller, options, 'duration: 0.5');
  if (!Object.hasOwn(easings, easing)) {
    throw new TypeError(`${caller}: the easing is not the name of one. Use a string such as "cubicOut" or "linear".`);
  }
  return { duration: seconds(caller, 'duration', duration), easing };
}

/** A tween at rest on `value`. The options are the defaults of its later moves. */
export function at<Value extends Numeric>(value: Value, options: Omit<Options, 'delay'> = {}): Tween<Widened<Value>> {
  const start = shaped('Tween.at', value, value) as Widened<Value>;
  return { value: start, from: start, target: start, ...pace('Tween.at', options), elapsed: 0, isDone: true };
}

/** A tween that sets off at once: `at`, then `to`. */
export const of = <Value extends Numeric>(
  from: Value,
  target: NoInfer<Widened<Value>>,
  options?: Options,
): Tween<Widened<Value>> => to(at(from, options), target, options);

/** Sets off from where it is now. The target that it already has changes nothing, so this may run every frame. */
export function to<Value extends Numeric>(
  tween: Tween<Value>,
  target: NoInfer<Value>,
  options: Options = {},
): Tween<Value> {
  checkRunning('Tween.to', tween, 'a Tween.at(value)');
  const { value } = tween;
  const end = shaped('Tween.to', value, target);
  if (same(end, tween.target)) return tween;
  const elapsed = 0 - seconds('Tween.to', 'delay', options.delay ?? 0);
  return { value, from: value, target: end, ...pace('Tween.to', options, tween), elapsed, isDone: false };
}

/** The tween `delta` seconds later. One at rest is returned as it is. */
export function update<Value extends Numeric>(tween: Tween<Value>, delta: number): Tween<Value> {
  checkRunning('Tween.update', tween, 'a tween');
  const elapsed = tween.elapsed + seconds('Tween.update', 'delta', delta);
  const { from, target, duration } = tween;
  if (tween.isDone) return tween;
  if (elapsed + SLACK >= duration) return { ...tween, value: target, elapsed: duration, isDone: true };
  if (elapsed <= 0) return { ...tween, elapsed };
  const amount = easings[tween.easing](elapsed / duration);
  return { ...tween, value: zip([from, target], (start, end) => lerp(start, end, amount)), elapsed };
}
