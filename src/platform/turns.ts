import { FRAME, Governor } from './governor.js';
import { page, type Page } from './page.js';

/** At 60 frames a second, a game that waits for its turn still gets 15. */
const MAX_ROUND = 4;

/** A gap longer than this, in milliseconds, is a time when no game ran. */
const LONGEST_FRAME = 2000;

/** How many milliseconds of one task may go to launching games. */
const LAUNCH_SLICE = 6;

/** Shares a page's frames among its games. While frames are late, a round of turns takes several of them. */
export function createTurns(): NonNullable<Page['hasTurn']> {
  const governor = new Governor();
  let last = -Infinity;
  let frame = 0;
  let askers = 0;
  let games = 1;

  function plan(now: number) {
    if (now - last > LONGEST_FRAME) governor.restart();
    // A game that is alone has nobody to give way to.
    if (askers < 2) governor.level = 0;
    if (askers > games) governor.loadGrew();
    const pace = askers > 1 && governor.watch(now, FRAME);
    if (pace) {
      const round = governor.level + 1;
      const wanted = pace.isLate ? Math.ceil((round * pace.interval) / FRAME - 0.05) : round - 1;
      governor.decide(pace, Math.min(wanted, MAX_ROUND) - 1);
    }
    last = now;
    games = askers || 1;
    askers = 0;
    frame++;
  }

  return (now, isFavoured) => {
    if (now !== last) plan(now);
    // Games ask in the same order in every frame. Neighbours share a turn, so less of the page is composited.
    const round = governor.level + 1;
    return Math.floor((askers++ * round) / games) % round === frame % round || isFavoured();
  };
}

/** Whether a game may run in this animation frame. Every running game asks once in each. */
export const hasTurn = (now: number, isFavoured: () => boolean): boolean =>
  (page().hasTurn ??= createTurns())(now, isFavoured);

/** Does a part of a launch, now if this task has time left for it, so that the page can paint and scroll in between. */
export async function inLaunchTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  const shared = page();
  // A hidden page has nothing to paint, and slow timers.
  while (!document.hidden && shared.launchSlice && performance.now() > shared.launchSlice.end) {
    await shared.launchSlice.next;
  }
  shared.launchSlice ??= {
    end: performance.now() + LAUNCH_SLICE,
    next: new Promise((next) => setTimeout(() => next((shared.launchSlice = undefined)))),
  };
  return work();
}
