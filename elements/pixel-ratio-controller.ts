import type { Controller, ControllerHost } from './controller-host.js';
import type { SizeController } from './size-controller.js';

/** Has the stage placed anew when the device pixels under it change, though its size in CSS pixels does not. */
export class PixelRatioController implements Controller {
  readonly #size: SizeController;
  readonly #observer = new ResizeObserver(([entry]) => this.#size.place(entry.contentRect));
  #query?: MediaQueryList;

  constructor(host: ControllerHost, size: SizeController) {
    this.#size = size;
    host.addController(this);
  }

  hostConnected(): void {
    try {
      this.#observer.observe(this.#size.frame, { box: 'device-pixel-content-box' });
    } catch {
      // Safari does not know this box, which changes with CSS zoom too.
    }
    this.#watch();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.#query?.removeEventListener('change', this.#onChange);
  }

  #watch() {
    this.#query = matchMedia(`(resolution:${devicePixelRatio}dppx)`);
    this.#query.addEventListener('change', this.#onChange, { once: true });
  }

  readonly #onChange = () => {
    this.#watch();
    this.#size.measure();
  };
}
