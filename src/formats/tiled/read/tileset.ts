import type { Picture } from '../../../core/asset.js';
import { Rectangle } from '../../../math/rectangle.js';
import { Vector2 } from '../../../math/vector2.js';
import { isRecord, type Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import { MAX_PIXELS } from '../../files/limits.js';
import type { TiledObject, TiledTile, TiledTileset } from '../model.js';
import { ID_BITS } from '../placement.js';
import type { ReadImage } from './image.js';
import { readData, readTypedData } from './properties.js';

export interface TilesetContext {
  readonly readImage: ReadImage;
  /** Counts tiles against the limit, before they are made. */
  spendTiles(count: number, place: Fields): void;
  readShapes(group: Fields, file: FormatFile): Promise<TiledObject[]>;
}

/** Row by row, as in a grid of three by three. */
const ALIGNMENTS = 'topleft top topright left center right bottomleft bottom bottomright';

const PLAIN = { className: '', properties: {}, shapes: [], animation: [] };

function readAlignment(fields: Fields): Vector2 | undefined {
  const index = ALIGNMENTS.split(' ').indexOf(fields.string('objectalignment', ''));
  return index < 0 ? undefined : Vector2((index % 3) / 2, Math.floor(index / 3) / 2);
}

/** Cuts a sheet into tiles. As in Tiled, the image decides how many there are, whatever the file claims. */
function cutSheet(fields: Fields, picture: Picture, context: TilesetContext): Rectangle[] {
  const [width, height] = ['tilewidth', 'tileheight'].map((name) => fields.integer(name, undefined, 1, MAX_PIXELS));
  const [margin, spacing] = ['margin', 'spacing'].map((name) => fields.integer(name, 0, 0, MAX_PIXELS));
  const fit = (room: number, size: number) => Math.max(0, Math.floor((room - margin + spacing) / (size + spacing)));
  const columns = fit(picture.width, width);
  const length = columns * fit(picture.height, height);
  context.spendTiles(length, fields);
  return Array.from({ length }, (_, id) =>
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

/** The tiles that the file says something about, with their ids. Before version 1.2, JSON keyed them by id. */
function entriesOf(fields: Fields): [number, Fields][] {
  const { tiles } = fields.values;
  if (isRecord(tiles)) return Object.keys(tiles).map((id) => [Number(id), fields.child('tiles').child(id)]);
  return fields.list('tiles', 'tile').map((entry) => [entry.integer('id', undefined, 0, ID_BITS), entry]);
}

export async function readTileset(fields: Fields, file: FormatFile, context: TilesetContext): Promise<TiledTileset> {
  const tiles = new Map<number, TiledTile>();
  const offset = fields.optional('tileoffset');
  const [x, y] = ['x', 'y'].map((name) => offset?.number(name, 0, -MAX_PIXELS, MAX_PIXELS) ?? 0);
  const tileset: TiledTileset = {
    ...readData(fields),
    name: fields.string('name', ''),
    tiles,
    offset: Vector2(x, y),
    alignment: readAlignment(fields),
    fitsGrid: fields.string('tilerendersize', '') === 'grid',
    keepsAspect: fields.string('fillmode', '') === 'preserve-aspect-fit',
  };

  const sheet = await context.readImage(fields, file);
  if (sheet)
    cutSheet(fields, sheet, context).forEach((crop, id) =>
      tiles.set(id, { ...PLAIN, id, tileset, crop, picture: sheet }),
    );

  const entries = entriesOf(fields);
  if (!sheet) context.spendTiles(entries.length, fields);
  const described = await Promise.all(
    entries.map(async ([id, entry]) => {
      const own = await context.readImage(entry, file);
      const look = own ? { picture: own, crop: readCrop(entry, own) } : tiles.get(id);
      const group = entry.optional('objectgroup');
      const shapes = group ? await context.readShapes(group, file) : [];
      const animation: TiledTile['animation'][number][] = [];
      // Tiled keeps the notes on tiles that a smaller image no longer has.
      return look ? [{ entry, tile: { ...look, ...readTypedData(entry), id, tileset, shapes, animation } }] : [];
    }),
  );

  for (const { tile } of described.flat()) tiles.set(tile.id, tile);
  for (const { tile, entry } of described.flat()) {
    for (const frame of entry.tag ? (entry.optional('animation')?.list('frame') ?? []) : entry.list('animation')) {
      const id = frame.integer('tileid');
      tile.animation.push({
        tile: tiles.get(id) ?? frame.fail(`the animation shows tile ${id}, which "${tileset.name}" does not have.`),
        duration: frame.number('duration', undefined, 0) / 1000,
      });
    }
  }
  return tileset;
}
