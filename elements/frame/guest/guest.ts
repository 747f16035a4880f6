import { rawFlags, type FlagTexts } from '../../../src/game/flags/raw-flags.js';
import { page as sharedState } from '../../../src/platform/page.js';
import type { GameStore } from '../../../src/platform/portal/game-portal.js';
import type { Embedding, Mountable, Mounted } from '../../../src/runtime/protocol.js';
import type { GameCanvasElement } from '../../interface.js';
import { pictureOf } from '../../picture.js';
import type { GuestCalls, PageCalls, Status } from '../calls.js';
import { describeError, type Channel } from '../channel.js';
import { watchContexts } from './contexts.js';
import { fetchThroughPage } from './fetch.js';
import { keepFocusOn } from './focus.js';
import { fullScreenThroughPage } from './full-screen.js';
import { loadGame } from './load-game.js';
import { standInForLocalStorage } from './local-storage.js';
import { portalProxy, storeProxy } from './portal.js';
import { relayReplay } from './replay.js';

/** Runs the game in its own engine's `<game-canvas>`, and stands between the two to hear and steer it for the page. */
export function guestCalls(page: Channel<PageCalls>): GuestCalls {
  const takeContexts = watchContexts();
  const unsent: [string, unknown][] = [];
  let element: GameCanvasElement;
  let game: Mountable;
  let mounted: Mounted | undefined;
  let embedding: Embedding;
  let status: Status;
  let baseUrl: string;
  let store: GameStore | undefined;
  let setFullScreen: (on: boolean) => void;
  let measure: () => void;
  let replay: GuestCalls['replay'];

  /** An engine opens a new context for a game that is in its window, so a sleeping one is moved out of the frame's. */
  async function setAsleep(asleep: boolean) {
    await takeContexts(asleep);
    element.style.top = asleep ? '-100%' : '0';
  }

  /** The page resolved `base-url` against its own address. */
  function adopt(flags: FlagTexts): FlagTexts {
    element.fit = (rawFlags(flags).get('fit') ?? null) as GameCanvasElement['fit'];
    const adopted = Object.entries(flags).map(([name, text]) => [
      name,
      /^base-?url$/i.test(name) && text ? baseUrl : text,
    ]);
    return Object.fromEntries(adopted);
  }

  function notify(type: string, detail: unknown) {
    if (type === 'game-error') page.tell('error', describeError(detail), true);
    else page.tell('event', type, detail);
  }

  function mount(given: Embedding, flags: FlagTexts): Mounted {
    const holds = new Set<string>();
    const own: Partial<Embedding> = {
      flags,
      baseUrl,
      notify,
      setSize(size) {
        measure = () => given.setSize(size);
        measure();
        page.tell('size', size.width, size.height);
      },
      hold(reason, paused) {
        given.hold(reason, paused);
        holds[paused ? 'add' : 'delete'](reason);
        page.tell('hold', holds.size > 0);
      },
    };
    embedding = Object.assign(Object.create(given), own);
    const run = (mounted = game.mount(embedding));
    for (const message of unsent.splice(0)) run.send(...message);
    // The game's flags are the page's, and not this element's attributes.
    return { start: () => run.start(), refresh: () => run.refresh(), setFlags() {}, send() {}, controls: {} };
  }

  return {
    async load(code, url, folders) {
      fetchThroughPage(page, folders);
      game = await loadGame(code, url);
      element = Object.assign(document.createElement('game-canvas'), { start: 'manual' as const });
      element.style.cssText = 'position:fixed;inset:0;width:100%;height:100%';
      setFullScreen = fullScreenThroughPage(page, element);
      document.body.append(element);
      keepFocusOn(element);
      return game.name;
    },

    async start(given, base, storeScript) {
      baseUrl = base;
      const flags = adopt(given);
      // An engine that knows no `portal` saves only to `localStorage`.
      if (storeScript && 'portal' in Object.getPrototypeOf(element)) store = storeProxy(page, storeScript);
      else await standInForLocalStorage(page, rawFlags(flags).get('storage-key')?.trim() || game.name);
      element.portal = portalProxy(page, status, store);
      element.game = { ...game, mount: (given: Embedding) => mount(given, flags) } as never;
      await element.launch();
      void setAsleep(status.asleep);
      replay = relayReplay(page, mounted!);
      element.addEventListener('game-error', ({ detail }) => {
        // The message starts with the element's name, which the page's own element puts there again.
        const message = detail.message.replace(/^<game-canvas.*?>: /, '');
        page.tell('error', ['', detail.code, message], element.state !== 'error');
      });
    },

    status(next) {
      if (next.asleep !== status?.asleep) void setAsleep(next.asleep);
      status = next;
      sharedState().outerCanScroll = next.canScroll;
      element.setAttribute('aria-label', next.label);
      for (const [side, inset] of Object.entries(next.insets)) {
        element.style.setProperty(`--game-safe-area-${side}`, `${inset}px`);
      }
      const { paused, volume } = next;
      Object.assign(element, { paused, volume, muted: !volume, portal: portalProxy(page, next, store) });
    },

    async flags(given) {
      const flags = adopt(given);
      // The element reads its new `fit` first.
      await undefined;
      try {
        mounted!.setFlags(flags);
      } catch (error) {
        page.tell('error', describeError(error), true);
      }
    },

    send: (name, data) => (mounted ? mounted.send(name, data) : void unsent.push([name, data])),
    focus: () => element.focus({ preventScroll: true }),
    fullScreen: (on) => setFullScreen(on),
    replay: (action, argument) => replay(action, argument),
    ping() {},

    async picture(type, quality) {
      await setAsleep(false);
      // Out of sight, a frame's resize observers are not called.
      measure();
      const picture = pictureOf(mounted!, embedding, type, quality);
      void setAsleep(status.asleep);
      return picture;
    },
  };
}
