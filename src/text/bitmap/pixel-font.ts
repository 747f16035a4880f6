import { clamp } from '../../math/scalar.js';
import { SMOOTH, type PictureSource } from '../../scene/painter.js';
import type { Transform } from '../../scene/transform.js';
import { FontChar, FontInfo, type PaintChar } from './font-info.js';
import { LazyPicture } from './lazy-picture.js';
import { PIXEL_GLYPHS } from './pixel-glyphs.js';

const SHEET_SIZE = 128;
const LINE_HEIGHT = 10;
const OPAQUE_WHITE = -1;

/** Beyond this, the steps of an enlarged sheet are too small a part of a stroke to see. */
const MAX_ZOOM = 6;

/** The sheet is the art itself, with a square of `zoom` pixels for each sign, inside a clear margin. */
function sheetAt(zoom: number, margin: number): LazyPicture {
  const size = SHEET_SIZE * zoom;
  return new LazyPicture('PixelFont', size, size, () => {
    const pixels = new Int32Array(size * size);
    PIXEL_GLYPHS.forEach(([, art], band) => {
      const rows = art.trim().split('\n');
      rows.forEach((row, y) => {
        const inked = [...row].flatMap((sign) => Array(zoom).fill(sign === '#' ? OPAQUE_WHITE : 0));
        const top = (band * LINE_HEIGHT + y) * zoom + margin;
        for (let line = top; line < top + zoom; line++) pixels.set(inked, line * size + margin);
      });
    });
    return new Uint8Array(pixels.buffer);
  });
}

const enlargedSheets: LazyPicture[] = [];

const isWhole = (pixels: number) => Math.abs(pixels - Math.round(pixels)) < 0.01;

/**
 * At one and a half device pixels to a sign, sharp strokes would be one pixel wide or two, by chance. So the sheet is
 * enlarged by the nearest whole number and only the rest is blended, which gives each stroke the same weight.
 */
function enlarge(page: PictureSource, scale: number, { a, b, c, d }: Transform): PaintChar | undefined {
  if (page !== PixelFont.pages[0] || b || c || (isWhole(a * scale) && isWhole(d * scale))) return undefined;
  const zoom = clamp(Math.round(Math.abs(d * scale)), 1, MAX_ZOOM);
  const sheet = (enlargedSheets[zoom] ??= sheetAt(zoom, 1));
  const pixel = scale / zoom;
  return (painter, char, x, y, color) => {
    // A clear pixel all round gives the outer edges room to blend.
    const crop = { x: char.x * zoom, y: char.y * zoom, width: char.width * zoom + 2, height: char.height * zoom + 2 };
    painter.quad(sheet, crop, x - pixel, y - pixel, crop.width * pixel, crop.height * pixel, color, SMOOTH);
  };
}

function makePixelFont(): FontInfo {
  const chars = PIXEL_GLYPHS.flatMap(([characters, art], band) =>
    [...art.split('\n')[1].matchAll(/\S+/g)].map(({ index, 0: { length } }, column) =>
      FontChar(characters[column], index, band * LINE_HEIGHT, length, LINE_HEIGHT - 1, { offsetY: 1 }),
    ),
  );
  return FontInfo(sheetAt(1, 0), chars, { letterSpacing: 1, enlarge });
}

/**
 * A small white font that needs no asset: printable ASCII and `…×°·←→↑↓♥`. A line is 10 pixels, of which capitals take
 * the second to the eighth. All digits are one width, so a score stands still.
 */
export const PixelFont: FontInfo = /* @__PURE__ */ makePixelFont();
