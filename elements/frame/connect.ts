import { gameError, messageOf } from '../../src/core/error.js';
import { rawFlags } from '../../src/game/flags/raw-flags.js';
import { onAbort } from '../../src/platform/on-abort.js';
import { PROTOCOL } from '../../src/runtime/protocol.js';
import type { Found, Launching } from '../element-kind.js';
import type { GuestCalls } from './calls.js';
import { openChannel, textOf, type Handlers } from './channel.js';
import { fetchModule, httpUrl, serveFiles } from './files.js';
import { frameError } from './frame-events.js';
import { FramedGame } from './framed-game.js';
import { messageLimits } from './limits.js';
import { openSandbox, parseOrigins } from './sandbox.js';

/** Pings go once a second. They are counted and not timed, so that a busy or sleeping page blames no game. */
const MAX_MISSED_PINGS = 10;

/** Loads a module into a frame with no origin, and gives a stand-in for its game that the element runs as any other. */
export async function connect(element: HTMLElement, launching: Launching): Promise<Found> {
  const { signal, stage } = launching;
  // What the game may do is read from attributes and not from flags, which a page may take from the game's author.
  const [src, shell, origins] = ['src', 'shell', 'allow-origins'].map((name) => element.getAttribute(name) ?? '');
  if (!src) throw gameError('not-a-game', 'there is no game to launch. Set src.');
  const address = httpUrl('src', src);
  const [code, url] = await fetchModule(address, signal);
  signal.throwIfAborted();

  const base = rawFlags(launching.now().flags).get('base-url')?.trim();
  const baseUrl = base ? httpUrl('base-url', base.replace(/\/?$/, '/')) : address;
  // A blob is in no folder.
  const folders = [address, url, baseUrl].filter((each) => /^http/.test(each)).map((each) => new URL('.', each).href);
  const end = (cause: string, why: string) =>
    launching.fail(gameError('protocol', `the game was ended: ${why}.`, cause));

  let timer: ReturnType<typeof setInterval>;
  let missed = 0;
  let game: FramedGame | undefined;
  function ping() {
    if (document.hidden) return;
    if (missed++ < MAX_MISSED_PINGS) {
      const answered = () => (missed = 0);
      guest.ask('ping').then(answered, () => {});
      game?.refresh();
    } else {
      const advice = game ? '' : ". If the page's policy refuses the frame, set shell to game-frame-shell.html";
      end('unresponsive', `it stopped answering${advice}`);
    }
  }

  const [frame, port] = openSandbox(stage, signal, {
    origins: parseOrigins(origins),
    shell: shell && httpUrl('shell', shell),
    onLoad: () => (timer = setInterval(ping, 1000)),
    onNavigate: () => end('navigated', 'it tried to leave its frame'),
  });
  const handlers: Handlers = serveFiles(folders, signal);
  const guest = openChannel<GuestCalls>(port, handlers, (error) => end('message', messageOf(error)), messageLimits());
  onAbort(signal, () => {
    clearInterval(timer);
    guest.close(signal.reason);
  });

  const name = await guest.ask('load', code, url, folders).catch((error) => Promise.reject(frameError(error)));
  return [
    {
      name: textOf(name, 100) || 'game',
      protocol: PROTOCOL,
      mount(embedding) {
        game = new FramedGame(embedding, launching, guest, frame, address);
        Object.assign(handlers, game.handlers);
        return game;
      },
    },
    baseUrl,
  ];
}
