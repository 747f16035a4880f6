import { gameError } from '../core/error.js';
import type { AnyEvent } from '../core/event.js';
import { PERFORM, type Command, type Host, type Service, type ServiceMaker, type View } from '../core/host.js';
import { rawFlags } from '../game/flags/raw-flags.js';
import { AssetStore } from '../platform/assets/asset-store.js';
import type { Embedding } from './protocol.js';

/** What commands and services see of a running game, and the queue that they feed. */
export class GameHost implements Host {
  readonly element: HTMLElement;
  readonly stage: HTMLElement;
  readonly signal: AbortSignal;
  readonly storageKey: string;
  readonly baseUrl: string;
  /** A replay puts its own here while it is shown. */
  assets: AssetStore;
  isSetAside?: boolean;
  readonly services = new Map<ServiceMaker, Service>();
  /** Events from outside, waiting for the next frame. */
  readonly inbox: AnyEvent[] = [];
  /** The plugins' reasons to be silent. */
  readonly mutes = new Set<string>();
  readonly #embedding: Embedding;
  /** What the page is still to hear, while a frame's commands run. */
  #news?: [type: string, detail: unknown][];

  constructor(name: string, embedding: Embedding) {
    const flags = rawFlags(embedding.flags);
    this.#embedding = embedding;
    this.element = embedding.element;
    this.stage = embedding.stage;
    this.signal = embedding.signal;
    this.storageKey = flags.get('storage-key')?.trim() || name;
    this.baseUrl = folderUrl(flags.get('base-url')?.trim()) ?? embedding.baseUrl;
    this.assets = new AssetStore(this.baseUrl, this.signal);
  }

  get view(): View {
    return this.#embedding.view;
  }

  get paused(): boolean {
    return this.#embedding.paused;
  }

  get volume(): number {
    return this.mutes.size > 0 ? 0 : this.#embedding.volume;
  }

  emit<Event extends AnyEvent>(event: Event): void {
    if (!this.signal.aborted) this.inbox.push(event);
  }

  notify(type: string, detail?: unknown): void {
    if (this.#news) this.#news.push([type, detail]);
    else this.#embedding.notify(type, detail);
  }

  /** Runs a frame's commands. The page hears last, since a listener that halts the game must not cost it a save. */
  perform(commands: readonly Command[]): void {
    const news: [string, unknown][] = (this.#news = []);
    try {
      for (const command of commands) if (!this.signal.aborted) command[PERFORM](this);
    } finally {
      this.#news = undefined;
      for (const item of news) this.notify(...item);
    }
  }

  service<Instance extends Service>(make: ServiceMaker<Instance>): Instance {
    if (!this.services.has(make)) this.services.set(make, make(this));
    return this.services.get(make) as Instance;
  }
}

// `base-url` names a folder, whether or not it was written with a slash at the end.
function folderUrl(given: string | undefined): string | undefined {
  try {
    return given ? new URL(given.replace(/\/?$/, '/'), document.baseURI).href : undefined;
  } catch {
    throw gameError('bad-flag', `base-url="${given}" is not an address. Use a value such as base-url="assets/".`);
  }
}
