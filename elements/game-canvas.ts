import { LitElement, html } from 'lit';
import { toGameError, type GameError } from '../src/core/error.js';
import { DEFAULT_SIZE, readSize } from '../src/game/config.js';
import { readFlag } from '../src/game/flags/read-flags.js';
import { boolean, number, oneOf } from '../src/game/flags/simple-flags.js';
import type { Game } from '../src/runtime/define-game.js';
import type { Embedding } from '../src/runtime/protocol.js';
import { adoptEarlyProperties, mirrorAttributes } from './attributes.js';
import * as covers from './covers.js';
import { findGame } from './find-game.js';
import { FIT } from './fit.js';
import { FlagsController } from './flags-controller.js';
import type { GameCanvasAttributes, GameCanvasElement, GameCanvasState } from './interface.js';
import { Run } from './run.js';
import { SizeController } from './size-controller.js';
import { styles } from './styles.js';
import { VisibilityController } from './visibility-controller.js';

const START = oneOf(['visible', 'eager', 'click', 'manual']);
const VOLUME = number(1, { min: 0, max: 1 });

// `mirrorAttributes` adds these properties.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the only signature that TypeScript mixes in
const Base = LitElement as typeof LitElement & (new (...args: any[]) => GameCanvasAttributes);

/**
 * Runs one game. Its members are described on `GameCanvasElement`.
 *
 * @attr {string} game - The name of a registered game. The element waits for it.
 * @attr {string} src - The address of a module whose default export is a game.
 * @attr {'visible' | 'eager' | 'click' | 'manual'} start - When to launch.
 * @attr {number} width - The natural width in CSS pixels.
 * @attr {number} height - The natural height in CSS pixels.
 * @attr {number} magnification - CSS pixels to a game pixel.
 * @attr {'contain' | 'integer' | 'resize'} fit - How the game fills the element.
 * @attr {boolean} paused - Pauses the game.
 * @attr {boolean} muted - Silences the game.
 * @attr {number} volume - From 0 to 1.
 * @attr {string} seed - Makes the game's dice repeatable.
 * @attr {string} base-url - The folder that relative asset addresses resolve against.
 * @attr {string} storage-key - The namespace of the game's saves.
 * @attr {string} poster - An image to show until the game runs.
 * @fires game-progress - An asset has loaded.
 * @fires game-launch - The first frame is drawn.
 * @fires game-pause - The game has paused, for any reason.
 * @fires game-resume - The last reason to pause has ended.
 * @fires game-halt - The game has halted.
 * @fires game-scene - The game has changed scene.
 * @fires game-message - The game has sent the page a message.
 * @fires game-error - Something has gone wrong.
 * @slot poster - Replaces the poster.
 * @slot play - Replaces the play button. A click on it launches the game.
 * @slot loading - Replaces the progress bar.
 * @slot error - Replaces the error message.
 * @csspart frame - The whole content box, with any bars beside the game.
 * @csspart stage - The box that the game fills, which takes focus.
 * @csspart canvas - The picture.
 * @csspart cover - The backdrop while no game runs.
 * @csspart poster - The poster image.
 * @csspart play - The play button.
 * @csspart progress - The progress bar.
 * @csspart error - The error message.
 * @cssprop --game-accent - The colour of the focus ring and the progress bar.
 */
