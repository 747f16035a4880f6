import { STANDS_ALONE, graphemesOf } from '../layout/segments.js';

export const EMOJI = /\p{EPres}|\ufe0f/u;

const MAX_PIECE = 32;
const ASCII = /^[ -~]*$/;
const ASCII_PIECE = /[^\d -]{1,32}-?|./g;
const OWN_PIECE = /^[\d\s]|\p{EPres}|\ufe0f/u;
/** The scripts before Hebrew, whose letters do not change shape to suit their neighbours. */
const UNJOINED = /^[\0-\u058f\u1e00-\u206f]/;

/**
 * Cuts a line into what is measured and drawn as one: words, which keep their kerning and ligatures, and single digits,
 * spaces, ideographs and emoji. However a score changes, it is made of the same ten pieces. Pixelated text is cut into
 * letters where its script allows, so that each lands on the pixel grid and always looks the same.
 */
export function piecesOf(line: string, pixelated: boolean): string[] {
  if (ASCII.test(line)) return pixelated ? [...line] : (line.match(ASCII_PIECE) ?? []);
  const pieces: string[] = [];
  let open = false;
  for (const grapheme of graphemesOf(line)) {
    const alone = OWN_PIECE.test(grapheme) || STANDS_ALONE.test(grapheme) || (pixelated && UNJOINED.test(grapheme));
    const piece: string = open && !alone ? pieces.pop() + grapheme : grapheme;
    pieces.push(piece);
    open = !alone && grapheme !== '-' && piece.length < MAX_PIECE;
  }
  return pieces;
}
