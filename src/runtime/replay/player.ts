import type { Command } from '../../core/host.js';
import type { Frame } from '../../game/frame.js';
import type { Place, Playback } from './playback.js';

/** Seeking starts from the nearest kept place. These bound how many are kept, and how near together. */
const [MAX_BOOKMARKS, MIN_SPACING] = [200, 120];

/** How long, in milliseconds, stepping may keep the page waiting. */
const SLICE = 12;

/** Moves through a playback: along with the clock, or straight to a time. */
export class Player {
  place: Place;
  readonly playback: Playback;
  readonly #bookmarks: Place[];
  readonly #spacing: number;
  readonly #fail: (error: unknown) => void;
  #clock = 0;
  /** The seek or load under way. Another takes over by replacing it. */
  #errand?: object;

  constructor(playback: Playback, first: Place, fail: (error: unknown) => void) {
    this.playback = playback;
    this.place = first;
    this.#bookmarks = [first];
    this.#spacing = Math.max(MIN_SPACING, Math.ceil(playback.recording.frames / MAX_BOOKMARKS));
    this.#fail = fail;
  }

  get time(): number {
    return this.playback.recording.time(this.place.state.frame - 1);
  }

  get duration(): number {
    const { recording } = this.playback;
    return recording.time(recording.frames - 1);
  }

  /** Lets time pass. Of the commands on the way, only sounds are to be performed. */
  advance(seconds: number): Frame {
    const commands: Command[] = [];
    const deadline = performance.now() + SLICE;
    if (!this.#errand) this.#clock += seconds;
    while (!this.#errand && this.#isBefore(this.place, this.#clock)) {
      const next = this.playback.next(this.place);
      if (next instanceof Promise) {
        const errand = (this.#errand = next);
        // The frame is stepped again once its assets are in.
        next.then(() => this.#errand === errand && this.cancel(), this.#fail);
        break;
      }
      this.place = this.#remember(next);
      commands.push(...next.commands.filter(({ type }) => type === 'PlaySound'));
      // A machine that cannot keep up plays slower, and does not fall ever further behind.
      if (performance.now() > deadline) this.#clock = Math.min(this.#clock, this.time - 1e-3);
    }
    return { ...this.place, commands };
  }

  /** Goes to the last frame that ends by this time. Resolves to false if another seek took over. */
  async seek(seconds: number): Promise<boolean> {
    const errand = (this.#errand = {});
    const isPast = (place: Place) => this.playback.recording.time(place.state.frame - 1) <= seconds;
    let place = this.#bookmarks.findLast(isPast) ?? this.#bookmarks[0];
    if (isPast(this.place) && this.place.state.frame > place.state.frame) place = this.place;
    try {
      for (let deadline = performance.now() + SLICE; this.#isBefore(place, seconds);) {
        place = this.#remember(await this.playback.next(place));
        if (performance.now() > deadline) {
          await new Promise((resume) => setTimeout(resume));
          deadline = performance.now() + SLICE;
        }
        if (this.#errand !== errand) return false;
      }
    } finally {
      if (this.#errand === errand) this.cancel();
    }
    this.place = place;
    this.#clock = this.time;
    return true;
  }

  cancel(): void {
    this.#errand = undefined;
  }

  #isBefore(place: Place, seconds: number) {
    // The clock is a sum of fractions, and may fall a hair short of a frame's end.
    return !this.playback.isOver(place) && this.playback.recording.time(place.state.frame) <= seconds + 1e-6;
  }

  #remember(place: Place) {
    if (place.state.frame >= this.#bookmarks.at(-1)!.state.frame + this.#spacing) this.#bookmarks.push(place);
    return place;
  }
}
