import type { Mounted } from '../../../src/runtime/protocol.js';
import type { ReplayControls } from '../../../src/runtime/replay/controls.js';
import type { GuestCalls, PageCalls } from '../calls.js';
import type { Channel } from '../channel.js';

const REPORT_MS = 100;

/** Keeps the page's copy of a game's replay controls up to date, and gives the function that works them for it. */
export function relayReplay(page: Channel<PageCalls>, game: Mounted): GuestCalls['replay'] {
  const controls = game.controls.replay as ReplayControls;
  let last: string;
  function report() {
    const { problem, playing, time, duration } = controls;
    const status = { problem, playing, time, duration };
    if (last !== (last = JSON.stringify(status))) page.tell('replay', status);
  }
  if (controls) {
    report();
    setInterval(report, REPORT_MS);
  }
  return async (action, argument) => {
    try {
      return action === 'speed' ? (controls.speed = argument as number) : await controls[action](argument as never);
    } finally {
      report();
    }
  };
}
