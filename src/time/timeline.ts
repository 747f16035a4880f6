// The members of `Timeline`.
import { clamp, wrap } from '../math/scalar.js';
import { linear, type Easing } from './easings.js';
import { progress } from './progress.js';
import { Signal } from './signal.js';

/**
 * Changes to a subject, such as a node, laid out in time. A step does nothing before its turn and holds its end
 * afterwards, so each one starts from where the last left off.
 */
export interface Timeline<Subject> {
  /** In seconds. `Infinity` for one that repeats for ever. */
  readonly duration: number;
  /** The subject as it is `time` seconds from the start. */
  at(time: number, subject: Subject): Subject;
}

function timeline<Subject>(duration: number, at: Timeline<Subject>['at']): Timeline<Subject> {
  if (!(duration >= 0)) throw new RangeError(`Timeline: a step cannot last ${duration} seconds. Use 0 or more.`);
  return { duration, at: (time, subject) => (time < 0 ? subject : at(time, subject)) };
}

/** Changes the subject by an amount that goes from 0 to 1 in `duration` seconds. */
export const animate = <Subject>(
  duration: number,
  change: (subject: Subject, amount: number) => Subject,
  easing: Easing = linear,
): Timeline<Subject> => timeline(duration, (time, subject) => change(subject, easing(progress(time, duration))));

/** Changes the subject at once. */
export const set = <Subject>(change: (subject: Subject) => Subject): Timeline<Subject> =>
  animate(0, (subject) => change(subject));

/** Leaves the subject as it is for `duration` seconds. */
export const wait = <Subject>(duration: number): Timeline<Subject> => animate(duration, (subject) => subject);

/** Plays the steps one after another. */
export function sequence<Subject>(...steps: Timeline<Subject>[]): Timeline<Subject> {
  let end = 0;
  return parallel(
    ...steps.map((step) => {
      const start = end;
      const finish = (end += step.duration);
      // Subtracting the start may round to just short of the step's duration, which would leave it unfinished.
      return timeline<Subject>(finish, (time, subject) =>
        time < start ? subject : step.at(time < finish ? time - start : step.duration, subject),
      );
    }),
  );
}

/** Plays the layers together, each changing the result of the one before. It lasts as long as the longest. */
export const parallel = <Subject>(...layers: Timeline<Subject>[]): Timeline<Subject> =>
  timeline(Math.max(0, ...layers.map((layer) => layer.duration)), (time, subject) =>
    layers.reduce((changed, layer) => layer.at(time, changed), subject),
  );

/** Plays a timeline `times` times, or for ever. Each round starts again from the unchanged subject. */
export function repeat<Subject>(round: Timeline<Subject>, times = Infinity): Timeline<Subject> {
  if (!(times >= 0)) throw new RangeError(`Timeline.repeat: it cannot play ${times} times. Use 0 or more.`);
  if (!times) return wait(0);
  if (!round.duration || round.duration === Infinity) return round;
  const duration = round.duration * times;
  const end = round.duration * (times % 1 || 1);
  return timeline(duration, (time, subject) => round.at(time < duration ? wrap(time, round.duration) : end, subject));
}

/** Plays a timeline from its end to its start. */
export function reverse<Subject>(forwards: Timeline<Subject>): Timeline<Subject> {
  const { duration } = forwards;
  if (duration === Infinity) throw new RangeError('Timeline.reverse: it has no end. Reverse it before you repeat it.');
  return timeline(duration, (time, subject) => forwards.at(clamp(duration - time, 0, duration), subject));
}

/** Plays a timeline forwards, then backwards. */
export function yoyo<Subject>(forwards: Timeline<Subject>): Timeline<Subject> {
  const { duration } = forwards;
  const backwards = reverse(forwards);
  return timeline(2 * duration, (time, subject) =>
    time < duration ? forwards.at(time, subject) : backwards.at(time - duration, subject),
  );
}

/** A timeline and its subject as a signal, to speed up, delay or combine. */
export const toSignal = <Subject>(played: Timeline<Subject>, subject: Subject): Signal<Subject> =>
  new Signal((time) => played.at(time, subject));

/** As `toSignal`, but the subject comes first and gives every step its type, so that none needs an annotation. */
export const on = <Subject>(subject: Subject, played: Timeline<NoInfer<Subject>>): Signal<Subject> =>
  toSignal(played, subject);
