import type { Controller, ControllerHost } from './controller-host.js';

/** Knows whether the element can be seen: it has a box, the box is on screen, and the tab is in front. */
export class VisibilityController implements Controller {
  readonly #host: ControllerHost;
  readonly #onChange: () => void;
  readonly #observer: IntersectionObserver;
  #onScreen?: boolean;

  constructor(host: ControllerHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#observer = new IntersectionObserver(
      (entries) => {
        this.#onScreen = entries.at(-1)!.intersectionRatio > 0;
        onChange();
      },
      // With the first alone, an element that only touches the edge of the screen would count as on it.
      { threshold: [0, 1e-9] },
    );
    host.addController(this);
  }

  /** Whether the observer, which also knows about clipping and frames, has said that the element is in sight. */
  get confirmed(): boolean {
    return !!this.#onScreen && !document.hidden;
  }

  /** A game may launch before the observer's first report. Until then, this goes by the element's rectangle. */
  get visible(): boolean {
    return this.#onScreen === undefined ? !document.hidden && this.#guess() : this.confirmed;
  }

  hostConnected(): void {
    this.#observer.observe(this.#host);
    document.addEventListener('visibilitychange', this.#onChange);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    document.removeEventListener('visibilitychange', this.#onChange);
  }

  /** For a removal. Through a move the last report stands, since a guess would wake a game that is clipped from sight. */
  forget(): void {
    this.#onScreen = undefined;
  }

  #guess(): boolean {
    const { top, right, bottom, left } = this.#host.getBoundingClientRect();
    return right > 0 && bottom > 0 && left < innerWidth && top < innerHeight;
  }
}
