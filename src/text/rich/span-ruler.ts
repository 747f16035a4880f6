import type { Ruler } from '../layout/layout.js';

/** A stretch of a text, as indices for `slice`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Measures each part of a run in the font of the span that it lies in. */
export function spanRuler(base: Ruler, spans: readonly (Stretch & { readonly ruler: Ruler })[]): Ruler {
  return {
    lineHeight: base.lineHeight,
    ellipsis: base.ellipsis,
    whole: base.whole,
    wordsOf: base.wordsOf && ((paragraph) => base.wordsOf!(paragraph)),
    isRightToLeft: base.isRightToLeft,
    widthOf(run, before = '', at) {
      // An ellipsis is at no place in the text.
      if (at === undefined) return base.widthOf(run, before);
      let width = 0;
      for (const { start, end, ruler } of spans) {
        const [from, to] = [Math.max(0, start - at), Math.min(run.length, end - at)];
        if (from < to) width += ruler.widthOf(run.slice(from, to), before + run.slice(0, from));
      }
      return width;
    },
  };
}
