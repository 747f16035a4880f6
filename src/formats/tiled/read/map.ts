import { Rectangle } from '../../../math/rectangle.js';
import { Point, Vector2 } from '../../../math/vector2.js';
import type { Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import { MAX_PIXELS } from '../../files/limits.js';
import { inTurn, moving } from '../affine.js';
import { boundsOfCells, isometricGrid, obliqueGrid, orthogonalGrid, staggeredGrid, type Grid } from '../grid.js';
import { tiledMap, type TiledMap } from '../tiled-map.js';
import { CellReader, readSide } from './cell-reader.js';
import { readDocument } from './document.js';
import { imageReader, type RemoveColor } from './image.js';
import { checkFields } from './known-fields.js';
import { readLayers } from './layers.js';
import { Library } from './library.js';
import { readColor, readData } from './properties.js';

function readSkew(root: Fields, width: number, height: number): Vector2 {
  const [x, y] = ['skewx', 'skewy'].map((name) => root.integer(name, 0, -MAX_PIXELS, MAX_PIXELS));
  if (x * y >= width * height) root.fail('its skew leaves the cells flat or inside out. Lower it in Map Properties.');
  return Vector2(x, y);
}

function readGrid(
  root: Fields,
  orientation: TiledMap['orientation'],
  width: number,
  height: number,
  skew?: Vector2,
): Grid {
  if (orientation === 'isometric') return isometricGrid(width, height, readSide(root, 'height'));
  if (orientation === 'orthogonal') {
    const order = root.choice('renderorder', ['right-down', 'right-up', 'left-down', 'left-up'], 'right-down');
    return skew ? obliqueGrid(width, height, order, skew) : orthogonalGrid(width, height, order);
  }
  return staggeredGrid(width, height, {
    axis: root.choice('staggeraxis', ['x', 'y'], 'y'),
    index: root.choice('staggerindex', ['odd', 'even'], 'odd'),
    side: orientation === 'hexagonal' ? root.integer('hexsidelength', 0, -MAX_PIXELS, MAX_PIXELS) : 0,
  });
}

export async function readMap(file: FormatFile, removeColor: RemoveColor): Promise<TiledMap> {
  const root = await readDocument(file, 'map');
  checkFields('map', root, file);
  const saved = root.choice('orientation', ['orthogonal', 'isometric', 'staggered', 'hexagonal', 'oblique']);
  const orientation = saved === 'oblique' ? 'orthogonal' : saved;
  const infinite = root.boolean('infinite', false);
  const [columns, rows] = ['width', 'height'].map((name) => readSide(root, name));
  const [width, height] = ['tilewidth', 'tileheight'].map((name) => root.integer(name, undefined, 1, MAX_PIXELS));
  const skew = saved === 'oblique' ? readSkew(root, width, height) : undefined;
  const grid = readGrid(root, orientation, width, height, skew);
  const layout = { grid, orientation, tileWidth: width, tileHeight: height };

  const library = new Library(imageReader(removeColor));
  const numbering = await library.readNumbering(root.list('tilesets', 'tileset'), file);
  const cells = new CellReader(numbering, layout, file);
  const layers = await readLayers(root, {
    file,
    cells: (layer) => cells.read(layer, infinite),
    image: (layer) => library.readImage(layer, file),
    objects: (list, { x, y }) =>
      library.readObjects(list, file, { orientation, projection: inTurn(grid.projection, moving(x, y)) }, numbering),
  });
  for (const fault of library.faults) file.forgive(fault, 'No tile of the map needs it, so the rest is loaded.');

  return tiledMap({
    ...readData(root, file),
    ...layout,
    name: file.name,
    skew,
    infinite,
    columns,
    rows,
    bounds: boundsOfCells(grid, cells.chunkRange ?? Rectangle(0, 0, columns, rows)),
    backgroundColor: readColor(root, 'backgroundcolor'),
    parallaxOrigin: Point(root.number('parallaxoriginx', 0), root.number('parallaxoriginy', 0)),
    tilesets: numbering.map(({ tileset }) => tileset),
    layers,
    palette: cells.palette,
  });
}
