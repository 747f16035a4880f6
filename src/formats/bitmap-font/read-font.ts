import { FontChar, FontInfo } from '../../text/bitmap/font-info.js';
import { invalid, type Fields } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';
import { parseJson } from '../files/json.js';
import { fromJson, fromText, fromXml } from './bmfont-document.js';
import { readBMFont } from './bmfont.js';
import { INK_ON, type BackgroundOf } from './effects.js';
import { readCharacter, readCrop } from './glyph.js';

/** Files that are often given by mistake, by how they start. */
const MISTAKES: readonly (readonly [start: RegExp, cause: string])[] = [
  [/^BMF/, 'it is a binary BMFont file. Export it as text, XML or JSON.'],
  [/^(wOF[2F]|OTTO|ttcf|\0.\0\0)/, 'it is an outline font. Load it with Asset.font, for TextBox or FontSheet.'],
  [/^.PNG/, 'it is an image. Give the address of the .fnt, .xml or .json file that describes it.'],
];

/** Tells the formats apart by content, since `.fnt` may be any of them. */
export async function readFont(file: FormatFile, backgroundOf: BackgroundOf): Promise<FontInfo> {
  // Bytes are looked at only after a failure, so that a good file is fetched once.
  return readText(file, backgroundOf).catch(async (error: unknown) => {
    if ((error as { code?: string }).code !== 'asset-invalid') throw error;
    const start = String.fromCharCode(...(await file.bytes()).subarray(0, 4));
    const mistake = MISTAKES.find(([pattern]) => pattern.test(start));
    throw mistake ? invalid(file.name, '', mistake[1]) : error;
  });
}

async function readText(file: FormatFile, backgroundOf: BackgroundOf): Promise<FontInfo> {
  const text = await file.text();
  if (/^\s*</.test(text)) return readBMFont(fromXml(text, file.name), file, backgroundOf);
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
  // The build renames a file that it leaves beside the game, but it has found the image already.
  const page = await file
    .image(file.builtIn[0] ?? `${stemOf(file)}.png`, root)
    .catch((error: unknown) => file.image(`${root.string('name', '')}.png`, root).catch(() => Promise.reject(error)));
  const chars = glyphs.map((glyph) => FontChar(readCharacter(glyph, 'unicode'), ...readCrop(glyph, page, 'w', 'h')));
  return FontInfo(page, chars, { size: root.number('size', 0, 0) || undefined, effect: INK_ON[backgroundOf(page)] });
}

/** The file's own name without its extension. An inlined file has only its name for messages. */
function stemOf({ name, root: { url } }: FormatFile): string {
  const path = url.startsWith('data:') ? name : decodeURIComponent(new URL(url).pathname);
  return path.replace(/^.*[/\\]|\.[^./]*$/g, '');
}
