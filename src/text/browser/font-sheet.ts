import { Rectangle } from '../../math/rectangle.js';
import { times } from '../../math/times.js';
import { FontChar, FontInfo } from '../bitmap/font-info.js';
import { LazyPicture } from '../bitmap/lazy-picture.js';
import { environmentOf, type TextContext } from '../text-context.js';
import { BrowserRuler } from './browser-ruler.js';
import { DEFAULT_STYLE, describe, type FontStyle } from './font-style.js';
import { drawInk, inkBox, type Ink } from './ink.js';
import { measureList } from './recording.js';
import { createCanvas, hasCanvas, type Typeface } from './typeface.js';

/** The font to make a sheet of, with the same defaults as `TextBox`. */
export interface FontSheetOptions extends Partial<FontStyle> {
  /** The default is printable ASCII and "…". A space and "?" are always there. */
  readonly characters?: string;
}

const MAX_SIDE = 4096;
/** Pairs grow as the square, so only this many characters are kerned. */
const MAX_KERNED = 128;

const printable = () => `${String.fromCharCode(...times(95, (index) => 32 + index))}…`;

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
  const ruler = new BrowserRuler(style, environment);
  const { typeface, lineHeight } = ruler;
  const ink: Ink = { typeface, scaleX: 1, scaleY: 1, color: '#fff', outline: 0, hollow: false, rightToLeft: false };

  // Advances and kerning decide a text's size, so a replay holds them. The boxes matter only to the picture.
  const advances = letters.map((letter) => Math.round(ruler.widthOf(letter)));
  const baseline = Math.floor(typeface.baseline(lineHeight));
  const boxes = letters.map((letter, index) =>
    hasCanvas() ? inkBox(letter, ink) : Rectangle(0, -baseline, advances[index], lineHeight),
  );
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
    const placing = { advance: advances[index], offsetX: boxes[index].x, offsetY: baseline + boxes[index].y };
    return FontChar(letters[index], x, y, width, height, placing);
  });
  const key = `kerning|${describe(style, environment.assets, 'id')}|${pixelated}|${letters.join('')}`;
  const pairs = measureList(environment, key, () => findKerning(letters.slice(0, MAX_KERNED), typeface));
  const kerning = Object.fromEntries(
    pairs.map((pair) => [letters[(pair >> 8) & 255] + letters[pair & 255], pair >> 16]),
  );
  return FontInfo(sheet, chars, { size, lineHeight, kerning });
}

/** Each pair that kerns, as one number: the amount, then a byte for the index of each letter. */
function findKerning(letters: readonly string[], typeface: Typeface): number[] {
  if (!hasCanvas()) return [];
  const context = typeface.applyTo(createCanvas(1, 1), false);
  // Any letter spacing turns ligatures off, which would otherwise pass for kerning.
  // optional-feature letterSpacing: without it, such a pair is set as wide as its ligature.
  context.letterSpacing = '0.001px';
  const widths = letters.map((letter) => context.measureText(letter).width);
  return letters.flatMap((first, i) =>
    letters.flatMap((second, j) => {
      const amount = Math.round(context.measureText(first + second).width - widths[i] - widths[j]);
      return amount ? (amount << 16) | (i << 8) | j : [];
    }),
  );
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
