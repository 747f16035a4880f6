import { page } from '../platform/page.js';
import type { Game } from './define-game.js';

/** Makes a game known by its name to every `<game-canvas>` on the page, waiting or still to come. Does nothing in Node. */
export function register(game: Game): void {
  if (!game?.protocol) throw new TypeError('register needs a game made by defineGame.');
  if (typeof document === 'undefined') return;
  page().games.set(game.name, game);
  page().registry.dispatchEvent(new CustomEvent('change'));
}

/** Lets `src` load games from another origin, such as `https://games.example`. They run with the page's privileges. */
export function allowOrigin(origin: string | URL): void {
  if (typeof document !== 'undefined') page().origins.add(new URL(origin).origin);
}
