import type { View } from '../core/host.js';
import type { GameSize } from '../game/config.js';
import type { FlagTexts } from '../game/flags/raw-flags.js';

// All that an element and a game know of each other. They may come from engines built years apart, so members are
// only ever added, as optional ones. Anything else needs a new number, and elements go on accepting the old ones.
export const PROTOCOL = 1;

/** The game's side. */
export interface Mountable {
  readonly name: string;
  readonly protocol: number;
  /** Makes one run of the game, which lasts until `embedding.signal` aborts. */
  mount(embedding: Embedding): Mounted;
}

/** One run of a game. */
export interface Mounted {
  /** Boots and loads, and resolves once the first frame is drawn. */
  start(): Promise<void>;
  /** The embedding's `paused`, `volume` or `view` may have changed. */
  refresh(): void;
  /** Throws, and changes nothing, if a value is bad. */
  setFlags(flags: FlagTexts): void;
  send(name: string, data: unknown): void;
  /** A canvas that holds the current frame, if there is one. */
  snapshot?(): HTMLCanvasElement | undefined;
  /** What the game's plugins offer the page, by name. */
  readonly controls: Readonly<Record<string, unknown>>;
}

/** The element's side. */
export interface Embedding {
  readonly element: HTMLElement;
  /** A focusable box whose inline `width` is in pixels. With the class `capture-touch`, fingers do not scroll it. */
  readonly stage: HTMLElement;
  readonly signal: AbortSignal;
  readonly flags: FlagTexts;
  /** The module that `src` gave, else the page. */
  readonly baseUrl: string;
  readonly paused: boolean;
  /** From 0 to 1, and 0 while muted. */
  readonly volume: number;
  readonly view: View;
  /** Sets the natural size. `view` is up to date when this returns. */
  setSize(size: GameSize): void;
  /** Starts or ends a pause of the game's own, such as for a lost context. */
  hold(reason: string, paused: boolean): void;
  notify(type: string, detail?: unknown): void;
  /** Ends the run. An error named `GameError` keeps its `code`, and anything else is an `exception`. */
  fail(error: unknown): void;
}