export class GameCanvas extends Base implements GameCanvasElement {
  static override styles = styles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** Those that must act at once. The flags controller sees to the rest. */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'game', 'src', 'paused', 'muted', 'width', 'height', 'aria-label', 'title'];
  }

  static {
    mirrorAttributes(this.prototype);
  }

  readonly #flags = new FlagsController(this, () => this.#flagsChanged());
  readonly #size = new SizeController(this, () => this.#run?.game?.refresh());
  readonly #visibility = new VisibilityController(this, () => {
    this.#refresh();
    this.#autoStart();
  });
  readonly #pauses = new Set<string>();
  readonly #mutes = new Set<string>();
  readonly #unsent: [name: string, data: unknown][] = [];
  #state: GameCanvasState = 'idle';
  #gameObject?: Game;
  #run?: Run;
  #paused = false;
  #volume = 1;
  #progress?: number;
  #message = '';
  /** Whether the element has been out of the document for longer than a move takes. */
  #removed = false;

  get state(): GameCanvasState {
    return this.#state;
  }

  get controls(): GameCanvasElement['controls'] {
    return this.#run?.game?.controls ?? {};
  }

  get game(): string | Game | null {
    return this.#gameObject ?? this.getAttribute('game');
  }

  set game(game: string | Game | null) {
    if ((game ?? null) === this.game) return;
    const isName = typeof game === 'string';
    if (isName) this.setAttribute('game', game);
    else if (!game) this.removeAttribute('game');
    this.#gameObject = isName ? undefined : (game ?? undefined);
    this.#gameChanged();
  }

  launch(flags: Readonly<Record<string, unknown>> = {}): Promise<void> {
    if (this.#run) {
      // Until the game boots, which is never before the caller's task ends, flags can still join an automatic start.
      if (!this.#run.game) this.#flags.overrides = { ...this.#flags.overrides, ...flags };
      return this.#run.launched;
    }
    const run = (this.#run = new Run());
    this.#flags.overrides = flags;
    this.#progress = undefined;
    this.#setState('loading');
    this.#start(run).catch((error: unknown) => this.#fail(run, error));
    return run.launched;
  }

  halt(): void {
    this.#pauses.delete('');
    this.#unsent.length = 0;
    this.#stop('halted');
  }

  pause(reason = ''): void {
    this.#pauses.add(reason);
    this.#refresh();
  }

  resume(reason = ''): void {
    this.#pauses.delete(reason);
    this.#refresh();
  }

  mute(reason = ''): void {
    this.#mutes.add(reason);
    this.#refresh();
  }

  unmute(reason = ''): void {
    this.#mutes.delete(reason);
    this.#refresh();
  }

  send(name: string, data?: unknown): void {
    if (this.#run?.game) this.#run.game.send(name, data);
    else if (this.#run || this.#state === 'idle') this.#unsent.push([name, data]);
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    super.connectedCallback();
    if (this.#removed && this.#state === 'halted') this.#setState('idle');
    this.#removed = false;
    this.#reserveSpace();
    this.performUpdate();
    // Scripts and frameworks set attributes after connecting, and may connect more than once in a tick.
    queueMicrotask(() => this.#flagsChanged());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#removed = true;
      this.halt();
    });
  }

  override attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    if (name === 'game' || name === 'src') {
      this.#gameObject = after === null ? this.#gameObject : undefined;
      this.#gameChanged();
    }
    this.#reserveSpace();
    this.#refresh();
    this.requestUpdate();
  }

  protected override render(): unknown {
    const state = this.#state;
    const { stage, frame } = this.#size;
    const name = this.#run?.name ?? this.#gameObject?.name ?? this.getAttribute('game');
    const label = this.getAttribute('aria-label') || this.title || name || 'game';
    stage.setAttribute('role', 'application');
    stage.setAttribute('aria-label', label);

    const canPlay = START.parse(this.start ?? '') === 'click';
    const cover =
      state === 'error'
        ? covers.failed(this.#message)
        : state === 'loading'
          ? covers.loading(this.poster, this.#progress)
          : !this.#run && covers.waiting(this.poster, label, canPlay ? this.#play : undefined);
    return html`<div class="box">${frame}${cover || null}</div>`;
  }

  readonly #play = () => {
    void this.launch();
    this.#size.stage.focus({ preventScroll: true });
  };

  async #start(run: Run) {
    // The rest of the caller's changes may still name the game.
    await undefined;
    run.signal.throwIfAborted();
    run.looking = true;
    const [game, baseUrl] = await findGame(this.game, this.src, run.signal);
    run.signal.throwIfAborted();
    this.#readOwnFlags();
    run.name = game.name;
    run.flags = JSON.stringify(this.#flags.value);
    this.#refresh();
    run.game = game.mount(this.#embed(run, baseUrl));
    for (const message of this.#unsent.splice(0)) run.game.send(...message);
    await run.game.start();
    run.signal.throwIfAborted();

    this.#setState('running');
    this.#notify('game-launch');
    run.resolve();
    this.#flagsChanged();
  }

  #embed(run: Run, baseUrl: string): Embedding {
    const size = this.#size;
    const paused = () => this.#paused;
    const volume = () => (this.muted || this.#mutes.size > 0 ? 0 : this.#volume);
    return {
      element: this,
      stage: size.stage,
      signal: run.signal,
      flags: this.#flags.value,
      baseUrl,
      get paused() {
        return paused();
      },
      get volume() {
        return volume();
      },
      get view() {
        return size.view;
      },
      setSize: (natural) => size.setSize(natural),
      hold: (reason, held) => {
        run.holds[held ? 'add' : 'delete'](reason);
        this.#refresh();
      },
      notify: (type, detail) => {
        if (run.signal.aborted) return;
        if (type === 'game-progress') this.#showProgress(detail as { loaded: number; total: number });
        this.#notify(type, detail);
      },
      fail: (error) => this.#fail(run, error),
    };
  }

  #showProgress({ loaded, total }: { loaded: number; total: number }) {
    this.#progress = total ? loaded / total : 1;
    this.requestUpdate();
  }

  #readOwnFlags() {
    const flags = this.#flags.value;
    readFlag(flags, 'start', START);
    readFlag(flags, 'paused', boolean());
    readFlag(flags, 'muted', boolean());
    this.#volume = readFlag(flags, 'volume', VOLUME);
    this.#size.fit = readFlag(flags, 'fit', FIT);
  }

  // Until a game says its size, the attributes alone keep its place in the layout.
  #reserveSpace() {
    if (this.#run?.game || this.#state === 'halted') return;
    try {
      this.#size.reserve(readSize(DEFAULT_SIZE, this.#flags.value));
    } catch {
      // The launch reports it.
      this.#size.reserve(DEFAULT_SIZE);
    }
  }

  #flagsChanged() {
    const run = this.#run;
    const flags = this.#flags.value;
    if (run?.game && this.#state !== 'loading' && run.flags !== (run.flags = JSON.stringify(flags))) {
      try {
        this.#readOwnFlags();
        run.game.setFlags(flags);
      } catch (error) {
        // The game goes on with the values that it had: a slip on the page should not cost the player their run.
        this.#report(error);
      }
    }
    this.requestUpdate();
    this.#refresh();
    this.#autoStart();
  }

  #gameChanged() {
    const started = this.#run;
    // A launch that has not yet looked for its game will find the new one.
    if (started && !started.looking) return;
    if (started || this.#state === 'error') this.#stop('idle');
    if (started && !this.#run && (this.game || this.src)) void this.launch(this.#flags.overrides);
    else queueMicrotask(() => this.#autoStart());
  }

  #autoStart() {
    if (this.#state !== 'idle' || !this.isConnected || !(this.game || this.src)) return;
    // A misspelt value launches at once, so that it is reported.
    const start = START.parse(this.start ?? 'visible') ?? 'eager';
    if (start === 'eager' || (start === 'visible' && this.#visibility.confirmed)) void this.launch();
  }

  /** Brings the pause up to date with its reasons, and tells the game and the page. */
  #refresh() {
    const run = this.#run;
    if (!run?.name) return;
    this.#paused = this.paused || this.#pauses.size + run.holds.size > 0 || !this.#visibility.visible;
    run.game?.refresh();
    if (this.#state !== (this.#paused ? 'running' : 'paused')) return;
    this.#setState(this.#paused ? 'paused' : 'running');
    this.#notify(this.#paused ? 'game-pause' : 'game-resume');
  }

  #stop(state: GameCanvasState, error?: GameError) {
    const run = this.#run;
    this.#run = undefined;
    this.#setState(state);
    run?.end(error);
    if (run && !error) this.#notify('game-halt');
  }

  #fail(run: Run, thrown: unknown) {
    if (run !== this.#run) return;
    const error = toGameError(thrown, 'exception', 'the game threw an error');
    this.#unsent.length = 0;
    this.#stop('error', error);
    this.#report(error, run);
  }

  #report(thrown: unknown, run = this.#run) {
    const error = toGameError(thrown, 'exception', 'the game threw an error');
    const name = run?.name ?? this.getAttribute('game');
    const message = (this.#message = `<game-canvas${name ? ` game="${name}"` : ''}>: ${error.message}`);
    const cause = error.cause ?? error;
    console.error(message, cause);
    this.#notify('game-error', { code: error.code, message, cause });
  }

  #setState(state: GameCanvasState) {
    this.#state = state;
    // Only a game that is there, or on its way, is a stop for the Tab key.
    if (this.#run) this.#size.stage.tabIndex = 0;
    else this.#size.stage.removeAttribute('tabindex');
    this.requestUpdate();
  }

  #notify(type: string, detail?: unknown) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
