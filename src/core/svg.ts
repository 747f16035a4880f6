import { decodeText } from './decode-text.js';

/** An SVG image with its size in pixels, which its text now states outright. */
export interface SizedSvg {
  readonly text: string;
  readonly width: number;
  readonly height: number;
}

const MAX_SIDE = 8192;

/** CSS pixels in each unit. */
const UNITS: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

const COMMENT_OR_TAG = /<!--[^]*?(?:-->|$)|<([\w:]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)/g;

/** Nothing for another kind of file. Browsers differ on the size of an SVG that has only a `viewBox`, so it is set here. */
export function readSvg(bytes: Uint8Array): SizedSvg | undefined {
  // Past a byte-order mark, white space and the zeros of UTF-16.
  if (!/^[\0\s\xbb\xbf\xef\xfe\xff]*</.test(String.fromCharCode(...bytes.subarray(0, 99)))) return undefined;
  const text = decodeText(bytes);
  for (const { 0: whole, 1: tag, 2: attributes, index } of text.matchAll(COMMENT_OR_TAG)) {
    if (!tag) continue;
    if (tag !== 'svg') break;
    const valueOf = (name: string) => RegExp(`\\s${name}\\s*=\\s*["']\\s*([^"']*)`).exec(attributes)?.[1] ?? '';
    const lengthOf = (name: string) => parseFloat(valueOf(name)) * UNITS[valueOf(name).replace(/^[\d.e+]*|\s/g, '')];
    const [, , across, down] = valueOf('viewBox')
      .split(/[\s,]+/)
      .map(Number);
    const wide = lengthOf('width') || (lengthOf('height') * across) / down || across;
    const [width, height] = [wide, lengthOf('height') || (wide * down) / across].map(Math.round);
    if (!(Math.min(width, height) > 0 && Math.max(width, height) <= MAX_SIDE)) {
      throw new Error(`an SVG needs a width and height, or a viewBox, of 1 to ${MAX_SIDE} pixels.`);
    }
    const sized = `<svg width="${width}" height="${height}"${attributes.replace(/\s(width|height)\s*=\s*("[^"]*"|'[^']*')/g, '')}`;
    return { text: text.slice(0, index) + sized + text.slice(index + whole.length), width, height };
  }
  return undefined;
}
