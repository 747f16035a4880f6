// What the page and the frame may ask of each other. Both sides come from one file, so this has no version.
// The page takes nothing here on trust: a game can do all that the script beside it can.
import type { FlagTexts } from '../../src/game/flags/raw-flags.js';
import type { Insets } from '../../src/game/safe-area.js';
import type { ReplayControls } from '../../src/runtime/replay/controls.js';

/** How the page wants the game to be. It is sent whole whenever a part changes. */
export interface Status {
  readonly paused: boolean;
  readonly volume: number;
  /** Whether the game must give up its WebGL context. */
  readonly asleep: boolean;
  readonly canScroll: boolean;
  readonly label: string;
  /** In CSS pixels. */
  readonly insets: Insets;
  readonly locale?: string;
  /** The ads that the page's portal can show. */
  readonly ads: readonly string[];
}

export type ReplayStatus = Pick<ReplayControls, 'problem' | 'playing' | 'time' | 'duration'>;

export interface GuestCalls {
  /** Runs the module, and gives its game's name. `folders` are those whose files the page fetches for it. */
  load(code: string, url: string, folders: readonly string[]): Promise<string>;
  /** Resolves once the first frame is drawn. With a `storeScript`, the page's own store keeps the saves. */
  start(flags: FlagTexts, baseUrl: string, storeScript?: string): Promise<void>;
  status(status: Status): void;
  flags(flags: FlagTexts): void;
  send(name: string, data: unknown): void;
  focus(): void;
  fullScreen(on: boolean): void;
  picture(type?: string, quality?: number): Promise<Blob | null>;
  replay(action: 'save' | 'play' | 'seek' | 'stop' | 'speed', argument?: unknown): Promise<unknown>;
  ping(): void;
}

export type PageCalls = {
  size(width: unknown, height: unknown): void;
  hold(paused: unknown): void;
  event(type: unknown, detail: unknown): void;
  /** With `goesOn`, it does not end the game. */
  error(description: unknown, goesOn: unknown): void;
  fullScreen(on: unknown): void;
  replay(status: unknown): void;
  /** Starts to fetch a file, which `read` then gives piece by piece. */
  open(url: unknown): Promise<[file: number, status: number]>;
  read(file: unknown, cancel?: unknown): Promise<Uint8Array | undefined>;
  saves(): Promise<[key: string, text: string][]>;
  quota(): number;
  store(action: unknown, key?: unknown, text?: unknown): Promise<unknown>;
  /** Tells of a write that waits for the page's own store or, with no request, that the first such is answered. */
  pending(request?: unknown): void;
  portal(action: unknown, argument?: unknown): unknown;
};

/** How a key of the page's store marks the copy of a damaged save. */
export const DAMAGED = 'game-canvas-damaged:';

/** What a save counts for against the quota. The constant stands for the key's prefix, and so bounds their number. */
export const weightOf = (key: string, text: string): number => key.length + text.length + 100;

export const storeIsFull = (): DOMException => new DOMException('the saves are over their quota', 'QuotaExceededError');

export const warnOfLostSave = (error: unknown): void =>
  console.warn('<game-frame>: the page could not keep a save.', error);
