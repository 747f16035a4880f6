// The frame's half of a page's own store. The store brings it, and `storeProxy` runs it with these two arguments.
import type { GameStore } from '../../../src/platform/portal/game-portal.js';
import { orderedStore } from '../../../src/platform/storage/ordered-store.js';
import type { WaitingRequest } from '../../../src/platform/storage/plan-writes.js';
import type { PageCalls } from '../calls.js';
import type { Channel } from '../channel.js';

declare const page: Channel<PageCalls>;
declare const result: GameStore[];

/** The page chooses the namespace. */
const method = (action: string) => (_namespace: string, key?: string, text?: string) =>
  page.ask('store', action, key, text) as never;

/** The page finishes the writes that still wait when the frame ends. */
function reportWrite(request: WaitingRequest) {
  const { action, key, text } = request;
  // The page would end the game for a key that is not text, where the store only refuses it.
  if (typeof key !== 'string' || !(text || action === 'delete' || action === 'clear')) return () => {};
  page.tell('pending', request);
  return () => page.tell('pending');
}

const store = { get: method('get'), set: method('set'), delete: method('delete'), keys: method('keys') };
result.push(orderedStore(store, reportWrite));
