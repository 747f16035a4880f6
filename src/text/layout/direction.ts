/** The letters of Hebrew, Arabic and their neighbours, and the right-to-left mark. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A paragraph runs the way of its first letter. */
export const isRightToLeft = (paragraph: string): boolean =>
  RIGHT_TO_LEFT.test(paragraph) && RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(paragraph)?.[0] ?? '');

/**
 * The embedding level of each grapheme: odd runs from the right. This is the Unicode bidirectional algorithm for
 * letters, numbers and neutrals, without its explicit embeddings and paired brackets.
 */
export function levelsOf(graphemes: readonly string[], rightToLeft: boolean): number[] {
  const base = rightToLeft ? 'R' : 'L';
  const kindOf = (grapheme: string) =>
    /\p{Nd}/u.test(grapheme) ? 'N' : RIGHT_TO_LEFT.test(grapheme) ? 'R' : /\p{L}/u.test(grapheme) ? 'L' : '_';
  let letter = base;
  const kinds = graphemes
    .map((grapheme) => (/^[.,:/]$/.test(grapheme) ? '.' : kindOf(grapheme)))
    .join('')
    // A separator inside a number is part of it, and a number after a left-to-right letter acts as one.
    .replace(/(?<=N)\.(?=N)/g, 'N')
    .replace(/[LRN]/g, (kind) => (kind === 'N' ? (letter === 'L' ? 'L' : 'N') : (letter = kind)))
    // Neutrals follow their neighbours if those agree, and otherwise the paragraph.
    .replace(/[_.]+/g, (run, at: number, all: string) => {
      const [before, after] = [all[at - 1], all[at + run.length]].map((kind = base) => (kind === 'L' ? 'L' : 'R'));
      return (before === after ? before : base).repeat(run.length);
    });
  return [...kinds].map((kind) => (kind === 'R' ? 1 : kind === 'N' || rightToLeft ? 2 : 0));
}

/** The indices of graphemes from left to right. */
export function visualOrder(levels: readonly number[]): number[] {
  const order = levels.map((_, index) => index);
  for (const level of [2, 1]) {
    for (let start = 0, end = 0; start < order.length; start = ++end) {
      while (levels[end] >= level) end++;
      order.splice(start, end - start, ...order.slice(start, end).reverse());
    }
  }
  return order;
}
