import type { GamePortal } from '../src/platform/portal/game-portal.js';
import type { Game } from '../src/runtime/define-game.js';
import { adoptEarlyProperties, mirrorAttributes } from './attributes.js';
import { ControllerHost } from './controller-host.js';
import { Cover } from './cover.js';
import type { ElementKind } from './element-kind.js';
import type { GameCanvasAttributes, GameCanvasElement, GameCanvasState } from './interface.js';
import { LaunchController } from './launch-controller.js';
import { styles } from './styles.js';

// `mirrorAttributes` adds these properties.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the only signature that TypeScript mixes in
const Base = ControllerHost as typeof ControllerHost & (new (...args: any[]) => GameCanvasAttributes);

/** All that `<game-canvas>` and `<game-frame>` share. */
export abstract class GameElement extends Base implements GameCanvasElement {
  /** Those that must act at once. The flags controller sees to the rest. */
  static readonly observedAttributes = ['game', 'src', 'paused', 'muted', 'width', 'height', 'aria-label', 'title'];

  readonly #kind: ElementKind;
  readonly #launcher: LaunchController;
  readonly #cover = new Cover(() => {
    void this.launch();
    this.#launcher.size.stage.focus({ preventScroll: true });
  });
  #gameObject?: Game;
  #portal: GamePortal | null = null;

  constructor(kind: ElementKind) {
    super();
    this.#kind = kind;
    this.#launcher = new LaunchController(this, kind);
    kind.watch?.(this, this.#launcher.size);
    this.renderRoot.adoptedStyleSheets.unshift(styles);
    this.renderRoot.append(this.#launcher.size.frame);
  }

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

  get portal(): GamePortal | null {
    return this.#portal;
  }

  set portal(portal: GamePortal | null) {
    // This is how a framework gives a game a flag of this name.
    if (typeof portal !== 'object' && portal !== undefined) this.setAttribute('portal', portal);
    else this.#portal = portal;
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

  async toBlob(type?: string, quality?: number): Promise<Blob> {
    const { state, run } = this.#launcher;
    const blob = state !== 'loading' && run && (await this.#kind.picture(run.game!, run.embedding!, type, quality));
    if (blob) return blob;
    throw new DOMException('The game has no picture to give.', 'InvalidStateError');
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    super.connectedCallback();
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    if (name === 'game' || name === 'src') {
      if (after !== null) this.#gameObject = undefined;
      this.#launcher.gameChanged();
    }
    this.#launcher.reserveSpace();
    this.#launcher.refresh();
    this.requestUpdate();
  }

  protected override update(): void {
    const { state, run, start, message, size, label } = this.#launcher;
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

mirrorAttributes(GameElement.prototype);
