import type { GlobalEvent } from '../../core/event.js';
import type { PortalStore } from '../portal/game-portal.js';
import type { Answerer } from './answer.js';
import type { StoreAction } from './store-events.js';

const DAMAGED = 'game-canvas-damaged:';

/** A command as it waits for an asynchronous store. */
export interface WaitingRequest {
  readonly action: StoreAction;
  readonly key: string;
  /** What a `Save` writes, if its value can be saved. */
  readonly text?: string;
  /** Whether it is a save that must replace nothing. */
  readonly isBlind?: boolean;
}

/** Without a text, it deletes. */
export type Write = [key: string, text?: string];

/** Reads all that a request needs, and gives its answer with the writes that would make it true. */
export async function planWrites(
  store: PortalStore,
  namespace: string,
  { action, key, text: saved, isBlind }: WaitingRequest,
  answer: Answerer,
): Promise<[GlobalEvent, Write[]]> {
  const keys = action === 'list' || action === 'clear' ? await store.keys(namespace) : [];
  const old = action === 'save' || action === 'load' ? ((await store.get(namespace, key)) ?? undefined) : undefined;
  if (old !== undefined && typeof old !== 'string') throw new Error('the store gave something other than text');
  if (old && isBlind) throw new Error('the earlier save has not loaded');

  const writes: Write[] = [];
  const event = answer({
    get: () => old,
    set: (key, text) => writes.push([key, saved ?? text]),
    setAside: (key, text) => writes.push([DAMAGED + key, text]),
    delete: (key) => writes.push([DAMAGED + key], [key]),
    clear: () => keys.forEach((key) => writes.push([key])),
    keys: () => keys.filter((key) => !key.startsWith(DAMAGED)),
  });
  return [event, writes];
}

export const makeWrite = (store: PortalStore, namespace: string, [key, text]: Write): unknown =>
  text ? store.set(namespace, key, text) : store.delete(namespace, key);
