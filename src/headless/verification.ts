import type { GlobalEvent } from '../core/event.js';
import type { GameMessage } from './headless-run.js';

/** Something that happened at a game time, in seconds. */
type Timed<What> = What & { readonly time: number };

/** What a game knows of its page, at the launch and after each change. */
export interface PageState {
  /** The declared flags as the game saw them in `context.flags`, defaults included. */
  readonly flagValues: Readonly<Record<string, unknown>>;
  /** Every flag as text. Each spelling of a name, and the declared one, has the text that the game saw. */
  readonly flags: Readonly<Record<string, string>>;
  /** In game pixels. */
  readonly viewport: { readonly width: number; readonly height: number };
  /** The part of the viewport that the player's screen left clear. */
  readonly safeArea: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  readonly reducedMotion: boolean;
}

/** Where a run first went another way than the recorded one. */
export interface Divergence {
  /** In seconds. Absent, as `index` is, if the file does not list its messages that far. */
  readonly time?: number;
  /** The index in `messages` of the first that differs. It is their length if the recorded run sent more. */
  readonly index?: number;
  /** Whether this build recorded the file. Absent if either build has no stamp. */
  readonly sameBuild?: boolean;
}

/** What came of a replay. The player chose all of it but `messages`, so state your `conditions`. */
export interface Verification {
  readonly game: string;
  readonly version: string;
  readonly seed: number;
  readonly flags: Readonly<Record<string, string>>;
  readonly frames: number;
  /** Of game time. */
  readonly seconds: number;
  /** How many events of each type came from outside. */
  readonly inputs: Readonly<Record<string, number>>;
  /** What the game sent to the page in this run through the replay, and at what game time. */
  readonly messages: readonly Timed<GameMessage>[];
  /** False if the recorded run sent other messages. */
  readonly matches: boolean;
  /** Set when `matches` is false, but not by a game built with 0.1.0. */
  readonly divergence?: Divergence;
  /** The file's measurements of text that the rules read. Absent for a game built with 0.1.0, which does not tell. */
  readonly measurements?: readonly Timed<{ readonly key: string; readonly value: number }>[];
}

/** What the game was given in a run. The members of `PageState` are those at the launch. */
export interface RunReport extends PageState {
  /** The page's state after each later change. */
  readonly changes: readonly Timed<PageState>[];
  /** The saves that were found. One that was only listed has no value. */
  readonly saves: readonly Timed<{ readonly key: string; readonly value: unknown }>[];
  /** What the page gave to `send`. */
  readonly hostMessages: readonly Timed<GameMessage>[];
  /** What came from servers and from a portal. */
  readonly answers: readonly Timed<{ readonly event: GlobalEvent }>[];
  /** In seconds, without the launch's frame of no length. */
  readonly frameTimes: { readonly shortest: number; readonly longest: number };
}
