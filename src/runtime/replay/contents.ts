import type { Json } from '../../core/plain-data.js';
import type { Launch } from '../../game/frame.js';

/** Pointer and stick positions are whole multiples of one over this. */
export const GRID = 64;

/** What a replay file holds. Like things are kept together, which is what makes them pack well. */
export interface Contents {
  readonly game: string;
  readonly version: string;
  readonly launch: Launch;
  /** For each frame, its length in tenths of a millisecond and its number of events. */
  readonly ticks: number[];
  readonly counts: number[];
  /** Each distinct event, with `{"$": 0}` in the place of every point that lies on the grid. */
  readonly shapes: Json[];
  /** For each event, the index of its shape. */
  readonly events: number[];
  /** The x and y of those points in grid steps, each less the one in the same place in the last event to have one. */
  readonly points: number[];
  /** What the browser measured, from which frame on. Start-up is frame 0. */
  readonly measures: [frame: number, key: string, value: number][];
  /** A hash of the messages that the game sent. It shows a playback that went another way, and not a forgery. */
  readonly digest: number;
  /** The marks of a `Trail`, and the stamp of the build. Neither is in a file from 0.1.0, which passes over them. */
  readonly trail?: number[];
  readonly build?: string;
}

/** Always text, though a game in JavaScript may give a number. */
export const versionOf = ({ version }: { readonly version?: string }): string => `${version ?? ''}`;
