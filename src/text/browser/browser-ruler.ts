import type { SceneEnvironment } from '../../scene/environment.js';
import { isRightToLeft } from '../layout/direction.js';
import type { Ruler } from '../layout/layout.js';
import { wordsOf } from '../layout/segments.js';
import { describe, type FontStyle } from './font-style.js';
import { piecesOf } from './pieces.js';
import { measureList } from './recording.js';
import { typefaceOf, type Typeface } from './typeface.js';

/** Scripts without spaces whose lines may end only between words, which takes a dictionary to find. */
const NEEDS_DICTIONARY = /^[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** The index at which each word after the first starts. */
function findWordStarts(run: string): number[] {
  // optional-feature Intl.Segmenter: without it, the run is one word.
  const segments = Intl.Segmenter ? [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(run)] : [];
  return segments.filter(({ index, isWordLike }) => index > 0 && isWordLike).map(({ index }) => index);
}

/** Measures a browser font piece by piece. What game code learns passes through `measure`, and so into a replay. */
export class BrowserRuler implements Ruler {
  readonly typeface: Typeface;
  readonly lineHeight: number;
  readonly whole: boolean;
  readonly ellipsis = '…';
  readonly isRightToLeft = isRightToLeft;
  /** Absent for a painter: what is only drawn cannot change the game, and would only swell a replay. */
  readonly #recorder: SceneEnvironment | undefined;
  readonly #name: string;

  constructor(style: FontStyle, environment: SceneEnvironment) {
    const { assets } = environment;
    this.typeface = typefaceOf(describe(style, assets, 'family'), style.size, style.pixelated);
    this.lineHeight = this.typeface.lineHeight;
    this.whole = style.pixelated;
    this.#recorder = 'quad' in environment ? undefined : environment;
    this.#name = this.#recorder ? describe(style, assets, 'id') + (style.pixelated ? ' pixelated' : '') : '';
  }

  widthOf(run: string): number {
    const { typeface } = this;
    let width = 0;
    for (const piece of piecesOf(run, typeface.pixelated)) {
      width +=
        this.#recorder?.measure(`${this.#name}|${piece}`, () => typeface.widthOf(piece)) ?? typeface.widthOf(piece);
    }
    return width;
  }

  wordsOf(paragraph: string): string[] {
    return wordsOf(paragraph).flatMap((run) => {
      if (!NEEDS_DICTIONARY.test(run)) return run;
      const find = () => findWordStarts(run);
      const starts = this.#recorder ? measureList(this.#recorder, `words|${run}`, find) : find();
      return [0, ...starts].map((start, index) => run.slice(start, starts[index]));
    });
  }
}
