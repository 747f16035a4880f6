import type { Host } from '../../core/host.js';
import type { Answerer } from '../storage/answer.js';
import type { StoreRequest } from '../storage/store-events.js';

/**
 * The page's side of `game-canvas/portal`, set as the element's `portal` property before the launch. Every member is
 * optional. Arguments and results are plain data, and any method may be asynchronous, throw or reject.
 *
 * To pause or silence the game, call the element's `pause(reason)` and `mute(reason)`.
 */
export interface GamePortal {
  /** The player's language, as a BCP 47 tag. Default: the browser's. */
  readonly locale?: string;
  /** The seconds after which the game gives up on an ad, and goes on. Default: 120. */
  readonly adTimeout?: number;
  /** Keeps the game's saves in place of `localStorage`. Make it with `defineStore`. */
  readonly store?: GameStore;
  /** The player can act. Called once in a run, before any other method. */
  ready?(): unknown;
  /** Alternates with `playStopped`. */
  playStarted?(): unknown;
  /** Also called before an ad that interrupts play, and when the game halts in play. */
  playStopped?(): unknown;
  /** Shows an ad, or none. The game is paused and silent until the result settles. */
  adBreak?(): unknown;
  /** As `adBreak`. Only `true` earns the reward, which `name` is the game's name for. */
  rewardedAd?(name: string): boolean | PromiseLike<boolean>;
  /** `value` is a finite number. */
  score?(value: number): unknown;
}

/**
 * Texts by namespace and key. The namespace is the element's `storage-key`, else the game's name. A write begins only
 * when the one before it has settled. An error named `QuotaExceededError` means that the store is full.
 */
export interface PortalStore {
  /** Gives `null` or `undefined` only if there is no such text. If it cannot tell, it must fail. */
  get(namespace: string, key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** If it fails, it must leave the earlier text in place. */
  set(namespace: string, key: string, text: string): unknown;
  delete(namespace: string, key: string): unknown;
  keys(namespace: string): readonly string[] | PromiseLike<readonly string[]>;
}

/** A store that games can use. It brings the code that keeps their commands in order, so that no game carries that. */
export interface GameStore extends PortalStore {
  /** The version of the contract between a store and a game. */
  readonly protocol: number;
  /** @internal The game may be of any later engine, whose `Host` keeps what this uses. */
  perform(host: Host, request: StoreRequest, answer: Answerer): void;
  /** @internal What `<game-frame>` runs beside its game, to make such a store there. */
  readonly frameScript?: string;
  /** @internal Makes the page's copy of the writes that wait in one frame. */
  trackWrites?(): PendingWrites;
}

/** @internal */
export interface PendingWrites {
  /** Takes the frame's word, which it checks, that a request has started to wait. */
  add(request: unknown): void;
  /** Requests are answered in order. */
  removeFirst(): void;
  /** Carries out those that still wait. `savedKeys` are those whose text the same run wrote. */
  finish(store: PortalStore, namespace: string, savedKeys: ReadonlySet<string>): Promise<void>;
}

/** What the page has given the element. An element of any version carries the property. */
export const portalOf = (element: HTMLElement): GamePortal | undefined =>
  (element as { portal?: GamePortal | null }).portal ?? undefined;
