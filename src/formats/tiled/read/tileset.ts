import type { Picture } from '../../../core/asset.js';
import { Rectangle } from '../../../math/rectangle.js';
import { times } from '../../../math/times.js';
import { Vector2 } from '../../../math/vector2.js';
import { Fields, invalid, isRecord } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import { MAX_PIXELS } from '../../files/limits.js';
import { inTurn, moving, scaling, type Affine } from '../affine.js';
import { isometricGrid } from '../grid.js';
import type { TiledObject, TiledTile, TiledTileset } from '../model.js';
import { ID_BITS } from '../placement.js';
import type { ReadImage } from './image.js';
import { checkFields, readSetting } from './known-fields.js';
import { readData, readMembers, readTypedData } from './properties.js';

export interface TilesetContext {
  readonly readImage: ReadImage;
  /** Counts tiles against the limit, before they are made. */
  spendTiles(count: number, place: Fields): void;
  readShapes(group: Fields, file: FormatFile, projection: Affine): Promise<TiledObject[]>;
}

/** A tileset without the tiles that could not be made. As in Tiled, those matter only to a map that uses them. */
export interface SavedTileset {
  readonly tileset: TiledTileset;
  /** Why a tile is missing, by its id, or under `ALL` for any. */
  readonly faults: ReadonlyMap<number, unknown>;
}

export const ALL = -1;

/** Row by row, as in a grid of three by three. */
const ALIGNMENTS = 'topleft top topright left center right bottomleft bottom bottomright';

const PLAIN = { className: '', properties: {}, shapes: [], animation: [] };

/** Stands in for a tileset whose file is missing. */
export const lostTileset = (name: string, fault: unknown): SavedTileset => ({
  tileset: {
    className: '',
    properties: {},
    name,
    tiles: new Map(),
    offset: Vector2.zero,
    fitsGrid: false,
    keepsAspect: false,
  },
  faults: new Map([[ALL, fault]]),
});

function readAlignment(fields: Fields, file: FormatFile): Vector2 | undefined {
  const places = ALIGNMENTS.split(' ');
  const index = places.indexOf(readSetting(fields, 'objectalignment', ['unspecified', ...places], file));
  return index < 0 ? undefined : Vector2((index % 3) / 2, Math.floor(index / 3) / 2);
}

/** Cuts a sheet into tiles. As in Tiled, the image decides how many there are, whatever the file claims. */
function cutSheet(fields: Fields, picture: Picture, file: FormatFile, context: TilesetContext): Rectangle[] {
  const [width, height] = ['tilewidth', 'tileheight'].map((name) => fields.integer(name, undefined, 1, MAX_PIXELS));
  const [margin, spacing] = ['margin', 'spacing'].map((name) => fields.integer(name, 0, 0, MAX_PIXELS));
  const fit = (room: number, size: number) => Math.max(0, Math.floor((room - margin + spacing) / (size + spacing)));
  const columns = fit(picture.width, width);
  const saved = Number(fields.values.columns) || columns;
  if (saved !== columns) {
    file.warn(
      fields,
      `the tileset was saved with ${saved} columns, but its image has ${columns}, so maps may show the wrong tiles. ` +
        'Open them in Tiled, let it adjust the tiles, and save.',
    );
  }
  const length = columns * fit(picture.height, height);
  context.spendTiles(length, fields);
  return times(length, (id) =>
    Rectangle((id % columns) * (width + spacing), Math.floor(id / columns) * (height + spacing), width, height).moveBy(
      margin,
      margin,
    ),
  );
}

/** The part of its own image that a tile of a collection shows. */
function readCrop(entry: Fields, picture: Picture): Rectangle {
  const x = entry.integer('x', 0, 0, picture.width - 1);
  const y = entry.integer('y', 0, 0, picture.height - 1);
  // The image may have shrunk since the tileset was saved.
  const size = (name: string, room: number) => Math.min(entry.integer(name, 0, 0) || room, room);
  return Rectangle(x, y, size('width', picture.width - x), size('height', picture.height - y));
}

/** From saved collision shapes to a tile's pixels. With an isometric grid, they lie on one cell at the tile's foot. */
function readGround(fields: Fields, file: FormatFile): (crop: Rectangle) => Affine {
  const grid = fields.optional('grid');
  if (!grid || readSetting(grid, 'orientation', ['orthogonal', 'isometric'], file) !== 'isometric') {
    return () => scaling(1, 1);
  }
  const [width, height] = ['width', 'height'].map(
    (name) => grid.integer(name, 0, 0, MAX_PIXELS) || fields.integer(`tile${name}`, undefined, 1, MAX_PIXELS),
  );
  const { projection } = isometricGrid(width, height, 1);
  return (crop) => inTurn(projection, moving(0, crop.height - height));
}

