import type { ErrorCode } from '../src/core/error.js';
import type { GamePortal } from '../src/platform/portal/game-portal.js';
import type { Game } from '../src/runtime/define-game.js';
import type { ReplayControls } from '../src/runtime/replay/controls.js';

/** `paused` covers every reason, off screen included. */
export type GameCanvasState = 'idle' | 'loading' | 'running' | 'paused' | 'halted' | 'error';

/** The element's events. All bubble and are composed. */
export interface GameCanvasEventMap {
  /** Counts assets. */
  'game-progress': CustomEvent<{ readonly loaded: number; readonly total: number }>;
  /** The first frame is drawn. */
  'game-launch': CustomEvent<null>;
  'game-pause': CustomEvent<null>;
  'game-resume': CustomEvent<null>;
  'game-halt': CustomEvent<null>;
  'game-scene': CustomEvent<{ readonly from: string; readonly to: string }>;
  /** The game emitted `SendToHost(name, data)`. */
  'game-message': CustomEvent<{ readonly name: string; readonly data: unknown }>;
  'game-error': CustomEvent<{ readonly code: ErrorCode; readonly message: string; readonly cause: unknown }>;
}

/** What a game's plugins offer the page, by name. */
export interface GameControls {
  readonly replay: ReplayControls;
}

/** The properties that mirror an attribute. `null` is an absent attribute. */
export interface GameCanvasAttributes {
  src: string | null;
  start: 'visible' | 'eager' | 'click' | 'manual' | null;
  fit: 'contain' | 'integer' | 'resize' | null;
  resolution?: 'auto' | 'screen' | 'game' | null;
  width: number | null;
  height: number | null;
  magnification: number | null;
  /** The attribute alone. `state` says whether the game is paused for any reason. */
  paused: boolean;
  muted: boolean;
  volume: number | null;
  seed: string | null;
  baseUrl: string | null;
  storageKey: string | null;
  poster: string | null;
}

/** `<game-canvas>`. */
export interface GameCanvasElement extends HTMLElement, GameCanvasAttributes {
  /** A registered game's name, or a game. Changing it replaces a game that has started. */
  game: string | Game | null;
  /** The page's side of `game-canvas/portal`: ads, scores, the locale, and a store of saves. */
  portal?: GamePortal | null;
  readonly state: GameCanvasState;
  /** What the running game's plugins offer. */
  readonly controls: Partial<GameControls>;
  /**
   * Starts the game, with `flags` winning over attributes. Resolves once the first frame is drawn, rejects with the
   * cause of a failure, and rejects with an `AbortError` if halted first. On a running game it does nothing.
   */
  launch(flags?: Readonly<Record<string, unknown>>): Promise<void>;
  /** Stops the game and frees all that it holds. Safe at any time. */
  halt(): void;
  /** The game is paused while any reason stands: these, the attribute, and being out of sight. */
  pause(reason?: string): void;
  /** Ends the pause with the same reason, and no other. */
  resume(reason?: string): void;
  /** The game is silent while any reason stands: these and the attribute. */
  mute(reason?: string): void;
  /** Ends the mute with the same reason, and no other. */
  unmute(reason?: string): void;
  /** Gives the game a `HostMessage`. One sent before the launch, or during a pause, waits for the next frame. */
  send(name: string, data?: unknown): void;
  /**
   * The current frame as an image file, at the screen's resolution: PNG, unless `type` is `image/jpeg` or `image/webp`.
   * Works during a pause. Rejects with an `InvalidStateError` while there is no picture.
   */
  toBlob(type?: string, quality?: number): Promise<Blob>;
}

declare global {
  interface HTMLElementTagNameMap {
    'game-canvas': GameCanvasElement;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementEventMap extends GameCanvasEventMap {}
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface DocumentEventMap extends GameCanvasEventMap {}
}
