import { type Command, type Host, type Service, command } from '../../core/host.js';
import { hasFocus } from '../listen.js';
import { onAbort } from '../on-abort.js';
import { type GamePortal, portalOf } from './game-portal.js';
import { type PortalRequest, adEnded } from './portal-events.js';

const AD_REASON = 'portal-ad';
const AD_TIMEOUT_SECONDS = 120;
/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The command that each function of `Portal` returns. */
export type PortalCommand = Command<'Portal'> & PortalRequest;

export const ask = (request: PortalRequest): PortalCommand =>
  command({ type: 'Portal', ...request }, (host) => host.service(portalLink).perform(request));

const portalLink = (host: Host) => new PortalLink(host);

/** Passes a game's commands to the page's portal, in the order that portals insist on, and always answers. */
export class PortalLink implements Service {
  readonly #host: Host;
  /** The state last reported to the portal. */
  #toldReady = false;
  #toldPlaying = false;
  /** Whether the game last sent `PlayStarted` rather than `PlayStopped`. */
  #playing = false;
  /** The state last reported to the game. */
  #paused = false;
  #muted = false;
  /** The ad that is showing, and those that wait for it. */
  readonly #ads: PortalRequest[] = [];

  constructor(host: Host) {
    this.#host = host;
    this.statusChanged();
    onAbort(host.signal, () => {
      this.#playing = false;
      this.#tellPlay();
    });
  }

  perform(request: PortalRequest): void {
    const portal = portalOf(this.#host.element);
    if (request.action === 'getInfo') {
      const locale = typeof portal?.locale === 'string' && portal.locale ? portal.locale : navigator.language;
      return this.#host.emit({ type: 'PortalInfo', locale, hasRewardedAds: !!portal?.rewardedAd });
    }
    this.#tellReady();
    if (request.action === 'score') return void this.#call((portal) => portal.score?.(request.value));
    if (request.action === 'adBreak' || request.action === 'rewardedAd') {
      if (!portal?.[request.action]) this.#host.emit(adEnded(request, false));
      else if (this.#ads.push(request) === 1) void this.#showAds();
    } else if (request.action !== 'ready') this.#playing = request.action === 'playStarted';
    this.#tellPlay();
  }

  statusChanged(): void {
    if (this.#ads.length > 0) return;
    const host = this.#host;
    const [paused, muted] = [host.paused, host.volume === 0];
    if (paused !== this.#paused) host.emit({ type: 'PortalPauseChange', paused: (this.#paused = paused) });
    if (muted !== this.#muted) host.emit({ type: 'PortalMuteChange', muted: (this.#muted = muted) });
  }

  /** The page's code runs after the frame, so that it cannot halt the game between two of its commands. */
  async #call(use: (portal: GamePortal) => unknown): Promise<unknown> {
    const portal = portalOf(this.#host.element);
    await undefined;
    try {
      return portal && (await use(portal));
    } catch (error) {
      console.warn('<game-canvas>: the portal failed, and the game goes on.', error);
      return undefined;
    }
  }

  #tellReady() {
    if (!this.#toldReady) void this.#call((portal) => portal.ready?.());
    this.#toldReady = true;
  }

  #tellPlay() {
    const playing = this.#playing && this.#ads.length === 0;
    if (playing === this.#toldPlaying) return;
    this.#toldPlaying = playing;
    void this.#call((portal) => (playing ? portal.playStarted?.() : portal.playStopped?.()));
  }

  async #showAds() {
    const host = this.#host;
    const element = host.element as HTMLElement & Record<'pause' | 'resume' | 'mute' | 'unmute', (why: string) => void>;
    await undefined;
    const hadFocus = hasFocus(host.stage);
    element.mute(AD_REASON);
    element.pause(AD_REASON);
    // The queue stays full until the element has resumed, so that the game is not told of this pause.
    for (const request of this.#ads) {
      if (!host.signal.aborted) host.emit(adEnded(request, (await this.#showAd(request)) === true));
    }
    element.unmute(AD_REASON);
    element.resume(AD_REASON);
    this.#ads.length = 0;
    if (host.signal.aborted) return;
    // An ad's own button takes the focus, and leaves it nowhere. A player who has gone on to something else keeps it.
    if (hadFocus && (document.activeElement === document.body || document.activeElement === element)) {
      host.stage.focus({ preventScroll: true });
    }
    this.statusChanged();
    this.#tellPlay();
  }

  /** Ends with the ad, the time limit or the game, whichever is first. */
  #showAd(request: PortalRequest): Promise<unknown> {
    const { element, signal } = this.#host;
    const given = portalOf(element)?.adTimeout ?? 0;
    const delay = Math.min(1000 * (given > 0 ? given : AD_TIMEOUT_SECONDS), LONGEST_DELAY);
    return new Promise((resolve) => {
      function end(result?: unknown) {
        clearTimeout(timer);
        signal.removeEventListener('abort', end);
        resolve(result);
      }
      const timer = setTimeout(end, delay);
      signal.addEventListener('abort', end);
      const show = (portal: GamePortal) =>
        request.action === 'rewardedAd' ? portal.rewardedAd?.(request.name) : portal.adBreak?.();
      void this.#call(show).then(end);
    });
  }
}
