import type { GamePortal, PortalStore } from '../../../src/platform/portal/game-portal.js';
import type { PageCalls, Status } from '../calls.js';
import type { Channel } from '../channel.js';

/** How long a game's news may wait for its saves. */
const PATIENCE_MS = 2000;

const delay = (milliseconds?: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The page's portal, as the game's engine expects to find it. The page times ads out. */
export function portalProxy(page: Channel<PageCalls>, { locale, ads }: Status, store?: PortalStore): GamePortal {
  const methods = ['ready', 'playStarted', 'playStopped', 'score', ...ads].map((action) => [
    action,
    (argument: unknown) => page.ask('portal', action, argument),
  ]);
  return { ...Object.fromEntries(methods), locale, store, adTimeout: Infinity };
}

/**
 * The page's own store, and a function that waits until the game has nothing more to ask of it. A page may halt a game
 * on its word, and the save that the game made in the same frame must have left by then.
 */
export function storeProxy(page: Channel<PageCalls>): [store: PortalStore, idle: () => Promise<void>] {
  let lastCall: Promise<unknown> | undefined;
  const method = (action: string) => (_namespace: string, key?: string, text?: string) => {
    const result = page.ask('store', action, key, text);
    lastCall = Promise.allSettled([result]);
    return result as never;
  };
  async function idle() {
    for (const end = Date.now() + PATIENCE_MS; Date.now() < end;) {
      const last = lastCall;
      await Promise.race([last, delay(PATIENCE_MS)]);
      // The engine makes its next call within the task in which the last one is answered.
      await delay();
      if (lastCall === last) return;
    }
  }
  return [{ get: method('get'), set: method('set'), delete: method('delete'), keys: method('keys') }, idle];
}
