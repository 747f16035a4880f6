import { cornersOf } from '../../math/polygon.js';
import type { Point } from '../../math/vector2.js';
import { apply, inTurn, moving, scaling, turning, type Affine } from './affine.js';
import type { Grid } from './grid.js';
import type { PlacedTile, TiledTile } from './model.js';

/** The bits of a global tile id that are not flags. */
export const ID_BITS = 0x0fffffff;

/** Fits a tile, flipped as the top bits of `gid` say, to a box whose bottom left is the origin, then applies `then`. */
export function placeTile(
  tile: TiledTile,
  gid: number,
  box: { width: number; height: number },
  hexagonal: boolean,
  then: Affine,
): PlacedTile {
  const [flipX, flipY, flipDiagonal, turned] = [31, 30, 29, 28].map((bit) => ((gid >>> bit) & 1) === 1);
  const turn120 = hexagonal && turned;
  const transposed = flipDiagonal && !hexagonal;
  const { crop, tileset } = tile;

  let scaleX = box.width / crop.width;
  let scaleY = box.height / crop.height;
  if (tileset.keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
  // A transposed tile swaps its sides, and still stands on the same corner.
  const [width, height] = transposed ? [box.height, box.width] : [box.width, box.height];

  const transform = inTurn(
    moving(-crop.width / 2, -crop.height / 2),
    scaling(scaleX, scaleY),
    transposed ? [0, 1, 1, 0, 0, 0] : scaling(1, 1),
    scaling(flipX ? -1 : 1, flipY ? -1 : 1),
    turning((hexagonal && flipDiagonal ? 60 : 0) + (turn120 ? 120 : 0)),
    moving(width / 2 + tileset.offset.x * scaleX, -height / 2 + tileset.offset.y * scaleY),
    then,
  );
  return { tile, flipX, flipY, flipDiagonal, turn120, transform };
}

/** How a map lays out its cells. */
export interface CellLayout {
  readonly grid: Grid;
  readonly orientation: string;
  readonly tileWidth: number;
  readonly tileHeight: number;
}

/** Stands a tile on the bottom left of a cell. */
export function placeInCell(tile: TiledTile, gid: number, layout: CellLayout): PlacedTile {
  const box = tile.tileset.fitsGrid ? { width: layout.tileWidth, height: layout.tileHeight } : tile.crop;
  const { x = 0, y = layout.grid.height } = layout.grid.foot ?? {};
  return placeTile(tile, gid, box, layout.orientation === 'hexagonal', moving(x, y));
}

/** The top bits of a global tile id that stand for these flips. */
export const flagsOf = ({ flipX, flipY, flipDiagonal, turn120 }: Partial<PlacedTile>): number =>
  [flipX, flipY, flipDiagonal, turn120].reduce((flags, set, index) => (set ? flags + ((2 ** 31) >>> index) : flags), 0);

/** Where the image's corners land, from its top left and clockwise. */
export const cornersOfTile = ({ tile, transform }: PlacedTile): Point[] =>
  cornersOf(tile.crop.moveTo(0, 0)).map((corner) => apply(transform, corner));
