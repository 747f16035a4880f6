import type { Picture } from '../../core/asset.js';

/** A picture that is drawn only when a renderer uploads it. Its pixels are never kept, nor met by code that walks a model. */
export class LazyPicture implements Picture {
  readonly #draw: () => Picture['source'];

  constructor(
    readonly name: string,
    readonly width: number,
    readonly height: number,
    draw: () => Picture['source'],
  ) {
    this.#draw = draw;
  }

  get source(): Picture['source'] {
    return this.#draw();
  }
}
