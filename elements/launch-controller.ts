import { toGameError, type GameError } from '../src/core/error.js';
import { DEFAULT_SIZE, FITS, readSize } from '../src/game/config.js';
import { rawFlags } from '../src/game/flags/raw-flags.js';
import { readFlag } from '../src/game/flags/read-flags.js';
import { boolean, number, oneOf } from '../src/game/flags/simple-flags.js';
import { hasFocus } from '../src/platform/listen.js';
import type { Embedding } from '../src/runtime/protocol.js';
import type { Controller, ControllerHost } from './controller-host.js';
import type { ElementKind, Launching } from './element-kind.js';
import { FlagsController } from './flags-controller.js';
import type { GameCanvasElement, GameCanvasState } from './interface.js';
import { Run } from './run.js';
import { SizeController } from './size-controller.js';
import { VisibilityController } from './visibility-controller.js';

const START = oneOf(['visible', 'eager', 'click', 'manual']);
/** With no fallback, since the game has its own. */
const FIT = { ...oneOf(FITS), fallback: undefined };
const VOLUME = number(1, { min: 0, max: 1 });

type Element = ControllerHost & GameCanvasElement;

/** Decides when the element's game starts, pauses and ends, and is the element's side of the protocol. */
export class LaunchController implements Controller {
  state: GameCanvasState = 'idle';
  run?: Run;
  /** The last error, as the cover shows it. */
  message = '';
  /** The page's reasons. */
  readonly pauses = new Set<string>();
  readonly mutes = new Set<string>();
  readonly size: SizeController;

  readonly #host: Element;
  readonly #kind: ElementKind;
  readonly #flags: FlagsController;
  readonly #visibility: VisibilityController;
  readonly #unsent: [name: string, data: unknown][] = [];
  #volume = 1;
  /** Whether the element has been out of the document for longer than a move takes. */
  #removed = false;
  #removal?: ReturnType<typeof setTimeout>;

