import { FontChar, FontInfo } from '../../text/bitmap/font-info.js';
import type { Fields } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';
import { parseJson } from '../files/json.js';
import { fromBinary, isBinary } from './binary.js';
import { fromJson, fromText, fromXml } from './bmfont-document.js';
import { readBMFont } from './bmfont.js';
import { encodingOf } from './charsets.js';
import { INK_ON, type BackgroundOf } from './effects.js';
import { readCharacter, readCrop } from './glyph.js';

/** BMFont writes the names of the face and the pages in the encoding of the artist's Windows. */
const guessEncoding = (head: string) =>
  /\binfo\s/.test(head) ? (encodingOf(/charset="(\w+)/.exec(head)?.[1] ?? '') ?? 'windows-1252') : undefined;

/** Tells the formats apart by content, since `.fnt` may be any of them. */
export async function readFont(file: FormatFile, backgroundOf: BackgroundOf): Promise<FontInfo> {
  const bytes = await file.bytes();
  if (isBinary(bytes)) {
    const font = fromBinary(bytes, file.name, (place, cause) => file.warn(place, cause));
    return readBMFont(font, file, backgroundOf);
  }
  const text = await file.text(guessEncoding);
  if (/^\s*</.test(text)) return readBMFont(fromXml(text, file), file, backgroundOf);
  if (!/^\s*[{[]/.test(text)) return readBMFont(fromText(text, file.name), file, backgroundOf);
  const root = parseJson(text, file.name);
  if (root.has('chars')) return readBMFont(fromJson(root), file, backgroundOf);
  if (root.has('glyphs') && !root.has('atlas')) return readIndigoSheet(root, file, backgroundOf);
  return root.fail('it is neither a BMFont file nor an Indigo font sheet. Export it as BMFont text, XML or JSON.');
}

/** Indigo's tool does not name the image, so it is the PNG that is named like the file, or else like the font. */
async function readIndigoSheet(root: Fields, file: FormatFile, backgroundOf: BackgroundOf): Promise<FontInfo> {
  const glyphs = root.list('glyphs');
  if (glyphs.length === 0) root.fail('it has no glyphs. Export it again.');
  const page = await file
    .onlyImage('', root)
    .catch((error: unknown) => file.image(`${root.string('name', '')}.png`, root).catch(() => Promise.reject(error)));
  const chars = glyphs.map((glyph) => FontChar(readCharacter(glyph, 'unicode'), ...readCrop(glyph, page, 'w', 'h')));
  return FontInfo(page, chars, { size: root.number('size', 0, 0) || undefined, effect: INK_ON[backgroundOf(page)] });
}
