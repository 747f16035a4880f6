import type { Picture } from '../../core/asset.js';
import type { Fields } from '../files/fields.js';

/** The character whose code point is in a field. BMFont numbers its glyph for missing characters -1. */
export function readCharacter(fields: Fields, name: string): string {
  const code = fields.integer(name, undefined, -1, 0x10ffff);
  return code < 0 ? '\ufffd' : String.fromCodePoint(code);
}

/** A glyph's x, y, width and height, which must lie inside its page. */
export function readCrop(
  glyph: Fields,
  page: Picture,
  widthName: string,
  heightName: string,
): [x: number, y: number, width: number, height: number] {
  const [x, y, width, height] = ['x', 'y', widthName, heightName].map((name) => glyph.number(name, undefined, 0));
  if (width * height > 0 && (x + width > page.width || y + height > page.height)) {
    glyph.fail(
      `the glyph reaches to ${x + width}, ${y + height}, but its image is ${page.width}×${page.height}. Export the font and its images again, together.`,
    );
  }
  return [x, y, width, height];
}
