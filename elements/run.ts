import type { Embedding, Mounted } from '../src/runtime/protocol.js';

/** One launch of an element, from its first step to its halt or failure. */
export class Run {
  readonly #lifetime = new AbortController();
  readonly signal = this.#lifetime.signal;
  /** What `launch()` returns. */
  readonly launched: Promise<void>;
  resolve!: () => void;
  reject!: (error: unknown) => void;
  /** The game's own reasons to pause. */
  readonly holds = new Set<string>();
  /** Whether it has read which game it is for. */
  looking = false;
  embedding?: Embedding;
  game?: Mounted;
  /** How much has loaded, from 0 to 1. */
  progress?: number;
  name?: string;
  /** The flags that the game was last offered, to tell a change. */
  flags?: string;
  /** What was last reported about them, while it is still so. */
  badFlag?: string;

  constructor() {
    this.launched = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
    // The element reports failures itself, so nobody is obliged to listen.
    this.launched.catch(() => {});
  }

  /** Frees everything. A launch that is still pending rejects with `error`, else with an `AbortError`. */
  end(error?: unknown): void {
    this.#lifetime.abort();
    this.reject(error ?? this.signal.reason);
  }
}
