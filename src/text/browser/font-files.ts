import type { Picture } from '../../core/asset.js';
import { stringify } from '../../core/stringify.js';
import type { FontInfo } from '../bitmap/font-info.js';

/** Saves what `FontSheet` made as `name.png` and, in BMFont's JSON, `name.json`. `Format.bitmapFont` reads them. */
export async function fontSheetFiles(font: FontInfo, name = 'font'): Promise<[png: File, json: File]> {
  const { source, width, height } = font.pages[0] as Picture;
  if (!(source instanceof OffscreenCanvas)) throw new Error('fontSheetFiles needs a font that FontSheet made.');
  const json = {
    info: { face: name, size: font.size },
    common: { lineHeight: font.lineHeight, scaleW: width, scaleH: height, pages: 1, packed: 0 },
    pages: [`${name}.png`],
    chars: font.chars.map(({ character, offsetX, offsetY, advance, ...crop }) => ({
      id: character.codePointAt(0),
      ...crop,
      xoffset: offsetX,
      yoffset: offsetY,
      xadvance: advance,
    })),
    kernings: Object.entries(font.options.kerning ?? {}).map(([pair, amount]) => {
      const [first, second] = [...pair].map((character) => character.codePointAt(0));
      return { first, second, amount };
    }),
  };
  return [
    new File([await source.convertToBlob()], `${name}.png`, { type: 'image/png' }),
    new File([stringify(json)], `${name}.json`, { type: 'application/json' }),
  ];
}
