import type { GlobalEvent } from '../../core/event.js';

/** The operation of a `Store` command. */
export type StoreAction = 'save' | 'load' | 'delete' | 'clear' | 'list';

/**
 * `blocked`: the browser allows no storage here, or the page's own store failed. `full`: there is no room. `damaged`: the saved text cannot be read.
 * `newer`: a later engine wrote it. `unsaveable`: the value is not plain data.
 */
export type StoreFailure = 'blocked' | 'full' | 'damaged' | 'newer' | 'unsaveable';

declare module '../../core/event.js' {
  interface GlobalEventMap {
    StoreSaved: { readonly type: 'StoreSaved'; readonly key: string };
    /** If nothing was `found`, `value` is undefined and `version` is 0. Players can edit saves: check the value. */
    StoreLoaded: {
      readonly type: 'StoreLoaded';
      readonly key: string;
      readonly found: boolean;
      readonly value: unknown;
      readonly version: number;
    };
    StoreDeleted: { readonly type: 'StoreDeleted'; readonly key: string };
    StoreCleared: { readonly type: 'StoreCleared' };
    /** The game's keys, sorted. */
    StoreListed: { readonly type: 'StoreListed'; readonly keys: readonly string[] };
    /** Whatever was saved before is still there. `key` is empty for `clear` and `list`. */
    StoreFailed: {
      readonly type: 'StoreFailed';
      readonly action: StoreAction;
      readonly key: string;
      readonly reason: StoreFailure;
      readonly message: string;
    };
  }
}

export interface StoreRequest {
  readonly action: StoreAction;
  readonly key: string;
  readonly value?: unknown;
  readonly version?: number;
}

export const reasonOf = (error: unknown): StoreFailure =>
  (error as Error | undefined)?.name === 'QuotaExceededError' ? 'full' : 'blocked';

export function failed({ action, key }: StoreRequest, reason: StoreFailure, why: string): GlobalEvent {
  const message = `Could not ${action} ${key ? `"${key}"` : 'the saves'}: ${why}`;
  return { type: 'StoreFailed', action, key, reason, message };
}
