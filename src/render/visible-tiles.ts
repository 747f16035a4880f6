/** A quad may reach this many device pixels from the origin before single-precision corners start to show. */
export const EXACT_REACH = 2 ** 16;

/**
 * Along one axis, what is left of a repeated span once the whole tiles out of sight are cut from both ends.
 * The pattern stays where it was, from whichever end it runs.
 */
export function visibleTiles(start: number, size: number, tile: number, from: number, to: number): [number, number] {
  const cut = (hidden: number) => (tile > 0 && size > 0 ? Math.max(0, Math.floor(hidden / tile)) * tile : 0);
  const before = cut(from - start);
  return [start + before, size - before - cut(start + size - to)];
}
