import { Rectangle } from '../../math/rectangle.js';
import { graphemesOf, wordsOf } from './segments.js';

/** `start` is the left, or the right in a paragraph that is written from the right. */
export type TextAlign = 'start' | 'left' | 'center' | 'right';

/** A text and the room that it has. */
export interface Flow {
  readonly text: string;
  readonly align: TextAlign;
  /** Infinity if there is no box, in which case lines align about the origin. */
  readonly width: number;
  readonly height: number;
  readonly wrap: boolean;
  readonly maxLines: number;
  readonly ellipsis: boolean;
  /** The font's own if absent. */
  readonly lineHeight: number | undefined;
}

/** All that layout needs to know of a font. */
export interface Ruler {
  readonly lineHeight: number;
  readonly ellipsis: string;
  /** Whether lines start on whole pixels. */
  readonly whole: boolean;
  /** How much `run` lengthens a line that ends with `before`. `at` is its index in the text, if it is part of that. */
  widthOf(run: string, before?: string, at?: number): number;
  /** Replaces `wordsOf`. */
  wordsOf?(paragraph: string): string[];
  isRightToLeft?(paragraph: string): boolean;
}

/** One line, in the node's own coordinates. */
export interface TextLine {
  /** What is drawn, with any ellipsis. */
  readonly text: string;
  /** The part of the whole text that it shows, as indices for `slice`. */
  readonly start: number;
  readonly end: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly rightToLeft: boolean;
}

/** A text broken into lines. There is always at least one. */
export interface TextLayout {
  readonly text: string;
  readonly lines: readonly TextLine[];
  readonly lineHeight: number;
  readonly bounds: Rectangle;
  /** Whether some of the text was left out for lack of room. */
  readonly truncated: boolean;
  /** @internal */
  readonly ruler: Ruler;
}

type Line = { -readonly [Key in keyof TextLine]: TextLine[Key] };

/** Lets text fit a box of its own measured size, whatever order the widths were added in. */
const SLACK = 1e-6;

export function layOut(flow: Flow, ruler: Ruler): TextLayout {
  const { text, width, align, lineHeight = ruler.lineHeight } = flow;
  const room = Math.max(1, Math.floor(Math.min(flow.maxLines, flow.height / lineHeight + SLACK) || 1));
  const lines = breakLines(flow, ruler, room + 1);
  let truncated = lines.length > room;
  if (truncated) lines.pop();
  const cutShort = truncated ? lines[room - 1] : undefined;

  let left = Infinity;
  let right = -Infinity;
  lines.forEach((line, index) => {
    if (flow.ellipsis && (line === cutShort || line.width > width + SLACK)) {
      addEllipsis(line, ruler, width);
      truncated = true;
    }
    const atRight = align === 'right' || (align === 'start' && line.rightToLeft && width < Infinity);
    const x = atRight || align === 'center' ? ((width < Infinity ? width : 0) - line.width) / (atRight ? 1 : 2) : 0;
    line.x = ruler.whole ? Math.floor(x) : x;
    line.y = index * lineHeight;
    left = Math.min(left, line.x);
    right = Math.max(right, line.x + line.width);
  });
  const bounds = Rectangle(left, 0, right - left, lines.length * lineHeight);
  return { text, lines, lineHeight, bounds, truncated, ruler };
}

/** Stops at `limit` lines, so that a long text in a small box costs little. */
function breakLines({ text, width, wrap }: Flow, ruler: Ruler, limit: number): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (const paragraph of text.includes('\n') || text.includes('\r') ? text.split(/\r\n?|\n/) : [text]) {
    if (lines.length >= limit) break;
    const rightToLeft = ruler.isRightToLeft?.(paragraph) ?? false;
    const whole = ruler.widthOf(paragraph, '', start);
    const fits = !wrap || whole <= width + SLACK;
    for (const run of fits ? [paragraph] : wrapParagraph(paragraph, start, ruler, width, limit - lines.length)) {
      const shown = fits ? run : run.trimEnd();
      const end = start + shown.length;
      lines.push({
        text: shown,
        start,
        end,
        x: 0,
        y: 0,
        width: fits ? whole : ruler.widthOf(shown, '', start),
        rightToLeft,
      });
      start += run.length;
    }
    start += text.startsWith('\r\n', start) ? 2 : 1;
  }
  return lines;
}

/** Fills each line with as many words as fit. Spaces may hang past the edge. `at` is the paragraph's index. */
function wrapParagraph(paragraph: string, at: number, ruler: Ruler, width: number, limit: number): string[] {
  const runs: string[] = [];
  let run = '';
  let used = 0;
  for (let word of ruler.wordsOf?.(paragraph) ?? wordsOf(paragraph)) {
    while (word.trimEnd() && used + ruler.widthOf(word.trimEnd(), run, at) > width + SLACK) {
      if (!run) {
        // The word is wider than a whole line.
        const head = longestStart(word, at, ruler, width) || graphemesOf(word).next().value!;
        if (head.length >= word.trimEnd().length) break;
        word = word.slice((run = head).length);
        at += head.length;
      }
      if (runs.push(run) >= limit) return runs;
      run = '';
      used = 0;
    }
    used += ruler.widthOf(word, run, at);
    run += word;
    at += word.length;
  }
  return [...runs, run];
}

function longestStart(text: string, at: number, ruler: Ruler, width: number): string {
  let start = '';
  for (const grapheme of graphemesOf(text)) {
    if (ruler.widthOf(start + grapheme, '', at) > width + SLACK) break;
    start += grapheme;
  }
  return start;
}

function addEllipsis(line: Line, ruler: Ruler, width: number): void {
  const { ellipsis } = ruler;
  const kept = longestStart(line.text, line.start, ruler, width - ruler.widthOf(ellipsis, line.text)).trimEnd();
  line.text = kept + ellipsis;
  line.end = line.start + kept.length;
  line.width = ruler.widthOf(kept, '', line.start) + ruler.widthOf(ellipsis, kept);
}
