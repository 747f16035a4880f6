import type { Picture } from '../../core/asset.js';
import { FontChar, FontInfo, type FontOptions } from '../../text/bitmap/font-info.js';
import { decodeAs } from '../files/encoding.js';
import { invalid, show, type Fields } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';
import type { BMFontDocument } from './bmfont-document.js';
import { encodingOf } from './charsets.js';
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
  const pages = await Promise.all(
    font.pages.map((page) => file[ids.length === 1 ? 'onlyImage' : 'image'](page.string('file'), page)),
  );
  warnOfIgnored(font, pages, file);
  const characterOf = characterReader(font, file);
  const kerning = font.kernings.map((pair) => [
    characterOf(pair, 'first') + characterOf(pair, 'second'),
    pair.number('amount'),
  ]);
  const chars = font.chars.map((char) => readChar(characterOf(char, 'id'), char, ids, pages));
  return FontInfo(pages, chars, {
    lineHeight,
    // A negative size says that it is the height of the letters, and not of their cell.
    size: Math.abs(info?.number('size', 0) ?? 0) || lineHeight,
    // Two halves of a surrogate pair would read as one character.
    kerning: Object.fromEntries(kerning.filter(([pair, amount]) => amount && [...`${pair}`].length === 2)),
    ...inkOf(font.distanceField, backgroundOf(pages[0])),
  });
}

function warnOfIgnored(font: BMFontDocument, pages: readonly Picture[], file: FormatFile): void {
  const { common, kerningsHeader, kernings } = font;
  file.checkSize(pages[0], common, 'scaleW', 'scaleH', 'Export the font and its images again, together.');
  if (Number(common.values.alphaChnl) === 2) {
    file.warn(common, 'glyphs and outlines share a channel, which is drawn as it is. Export with another preset.');
  }
  const turned = font.chars.find(({ values }) => ['true', '1'].includes(String(values.rotated)));
  if (turned) file.warn(turned, '"rotated" is ignored, so the glyph lies on its side. Pack the font without rotation.');
  if (Number(kerningsHeader?.values.count) > kernings.length + 1) {
    file.warn(kerningsHeader!, `only ${kernings.length} of its kerning pairs follow. The file may be cut short.`);
  }
}

/** Unless a font is in Unicode, the id of a character is its byte in one of Windows' character sets. */
function characterReader({ info, chars }: BMFontDocument, file: FormatFile): typeof readCharacter {
  const { unicode, charset } = info?.values ?? {};
  const ids = chars.map((char) => char.integer('id'));
  // Other tools write unicode=0 whatever they mean, with no character set or with ids that no byte could hold.
  const inBytes = ['0', 'false'].includes(String(unicode)) && ids.every((id) => id < 256);
  if (!inBytes || !charset || typeof charset !== 'string') return readCharacter;
  const encoding = encodingOf(charset);
  if (!encoding && ids.some((id) => id > 127)) {
    file.warn(info!, `the character set ${show(charset)} is not known, so it is read as Latin-1. Export as Unicode.`);
  }
  return (fields, name) => {
    const code = fields.integer(name);
    return (code > 127 && code < 256 && decodeAs(encoding, Uint8Array.of(code))) || readCharacter(fields, name);
  };
}

function readChar(character: string, char: Fields, ids: readonly number[], pages: readonly Picture[]): FontChar {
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
