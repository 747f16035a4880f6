import { onAbort } from '../../src/platform/on-abort.js';
import type { GameStore, PortalStore } from '../../src/platform/portal/game-portal.js';
import { localTexts } from '../../src/platform/storage/local-texts.js';
import { storeIsFull, weightOf, type PageCalls } from './calls.js';
import { malformed } from './channel.js';

/** The same place and names as a `<game-canvas>` uses, so that a game keeps its saves when it moves into a frame. */
const localStore: PortalStore = {
  get: (namespace, key) => localTexts(namespace).get(key),
  set: (namespace, key, text) => localTexts(namespace).set(key, text),
  delete: (namespace, key) => localTexts(namespace).delete(key),
  keys: (namespace) => [...localTexts(namespace).keys()],
};

/** The last call on each namespace. It outlives a run, so that the next one reads what that saved. */
const queues = new Map<string, Promise<unknown>>();

const READ_TIMEOUT_MS = 15_000;

/** A read that never ends must not hold up those behind it. A write must, since it may still land. */
function inTime<Result>(read: Result | PromiseLike<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, READ_TIMEOUT_MS, 'the store is too slow');
    void Promise.resolve(read)
      .then(resolve, reject)
      .then(() => clearTimeout(timer));
  });
}

/** Keeps one game's saves, in a namespace that the game has no say in, and within a quota. */
export function keepSaves(
  namespace: string,
  quota: number,
  signal: AbortSignal,
  ownStore?: GameStore,
): Pick<PageCalls, 'saves' | 'quota' | 'store' | 'pending'> {
  const store = ownStore ?? localStore;
  let weights: Map<string, number> | undefined;
  const savedKeys = new Set<string>();

  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = Promise.resolve(queues.get(namespace)).then(work);
    const turn: Promise<unknown> = result
      .catch(() => {})
      .then(() => queues.get(namespace) === turn && queues.delete(namespace));
    queues.set(namespace, turn);
    return result;
  }

  async function readAll() {
    const saves: [string, string][] = [];
    for (const key of await inTime(store.keys(namespace)))
      saves.push([key, (await inTime(store.get(namespace, key))) ?? '']);
    weights = new Map(saves.map(([key, text]) => [key, weightOf(key, text)]));
    return saves;
  }

  async function write(key: string, text: string) {
    // Another frame or tab may share the namespace, and reading `localStorage` is cheap.
    if (!weights || store === localStore) await readAll();
    const growth = weightOf(key, text) - (weights!.get(key) ?? 0);
    if (growth > 0 && [...weights!.values()].reduce((sum, weight) => sum + weight, growth) > quota) throw storeIsFull();
    await store.set(namespace, key, text);
    weights!.set(key, weightOf(key, text));
    savedKeys.add(key);
  }

  const limited: PortalStore = {
    get: (_, key) => inTime(store.get(namespace, key)),
    set: (_, key, text) => write(key, text),
    async delete(_, key) {
      await store.delete(namespace, key);
      weights?.delete(key);
      savedKeys.delete(key);
    },
    keys: async () => [...(await inTime(store.keys(namespace)))],
  };

  const pending = ownStore?.trackWrites?.();
  if (pending) onAbort(signal, () => void inTurn(() => pending.finish(limited, namespace, savedKeys)));

  return {
    saves: () => inTurn(readAll),
    quota: () => quota,
    pending: (request) => (request ? pending?.add(request) : pending?.removeFirst()),
    store: (action, key, text) =>
      inTurn(async () => {
        if (action === 'keys') return limited.keys(namespace);
        if (typeof key !== 'string') throw malformed();
        if (action === 'get' || action === 'delete') return limited[action](namespace, key);
        if (action !== 'set' || typeof text !== 'string') throw malformed();
        return write(key, text);
      }),
  };
}
