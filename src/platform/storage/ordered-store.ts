import { messageOf } from '../../core/error.js';
import type { AnyEvent, GlobalEvent } from '../../core/event.js';
import type { Host } from '../../core/host.js';
import type { GameStore, PortalStore } from '../portal/game-portal.js';
import type { Answerer, Texts } from './answer.js';
import { makeWrite, planWrites, type WaitingRequest } from './plan-writes.js';
import { type StoreRequest, failed, reasonOf } from './store-events.js';

const TIMEOUT_MS = 15_000;
/** How many frames the news of a key waits for one in which it can be the game's first event. */
const PATIENCE_FRAMES = 10;

/** The last answer and the last write of a store. They outlive a run, so that the next one reads what it saved. */
interface Queue {
  answered?: Promise<void>;
  written?: Promise<unknown>;
}

/** Hears of each request as it starts to wait, and gives a function to call once that is answered. */
type Watcher = (request: WaitingRequest) => () => void;

const queues = /* @__PURE__ */ new WeakMap<PortalStore, Queue>();

/** Makes an asynchronous store fit for games, by carrying out their `Store` commands on it one at a time. */
export function orderedStore(store: PortalStore, watch?: Watcher): GameStore {
  const queue = queues.get(store) ?? {};
  queues.set(store, queue);
  const service = (host: Host) => savesOf(host, store, queue, watch);
  return {
    get: (...given) => store.get(...given),
    set: (...given) => store.set(...given),
    delete: (...given) => store.delete(...given),
    keys: (...given) => store.keys(...given),
    protocol: 1,
    perform: (host, request, answer) => host.service(service).ask(request, answer),
  };
}

/** The text that a `Save` writes, if its value can be saved. */
function textOf(answer: Answerer): string | undefined {
  let written: string | undefined;
  const empty: Partial<Texts> = { get: () => undefined, set: (_, text) => (written = text) };
  answer(empty as Texts);
  return written;
}

/** Whether an event settles what a key holds, be that nothing or a text that cannot be read. */
const isNews = (event: GlobalEvent): event is GlobalEvent & { key: string } =>
  event.type === 'StoreLoaded' ||
  (event.type === 'StoreFailed' && event.action === 'load' && /damaged|newer/.test(event.reason));

/**
 * One run's use of a store. A save is blind if the game has asked what its key holds, and made it before it heard: the
 * game may be taking the lack of news for the lack of a save. A blind save replaces nothing.
 */
function savesOf(host: Host, store: PortalStore, queue: Queue, watch?: Watcher) {
  const namespace = host.storageKey;
  const answers: GlobalEvent[] = [];
  /** By key: the frame that first asked to load it, and the first frame all of whose saves come after the news. */
  const [askedIn, knownFrom] = [new Map<string, number>(), new Map<string, number>()];
  const saved = new Set<string>();
  let [frame, framesWaited] = [0, 0];

  async function carryOut(request: WaitingRequest, answer: Answerer, late: AbortSignal) {
    // A write that was given up on may still land, and must not land on top of a later one.
    await queue.written;
    const isBlind = request.isBlind && !saved.has(request.key);
    const [event, writes] = await planWrites(store, namespace, { ...request, isBlind }, answer);
    for (const write of writes) {
      late.throwIfAborted();
      const written = makeWrite(store, namespace, write);
      queue.written = Promise.allSettled([written]);
      await written;
      saved.add(write[0]);
    }
    return event;
  }

  return {
    /** Answers go before a frame's input, but the game's own events go before both, and one of those may save. */
    beforeFrame(ownEvents: readonly AnyEvent[]) {
      frame++;
      if (host.isSetAside) return;
      const news = answers.filter(isNews).filter(({ key }) => !knownFrom.has(key));
      const isFirst = ownEvents.length === 0;
      if (news.length > 0 && !isFirst && framesWaited++ < PATIENCE_FRAMES) return;
      framesWaited = 0;
      for (const { key } of news) knownFrom.set(key, isFirst ? frame : frame + 1);
      host.inbox.unshift(...answers.splice(0));
    },

    ask(request: StoreRequest, answer: Answerer): void {
      const { action, key } = request;
      if (action === 'load' && !askedIn.has(key)) askedIn.set(key, frame);
      // In the frame that asks, not even `localStorage` would have answered.
      const isBlind = (askedIn.get(key) ?? frame) < frame && frame < (knownFrom.get(key) ?? Infinity);
      // The text is made now, since a typed array may change in place while the request waits.
      const save = action === 'save' && { text: textOf(answer), isBlind: isBlind && !saved.has(key) };
      const waiting = { action, key, ...save };
      const onAnswer = watch?.(waiting);

      const next = async () => {
        const late = new AbortController();
        let timer;
        const event = await new Promise<GlobalEvent>((resolve, reject) => {
          timer = setTimeout(() => (late.abort(), reject('the store is too slow')), TIMEOUT_MS);
          carryOut(waiting, answer, late.signal).then(resolve, reject);
        }).catch((error) => failed(request, reasonOf(error), `${messageOf(error)}.`));
        clearTimeout(timer);
        answers.push(event);
        onAnswer?.();
      };
      queue.answered = Promise.resolve(queue.answered).then(next);
    },
  };
}
