// A game's commands wait for a slow store inside its frame, which a halt removes. So the page keeps a copy of those that
// write, and finishes them. The page's store brings this code, since no other needs it.
import type { PendingWrites } from '../../src/platform/portal/game-portal.js';
import { answer, type Answerer } from '../../src/platform/storage/answer.js';
import { makeWrite, planWrites, type WaitingRequest } from '../../src/platform/storage/plan-writes.js';
import { warnOfLostSave } from './calls.js';
import { malformed } from './channel.js';

/** A frame may tell of any number. Beyond these the oldest go, since a game that saves so fast repeats its keys. */
const [MAX_REQUESTS, MAX_CHARACTERS] = [1000, 2 ** 23];

const sizeOf = ({ key, text = '' }: WaitingRequest) => key.length + text.length;

function checked(request: unknown): WaitingRequest {
  const { action, key, text, isBlind } = Object(request) as Record<string, unknown>;
  if (typeof key !== 'string') throw malformed();
  if (action === 'delete' || action === 'clear') return { action, key };
  if (action !== 'save' || typeof text !== 'string') throw malformed();
  return { action, key, text, isBlind: isBlind === true };
}

export function trackWrites(): PendingWrites {
  const pending: WaitingRequest[] = [];
  let characters = 0;
  /** How many wait in the frame ahead of those that are kept here. */
  let forgotten = 0;

  function shift() {
    const first = pending.shift();
    if (first) characters -= sizeOf(first);
  }

  return {
    add(untrusted) {
      const request = checked(untrusted);
      pending.push(request);
      characters += sizeOf(request);
      for (; pending.length > MAX_REQUESTS || characters > MAX_CHARACTERS; forgotten++) shift();
    },

    removeFirst() {
      if (forgotten > 0) forgotten--;
      else shift();
    },

    async finish(store, namespace, savedKeys) {
      if (forgotten > 0) warnOfLostSave(new Error(`too many were waiting, so it left out the oldest ${forgotten}`));
      for (const request of pending) {
        try {
          const isBlind = request.isBlind && !savedKeys.has(request.key);
          // The request's text takes the place of this value's.
          const answerFrom: Answerer = (texts) => answer({ ...request, value: null }, texts);
          const [event, writes] = await planWrites(store, namespace, { ...request, isBlind }, answerFrom);
          if (event.type === 'StoreFailed') throw new Error(event.message);
          for (const write of writes) await makeWrite(store, namespace, write);
        } catch (error) {
          warnOfLostSave(error);
        }
      }
    },
  };
}
