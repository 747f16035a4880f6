import { Rectangle } from '../../math/rectangle.js';
import { MAX_SIDE } from '../files/limits.js';
import { boundsOfCells } from './grid.js';
import type { PlacedTile, TiledLayer, TiledTile, TiledTileLayer } from './model.js';
import { flagsOf, placeInCell } from './placement.js';
import type { TiledMapData } from './tiled-map.js';

/** What a cell is to hold. A `TiledCell` is one, so a cell that was read can be put down elsewhere with its flips. */
export interface TiledCellChange extends Partial<Pick<PlacedTile, 'flipX' | 'flipY' | 'flipDiagonal' | 'turn120'>> {
  readonly column: number;
  readonly row: number;
  /** Without one, the cell is emptied. */
  readonly tile?: TiledTile | undefined;
}

const replaced = (layers: readonly TiledLayer[], old: TiledLayer, next: TiledLayer): readonly TiledLayer[] => {
  const all = layers.map((layer) => {
    if (layer.type !== 'group') return layer === old ? next : layer;
    const inner = replaced(layer.layers, old, next);
    return inner === layer.layers ? layer : { ...layer, layers: inner };
  });
  return all.some((layer, index) => layer !== layers[index]) ? all : layers;
};

/** A map with other tiles in one layer, or nothing if the cells hold them already. */
export function changeTiles(
  map: TiledMapData,
  layer: TiledTileLayer,
  changes: readonly TiledCellChange[],
): TiledMapData | undefined {
  let { palette, bounds } = map;
  const found = new Map<TiledTile, number[]>();

  /** The place in the palette of a tile with these flips, which is added if it is new. */
  function indexOf(tile: TiledTile, flags: number): number {
    const byFlags = found.get(tile) ?? found.set(tile, []).get(tile)!;
    const key = flags >>> 28;
    byFlags[key] ??= palette.findIndex((placed) => placed?.tile === tile && flagsOf(placed) === flags);
    if (byFlags[key] < 0) {
      byFlags[key] = palette.length;
      palette = palette.concat(placeInCell(tile, flags, map));
    }
    return byFlags[key];
  }

  const room = map.infinite
    ? Rectangle(-MAX_SIDE, -MAX_SIDE, 2 * MAX_SIDE, 2 * MAX_SIDE)
    : Rectangle(0, 0, map.columns, map.rows);
  const cells = layer.cells.changed((set) => {
    for (const change of changes) {
      const [column, row, tile] = [Math.floor(change.column), Math.floor(change.row), change.tile];
      const place = { x: column, y: row };
      if (tile === undefined || tile === null) {
        if (layer.cells.range.contains(place) || room.contains(place)) set(column, row, 0);
        continue;
      }
      if (!tile.tileset) throw new Error(`${map.name}: a cell takes a tile, such as map.tilesets[0].tiles.get(3).`);
      if (!room.contains(place)) {
        const range = `columns ${room.x} to ${room.right - 1} and rows ${room.y} to ${room.bottom - 1}`;
        throw new Error(`${map.name} has no cell at column ${column}, row ${row}. It has ${range}.`);
      }
      if (map.infinite) bounds = bounds.union(boundsOfCells(map.grid, Rectangle(column, row, 1, 1)));
      set(
        column,
        row,
        indexOf(tile, flagsOf({ ...change, turn120: change.turn120 && map.orientation === 'hexagonal' })),
      );
    }
  });
  if (cells === layer.cells) return undefined;
  return { ...map, palette, bounds, layers: replaced(map.layers, layer, { ...layer, cells }) };
}
