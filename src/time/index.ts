import type { Easing as Curve } from './easings.js';
import type { Signal as SignalOf } from './signal.js';
import type { Timeline as TimelineOf } from './timeline.js';

/** Reshapes progress, which runs from 0 to 1. In between, the result may overshoot. */
export type Easing = Curve;
export * as Easing from './easings.js';

/** A value that depends on nothing but the time. Read it with `at(seconds)`. */
export type Signal<Value> = SignalOf<Value>;
export * as Signal from './signals.js';

/** Changes to a subject, such as a node, laid out in time. Read it with `at(seconds, subject)`. */
export type Timeline<Subject> = TimelineOf<Subject>;
export * as Timeline from './timeline.js';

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
