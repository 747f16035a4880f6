import type { Easing as Curve } from './easings.js';
import type { Numeric } from './numeric.js';
import type { Sequence as SequenceOf } from './sequence.js';
import type { Signal as SignalOf } from './signal.js';
import type { Spring as SpringOf } from './spring.js';
import type { Timeline as TimelineOf } from './timeline.js';
import type { Timer as Countdown } from './timer.js';
import type { Tween as TweenOf } from './tween.js';

/** Reshapes progress, which runs from 0 to 1. In between, the result may overshoot. */
export type Easing = Curve;
/** Curves from 0 to 1, for tweens, signals and timelines. */
export * as Easing from './easings.js';

/** A value that depends on nothing but the time. Read it with `at(seconds)`. */
export type Signal<Value> = SignalOf<Value>;
export * as Signal from './signals.js';

/** Changes to a subject, such as a node, laid out in time. Read it with `at(seconds, subject)`. */
export type Timeline<Subject> = TimelineOf<Subject>;
export * as Timeline from './timeline.js';

/** A countdown for the model, which fires once or again and again. */
export type Timer = Countdown;
export * as Timer from './timer.js';

/** A value for the model that reaches its target at a set time, along an easing. */
export type Tween<Value extends Numeric = number> = TweenOf<Value>;
export * as Tween from './tween.js';

/** A value for the model that is pulled towards its target, and keeps its speed when the target moves. */
export type Spring<Value extends Numeric = number> = SpringOf<Value>;
export * as Spring from './spring.js';

/** Steps for the model that run one after another, and emit events as they end. */
export type Sequence<Name extends string = string> = SequenceOf<Name>;
export * as Sequence from './sequence.js';

export { SignalFunction } from './signal-function.js';
export {
  Decrease,
  DecreaseTo,
  DecreaseWrapAt,
  Increase,
  IncreaseTo,
  IncreaseWrapAt,
  type TimeVaryingValue,
} from './time-varying-value.js';
