import type { ReplayBytes } from './file.js';

/** `element.controls.replay`, in a game that lists the `Replay` plugin. */
export interface ReplayControls {
  /** The live run as a file, from its launch to its last frame. Recording goes on. */
  save(): Promise<Uint8Array<ArrayBuffer>>;
  /** Why the recording ended early, if it did. `save` still gives the frames up to there. */
  readonly problem: string | undefined;
  /**
   * Sets the live run aside and shows a replay from its start. Pausing the element pauses it. A file that is refused
   * rejects with the code `bad-replay`, and changes nothing.
   */
  play(file: ReplayBytes): Promise<void>;
  /** Shows the replay at this many seconds. A later seek takes over from one that is under way. */
  seek(seconds: number): Promise<void>;
  /** Goes back to the live run, where it was. */
  stop(): void;
  /** True from `play` to `stop`. A replay that has ended stays on its last frame. */
  readonly playing: boolean;
  /** Where the replay is, and its length, in seconds. Both are 0 while none is playing. */
  readonly time: number;
  readonly duration: number;
  /** How many times faster than life a replay plays. Default 1. */
  speed: number;
}
