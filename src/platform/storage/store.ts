// The `Store` namespace: commands on the game's own saves. Each is answered in order, or by `StoreFailed`.
import { command, type Command } from '../../core/host.js';
import { portalOf } from '../portal/game-portal.js';
import { ANSWER, answer, type Answerer } from './answer.js';
import { localTexts } from './local-texts.js';
import type { StoreRequest } from './store-events.js';

/** The command that each function of `Store` returns. */
export interface StoreCommand extends Command<'Store'>, StoreRequest {
  /** @internal */
  readonly [ANSWER]: Answerer;
}

function ask(request: StoreRequest): StoreCommand {
  const answerFrom: Answerer = (texts) => answer(request, texts);
  return command({ type: 'Store', ...request, [ANSWER]: answerFrom }, (host) => {
    const store = portalOf(host.element)?.store;
    if (!store) host.emit(answerFrom(localTexts(host.storageKey)));
    else if (store.perform) store.perform(host, request, answerFrom);
    else throw new TypeError('portal.store must come from defineStore().');
  });
}

/** Saves plain data. `version` (default 1) comes back with it, so that a later game can convert an old save. */
export function Save(key: string, value: unknown, { version = 1 }: { readonly version?: number } = {}): StoreCommand {
  if (!Number.isFinite(version)) throw new TypeError(`Store.Save("${key}"): version must be a number, such as 2.`);
  return ask({ action: 'save', key, value, version });
}

/** Answered by `StoreLoaded`, whether or not there is a save. */
export const Load = (key: string): StoreCommand => ask({ action: 'load', key });

/** Answered by `StoreDeleted`. */
export const Delete = (key: string): StoreCommand => ask({ action: 'delete', key });

/** Deletes all of this game's saves, and nothing else. Answered by `StoreCleared`. */
export const Clear = (): StoreCommand => ask({ action: 'clear', key: '' });

/** Answered by `StoreListed`. */
export const List = (): StoreCommand => ask({ action: 'list', key: '' });