/** The tiles that the file says something about, by id. Before version 1.2, JSON keyed them by id. */
function entriesOf(fields: Fields): Map<number, Fields> {
  const keyed = (name: string) => (isRecord(fields.values[name]) ? fields.members(name) : []);
  const listed = isRecord(fields.values.tiles) ? [] : fields.list('tiles', 'tile');
  return new Map([
    ...keyed('tileproperties').map(([id, { place }]) => [Number(id), new Fields(fields.file, {}, place)] as const),
    ...keyed('tiles').map(([id, entry]) => [Number(id), entry] as const),
    ...listed.map((entry) => [entry.integer('id', undefined, 0, ID_BITS), entry] as const),
  ]);
}

/** Before version 1.2, JSON kept the properties of tiles apart from the tiles. */
function readOldProperties(fields: Fields, id: number, file: FormatFile) {
  const [values, types] = ['tileproperties', 'tilepropertytypes'].map((name) =>
    isRecord(fields.values[name]) ? fields.child(name).optional(String(id)) : undefined,
  );
  return values && { properties: readMembers(values, file, types) };
}

export async function readTileset(fields: Fields, file: FormatFile, context: TilesetContext): Promise<SavedTileset> {
  checkFields('tileset', fields, file);
  const tiles = new Map<number, TiledTile>();
  const faults = new Map<number, unknown>();
  const offset = fields.optional('tileoffset');
  const [x, y] = ['x', 'y'].map((name) => offset?.number(name, 0, -MAX_PIXELS, MAX_PIXELS) ?? 0);
  const tileset: TiledTileset = {
    ...readData(fields, file),
    name: fields.string('name', ''),
    tiles,
    offset: Vector2(x, y),
    alignment: readAlignment(fields, file),
    fitsGrid: readSetting(fields, 'tilerendersize', ['tile', 'grid'], file) === 'grid',
    keepsAspect: readSetting(fields, 'fillmode', ['stretch', 'preserve-aspect-fit'], file) !== 'stretch',
  };
  const faultOf = (id: number) => (error: unknown) => void faults.set(id, error);

  const sheet = await context.readImage(fields, file).catch(faultOf(ALL));
  if (sheet) {
    cutSheet(fields, sheet, file, context).forEach((crop, id) =>
      tiles.set(id, { ...PLAIN, id, tileset, crop, picture: sheet }),
    );
  }

  const entries = entriesOf(fields);
  const groundOf = readGround(fields, file);
  if (!sheet) context.spendTiles(entries.size, fields);
  const described = await Promise.all(
    [...entries].map(async ([id, entry]) => {
      checkFields('tile', entry, file);
      const own = await context
        .readImage(entry, file)
        .then((picture) => picture && { picture, crop: readCrop(entry, picture) })
        .catch(faultOf(id));
      const look = own ?? tiles.get(id);
      // Tiled keeps the notes on tiles that a smaller image no longer has.
      if (!look) return [];
      const group = entry.optional('objectgroup');
      const shapes = group ? await context.readShapes(group, file, groundOf(look.crop)) : [];
      const data = { ...readTypedData(entry, file), ...readOldProperties(fields, id, file) };
      return [{ entry, tile: { ...look, ...data, id, tileset, shapes, animation: [] as Frame[] } }];
    }),
  );

  for (const { tile } of described.flat()) tiles.set(tile.id, tile);
  for (const { tile, entry } of described.flat()) {
    for (const frame of entry.tag ? (entry.optional('animation')?.list('frame') ?? []) : entry.list('animation')) {
      const id = frame.integer('tileid');
      const shown = tiles.get(id);
      if (shown) tile.animation.push({ tile: shown, duration: frame.number('duration', undefined, 0) / 1000 });
      else {
        const cause = `the animation shows tile ${id}, which "${tileset.name}" does not have.`;
        faults.set(tile.id, faults.get(id) ?? invalid(frame.file, frame.place, cause));
        break;
      }
    }
  }
  for (const id of faults.keys()) tiles.delete(id);
  return { tileset, faults };
}

type Frame = TiledTile['animation'][number];
