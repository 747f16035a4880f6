import type { Asset } from '../../core/asset.js';
import { toGameError } from '../../core/error.js';
import type { AnyEvent } from '../../core/event.js';
import type { Frame } from '../../game/frame.js';
import { AssetStore } from '../../platform/assets/asset-store.js';
import type { RenderFrame } from '../../render/renderer.js';
import type { Session } from '../session.js';
import type { ReplayBytes } from './file.js';
import { Playback } from './playback.js';
import { Player } from './player.js';
import { readRecording } from './recording.js';

/** What the player does while watching is not meant for the live run. Releases are, or its keys would stick. */
const NOT_FOR_LATER = /^(KeyDown|PointerDown|PointerMove|PointerLockMove|Click|Wheel|GamepadButtonDown|Control.*)$/;

/** Each of these replaces the one before, and may come in every frame: kept, they would overrun a frame's limit. */
const ONLY_THE_LAST = /^(GamepadsChange|ViewportResize|SafeAreaChange)$/;

const blamed = (thrown: unknown) => toGameError(thrown, 'bad-replay', 'the replay made the game throw an error');

/** Shows replays in the place of a session's live run, which waits untouched. */
export class Viewer {
  player?: Player;
  speed = 1;
  readonly #session: Session;
  readonly #waiting: AnyEvent[] = [];
  #restore?: () => void;
  /** The lifetime of the replay that is being opened. */
  #opening?: AbortController;

  constructor(session: Session) {
    this.#session = session;
    session.hook('replace', {
      step: (next, delta, events) => (this.player ? this.#advance(this.player, delta, events) : next(delta, events)),
      draw: (next, scene, frame) => next(scene, this.player ? this.#frameFor(this.player, frame) : frame),
    });
    session.host.signal.addEventListener('abort', () => this.stop());
  }

  async play(file: ReplayBytes): Promise<void> {
    const { definition, host, scene } = this.#session;
    host.signal.throwIfAborted();
    if (!scene) throw new Error('The game has not started. Wait for launch() before playing a replay.');
    this.#opening?.abort();
    const lifetime = (this.#opening = new AbortController());
    // A store of its own, so that the live run never sees the replay's assets.
    const store = Object.assign(new AssetStore(host.baseUrl, lifetime.signal), { timeout: host.assets.timeout });
    async function load(assets: readonly Asset[]) {
      await store.load(assets);
      return assets.map((asset) => ({ asset, value: store.get(asset) }));
    }
    try {
      const playback = new Playback(definition, await readRecording(file, definition), load);
      const first = await playback.start();
      lifetime.signal.throwIfAborted();
      this.#opening = undefined;
      this.#restore?.();
      const player = new Player(playback, first, (error) => this.#abandon(player, error));
      this.#takeOver(player, store, lifetime);
    } catch (error) {
      const isCancelled = lifetime.signal.aborted;
      lifetime.abort();
      throw isCancelled ? error : blamed(error);
    }
  }

  async seek(seconds: number): Promise<void> {
    const { player } = this;
    if (!player) throw new Error('No replay is playing. Call play(file) before seek(seconds).');
    if (Number.isNaN(+seconds)) throw new TypeError(`Cannot seek to ${seconds}. Give a number of seconds.`);
    try {
      if ((await player.seek(+seconds)) && player === this.player) this.#session.show(player.place);
    } catch (error) {
      this.#abandon(player, error);
      throw blamed(error);
    }
  }

  stop(): void {
    this.#opening?.abort();
    this.#restore?.();
  }

  #takeOver(player: Player, assets: AssetStore, lifetime: AbortController) {
    const session = this.#session;
    const { host } = session;
    const live = { state: session.state, scene: session.scene!, assets: host.assets };
    host.assets = assets;
    host.isSetAside = true;
    this.player = player;
    this.#restore = () => {
      player.cancel();
      this.player = this.#restore = undefined;
      host.assets = live.assets;
      host.isSetAside = false;
      host.inbox.splice(0, Infinity, ...this.#keep(host.inbox).splice(0));
      session.show(live);
      lifetime.abort();
    };
    session.show(player.place);
  }

  /** The recorded viewport is scaled into the element, whose size a file has no business changing. */
  #frameFor({ place, playback }: Player, frame: RenderFrame): RenderFrame {
    const { view } = frame;
    const { width, height } = place.state.context.viewport;
    const magnification = Math.min(view.width / width, view.height / height);
    const { clearColor } = playback.game.config;
    return { ...frame, assets: this.#session.host.assets, clearColor, view: { ...view, magnification } };
  }

  #keep(events: readonly AnyEvent[]) {
    const waiting = this.#waiting;
    for (const event of events) {
      if (NOT_FOR_LATER.test(event.type)) continue;
      const outdated = ONLY_THE_LAST.test(event.type) ? waiting.findLastIndex(({ type }) => type === event.type) : -1;
      if (outdated >= 0) waiting.splice(outdated, 1);
      waiting.push(event);
    }
    return waiting;
  }

  #advance(player: Player, delta: number, events: readonly AnyEvent[]): Frame {
    this.#keep(events);
    try {
      return player.advance(delta * this.speed);
    } catch (error) {
      this.#abandon(player, error);
      return { state: this.#session.state, scene: this.#session.scene!, commands: [] };
    }
  }

  /** A replay that fails half way must not cost the player their own run. */
  #abandon(player: Player, thrown: unknown) {
    if (player !== this.player) return;
    this.#restore!();
    const { message } = blamed(thrown);
    this.#session.host.notify('game-error', { code: 'bad-replay', message, cause: thrown });
  }
}
