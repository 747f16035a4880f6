// The `Store` namespace: commands on the game's own saves. Each is answered in order, or by `StoreFailed`.
import type { GlobalEvent } from '../../core/event.js';
import { command, type Command } from '../../core/host.js';
import { portalOf } from '../portal/game-portal.js';
import { ANSWER, answer, type StoreRequest, type Texts } from './answer.js';
import { localTexts } from './local-texts.js';
import { portalSaves } from './portal-saves.js';

/** The command that each function of `Store` returns. */
export interface StoreCommand extends Command<'Store'>, StoreRequest {
  /** @internal Carries it out with the game's own engine, the only one that knows the game's points and rectangles. */
  readonly [ANSWER]: (texts: Texts) => GlobalEvent;
}

const ask = (request: StoreRequest): StoreCommand =>
  command({ type: 'Store', ...request, [ANSWER]: (texts: Texts) => answer(request, texts) }, (host) => {
    const store = portalOf(host.element)?.store;
    if (store) host.service(portalSaves).ask(request, store);
    else host.emit(answer(request, localTexts(host.storageKey)));
  });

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
