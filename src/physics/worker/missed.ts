// Updates made while a step is under way ask for no step of their own. What their transient colliders said is kept
// for the next one, as the world itself keeps it through an update in which no step is due.
import type { Tagged } from './protocol.js';

export interface Missed {
  /** Transients that have appeared, and are in no job yet. */
  readonly waiting: readonly Tagged[];
  /** Transients of the last job that have been left out since, and so must not travel to where they reappear. */
  readonly gone: readonly Tagged[];
}

export const NOTHING_MISSED: Missed = { waiting: [], gone: [] };

const among = (some: readonly Tagged[], others: readonly Tagged[], isAmong = true): Tagged[] =>
  some.filter(({ tag }) => others.some((other) => other.tag === tag) === isAmong);

const withWaiting = (given: readonly Tagged[], { waiting }: Missed): Tagged[] => [
  ...given,
  ...among(waiting, given, false),
];

/** Notes the transients of an update, made while those in `stepping` are with the worker. */
export function miss(missed: Missed, given: readonly Tagged[], stepping: readonly Tagged[]): Missed {
  const staying = among(among(stepping, missed.gone, false), given);
  return { waiting: among(withWaiting(given, missed), staying, false), gone: among(stepping, staying, false) };
}

/** The transients for a new job, and what must wait for the one after. */
export function catchUp(missed: Missed, given: readonly Tagged[]): [readonly Tagged[], Missed] {
  const all = withWaiting(given, missed);
  return [among(all, missed.gone, false), { waiting: among(all, missed.gone), gone: [] }];
}
