import type { Picture } from '../../core/asset.js';
import { FontChar, FontInfo, type FontOptions } from '../../text/bitmap/font-info.js';
import { invalid, type Fields } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';
import type { BMFontDocument } from './bmfont-document.js';
import { INK_ON, distanceField, type BackgroundOf } from './effects.js';
import { readCharacter, readCrop } from './glyph.js';

export async function readBMFont(
  font: BMFontDocument,
  file: FormatFile,
  backgroundOf: BackgroundOf,
): Promise<FontInfo> {
  const { info, common, charsHeader } = font;
  const lineHeight = common.number('lineHeight', undefined, 1);
  if (common.boolean('packed', false)) {
    common.fail('its glyphs are packed into separate colour channels. Export it without packing.');
  }
  if (font.pages.length === 0) throw invalid(file.name, '', 'it names no page image. Export it again.');
  if (font.chars.length === 0) throw invalid(file.name, '', 'it has no characters. Export it again.');
  // Some tools miscount by one.
  const promised = charsHeader?.integer('count', 0) ?? 0;
  if (font.chars.length < promised - 1) {
    charsHeader!.fail(`"count" is ${promised}, but only ${font.chars.length} follow. The file may be cut short.`);
  }

  const ids = font.pages.map((page) => page.integer('id'));
  const pages = await Promise.all(font.pages.map((page) => file.image(page.string('file'), page)));
  const kerning = font.kernings.map((pair) => [
    readCharacter(pair, 'first') + readCharacter(pair, 'second'),
    pair.number('amount'),
  ]);
  const chars = font.chars.map((char) => readChar(char, ids, pages));
  return FontInfo(pages, chars, {
    lineHeight,
    // A negative size says that it is the height of the letters, and not of their cell.
    size: Math.abs(info?.number('size', 0) ?? 0) || lineHeight,
    // Two halves of a surrogate pair would read as one character.
    kerning: Object.fromEntries(kerning.filter(([pair, amount]) => amount && [...`${pair}`].length === 2)),
    ...inkOf(font.distanceField, backgroundOf(pages[0])),
  });
}

function readChar(char: Fields, ids: readonly number[], pages: readonly Picture[]): FontChar {
  const character = readCharacter(char, 'id');
  const page = ids.indexOf(char.integer('page', ids[0]));
  if (page < 0) char.expected('page', `the id of a page (${ids.slice(0, 10).join(', ')})`);
  return FontChar(character, ...readCrop(char, pages[page], 'width', 'height'), {
    offsetX: char.number('xoffset'),
    offsetY: char.number('yoffset'),
    advance: char.number('xadvance'),
    page,
  });
}

function inkOf(field: Fields | undefined, background: ReturnType<BackgroundOf>): FontOptions {
  const type = field?.choice('fieldType', ['msdf', 'mtsdf', 'sdf', 'psdf', 'none']) ?? 'none';
  if (type === 'none') return { effect: INK_ON[background] };
  const inAlpha = !type.startsWith('m') && background === 'clear';
  return { effect: distanceField(field!.number('distanceRange', undefined, 0), inAlpha), smooth: true };
}
