// The frame's half of a page's own store. The store brings it, and `storeProxy` runs it with these two arguments.
import { orderedStore } from '../../../src/platform/storage/ordered-store.js';
import type { StoreCall, StoreProxy } from './portal.js';

declare const call: StoreCall;
declare const result: StoreProxy;

/** How long a game's news may wait for its saves. */
const PATIENCE_MS = 2000;

const delay = (milliseconds?: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

let lastCall: Promise<unknown> | undefined;

const method = (action: string) => (_namespace: string, key?: string, text?: string) => {
  const answer = call(action, key, text);
  lastCall = Promise.allSettled([answer]);
  return answer as never;
};

/** A page may halt a game on its word, and the save that the game made in the same frame must have left by then. */
async function idle() {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end;) {
    const last = lastCall;
    await Promise.race([last, delay(PATIENCE_MS)]);
    // The next call is made within the task in which the last one is answered.
    await delay();
    if (lastCall === last) return;
  }
}

result.push(
  orderedStore({ get: method('get'), set: method('set'), delete: method('delete'), keys: method('keys') }),
  idle,
);
