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

/** One call of the page's store, which chooses the namespace. */
export type StoreCall = (action: string, key?: string, text?: string) => Promise<unknown>;

/** The page's own store, and a function that waits until the game has nothing more to ask of it. */
export type StoreProxy = [store: GameStore, idle: () => Promise<void>];

/** Runs `store-script.ts`, which the page's store brought. */
export function storeProxy(page: Channel<PageCalls>, script: string): StoreProxy {
  const result = [] as unknown as StoreProxy;
  const call: StoreCall = (action, key, text) => page.ask('store', action, key, text);
  new Function('call', 'result', script)(call, result);
  return result;
}
