// The members of `Sequence`.
import type { AnyEvent } from '../core/event.js';
import { Outcome } from '../core/outcome.js';
import { refuseArguments } from '../math/arguments.js';
import { SLACK, checkRunning, seconds } from './progress.js';

/** One step of a sequence. */
export interface Step<Name extends string = string> {
  readonly name: Name;
  /** In seconds. */
  readonly duration: number;
  /** Emitted when it ends. */
  readonly events: readonly AnyEvent[];
}

/** Steps that run one after another, and emit events as they end. It is plain data, and moves only in `Sequence.update`. */
export interface Sequence<Name extends string = string> {
  /** The name of the running step. */
  readonly current: Name | undefined;
  /** How much of the running step has gone, from 0 to 1. It is 1 when none is left. */
  readonly progress: number;
  /** Seconds since the running step began. */
  readonly elapsed: number;
  /** The running step and those that wait. */
  readonly steps: readonly Step<Name>[];
  readonly isDone: boolean;
}

function sequence<Name extends string>(steps: readonly Step<Name>[], elapsed: number): Sequence<Name> {
  if (!steps.length) return empty;
  const [{ name, duration }] = steps;
  if (!(duration >= 0)) refuseArguments('Sequence.of(...steps)', 'each Sequence.step as an argument');
  return { current: name, progress: duration && elapsed / duration, elapsed, steps, isDone: false };
}

/** A sequence with nothing to do. */
export const empty: Sequence<never> = { current: undefined, progress: 1, elapsed: 0, steps: [], isDone: true };

/** A step that lasts `duration` seconds, and then emits `events`. */
export const step = <Name extends string>(name: Name, duration: number, ...events: AnyEvent[]): Step<Name> => ({
  name,
  duration: seconds(`Sequence.step("${name}")`, 'duration', duration),
  events,
});

/** A sequence at the start of its first step. */
export const of = <Steps extends readonly Step[]>(...steps: Steps): Sequence<Steps[number]['name']> =>
  sequence(steps, 0);

/** Queues more steps after those that are left. */
export const add = <Name extends string>(to: Sequence<Name>, ...steps: Step<NoInfer<Name>>[]): Sequence<Name> =>
  sequence([...to.steps, ...steps], to.elapsed);

/** The sequence `delta` seconds later, with the events of each step that ended, in order. Spare time carries over. */
export function update<Name extends string>(running: Sequence<Name>, delta: number): Outcome<Sequence<Name>> {
  checkRunning('Sequence.update', running, 'a sequence, and not its outcome,');
  let elapsed = running.elapsed + seconds('Sequence.update', 'delta', delta);
  if (running.isDone) return Outcome.of(running);
  const { steps } = running;
  const events: AnyEvent[] = [];
  let ended = 0;
  for (; ended < steps.length && elapsed + SLACK >= steps[ended].duration; ended++) {
    elapsed = Math.max(elapsed - steps[ended].duration, 0);
    events.push(...steps[ended].events);
  }
  return Outcome.of(sequence(ended ? steps.slice(ended) : steps, elapsed), events);
}
