import type { Command } from '../../core/host.js';
import { addMessages, isMessage } from './digest.js';

/** A game that sends a message in every frame must not double its replays. */
const MOST_MESSAGES = 5000;

/** The hash of a run's messages, and enough about each to find the first in which two runs differ. */
export class Trail {
  digest = 0;
  /** Two numbers for each message: its frame, and 16 bits of the hash so far. */
  readonly marks: number[] = [];

  add(frame: number, commands: readonly Command[]): void {
    for (const message of commands.filter(isMessage)) {
      this.digest = addMessages(this.digest, [message]);
      if (this.marks.length < 2 * MOST_MESSAGES) this.marks.push(frame, this.digest & 0xffff);
    }
  }

  /** The first message that differs from those of another run, and the earlier of its two frames. */
  firstDifference(theirs: readonly number[]): { index: number; frame: number } | undefined {
    const ours = this.marks;
    for (let at = 0; at < Math.max(ours.length, theirs.length); at += 2) {
      if (ours[at] === theirs[at] && ours[at + 1] === theirs[at + 1]) continue;
      return { index: at / 2, frame: Math.min(ours[at] ?? Infinity, theirs[at] ?? Infinity) };
    }
    return undefined;
  }
}
