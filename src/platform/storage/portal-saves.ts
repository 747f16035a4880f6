import { messageOf } from '../../core/error.js';
import type { GlobalEvent } from '../../core/event.js';
import type { Host } from '../../core/host.js';
import { fromJson, toJson } from '../../core/plain-data.js';
import type { PortalStore } from '../portal/game-portal.js';
import { type StoreRequest, answer, failed, reasonOf } from './answer.js';

const TIMEOUT_MS = 15_000;
const DAMAGED = 'game-canvas-damaged:';

/** The last answer and the last write of a store. They outlive a run, so that the next one reads what it saved. */
interface Queue {
  answered?: Promise<void>;
  written?: Promise<unknown>;
}

const queues = /* @__PURE__ */ new WeakMap<PortalStore, Queue>();

/** The service that carries out `Store` commands, one at a time, on the page's own asynchronous store. */
export function portalSaves(host: Host) {
  const namespace = host.storageKey;
  let frame = 0;
  /** For each key, the frame that first asked to load it, or Infinity once the game knows what is there. */
  const awaited = new Map<string, number>();
  const saved = new Set<string>();

  /** Reads all that the request needs, answers it from that, and then makes the writes that the answer took. */
  async function carryOut(
    request: StoreRequest,
    store: PortalStore,
    queue: Queue,
    isBlind: boolean,
    late: AbortSignal,
  ) {
    const { action, key } = request;
    // A write that was given up on may still land, and must not land on top of a later one.
    await queue.written;
    const keys = action === 'list' || action === 'clear' ? await store.keys(namespace) : [];
    const old = action === 'save' || action === 'load' ? ((await store.get(namespace, key)) ?? undefined) : undefined;
    if (old !== undefined && typeof old !== 'string') throw new Error('the store gave something other than text');
    if (action === 'save' && old && isBlind && !saved.has(key)) throw new Error('the earlier save has not loaded');

    const writes: [key: string, text?: string][] = [];
    const event = answer(request, {
      get: () => old,
      set: (key, text) => writes.push([key, text]),
      setAside: (key, text) => writes.push([DAMAGED + key, text]),
      delete: (key) => writes.push([DAMAGED + key], [key]),
      clear: () => keys.forEach((key) => writes.push([key])),
      keys: () => keys.filter((key) => !key.startsWith(DAMAGED)),
    });
    for (const [key, text] of writes) {
      late.throwIfAborted();
      const write = text ? store.set(namespace, key, text) : store.delete(namespace, key);
      queue.written = Promise.allSettled([write]);
      await write;
      saved.add(key);
    }
    if (action === 'load' && !late.aborted) awaited.set(key, Infinity);
    return event;
  }

  return {
    beforeFrame: () => void frame++,

    ask(request: StoreRequest, store: PortalStore): void {
      const { action, key } = request;
      const queue = queues.get(store) ?? {};
      queues.set(store, queue);
      if (action === 'load' && !awaited.has(key)) awaited.set(key, frame);
      // `localStorage` would have answered by now, so the game may be taking the lack of news for the lack of a save.
      const isBlind = (awaited.get(key) ?? frame) < frame;

      try {
        // A typed array may change in place while the request waits.
        request = { ...request, value: fromJson(toJson(request.value)) };
      } catch {
        // `answer` says what is wrong with it.
      }

      const next = async () => {
        const late = new AbortController();
        let timer;
        const event = await new Promise<GlobalEvent>((resolve, reject) => {
          timer = setTimeout(() => (late.abort(), reject('the store is too slow')), TIMEOUT_MS);
          carryOut(request, store, queue, isBlind, late.signal).then(resolve, reject);
        }).catch((error) => failed(request, reasonOf(error), messageOf(error), '.'));
        clearTimeout(timer);
        host.emit(event);
      };
      queue.answered = Promise.resolve(queue.answered).then(next);
    },
  };
}
