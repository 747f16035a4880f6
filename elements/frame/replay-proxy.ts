import { gameError } from '../../src/core/error.js';
import type { ReplayControls } from '../../src/runtime/replay/controls.js';
import type { GuestCalls, ReplayStatus } from './calls.js';
import { malformed, textOf, type Channel } from './channel.js';

const MAX_BYTES = 2 ** 25;
const AT_REST = { playing: false, time: 0, duration: 0 };

/** The replay controls of a game in a frame, and a function that takes what the frame says of them. */
export function replayProxy(guest: Channel<GuestCalls>): [ReplayControls, (status: unknown) => void] {
  let speed = 1;
  const controls: ReplayControls = {
    ...AT_REST,
    problem: undefined,
    async save() {
      const bytes = await guest.ask('replay', 'save');
      if (bytes instanceof Uint8Array && bytes.length <= MAX_BYTES) return bytes.slice();
      throw gameError('bad-replay', 'the game gave no replay.');
    },
    play: async (file) => void (await guest.ask('replay', 'play', file)),
    seek: async (seconds) => void (await guest.ask('replay', 'seek', seconds)),
    stop() {
      Object.assign(controls, AT_REST);
      guest.tell('replay', 'stop');
    },
    get speed() {
      return speed;
    },
    set speed(wanted) {
      if (!(wanted >= 0 && wanted < Infinity)) throw new RangeError(`speed is ${wanted}. Use 0 or more, such as 2.`);
      guest.tell('replay', 'speed', (speed = wanted));
    },
  };
  function update(status: unknown) {
    const { problem, playing, time, duration } = status as ReplayStatus;
    if (![time, duration].every(Number.isFinite)) throw malformed();
    Object.assign(controls, { problem: textOf(problem) || undefined, playing: playing === true, time, duration });
  }
  return [controls, update];
}
