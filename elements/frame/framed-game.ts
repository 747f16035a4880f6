import type { Host } from '../../src/core/host.js';
import { MAX_SIZE } from '../../src/game/config.js';
import { rawFlags, type FlagTexts } from '../../src/game/flags/raw-flags.js';
import { readFlag } from '../../src/game/flags/read-flags.js';
import { number } from '../../src/game/flags/simple-flags.js';
import { NO_INSETS, type Insets } from '../../src/game/safe-area.js';
import { fullScreenSwitch } from '../../src/platform/full-screen-switch.js';
import { pageCanScroll } from '../../src/platform/input/page-scroll.js';
import { hasFocus, listenTo } from '../../src/platform/listen.js';
import { portalOf } from '../../src/platform/portal/game-portal.js';
import { watchSafeArea } from '../../src/platform/safe-area.js';
import type { Embedding, Mounted } from '../../src/runtime/protocol.js';
import type { Launching } from '../element-kind.js';
import type { GuestCalls, PageCalls, Status } from './calls.js';
import { malformed, type Channel } from './channel.js';
import { shareContexts, type ContextUser } from './context-budget.js';
import { describedError, detailOf, frameError } from './frame-events.js';
import { bridgePortal } from './portal-bridge.js';
import { replayProxy } from './replay-proxy.js';
import { keepSaves } from './saves.js';

const QUOTA = number(500_000, { min: 0 });
const MAX_PICTURE_BYTES = 2 ** 26;

/** The page's stand-in for a game that runs in a frame. */
export class FramedGame implements Mounted, ContextUser {
  readonly controls: Record<string, unknown> = {};
  /** What the frame may call. */
  readonly handlers: Omit<PageCalls, 'open' | 'read'>;
  asleep = false;

  readonly #embedding: Embedding;
  readonly #launching: Launching;
  readonly #guest: Channel<GuestCalls>;
  readonly #frame: HTMLIFrameElement;
  #insets = NO_INSETS;
  #lastStatus?: string;

  constructor(
    embedding: Embedding,
    launching: Launching,
    guest: Channel<GuestCalls>,
    frame: HTMLIFrameElement,
    address: string,
  ) {
    this.#embedding = embedding;
    this.#launching = launching;
    this.#guest = guest;
    this.#frame = frame;
    const { element, stage, signal, flags } = embedding;
    // The game's name is the game's choice, so the default is its address.
    const namespace = rawFlags(flags).get('storage-key')?.trim() || address;
    const quota = readFlag(
      { 'storage-quota': element.getAttribute('storage-quota') ?? QUOTA.example },
      'storage-quota',
      QUOTA,
    );
    const [replay, updateReplay] = replayProxy(guest);
    const fullScreen = fullScreenSwitch(element, signal, (on) => guest.tell('fullScreen', on));
    listenTo(element, signal)('fullscreenchange', () => guest.tell('fullScreen', fullScreen.on));
    listenTo(stage, signal)('focus', () => this.#passFocus());

    this.handlers = {
      ...keepSaves(namespace, quota, signal, portalOf(element)?.store),
      portal: bridgePortal(embedding),
      size(...sides) {
        if (sides.length !== 2 || !sides.every((side) => typeof side === 'number' && side >= 1 && side <= MAX_SIZE))
          throw malformed();
        // The page's own size wins over what the frame says.
        const given = rawFlags(launching.now().flags);
        const [width, height] = ['width', 'height'].map(
          (name, at) => parseFloat(given.get(name)!) || (sides[at] as number),
        );
        embedding.setSize({ width, height, magnification: 1 });
      },
      hold: (paused) => embedding.hold('frame', paused === true),
      event(type, detail) {
        const checked = detailOf(type, detail);
        embedding.notify(type as string, checked);
      },
      error: (description, goesOn) => launching[goesOn === true ? 'report' : 'fail'](describedError(description)),
      // A click elsewhere on the page would satisfy the browser, but was not meant for this game.
      fullScreen: (on) =>
        on && !hasFocus(stage) ? guest.tell('fullScreen', fullScreen.on) : void fullScreen.set(!!on),
      replay: (status) => {
        updateReplay(status);
        this.controls.replay = replay;
      },
    };
  }

  get visible(): boolean {
    return this.#launching.now().visible;
  }

  async start(): Promise<void> {
    const embedding = this.#embedding;
    const emit = ({ top, right, bottom, left }: Insets) => {
      this.#insets = { top, right, bottom, left };
      this.refresh();
    };
    this.refresh();
    await this.#guest
      .ask('start', embedding.flags, embedding.baseUrl, portalOf(embedding.element)?.store?.frameScript)
      .catch((error) => Promise.reject(frameError(error)));
    // Only now is there sure to be a view.
    watchSafeArea(Object.assign(Object.create(embedding), { emit }) as Host);
    if (hasFocus(embedding.stage)) this.#passFocus();
  }

  refresh(): void {
    const { element, stage, signal, paused, volume } = this.#embedding;
    const portal = portalOf(element);
    shareContexts(this, signal);
    const status: Status = {
      paused,
      volume,
      asleep: this.asleep,
      canScroll: paused || pageCanScroll(element),
      label: (this.#frame.title = this.#launching.now().label),
      insets: this.#insets,
      locale: typeof portal?.locale === 'string' ? portal.locale : undefined,
      ads: (['adBreak', 'rewardedAd'] as const).filter((kind) => portal?.[kind]),
    };
    // From here on the game's own stage is the stop for the Tab key. This one only passes `focus()` on.
    if (!signal.aborted) stage.tabIndex = -1;
    if (this.#lastStatus !== (this.#lastStatus = JSON.stringify(status))) this.#guest.tell('status', status);
  }

  setFlags(flags: FlagTexts): void {
    this.#guest.tell('flags', flags);
  }

  send(name: string, data: unknown): void {
    this.#guest.tell('send', name, data);
  }

  async picture(type?: string, quality?: number): Promise<Blob | null> {
    const blob = await this.#guest.ask('picture', type, quality);
    // Any other type could be a document, which would run with the page's origin if the page opened it.
    const isPicture = blob instanceof Blob && /^image\/(png|jpeg|webp)$/.test(blob.type);
    return isPicture && blob.size <= MAX_PICTURE_BYTES ? blob : null;
  }

  #passFocus() {
    this.#frame.focus({ preventScroll: true });
    const shell = this.#frame.contentWindow;
    if (shell?.length) shell[0].focus();
    this.#guest.tell('focus');
  }
}
