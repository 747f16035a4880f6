import { STANDS_ALONE, graphemesOf } from '../layout/segments.js';
import { pageFontsChanged } from './page-fonts.js';
import { EMOJI } from './pieces.js';

// Both memos start again when full, so nothing that a game writes can grow them further.
const MAX_TYPEFACES = 64;
const MAX_WIDTHS = 4096;

const typefaces = /* @__PURE__ */ new Map<string, Typeface>();
let typefacesMade = 0;
let measurer: OffscreenCanvasRenderingContext2D | undefined;

export const hasCanvas = (): boolean => typeof OffscreenCanvas === 'function';

/** Drawn by the processor: its pixels are read back, and it cannot be lost with the GPU. */
export const createCanvas = (width: number, height: number): OffscreenCanvasRenderingContext2D =>
  new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;

/** With no browser: one em for an ideograph or emoji, a quarter for a space, and 0.55 for anything else. */
const estimateEms = (grapheme: string) =>
  STANDS_ALONE.test(grapheme) || EMOJI.test(grapheme) ? 1 : grapheme === ' ' ? 0.25 : 0.55;

/** A CSS font, and what has been measured in it. */
export class Typeface {
  /** Short, since it is part of a key for every text in every frame. */
  readonly id = typefacesMade++;
  readonly #widths = new Map<string, number>();
  #rise?: number;

  constructor(
    readonly css: string,
    readonly size: number,
    readonly pixelated: boolean,
  ) {}

  get lineHeight(): number {
    return Math.round(this.size * 1.25);
  }

  /** From the top of a line to its baseline. As in CSS, the spare height is shared above and below. */
  baseline(lineHeight: number): number {
    if (this.#rise === undefined) {
      const metrics = hasCanvas() && this.metricsOf('x');
      // optional-feature fontBoundingBoxAscent, fontBoundingBoxDescent: without them, a usual share of the size.
      const rise = metrics && metrics.fontBoundingBoxAscent - metrics.fontBoundingBoxDescent;
      this.#rise = rise || 0.7 * this.size;
    }
    const baseline = (lineHeight + this.#rise) / 2;
    return this.pixelated ? Math.floor(baseline) : baseline;
  }

  widthOf(piece: string): number {
    let width = this.#widths.get(piece);
    if (width === undefined) {
      if (piece === '\t') width = 4 * this.widthOf(' ');
      else if (hasCanvas()) width = this.metricsOf(piece).width;
      else width = [...graphemesOf(piece)].reduce((sum, grapheme) => sum + estimateEms(grapheme) * this.size, 0);
      // Sixty-fourths add up exactly, and are short in a replay.
      width = this.pixelated ? Math.round(width) : Math.round(width * 64) / 64;
      if (this.#widths.size >= MAX_WIDTHS) this.#widths.clear();
      this.#widths.set(piece, width);
    }
    return width;
  }

  metricsOf(text: string, rightToLeft = false): TextMetrics {
    return this.applyTo((measurer ??= createCanvas(1, 1)), rightToLeft).measureText(text);
  }

  applyTo(context: OffscreenCanvasRenderingContext2D, rightToLeft: boolean): OffscreenCanvasRenderingContext2D {
    // WebKit keeps the face that it found for as long as the text is the same, so each typeface has its own.
    context.font = `${this.css}/*${this.id}*/`;
    // Hinting helps hard pixels, but would space letters for one scale only.
    // optional-feature textRendering: without it, the browser chooses.
    context.textRendering = this.pixelated ? 'optimizeLegibility' : 'geometricPrecision';
    context.direction = rightToLeft ? 'rtl' : 'ltr';
    context.textAlign = 'left';
    return context;
  }
}

export function typefaceOf(css: string, size: number, pixelated: boolean): Typeface {
  if (pageFontsChanged()) typefaces.clear();
  const key = pixelated ? `${css} pixelated` : css;
  let typeface = typefaces.get(key);
  if (!typeface) {
    if (typefaces.size >= MAX_TYPEFACES) typefaces.clear();
    typefaces.set(key, (typeface = new Typeface(css, size, pixelated)));
  }
  return typeface;
}
