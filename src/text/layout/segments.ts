// Where text may be cut. These rules are our own, not Intl.Segmenter's, so that every engine cuts in the same places.

/** What a reader sees as one character: a flag, or a base with its marks, modifiers and joined emoji. */
const GRAPHEME = /\p{RI}{2}|.(?:[\p{M}\u0e33\u0eb3\p{EMod}\u{e0020}-\u{e007f}]|\u200d\p{ExtPict}?)*/gsu;

/** Scripts that are written without spaces, and emoji: a line may end on either side of each. */
export const STANDS_ALONE = /^[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{EPres}\u3001-\u303f\u30fb\u30fc\uff00-\uffef]/u;
const NEVER_STARTS_A_LINE = /^[\p{Pe}\p{Pf} \t,.:;!?%…、。，．：；！？・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;
const NEVER_ENDS_A_LINE = /^[\p{Ps}\p{Pi}]/u;
const BREAKS_AFTER = /^[ \t\u200b\u3000]/;

export function* graphemesOf(text: string): Generator<string, undefined> {
  for (const [grapheme] of text.matchAll(GRAPHEME)) yield grapheme;
}

/** Cuts a paragraph wherever a line may end. Spaces stay with the word before them. */
export function wordsOf(paragraph: string): string[] {
  const words: string[] = [];
  let word = '';
  let previous = '';
  for (const grapheme of graphemesOf(paragraph)) {
    if (word && mayBreak(previous, grapheme, word.length)) {
      words.push(word);
      word = '';
    }
    word += previous = grapheme;
  }
  words.push(word);
  return words;
}

function mayBreak(before: string, after: string, wordLength: number): boolean {
  if (BREAKS_AFTER.test(before)) return !BREAKS_AFTER.test(after);
  // A hyphen that starts a word is a minus sign.
  const hyphen = wordLength > 1 && '-–—'.includes(before);
  const possible = hyphen || STANDS_ALONE.test(before) || STANDS_ALONE.test(after);
  return possible && !NEVER_STARTS_A_LINE.test(after) && !NEVER_ENDS_A_LINE.test(before);
}
