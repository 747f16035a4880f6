// Times are in milliseconds.

/** A frame at 60 a second. A faster screen is welcome, but nothing is given up for it. */
export const FRAME = 1000 / 60;

/** Frames are judged together, once there are this many and they have taken this long. */
const WINDOW_FRAMES = 3;
const WINDOW = 400;
/** After a change, frames that were already on their way say nothing. */
const SETTLING_FRAMES = 2;
/** Frames are late beyond this many times their aim. Relief must shorten them by as much. */
const MARGIN = 1.08;
/** How long to wait before trying again. It doubles with each failure, so that nothing flickers. */
const PATIENCE = 3000;

/** Timing statistics over a window of recent frames. */
export interface Pace {
  /** The mean time from one frame to the next. */
  readonly interval: number;
  readonly isLate: boolean;
  /** Whether they came as evenly, and as fast, as a screen of 24 Hz or more could have made them. */
  readonly isEven: boolean;
}

/**
 * Holds a level of economy, where 0 is none. It tells its owner when frames are late, or have long been on time, and
 * takes back an economy that did not help: then the screen or another script is setting the pace.
 */
export class Governor {
  level = 0;
  #times: number[] = [];
  #realStart = 0;
  #settling = 0;
  #now = 0;
  /** The interval without any economy, while the first has yet to prove itself. */
  #trial?: number;
  /** An interval that is not to count as late, and until when. */
  #excused = 0;
  #excusedUntil = 0;
  #decidedAt = 0;
  #relaxedAt = -Infinity;
  #patience = PATIENCE;

  /** Forgets the frames so far, as after a pause. */
  restart(): void {
    this.#times = [];
    this.#settling = SETTLING_FRAMES;
  }

  /** Says that there is more work than before, so that frames which are no faster prove nothing against an economy. */
  loadGrew(): void {
    this.#trial = undefined;
  }

  /** Notes an animation frame. When it gives a pace, answer with `decide`. */
  watch(now: number, aim: number): Pace | undefined {
    const times = this.#times;
    if (this.#settling-- > 0) return undefined;
    if (times.push((this.#now = now)) === 1) this.#realStart = performance.now();
    const span = now - times[0];
    if (span < WINDOW || times.length <= WINDOW_FRAMES) return undefined;
    this.#times = [];
    // A page that drives its frames by hand, as a video recorder does, is never late.
    if (Math.abs(performance.now() - this.#realStart - span) > span / 2) return undefined;

    // One long frame is a hiccup, and is left out.
    const intervals = times.slice(1).map((time, index) => time - times[index]);
    const interval = (span - Math.max(...intervals)) / (intervals.length - 1);
    const isEven = interval < 43 && intervals.filter((one) => Math.abs(one - interval) > 3).length < 2;
    this.#excused = now < this.#excusedUntil ? Math.min(this.#excused, interval) : 0;
    const isLate = interval > MARGIN * Math.max(aim, this.#excused);

    const trial = this.#trial;
    this.#trial = undefined;
    if (trial && isLate && interval * MARGIN > trial) {
      this.#patience *= 2;
      this.#excuse(interval);
      this.#change(0);
    } else if (isLate || (this.level > 0 && now > this.#decidedAt + this.#patience)) {
      return { interval, isLate, isEven };
    }
    return undefined;
  }

  /** Takes the level that the owner chose for a pace. To keep the level when late says that economy would not help. */
  decide({ interval, isLate }: Pace, level: number): void {
    if (level > this.level) {
      if (this.#now < this.#relaxedAt + PATIENCE) this.#patience *= 2;
      if (this.level === 0) this.#trial = interval;
    } else if (isLate) this.#excuse(interval);
    else if (level < this.level) {
      this.#relaxedAt = this.#now;
      // An excuse lasts all the way down.
      this.#excuse(this.#excused);
    }
    this.#change(level);
  }

  #excuse(interval: number) {
    this.#excused = interval;
    // Long enough to try a lower level meanwhile.
    this.#excusedUntil = this.#now + 2 * this.#patience;
  }

  #change(level: number) {
    this.level = level;
    this.#decidedAt = this.#now;
    this.restart();
  }
}
