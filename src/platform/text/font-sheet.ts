import { Rectangle } from '../../math/rectangle.js';
import { FontChar, FontInfo } from '../../text/bitmap/font-info.js';
import { LazyPicture } from '../../text/bitmap/lazy-picture.js';
import { environmentOf, type TextContext } from '../../text/text-context.js';
import { DEFAULT_STYLE, describe, type FontStyle } from './font-style.js';
import { drawInk, inkBox, type Ink } from './ink.js';
import { createCanvas, hasCanvas, typefaceOf, type Typeface } from './typeface.js';

/** The font to make a sheet of, with the same defaults as `TextBox`. */
export interface FontSheetOptions extends Partial<FontStyle> {
  /** The default is printable ASCII and "…". A space and "?" are always there. */
  readonly characters?: string;
}

/** All that the browser says of a sheet. It is plain data, so a replay holds it. */
interface SheetMetrics {
  readonly baseline: number;
  /** For each character: its advance, and its box from the start of the baseline. */
  readonly chars: readonly (readonly [advance: number, x: number, y: number, width: number, height: number])[];
  readonly kerning: Record<string, number>;
}

const MAX_SIDE = 4096;
/** Pairs grow as the square, so only this many characters are kerned. */
const MAX_KERNED = 128;

const printable = () => `${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))}…`;

/**
 * Makes a bitmap font for `Text` from a browser font or a font asset. Call it in `setup`: the glyphs are white, on one
 * image, with whole-pixel advances and kerning.
 */
export function FontSheet(context: TextContext, options: FontSheetOptions = {}): FontInfo {
  const environment = environmentOf(context);
  const { characters = printable(), family = DEFAULT_STYLE.family, size = DEFAULT_STYLE.size } = options;
  const { weight = DEFAULT_STYLE.weight, italic = false, pixelated = false } = options;
  const style = { family, size, weight, italic, pixelated };
  const letters = [...new Set(` ?${characters.normalize().replace(/\p{Cc}/gu, '')}`)];
  const typeface = typefaceOf(describe(style, environment.assets, 'family'), size, pixelated);
  const ink: Ink = { typeface, scaleX: 1, scaleY: 1, color: '#fff', outline: 0, hollow: false, rightToLeft: false };

  const key = `sheet|${describe(style, environment.assets, 'id')}|${pixelated}|${letters.join('')}`;
  const metrics = environment.measure(key, () => measureSheet(letters, ink));
  const boxes = metrics.chars.map(([, ...box]) => Rectangle(...box));
  const { crops, width, height } = pack(boxes);
  if (width > MAX_SIDE || height > MAX_SIDE) {
    throw new Error(
      `a FontSheet of ${letters.length} characters at size ${size} is over ${MAX_SIDE} pixels a side. Use fewer or smaller characters.`,
    );
  }

  const sheet = new LazyPicture('FontSheet', width, height, () => {
    const canvas = createCanvas(width, height);
    letters.forEach((letter, index) => drawInk(canvas, letter, ink, boxes[index], crops[index].x, crops[index].y));
    return canvas.canvas;
  });
  const chars = crops.map(({ x, y, width, height }, index) => {
    const [advance, offsetX, top] = metrics.chars[index];
    return FontChar(letters[index], x, y, width, height, { advance, offsetX, offsetY: metrics.baseline + top });
  });
  return FontInfo(sheet, chars, { size, lineHeight: typeface.lineHeight, kerning: metrics.kerning });
}

function measureSheet(letters: readonly string[], ink: Ink): SheetMetrics {
  const { typeface } = ink;
  const baseline = Math.floor(typeface.baseline(typeface.lineHeight));
  const chars = letters.map((letter) => {
    const advance = Math.round(typeface.widthOf(letter));
    const box = hasCanvas() ? inkBox(letter, ink) : Rectangle(0, -baseline, advance, typeface.lineHeight);
    return [advance, box.x, box.y, box.width, box.height] as const;
  });
  return { baseline, chars, kerning: hasCanvas() ? kerningOf(letters.slice(0, MAX_KERNED), typeface) : {} };
}

function kerningOf(letters: readonly string[], typeface: Typeface): Record<string, number> {
  const context = typeface.applyTo(createCanvas(1, 1), false);
  // Any letter spacing turns ligatures off, which would otherwise pass for kerning.
  context.letterSpacing = '0.001px';
  const widths = letters.map((letter) => context.measureText(letter).width);
  const kerning: Record<string, number> = {};
  for (const [i, first] of letters.entries()) {
    for (const [j, second] of letters.entries()) {
      const amount = Math.round(context.measureText(first + second).width - widths[i] - widths[j]);
      if (amount) kerning[first + second] = amount;
    }
  }
  return kerning;
}

/** Sets boxes in rows, in an image that is about square. */
function pack(boxes: readonly Rectangle[]): { crops: Rectangle[]; width: number; height: number } {
  const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
  const width = boxes.reduce((widest, box) => Math.max(widest, box.width), 32 * Math.ceil(Math.sqrt(area * 1.4) / 32));
  let [x, y, height] = [0, 0, 1];
  const crops = boxes.map((box) => {
    if (x + box.width > width) [x, y] = [0, height];
    height = Math.max(height, y + box.height);
    x += box.width;
    return box.moveTo(x - box.width, y);
  });
  return { crops, width, height };
}
