import { gameError, messageOf } from '../src/core/error.js';
import { onAbort } from '../src/platform/on-abort.js';
import { page } from '../src/platform/page.js';
import { PROTOCOL, type Mountable } from '../src/runtime/protocol.js';

/** How long to wait for a name before suggesting that it is wrong. */
const HINT_MS = 3000;

/** The game that an element names, and what its relative addresses resolve against. */
export async function findGame(
  game: unknown,
  src: string | null,
  signal: AbortSignal,
): Promise<[game: Mountable, baseUrl: string]> {
  if (game && typeof game !== 'string') return [checked(game, 'the game property'), document.baseURI];
  if (src) {
    const url = allowed(src);
    const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ url).catch((cause: unknown) => {
      throw gameError('src-failed', `could not load ${url}: ${messageOf(cause)}`, cause);
    });
    return [checked(module.default, `the default export of ${url}`), url];
  }
  if (!game) throw gameError('not-a-game', 'there is no game to launch. Set game or src.');
  return [checked(await registered(`${game}`.trim(), signal), `"${game}"`), document.baseURI];
}

// An attribute is often written by someone who may not add scripts, so it must not be a way to run any code at all.
function allowed(src: string): string {
  const link = Object.assign(document.createElement('a'), { href: src });
  const origins = [location.origin, window.origin, ...page().origins];
  if (/^https?:$/.test(link.protocol) && origins.includes(link.origin)) return link.href;
  throw gameError(
    'src-refused',
    `src="${src.slice(0, 200)}" is not on the page's origin or the engine's. A script can allow another with allowOrigin().`,
  );
}

function checked(found: unknown, what: string): Mountable {
  const game = found as Mountable | undefined;
  if (!game?.protocol) throw gameError('not-a-game', `${what} is not a game. Make one with defineGame().`);
  if (game.protocol === PROTOCOL) return game;
  throw gameError(
    'protocol',
    `${what} needs protocol ${game.protocol}, and this element knows only ${PROTOCOL}. Load the newest game's script first.`,
  );
}

function registered(name: string, signal: AbortSignal): unknown {
  const { games, registry } = page();
  const hint = () =>
    console.warn(
      `<game-canvas game="${name}">: no game of this name is registered yet. Known games: ${[...games.keys()].join(', ') || 'none'}.`,
    );
  return (
    games.get(name) ??
    new Promise((resolve) => {
      const timer = setTimeout(hint, HINT_MS);
      function check() {
        if (!games.has(name) && !signal.aborted) return;
        clearTimeout(timer);
        registry.removeEventListener('change', check);
        resolve(games.get(name));
      }
      registry.addEventListener('change', check);
      onAbort(signal, check);
    })
  );
}
