import { FontChar, FontInfo } from './font-info.js';
import { LazyPicture } from './lazy-picture.js';
import { PIXEL_GLYPHS } from './pixel-glyphs.js';

const SHEET_SIZE = 128;
const LINE_HEIGHT = 10;
const OPAQUE_WHITE = -1;

/** The sheet is the art itself, one pixel for each sign. */
function drawSheet(): Uint8Array {
  const pixels = new Int32Array(SHEET_SIZE * SHEET_SIZE);
  for (const [band, [, art]] of PIXEL_GLYPHS.entries()) {
    for (const [y, row] of art.trim().split('\n').entries()) {
      const inked = [...row].map((sign) => (sign === '#' ? OPAQUE_WHITE : 0));
      pixels.set(inked, (band * LINE_HEIGHT + y) * SHEET_SIZE);
    }
  }
  return new Uint8Array(pixels.buffer);
}

function makePixelFont(): FontInfo {
  const sheet = new LazyPicture('PixelFont', SHEET_SIZE, SHEET_SIZE, drawSheet);
  const chars = PIXEL_GLYPHS.flatMap(([characters, art], band) =>
    [...art.split('\n')[1].matchAll(/\S+/g)].map(({ index, 0: { length } }, column) =>
      FontChar(characters[column], index, band * LINE_HEIGHT, length, LINE_HEIGHT - 1, { offsetY: 1 }),
    ),
  );
  return FontInfo(sheet, chars, { letterSpacing: 1 });
}

/**
 * A small white font that needs no asset: printable ASCII and `…×°·←→↑↓♥`. A line is 10 pixels, of which capitals take
 * the second to the eighth. All digits are one width, so a score stands still.
 */
export const PixelFont: FontInfo = /* @__PURE__ */ makePixelFont();
