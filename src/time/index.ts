import type { Easing as Curve } from './easings.js';
import type { Signal as SignalOf } from './signal.js';

/** Reshapes progress, which runs from 0 to 1. In between, the result may overshoot. */
export type Easing = Curve;
export * as Easing from './easings.js';

/** A value that depends on nothing but the time. Read it with `at(seconds)`. */
export type Signal<Value> = SignalOf<Value>;
export * as Signal from './signals.js';