  constructor(host: Element, kind: ElementKind) {
    this.#host = host;
    this.#kind = kind;
    this.size = new SizeController(host, kind.place, () => this.run?.game?.refresh());
    this.#flags = new FlagsController(host, () => this.#flagsChanged());
    this.#visibility = new VisibilityController(host, () => {
      this.refresh();
      this.#autoStart();
    });
    host.addController(this);
  }

  /** A misspelt value launches at once, so that it is reported. */
  get start(): typeof START.fallback {
    return START.parse(rawFlags(this.#flags.value).get('start') ?? 'visible') ?? 'eager';
  }

  /** The element's accessible name. */
  get label(): string {
    const { game, title } = this.#host;
    const name = this.run?.name ?? (typeof game === 'string' ? game : game?.name);
    return this.#host.getAttribute('aria-label') || title || name || 'game';
  }

  hostConnected(): void {
    clearTimeout(this.#removal);
    if (this.#removed && this.state === 'halted') this.#setState('idle');
    this.#removed = false;
    this.reserveSpace();
    // Scripts and frameworks set attributes after connecting, and may connect more than once in a tick.
    queueMicrotask(() => this.#flagsChanged());
  }

  hostDisconnected(): void {
    // A move may span many microtasks, as Turbo's does, so only a later task can tell that it was a removal.
    this.#removal = setTimeout(() => {
      this.#removed = true;
      this.#visibility.forget();
      this.halt();
    });
  }

  launch(flags?: Readonly<Record<string, unknown>>): Promise<void> {
    if (this.run) {
      // Until the game boots, which is never before the caller returns, flags can still join an automatic start.
      if (!this.run.game) Object.assign(this.#flags.overrides, flags);
      return this.run.launched;
    }
    // An element may be launched out of the page, to be put in later.
    clearTimeout(this.#removal);
    const run = (this.run = new Run());
    this.#flags.overrides = { ...flags };
    this.#setState('loading');
    this.#begin(run).catch((error: unknown) => this.#fail(run, error));
    return run.launched;
  }

  halt(): void {
    // A named reason, such as an ad break, is the page's to end, and outlives the game.
    this.pauses.delete('');
    this.#stop('halted');
  }

  send(name: string, data: unknown): void {
    data = this.#kind.copy(data);
    if (this.run?.game) this.run.game.send(name, data);
    else if (this.run || this.state === 'idle') this.#unsent.push([name, data]);
  }

  gameChanged(): void {
    const started = this.run;
    // A launch that has not yet looked for its game will find the new one.
    if (started && !started.looking) return;
    // These became reasons when the old game began, and the page may have ended them since.
    if (started?.embedding) for (const name of ['paused', 'muted']) delete this.#flags.overrides[name];
    const { stage } = this.size;
    const hadFocus = hasFocus(stage);
    if (started || this.state === 'error') this.#stop('idle');
    if (started && !this.run && this.#hasGame) void this.launch(this.#flags.overrides);
    else queueMicrotask(() => this.#autoStart());
    // Stopping drops the focus, and a player who goes on to the next game still has their hands on the keys.
    if (hadFocus) stage.focus({ preventScroll: true });
  }

  /** Until a game says its size, the attributes alone keep its place in the layout. */
  reserveSpace(): void {
    if (this.run?.game || this.state === 'halted') return;
    try {
      this.size.reserve(readSize(DEFAULT_SIZE, this.#flags.value));
    } catch {
      // The launch reports it.
      this.size.reserve(DEFAULT_SIZE);
    }
  }

  /** Brings pause and volume up to date with their reasons, and tells the game and the page. */
  refresh(): void {
    const { run } = this;
    if (!run?.embedding) return;
    const paused = this.#host.paused || this.pauses.size + run.holds.size > 0 || !this.#visibility.visible;
    Object.assign(run.embedding, { paused, volume: this.#host.muted || this.mutes.size > 0 ? 0 : this.#volume });
    run.game?.refresh();
    if (this.state !== (paused ? 'running' : 'paused')) return;
    this.#setState(paused ? 'paused' : 'running');
    this.#notify(paused ? 'game-pause' : 'game-resume');
  }

  get #hasGame(): boolean {
    return !!(this.#host.game || this.#host.src);
  }

  #autoStart() {
    if (this.state !== 'idle' || !this.#host.isConnected || !this.#hasGame) return;
    if (this.start === 'eager' || (this.start === 'visible' && this.#visibility.confirmed)) void this.launch();
  }

  async #begin(run: Run) {
    // The rest of the caller's changes may still name the game.
    await undefined;
    run.signal.throwIfAborted();
    run.looking = true;
    const [game, baseUrl] = await this.#kind.find(this.#launching(run));
    run.signal.throwIfAborted();

    run.name = game.name;
    const { paused, muted } = this.#readOwnFlags();
    // Given to `launch`, these have no attribute to remove, so they last until `resume()` and `unmute()`.
    if (paused && !this.#host.paused) this.pauses.add('');
    if (muted && !this.#host.muted) this.mutes.add('');
    run.embedding = this.#embed(run, baseUrl);
    run.flags = JSON.stringify(run.embedding.flags);
    this.refresh();
    run.game = game.mount(run.embedding);
    for (const message of this.#unsent.splice(0)) run.game.send(...message);
    await run.game.start();
    run.signal.throwIfAborted();

    this.#setState('running');
    run.resolve();
    this.#notify('game-launch');
    this.#flagsChanged();
  }

  #launching(run: Run): Launching {
    const now = () => ({ flags: this.#flags.value, visible: this.#visibility.visible, label: this.label });
    return {
      signal: run.signal,
      stage: this.size.stage,
      now,
      fail: (error) => this.#fail(run, error),
      report: (error) => this.#report(run, error),
      restart: () => this.gameChanged(),
    };
  }

  #embed(run: Run, baseUrl: string): Embedding {
    const { size } = this;
    return {
      element: this.#host,
      stage: size.stage,
      signal: run.signal,
      flags: this.#flags.value,
      baseUrl,
      paused: false,
      volume: 1,
      get view() {
        return size.view;
      },
      setSize: (natural) => size.setSize(natural),
      hold: (reason, held) => {
        run.holds[held ? 'add' : 'delete'](reason);
        this.refresh();
      },
      notify: (type, detail) => {
        if (run.signal.aborted) return;
        if (type === 'game-progress') {
          const { loaded, total } = detail as { loaded: number; total: number };
          run.progress = total ? loaded / total : 1;
          this.#host.requestUpdate();
        }
        this.#notify(type, detail);
      },
      fail: (error) => this.#fail(run, error),
    };
  }

  #readOwnFlags() {
    const flags = this.#flags.value;
    readFlag(flags, 'start', START);
    this.#volume = readFlag(flags, 'volume', VOLUME);
    this.size.fit = readFlag(flags, 'fit', FIT);
    return { paused: readFlag(flags, 'paused', boolean()), muted: readFlag(flags, 'muted', boolean()) };
  }

  #flagsChanged() {
    const { run } = this;
    const flags = this.#flags.value;
    if (run?.game && this.state !== 'loading' && run.flags !== (run.flags = JSON.stringify(flags))) {
      try {
        this.#readOwnFlags();
        run.game.setFlags(flags);
        run.badFlag = undefined;
      } catch (error) {
        // The game goes on with the values that it had: a slip on the page should not cost the player their run.
        if (run.badFlag !== (run.badFlag = (error as GameError).message)) this.#report(run, error as GameError);
      }
    }
    this.#host.requestUpdate();
    this.refresh();
    this.#autoStart();
  }

  #stop(state: GameCanvasState, error?: GameError) {
    const { run } = this;
    this.run = undefined;
    this.#unsent.length = 0;
    this.#setState(state);
    run?.end(error);
    if (run && !error) this.#notify('game-halt');
  }

  #fail(run: Run, thrown: unknown) {
    if (run !== this.run) return;
    const error = toGameError(thrown, 'exception', 'the game threw an error');
    this.#stop('error', error);
    this.#report(run, error);
  }

  #report(run: Run, error: GameError) {
    const name = run.name ?? this.#host.getAttribute('game');
    const message = (this.message = `<${this.#host.localName}${name ? ` game="${name}"` : ''}>: ${error.message}`);
    const cause = error.cause ?? error;
    console.error(message, cause);
    this.#notify('game-error', { code: error.code ?? 'exception', message, cause });
  }

  #setState(state: GameCanvasState) {
    this.state = state;
    // Only a game that is there, or on its way, is a stop for the Tab key.
    if (state === 'loading') this.size.stage.tabIndex = 0;
    else if (!this.run) this.size.stage.removeAttribute('tabindex');
    this.#host.requestUpdate();
  }

  #notify(type: string, detail?: unknown) {
    this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
