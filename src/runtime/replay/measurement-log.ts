import type { BootedGame } from '../../game/boot.js';
import type { Context } from '../../game/context.js';
import type { Participant } from '../../game/participant.js';

type Reading = [key: string, value: number, frame: number];

/**
 * Notes which of a file's measurements could change a run. Those that `present` reads only shape the picture, and count
 * only if it also emits an event, or if the rules then look at that picture with `pick`.
 */
export class MeasurementLog {
  /** The first reading of each value of each key. */
  readonly readings = new Map<string, Reading>();
  /** What the last picture was made with. */
  #ofPicture: Reading[] = [];
  #isPresenting = false;

  note(...reading: Reading): void {
    const name = `${reading[1]} ${reading[0]}`;
    if (this.#isPresenting) this.#ofPicture.push(reading);
    else if (!this.readings.has(name)) this.readings.set(name, reading);
  }

  /** The same game, between two parts that tell this log when it presents. */
  watch(game: BootedGame): BootedGame {
    let emitted = 0;
    const first: Participant = {
      beginFrame: (context) => this.#watchPicture(context),
      present: (_context, draft) => {
        [this.#isPresenting, this.#ofPicture, emitted] = [true, [], draft.emitted.length];
        return undefined;
      },
    };
    const last: Participant = {
      present: () => undefined,
      endFrame: (_context, draft) => {
        this.#isPresenting = false;
        if (draft.emitted.length > emitted) this.#countPicture();
        return undefined;
      },
    };
    return { ...game, parts: [first, ...game.parts, last] };
  }

  #watchPicture({ shown }: Context) {
    const { scene } = shown!;
    Object.defineProperty(shown, 'scene', {
      get: () => (this.#isPresenting || this.#countPicture(), scene),
      // The frame's end sets its own picture, which the next frame is handed without the rules having looked.
      set: (value) => Object.defineProperty(shown, 'scene', { value }),
    });
  }

  #countPicture() {
    for (const reading of this.#ofPicture.splice(0)) this.note(...reading);
  }
}
