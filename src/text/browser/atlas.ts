import type { Picture } from '../../core/asset.js';
import { Rectangle } from '../../math/rectangle.js';
import type { Painter } from '../../scene/painter.js';
import { drawInk, inkBox, type Ink } from './ink.js';
import { createCanvas } from './typeface.js';

/** The atlas starts again beyond this many pixels (or two screens, if that is more), or this many stamps. */
const MAX_PIXELS = 4 << 20;
const MAX_STAMPS = 8192;
/** A piece that would be larger is drawn smaller, and stretched. */
const MAX_SIDE = 4096;

/** A piece of text in the atlas. */
export interface Stamp {
  readonly page: Picture;
  readonly crop: Rectangle;
  /** Where the crop goes, from the start of the baseline, in units of the font. */
  readonly box: Rectangle;
}

/** A texture that is filled row by row. */
class Page implements Picture {
  readonly name = 'TextBox';
  readonly context: OffscreenCanvasRenderingContext2D;
  /** Whether the renderer has taken a copy since the last change. */
  uploaded = false;
  readonly #shelves: { x: number; readonly y: number; readonly height: number }[] = [];
  #bottom = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.context = createCanvas(width, height);
  }

  get source(): OffscreenCanvas {
    this.uploaded = true;
    return this.context.canvas;
  }

  reserve({ width, height }: Rectangle): Rectangle | undefined {
    let shelf = this.#shelves.find(
      (row) => row.x + width <= this.width && height <= row.height && row.height < 2 * height,
    );
    if (!shelf) {
      if (width > this.width || this.#bottom + height > this.height) return undefined;
      this.#shelves.push((shelf = { x: 0, y: this.#bottom, height }));
      this.#bottom += height;
    }
    shelf.x += width;
    return Rectangle(shelf.x - width, shelf.y, width, height);
  }
}

/** The pieces of text that one renderer has drawn lately. Text that uses only those costs no more than sprites. */
export class Atlas {
  readonly #painter: Painter;
  readonly #stamps = new Map<string, Map<string, Stamp>>();
  #pages: Page[] = [];
  #count = 0;
  #pixels = 0;

  constructor(painter: Painter) {
    this.#painter = painter;
  }

  /** The stamps in the ink that `key` stands for, by name. */
  find(key: string): ReadonlyMap<string, Stamp> | undefined {
    return this.#stamps.get(key);
  }

  add(key: string, name: string, piece: string, ink: Ink): Stamp {
    const box = inkBox(piece, ink);
    const excess = Math.max(box.width, box.height) / MAX_SIDE;
    if (excess > 1) {
      const shrink = 0.99 / excess;
      return this.add(key, name, piece, { ...ink, scaleX: ink.scaleX * shrink, scaleY: ink.scaleY * shrink });
    }
    const { screen } = this.#painter;
    if (this.#count >= MAX_STAMPS || this.#pixels > Math.max(MAX_PIXELS, 2 * screen.width * screen.height))
      this.#clear();

    const [page, crop] = this.#reserve(box);
    // However many pieces a frame adds, the page goes up once, when the batch is next drawn.
    if (page.uploaded) this.#painter.free(page);
    page.uploaded = false;
    drawInk(page.context, piece, ink, box, crop.x, crop.y);

    const { scaleX, scaleY } = ink;
    const stamp = {
      page,
      crop,
      box: Rectangle(box.x / scaleX, box.y / scaleY, box.width / scaleX, box.height / scaleY),
    };
    this.#stamps.set(key, (this.#stamps.get(key) ?? new Map()).set(name, stamp));
    this.#count++;
    return stamp;
  }

  #reserve(box: Rectangle): [Page, Rectangle] {
    for (const page of this.#pages) {
      const crop = page.reserve(box);
      if (crop) return [page, crop];
    }
    // A small page is quick to upload, and a large one keeps large text in few textures.
    const side = box.height > 64 ? 1024 : 512;
    const page = new Page(Math.max(side, box.width), Math.max(side, box.height));
    this.#pages.push(page);
    this.#pixels += page.width * page.height;
    return [page, page.reserve(box)!];
  }

  #clear(): void {
    for (const page of this.#pages) this.#painter.free(page);
    this.#pages = [];
    this.#stamps.clear();
    this.#count = this.#pixels = 0;
  }
}

const atlases = /* @__PURE__ */ new WeakMap<Painter, Atlas>();

/** An atlas lives as long as its game's renderer, which frees the textures. */
export function atlasOf(painter: Painter): Atlas {
  if (!atlases.has(painter)) atlases.set(painter, new Atlas(painter));
  return atlases.get(painter)!;
}
