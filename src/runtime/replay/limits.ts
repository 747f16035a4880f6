import { gameError, type GameError } from '../../core/error.js';

/** A replay is untrusted. These bound the work and memory that one can ask for. */
export const LIMITS = {
  /** Of the file, packed or not. */
  bytes: 16_000_000,
  /** Over four and a half hours at 60 frames a second. */
  frames: 1_000_000,
  events: 1_000_000,
  eventsInFrame: 10_000,
  /** Characters of all the events written out in full, since one stored event may be used any number of times. */
  eventText: 128_000_000,
};

/** `problem` completes "the replay …". */
export const badReplay = (problem: string): GameError => gameError('bad-replay', `the replay ${problem}`);

export const beyond = (limit: number, what: string): GameError =>
  badReplay(`is beyond the limit of ${limit.toLocaleString('en')} ${what}. Record a shorter run.`);

export const damaged = (detail: string): GameError => badReplay(`is damaged: ${detail}. Record or copy it again.`);

/** Text from a replay, short and harmless enough for a message. */
export const quoted = (text: string): string => JSON.stringify(text.slice(0, 60));
