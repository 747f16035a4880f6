import { Signal } from './signal.js';

/** A reusable step that turns one signal into another. Use it with `signal.pipe(step)`. */
class SignalFunctionClass<From, To> {
  constructor(readonly run: (signal: Signal<From>) => Signal<To>) {}

  /** Feeds this step's result to the next. */
  andThen<Next>(next: SignalFunction<To, Next>): SignalFunction<From, Next> {
    return new SignalFunctionClass((signal) => next.run(this.run(signal)));
  }

  /** Feeds one signal to both steps, and pairs their results. */
  and<Other>(other: SignalFunction<From, Other>): SignalFunction<From, [To, Other]> {
    return new SignalFunctionClass((signal) =>
      this.run(signal).combine(other.run(signal), (a, b): [To, Other] => [a, b]),
    );
  }
}

export type SignalFunction<From, To> = SignalFunctionClass<From, To>;

/** Makes a step from a function of a signal's value and the time. */
export const SignalFunction = /* @__PURE__ */ Object.assign(
  <From, To>(change: (value: From, time: number) => To): SignalFunction<From, To> =>
    new SignalFunctionClass((signal) => new Signal((time) => change(signal.at(time), time))),
  {
    /** Makes a step from a function of the whole signal, which may read it at other times. */
    of: <From, To>(run: (signal: Signal<From>) => Signal<To>): SignalFunction<From, To> => new SignalFunctionClass(run),
  },
);
