import { clamp, wrap } from '../math/scalar.js';

/** A value that depends on nothing but the time, so it can be read at any moment, in any order. */
export class Signal<Value> {
  constructor(
    /** The value at a time in seconds. */
    readonly at: (time: number) => Value,
  ) {}

  map<Next>(change: (value: Value) => Next): Signal<Next> {
    return new Signal((time) => change(this.at(time)));
  }

  /** Lets the value choose another signal, which is read at the same time. */
  flatMap<Next>(choose: (value: Value) => Signal<Next>): Signal<Next> {
    return new Signal((time) => choose(this.at(time)).at(time));
  }

  /** Reads two signals at the same time and merges their values. */
  combine<Other, Next>(other: Signal<Other>, merge: (value: Value, other: Other) => Next): Signal<Next> {
    return new Signal((time) => merge(this.at(time), other.at(time)));
  }

  /** Passes this signal through a `SignalFunction`. */
  pipe<Next>(through: { run(signal: Signal<Value>): Signal<Next> }): Signal<Next> {
    return through.run(this);
  }

  /** Reads this signal at the time that `change` returns. */
  modifyTime(change: (time: number) => number): Signal<Value> {
    return new Signal((time) => this.at(change(time)));
  }

  /** Runs `speed` times as fast: 2 is double, 0.5 is half and -1 is backwards. */
  affectTime(speed: number): Signal<Value> {
    return this.modifyTime((time) => time * speed);
  }

  /** Does everything `seconds` later. */
  delayBy(seconds: number): Signal<Value> {
    return this.modifyTime((time) => time - seconds);
  }

  /** Stands still before `from` and after `to`. */
  clampTime(from: number, to: number): Signal<Value> {
    return this.modifyTime((time) => clamp(time, from, to));
  }

  /** Repeats the first `period` seconds for ever. */
  wrapTime(period: number): Signal<Value> {
    return this.modifyTime((time) => (period ? wrap(time, period) : 0));
  }
}
