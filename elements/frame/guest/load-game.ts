import { gameError, messageOf } from '../../../src/core/error.js';
import { page } from '../../../src/platform/page.js';
import type { Mountable } from '../../../src/runtime/protocol.js';

/** Runs a built game's text as if it had come from `url`, and gives the game. It defines `<game-canvas>` itself. */
export async function loadGame(code: string, url: string): Promise<Mountable> {
  // A module learns its address from the first, and a classic script from the second. Line numbers stay as they were.
  const address = JSON.stringify(url);
  const intro = `import.meta.url=${address};Object.defineProperty(document,"currentScript",{value:{src:${address}}});`;
  const blob = new Blob([intro, code, `\n//# sourceURL=${url}`], { type: 'text/javascript' });
  const module = await import(URL.createObjectURL(blob)).catch((cause: unknown) => {
    throw gameError('src-failed', `could not run ${url}, which must be one built file: ${messageOf(cause)}`);
  });
  const game = (module.default ?? [...page().games.values()].pop()) as Mountable | undefined;
  if (game?.protocol && customElements.get('game-canvas')) return game;
  throw gameError('not-a-game', `${url} is not a built game. Make one with "game-canvas build".`);
}
