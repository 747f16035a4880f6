// A game's commands wait for a slow store inside its frame, which a halt removes. So the page keeps a copy of those that
// write, and finishes them. The page's store brings this code, since no other needs it.
import type { PendingWrites } from '../../src/platform/portal/game-portal.js';
import { answer, type Answerer } from '../../src/platform/storage/answer.js';
import { makeWrite, planWrites, type WaitingRequest } from '../../src/platform/storage/plan-writes.js';
import { warnOfLostSave, weightOf } from './calls.js';
import { malformed } from './channel.js';

function checked(request: unknown): WaitingRequest {
  const { action, key, text, isBlind } = Object(request) as Record<string, unknown>;
  if (typeof key !== 'string') throw malformed();
  if (action === 'delete' || action === 'clear') return { action, key };
  if (action !== 'save' || typeof text !== 'string') throw malformed();
  return { action, key, text, isBlind: isBlind === true };
}

export function trackWrites(quota: number): PendingWrites {
  /** The last request for each key, after a `clear` under no key. Together they weigh no more than the quota. */
  const pending = new Map<string | undefined, WaitingRequest & { readonly id: unknown }>();

  function add(id: unknown, request: WaitingRequest) {
    if (request.action === 'clear') {
      pending.clear();
      pending.set(undefined, { ...request, id });
      return;
    }
    const earlier = pending.get(request.key);
    const kept = [...pending.values()].filter((other) => other !== earlier).concat({ ...request, id });
    if (kept.reduce((sum, { key, text = '' }) => sum + weightOf(key, text), 0) > quota) return;
    // It stands for the earlier request too, which may have had the right to replace a save.
    pending.set(request.key, { ...request, id, isBlind: request.isBlind && (!earlier || earlier.isBlind) });
  }

  return {
    note(id, request) {
      if (request) add(id, checked(request));
      else pending.forEach((other, key) => other.id === id && pending.delete(key));
    },

    async finish(store, namespace) {
      for (const request of pending.values()) {
        try {
          // The request's text takes the place of this value's.
          const answerFrom: Answerer = (texts) => answer({ ...request, value: null }, texts);
          const [, writes] = await planWrites(store, namespace, request, answerFrom);
          for (const write of writes) await makeWrite(store, namespace, write);
        } catch (error) {
          warnOfLostSave(error);
        }
      }
    },
  };
}
