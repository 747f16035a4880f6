import { clamp } from '../../math/scalar.js';
import { Rectangle } from '../../math/rectangle.js';
import type { XY } from '../../math/vector2.js';
import { levelsOf, visualOrder } from './direction.js';
import type { TextLayout, TextLine } from './layout.js';
import { graphemesOf } from './segments.js';

/** A grapheme on a line: its indices in the text, and the x of the edges at which it is entered and left. */
interface Cell {
  readonly start: number;
  readonly end: number;
  from: number;
  to: number;
}

function cellsOf({ text, ruler }: TextLayout, line: TextLine): Cell[] {
  const graphemes = [...graphemesOf(text.slice(line.start, line.end))];
  let end = line.start;
  let to = 0;
  // A word is measured as ever longer beginnings, since its letters may kern or join.
  let wordStart = end;
  let wordX = 0;
  const cells = graphemes.map((grapheme): Cell => {
    const [start, from] = [end, to];
    end += grapheme.length;
    to = wordX + ruler.widthOf(text.slice(wordStart, end), text.slice(line.start, wordStart), wordStart);
    if (grapheme === ' ' || end - wordStart > 64) [wordStart, wordX] = [end, to];
    return { start, end, from, to };
  });

  // Only a ruler that knows of direction belongs to text that is drawn reordered.
  const levels = ruler.isRightToLeft ? levelsOf(graphemes, line.rightToLeft) : graphemes.map(() => 0);
  let x = line.rightToLeft ? line.x + line.width - to : line.x;
  for (const index of visualOrder(levels)) {
    const cell = cells[index];
    const next = x + cell.to - cell.from;
    [cell.from, cell.to] = levels[index] % 2 ? [next, x] : [x, next];
    x = next;
  }
  return cells;
}

/** The caret before the character at `index`: a rectangle of no width and the height of a line. */
export function caretAt(layout: TextLayout, index: number): Rectangle {
  const line = layout.lines.filter(({ start }) => start <= index).at(-1) ?? layout.lines[0];
  const cells = cellsOf(layout, line);
  const x = cells.find(({ end }) => end > index)?.from ?? cells.at(-1)?.to ?? line.x;
  return Rectangle(x, line.y, 0, layout.lineHeight);
}

/** The index of the caret that is nearest to a point in the node's own coordinates. It never splits a character. */
export function caretIndexAt(layout: TextLayout, { x, y }: XY): number {
  const line = layout.lines[clamp(Math.floor(y / layout.lineHeight) || 0, 0, layout.lines.length - 1)];
  const cells = cellsOf(layout, line);
  let nearest = line.end;
  let distance = Math.abs((cells.at(-1)?.to ?? x) - x);
  for (const { start, from } of cells) {
    if (Math.abs(from - x) < distance) [nearest, distance] = [start, Math.abs(from - x)];
  }
  return nearest;
}

/** The boxes that cover the characters from `start` up to `end`: one a line, or more where directions mix. */
export function selectionBoxes(layout: TextLayout, start: number, end: number): Rectangle[] {
  const lines = layout.lines.filter((line) => line.start < end && line.end > start);
  return lines.flatMap((line) => {
    const spans: [from: number, to: number][] = [];
    for (const cell of cellsOf(layout, line)) {
      if (cell.end <= start || cell.start >= end) continue;
      const last = spans.at(-1);
      if (last?.[1] === cell.from) last[1] = cell.to;
      else spans.push([cell.from, cell.to]);
    }
    return spans.map(([from, to]) => Rectangle(Math.min(from, to), line.y, Math.abs(to - from), layout.lineHeight));
  });
}
