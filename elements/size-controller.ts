import type { View } from '../src/core/host.js';
import { DEFAULT_SIZE, type Fit, type GameSize } from '../src/game/config.js';
import { fitOf } from '../src/game/fit.js';
import type { Controller, ControllerHost } from './controller-host.js';
import type { ElementKind } from './element-kind.js';
import { undoReset } from './reset-guard.js';

/** Gives the element its natural size, and fits the stage into whatever size CSS then gives it. */
export class SizeController implements Controller {
  /** The element's content box. Only an empty box of the natural size is in its flow, so there is no feedback loop. */
  readonly frame = document.createElement('div');
  readonly stage = this.frame.appendChild(document.createElement('div'));
  /** The same object until something in it changes. */
  view!: View;
  /** The page's choice, which overrides the game's. */
  fit: Fit | undefined;

  readonly #host: ControllerHost;
  readonly #placeStage: ElementKind['place'];
  readonly #onChange: () => void;
  readonly #sheet = new CSSStyleSheet();
  readonly #observer = new ResizeObserver(([entry]) => {
    this.place(entry.contentRect);
    // A reset may arrive late. Changing the size from within an observer would be reported as a loop.
    clearTimeout(this.#resetCheck);
    this.#resetCheck = setTimeout(() => this.#checkForReset());
  });
  #size = DEFAULT_SIZE;
  #gameFit: Fit = 'contain';
  /** The last room that it had. */
  #room?: { width: number; height: number };
  #resetCheck?: ReturnType<typeof setTimeout>;
  #restoreReset?: () => void;

  constructor(host: ControllerHost, placeStage: ElementKind['place'], onChange: () => void) {
    this.#host = host;
    this.#placeStage = placeStage;
    this.#onChange = onChange;
    this.frame.part.add('frame');
    this.stage.part.add('stage');
    host.renderRoot.adoptedStyleSheets.push(this.#sheet);
    host.addController(this);
  }

  /** A style sheet and not the `style` attribute, which is the page's, and which would beat the page's own rules. */
  reserve({ width, height }: GameSize): void {
    this.#sheet.replaceSync(
      `:host{--game-ratio:auto ${width}/${height}}[part=frame]:before{width:${width}px;height:${height}px}`,
    );
  }

  setSize(size: GameSize): void {
    this.#gameFit = fitOf(size);
    this.reserve((this.#size = size));
    this.measure();
  }

  hostConnected(): void {
    this.#checkForReset();
    this.#observer.observe(this.frame);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    clearTimeout(this.#resetCheck);
    this.#restoreReset?.();
    this.#restoreReset = undefined;
  }

  #checkForReset() {
    this.#restoreReset ??= undoReset(this.#host);
  }

  /** Places the stage in the room that there is now. */
  measure(): void {
    // Unlike a client rectangle, this is not affected by transforms. Without a box it is not in pixels.
    const { width, height } = getComputedStyle(this.frame);
    this.place({ width: +width.replace('px', ''), height: +height.replace('px', '') });
  }

  place(room: { width: number; height: number }): void {
    // With no room, the game keeps the view that it had, or starts with its natural one.
    const shown = room.width > 0 && room.height > 0;
    const fit = this.fit ?? this.#gameFit;
    const fills = fit === 'resize' || (fit === 'integer' && this.#size.minViewport);
    const { width, height } = shown ? room : fills ? (this.#room ?? this.#size) : this.#size;
    if (shown) this.#room = room;
    const { box, view } = this.#placeStage(this.#size, fit, width, height);
    for (const [side, pixels] of Object.entries(box)) this.stage.style.setProperty(side, `${pixels}px`);
    if (JSON.stringify(view) === JSON.stringify(this.view)) return;
    this.view = view;
    this.#onChange();
  }
}
