import type { FillType, Piece } from './material.js';
import { REPEAT } from './painter.js';

/** The crop at its own size, which is the default. */
export const Normal = undefined;

/** Stretches the crop over the graphic. */
export const Stretch: FillType = (box, crop) => [{ ...box, crop }];

/** Repeats the crop across the graphic, from its top left. */
export const Tile: FillType = (box, crop) => [{ ...box, crop, flags: (box.flags ?? 0) | REPEAT }];

/**
 * Keeps the corners at their own size and stretches the rest. The borders are in the picture's pixels, in the order
 * of CSS. They shrink in proportion in a graphic too small for them.
 */
export const NineSlice =
  (top: number, right = top, bottom = top, left = right): FillType =>
  (box, crop) => {
    const [xs, us] = cuts(box.x, box.width, crop.x, crop.width, left, right);
    const [ys, vs] = cuts(box.y, box.height, crop.y, crop.height, top, bottom);
    const cell = (across: number[], down: number[], column: number, row: number) => ({
      x: across[column],
      y: down[row],
      width: across[column + 1] - across[column],
      height: down[row + 1] - down[row],
    });
    const pieces: Piece[] = [];
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++) {
        const piece = { ...cell(xs, ys, column, row), crop: cell(us, vs, column, row) };
        if (piece.width > 0 && piece.height > 0) pieces.push(piece);
      }
    }
    return pieces;
  };

/** The four lines that cut one axis, in the box and in the crop. */
function cuts(start: number, size: number, cropStart: number, cropSize: number, before: number, after: number) {
  const shrink = size < before + after ? size / (before + after) : 1;
  return [
    [start, start + before * shrink, start + size - after * shrink, start + size],
    [cropStart, cropStart + before, cropStart + cropSize - after, cropStart + cropSize],
  ];
}
