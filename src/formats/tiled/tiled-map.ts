import { Rectangle } from '../../math/rectangle.js';
import type { RGBA } from '../../math/rgba.js';
import type { Point, Vector2, XY } from '../../math/vector2.js';
import { missing } from '../files/missing.js';
import { changeTiles, type TiledCellChange } from './change-tiles.js';
import type { Grid } from './grid.js';
import type { PlacedTile, TiledCell, TiledData, TiledLayer, TiledObject, TiledTile, TiledTileset } from './model.js';

/** Which objects are wanted. Each part that is given must match. */
export interface TiledObjectQuery {
  /** An object layer or a group. */
  readonly layer?: string;
  readonly className?: string;
  readonly name?: string;
  readonly id?: number;
}

/** What a map's file says. */
export interface TiledMapData extends TiledData {
  /** The file, for messages. */
  readonly name: string;
  readonly orientation: 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';
  /** Only of an oblique map, which counts as orthogonal: how far each row is moved right, and each column down. */
  readonly skew?: Vector2;
  readonly infinite: boolean;
  /** The size in cells. An infinite map may have tiles outside it. */
  readonly columns: number;
  readonly rows: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** The box around all cells in map pixels, or around all chunks of an infinite map. */
  readonly bounds: Rectangle;
  readonly backgroundColor?: RGBA;
  /** When the middle of the view is here, parallax moves nothing. */
  readonly parallaxOrigin: Point;
  readonly tilesets: readonly TiledTileset[];
  /** Bottom first. */
  readonly layers: readonly TiledLayer[];
  /** @internal */
  readonly grid: Grid;
  /** @internal Each tile and flip that a cell holds, from index 1. */
  readonly palette: readonly PlacedTile[];
}

/** A loaded Tiled map. Wherever a layer is named, `group/layer` tells apart layers of the same name. */
export interface TiledMap extends TiledMapData {
  /** The first layer of that name, inside groups too. Throws if there is none. */
  layer(name: string): TiledLayer;
  /** The objects that match, in drawing order. */
  objects(query?: TiledObjectQuery): TiledObject[];
  /** The first object with that name or id. Throws if there is none. */
  object(nameOrId: string | number): TiledObject;
  /** What a tile layer holds in a cell, if anything. Of a group, the topmost tile. */
  tileAt(layer: string, column: number, row: number): TiledCell | undefined;
  /** Every filled cell of a tile layer or a group, row by row in each layer. */
  tiles(layer: string): TiledCell[];
  /** The column (`x`) and row (`y`) under a point in map pixels. */
  cellAt(point: XY): Point;
  /** A cell's box in map pixels. */
  cellBounds(column: number, row: number): Rectangle;
  /** A map with another tile in one cell of a tile layer, or with none. It shares the rest with this one. */
  withTile(layer: string, column: number, row: number, tile: TiledTile | undefined): TiledMap;
  /** The same for many cells, in order, and with flips. If no cell would differ, it gives this map. */
  withTiles(layer: string, changes: readonly TiledCellChange[]): TiledMap;
}

/** The layers with their groups opened, bottom first. */
export const flatten = (layers: readonly TiledLayer[]): TiledLayer[] =>
  layers.flatMap((layer) => (layer.type === 'group' ? flatten(layer.layers) : layer));

const pathsOf = (layers: readonly TiledLayer[], prefix = ''): [string, TiledLayer][] =>
  layers.flatMap((layer) => [
    [prefix + layer.name, layer],
    ...(layer.type === 'group' ? pathsOf(layer.layers, `${prefix}${layer.name}/`) : []),
  ]);

export function tiledMap(data: TiledMapData): TiledMap {
  const { grid, palette } = data;
  const paths = pathsOf(data.layers);
  // Of two entries with one key the later wins: so a path beats a bare name, and the first layer beats the rest.
  const named = new Map([...paths, ...paths.map(([, each]) => [each.name, each] as const)].reverse());

  const layer = (name: string) =>
    named.get(name) ??
    missing(
      data.name,
      'layer',
      name,
      paths.map(([path]) => path),
    );

  function tileLayers(name: string) {
    const found = layer(name);
    if (found.type === 'objects' || found.type === 'image') {
      throw new Error(`${data.name}: the layer "${name}" holds no tiles. Name a tile layer or a group.`);
    }
    return flatten([found]).filter((each) => each.type === 'tiles');
  }

  function cellBounds(column: number, row: number): Rectangle {
    const { x, y } = grid.placeOf(column, row);
    return Rectangle(x, y, grid.width, grid.height);
  }

  // Spelled out, since a spread is many times slower and a layer may have a million of these.
  function cell({ offset }: TiledLayer, column: number, row: number, index: number): TiledCell {
    const { tile, flipX, flipY, flipDiagonal, turn120, transform } = palette[index];
    const bounds = cellBounds(column, row).moveBy(offset.x, offset.y);
    return { tile, flipX, flipY, flipDiagonal, turn120, transform, column, row, bounds };
  }

  const objects = ({ layer: within, ...wanted }: TiledObjectQuery = {}) =>
    flatten(within === undefined ? data.layers : [layer(within)])
      .flatMap((each) => (each.type === 'objects' ? each.objects : []))
      .filter((each) =>
        (['id', 'name', 'className'] as const).every((key) => (wanted[key] ?? each[key]) === each[key]),
      );

  function withTiles(name: string, changes: readonly TiledCellChange[]): TiledMap {
    const found = layer(name);
    if (found.type !== 'tiles') throw new Error(`${data.name}: "${name}" is not a tile layer. Name one to change it.`);
    const changed = changeTiles(data, found, changes);
    return changed ? tiledMap(changed) : map;
  }

  const map: TiledMap = {
    ...data,
    withTiles,
    withTile: (name, column, row, tile) => withTiles(name, [{ column, row, tile }]),
    layer,
    objects,
    cellBounds,
    cellAt: grid.cellAt,
    object: (key) =>
      objects(typeof key === 'number' ? { id: key } : { name: key })[0] ??
      missing(
        data.name,
        'object',
        key,
        objects().map(({ name }) => name),
      ),
    tileAt(name, x, y) {
      const [column, row] = [Math.floor(x), Math.floor(y)];
      const top = tileLayers(name).findLast(({ cells }) => cells.range.contains({ x, y }) && cells.get(column, row));
      return top && cell(top, column, row, top.cells.get(column, row));
    },
    tiles: (name) =>
      tileLayers(name).flatMap((each) => {
        const found: TiledCell[] = [];
        each.cells.forEach((column, row, index) => found.push(cell(each, column, row, index)));
        return found.sort((a, b) => a.row - b.row || a.column - b.column);
      }),
  };
  return map;
}
