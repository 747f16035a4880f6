// The members of `Spring`.
import { checkOptions } from '../math/arguments.js';
import * as ExactMath from '../math/exact/index.js';
import { TAU } from '../math/scalar.js';
import { everyPair, same, shaped, zip, type Numeric, type Widened } from './numeric.js';
import { checkRunning, seconds } from './progress.js';

/** How a spring feels. */
export interface Options {
  /** About how many seconds it takes to arrive: the period of its swing without damping. Default 0.4. */
  readonly duration?: number;
  /** From 0 (the default), the fastest approach that does not overshoot, to 1, which swings for ever. */
  readonly bounce?: number;
  /** It comes to rest once it would stay this close to the target. Default 0.001. */
  readonly precision?: number;
}

/** A value pulled towards a target. It keeps its speed when the target moves. It is plain data. */
export interface Spring<Value extends Numeric = number> extends Required<Options> {
  /** Where it is now. */
  readonly value: Value;
  /** In units a second. */
  readonly velocity: Value;
  readonly target: Value;
  /** Whether it rests on its target. */
  readonly isDone: boolean;
}

/** A spring at rest on `value`. */
export function at<Value extends Numeric>(value: Value, options: Options = {}): Spring<Widened<Value>> {
  const { duration = 0.4, bounce = 0, precision = 0.001 } = checkOptions('Spring.at', options, 'duration: 0.5');
  if (!(duration > 0 && duration < Infinity && bounce >= 0 && bounce <= 1 && precision >= 0)) {
    throw new RangeError(
      `Spring.at: the duration is ${duration}, the bounce ${bounce} and the precision ${precision}. ` +
        'Use a duration above 0, a bounce from 0 to 1 and a precision of 0 or more.',
    );
  }
  const start = shaped('Spring.at', value, value) as Widened<Value>;
  return { value: start, velocity: zip([start], () => 0), target: start, duration, bounce, precision, isDone: true };
}

/** Pulls it towards a new target. The target that it already has changes nothing, so this may run every frame. */
export function to<Value extends Numeric>(spring: Spring<Value>, target: NoInfer<Value>): Spring<Value> {
  checkRunning('Spring.to', spring, 'a Spring.at(value)');
  const end = shaped('Spring.to', spring.value, target);
  return same(end, spring.target) ? spring : { ...spring, target: end, isDone: false };
}

/** Adds to its velocity: a flick, or the wobble of something hit. */
export function kick<Value extends Numeric>(spring: Spring<Value>, velocity: NoInfer<Value>): Spring<Value> {
  const added = shaped('Spring.kick', spring.value, velocity);
  return { ...spring, velocity: zip([spring.velocity, added], (a, b) => a + b), isDone: false };
}

/** The spring `delta` seconds later, the same at any frame rate. One at rest is returned as it is. */
export function update<Value extends Numeric>(spring: Spring<Value>, delta: number): Spring<Value> {
  checkRunning('Spring.update', spring, 'a spring');
  seconds('Spring.update', 'delta', delta);
  if (spring.isDone) return spring;
  // The damped oscillator x'' = -ω²x - 2ζωx', where x is the distance from the target, has the exact solution
  //   x(t) = e^(-ζωt) (x cos(st) + (x' + ζωx) sin(st) / s),  with s = ω √(1 - ζ²).
  // At critical damping s is 0, and sin(st) / s is t.
  const omega = TAU / spring.duration;
  const zeta = 1 - spring.bounce;
  const damping = zeta * omega;
  const swing = omega * Math.sqrt(1 - zeta * zeta);
  const decay = ExactMath.exp(-damping * delta);
  const cos = decay * ExactMath.cos(swing * delta);
  const sin = decay * (swing ? ExactMath.sin(swing * delta) / swing : delta);

  const { target, precision } = spring;
  const state = [spring.value, spring.velocity, target];
  const value = zip(state, (x, v, end) => end + (x - end) * cos + (v + damping * (x - end)) * sin);
  const velocity = zip(state, (x, v, end) => v * cos - (damping * v + omega * omega * (x - end)) * sin);
  const rests =
    everyPair(value, target, (x, end) => Math.abs(x - end) <= precision) &&
    everyPair(velocity, velocity, (v) => Math.abs(v) <= precision * omega);
  return rests
    ? { ...spring, value: target, velocity: zip([velocity], () => 0), isDone: true }
    : { ...spring, value, velocity };
}
