import { ReactiveElement } from '@lit/reactive-element';
import type { Game } from '../src/runtime/define-game.js';
import { adoptEarlyProperties, mirrorAttributes } from './attributes.js';
import { Cover } from './cover.js';
import type { GameCanvasAttributes, GameCanvasElement, GameCanvasState } from './interface.js';
import { LaunchController } from './launch-controller.js';
import { styles } from './styles.js';

// `mirrorAttributes` adds these properties.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the only signature that TypeScript mixes in
const Base = ReactiveElement as typeof ReactiveElement & (new (...args: any[]) => GameCanvasAttributes);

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
 * @attr {string} resolution - The size of the drawing buffer: `auto`, `screen` or `game`.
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
    // Frameworks set a property only if it exists, and a field would wipe one that was set before the upgrade.
    Object.assign(this.prototype, { portal: null });
  }

  readonly #launcher: LaunchController = new LaunchController(this);
  readonly #cover = new Cover(() => {
    void this.launch();
    this.#launcher.size.stage.focus({ preventScroll: true });
  });
  #gameObject?: Game;

  /** Made at once, since a game may be launched, and add its styles, before the element is in a page. */
  override readonly renderRoot: HTMLElement | DocumentFragment = this.createRenderRoot();

  get state(): GameCanvasState {
    return this.#launcher.state;
  }

  get controls(): GameCanvasElement['controls'] {
    return this.#launcher.run?.game?.controls ?? {};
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
    this.#launcher.gameChanged();
  }

  launch(flags?: Readonly<Record<string, unknown>>): Promise<void> {
    return this.#launcher.launch(flags);
  }

  halt(): void {
    this.#launcher.halt();
  }

  pause(reason = ''): void {
    this.#launcher.pauses.add(reason);
    this.#launcher.refresh();
  }

  resume(reason = ''): void {
    this.#launcher.pauses.delete(reason);
    this.#launcher.refresh();
  }

  mute(reason = ''): void {
    this.#launcher.mutes.add(reason);
    this.#launcher.refresh();
  }

  unmute(reason = ''): void {
    this.#launcher.mutes.delete(reason);
    this.#launcher.refresh();
  }

  send(name: string, data?: unknown): void {
    this.#launcher.send(name, data);
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    super.connectedCallback();
    this.performUpdate();
  }

  override attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    if (name === 'game' || name === 'src') {
      if (after !== null) this.#gameObject = undefined;
      this.#launcher.gameChanged();
    }
    this.#launcher.reserveSpace();
    this.#launcher.refresh();
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#launcher.size.frame);
    return root;
  }

  protected override updated(): void {
    const { state, run, start, message, size } = this.#launcher;
    const name = run?.name ?? this.#gameObject?.name ?? this.getAttribute('game');
    const label = this.getAttribute('aria-label') || this.title || name || 'game';
    size.stage.setAttribute('role', 'application');
    size.stage.setAttribute('aria-label', label);
    const { poster } = this;
    this.#cover.show(size.frame, {
      state,
      label,
      message,
      poster,
      progress: run?.progress,
      canPlay: start === 'click',
    });
  }
}
