import type { AnyEvent } from '../../core/event.js';
import { isCommand } from '../../core/host.js';
import type { Session } from '../session.js';

export const FRAMES_KEPT = 120;
const EVENTS_KEPT = 8;

/** One frame. Times are in milliseconds, and count script only: the GPU works later, on its own clock. */
export interface FrameTiming {
  /** Since the frame before, or undefined after a pause. */
  readonly interval: number | undefined;
  readonly update: number;
  readonly draw: number;
}

export interface SeenEvent {
  readonly frame: number;
  readonly event: AnyEvent;
  /** How many of this type came in a row. */
  readonly count: number;
}

/** Records what a session's latest frames did. */
export class Meter {
  readonly timings: FrameTiming[] = [];
  readonly events: SeenEvent[] = [];
  drawCalls = 0;

  constructor(session: Session) {
    const spent = { update: 0, draw: 0 };
    let lastStart = 0;

    function timed<Result>(part: keyof typeof spent, run: () => Result): Result {
      const start = performance.now();
      const result = run();
      spent[part] = performance.now() - start;
      return result;
    }

    session.hook('observe', {
      step: (next, delta, outside) => {
        const { emitted, frame } = session.state;
        const result = timed('update', () => next(delta, outside));
        const delivered = [...emitted.filter((event) => !isCommand(event)), ...outside];
        for (const event of [...delivered, ...result.commands]) this.#note(frame + 1, event);
        return result;
      },
      draw: (next, scene, frame) => timed('draw', () => next(scene, frame)),
      frame: (next, delta) => {
        const start = performance.now();
        next(delta);
        // The first frame after a pause has no delta.
        const interval = delta > 0 && !session.host.paused ? start - lastStart : undefined;
        lastStart = start;
        keep(this.timings, { interval, ...spent }, FRAMES_KEPT);
        this.drawCalls = session.screen.drawCalls;
      },
    });
  }

  #note(frame: number, event: AnyEvent) {
    const before = this.events.at(-1)?.event.type === event.type ? this.events.pop() : undefined;
    keep(this.events, { frame, event, count: (before?.count ?? 0) + 1 }, EVENTS_KEPT);
  }
}

function keep<Item>(list: Item[], item: Item, most: number) {
  if (list.push(item) > most) list.shift();
}
