import type { Rectangle } from '../../../math/rectangle.js';
import { times } from '../../../math/times.js';

const SIDE = 256;

/** A box that covers more squares than this is looked at every time instead. */
const MOST_SQUARES = 64;

/** The keys of the squares that a box touches, unless there are more than `most`. */
function squaresOf({ x, y, right, bottom }: Rectangle, most: number): number[] | undefined {
  const [left, top] = [Math.floor(x / SIDE), Math.floor(y / SIDE)];
  const columns = Math.floor(right / SIDE) - left + 1;
  const length = columns * (Math.floor(bottom / SIDE) - top + 1);
  if (!(length <= most)) return undefined;
  return times(length, (i) => (top + Math.floor(i / columns)) * 2 ** 24 + left + (i % columns));
}

/** Sorts boxes into squares, and gives a search for those that overlap an area: their indexes, in order. */
export function bucketed(boxes: readonly Rectangle[]): (area: Rectangle) => number[] {
  const large: number[] = [];
  const squares = new Map<number, number[]>();
  boxes.forEach((box, index) => {
    const keys = squaresOf(box, MOST_SQUARES);
    if (!keys) large.push(index);
    for (const key of keys ?? []) (squares.get(key) ?? squares.set(key, []).get(key)!).push(index);
  });

  return (area) => {
    const near = squaresOf(area, boxes.length)?.flatMap((key) => squares.get(key) ?? []);
    const candidates = near ? [...new Set([...large, ...near])].sort((a, b) => a - b) : [...boxes.keys()];
    return candidates.filter((index) => boxes[index].overlaps(area));
  };
}
