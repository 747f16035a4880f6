import type { GameStore, PortalStore } from '../src/platform/portal/game-portal.js';
import { orderedStore } from '../src/platform/storage/ordered-store.js';
import frameScript from './frame/guest/store-script.js?script';
import { trackWrites } from './frame/pending-writes.js';

const METHODS = ['get', 'set', 'delete', 'keys'] as const;

/** Makes the `store` of an element's `portal` from a page's own four methods, which may be asynchronous. */
export function defineStore(store: PortalStore): GameStore {
  const missing = METHODS.find((name) => typeof store?.[name] !== 'function');
  if (missing) throw new TypeError(`defineStore: the store has no "${missing}". Give it ${METHODS.join(', ')}.`);
  return { ...orderedStore(store), frameScript, trackWrites };
}
