// The script of the page that `build --target` writes.
import type { GamePortal } from '../../platform/portal/game-portal.js';
import type { Game } from '../define-game.js';

/** What an adapter may do to the element. */
export interface Player {
  pause(reason: string): void;
  resume(reason: string): void;
  mute(reason: string): void;
  unmute(reason: string): void;
}

/** Starts a portal's SDK, and gives the portal that speaks to it, or nothing if the SDK is absent. */
export type Adapter = (player: Player) => Promise<GamePortal | undefined>;

interface GameElement extends HTMLElement, Player {
  game: Game;
  portal?: GamePortal;
  launch(): Promise<void>;
}

/** Plays a game in the page's one element. */
export async function play(game: Game, adapter?: Adapter): Promise<void> {
  const element = document.querySelector('game-canvas') as unknown as GameElement;
  const portal = await adapter?.(element).catch(
    (error) => void console.warn('The game goes on with no portal.', error),
  );
  let isReady = false;
  function ready() {
    if (!isReady) portal?.ready?.();
    isReady = true;
  }
  element.portal = portal && { ...portal, ready };
  element.game = game;

  element.addEventListener('game-launch', () => {
    // In someone's article, taking the focus would take the reader's keys. A ring would only frame the window.
    if (adapter || window.parent === window) element.focus({ preventScroll: true, focusVisible: false });
    if ('readyAtLaunch' in document.body.dataset) ready();
  });
  // The element shows a failure itself.
  await element.launch().catch(() => {});
}

/** Waits for an SDK, but not for ever: behind an ad blocker, some never answer. */
export const orTimeout = <Value>(promise: Promise<Value>, seconds: number): Promise<Value> =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`The portal did not answer in ${seconds} s.`)), 1000 * seconds);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
