import type { GamePortal, GameStore } from '../../../src/platform/portal/game-portal.js';
import type { PageCalls, Status } from '../calls.js';
import type { Channel } from '../channel.js';

/** The page's portal, as the game's engine expects to find it. The page times ads out. */
export function portalProxy(page: Channel<PageCalls>, { locale, ads }: Status, store?: GameStore): GamePortal {
  const methods = ['ready', 'playStarted', 'playStopped', 'score', ...ads].map((action) => [
    action,
    (argument: unknown) => page.ask('portal', action, argument),
  ]);
  return { ...Object.fromEntries(methods), locale, store, adTimeout: Infinity };
}

/** Runs `store-script.ts`, which the page's store brought. */
export function storeProxy(page: Channel<PageCalls>, script: string): GameStore {
  const result: GameStore[] = [];
  new Function('page', 'result', script)(page, result);
  return result[0];
}
