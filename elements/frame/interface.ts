import type { GameCanvasElement } from '../interface.js';

/** `<game-frame>`: a `<game-canvas>` for a game that the page does not trust. The game is named by `src` alone. */
export interface GameFrameElement extends HTMLElement, Omit<GameCanvasElement, 'game' | keyof HTMLElement> {
  /** The origins that the game may send requests to, with spaces between. Default: none. */
  allowOrigins: string | null;
  /** The address of `game-frame-shell.html`, for a page with a content security policy. */
  shell: string | null;
  /** The most characters that the game may save. Default: 500,000. */
  storageQuota: number | null;
}

declare global {
  interface HTMLElementTagNameMap {
    'game-frame': GameFrameElement;
  }
}
