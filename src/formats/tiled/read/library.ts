import type { Fields } from '../../files/fields.js';
import { codeOf, type FormatFile } from '../../files/format-file.js';
import { MAX_TILES } from '../../files/limits.js';
import type { Affine } from '../affine.js';
import type { TiledObject, TiledTile } from '../model.js';
import { ID_BITS } from '../placement.js';
import { oncePerFile, readDocument } from './document.js';
import type { ReadImage } from './image.js';
import { readGid, readObject, type ObjectSpace, type SavedObject } from './object.js';
import { ALL, lostTileset, readTileset, type SavedTileset, type TilesetContext } from './tileset.js';

/** The tilesets of a map or a template, each with the global id of its first tile. */
export type Numbering = readonly (SavedTileset & { readonly first: number })[];

/** The tile that a global id means. `user` says what holds the id, for the message. */
export function findTile(numbering: Numbering, gid: number, place: Fields, user: string): TiledTile {
  const id = gid & ID_BITS;
  const { first = 0, tileset, faults } = numbering.findLast((each) => each.first <= id) ?? {};
  const tile = tileset?.tiles.get(id - first);
  if (tile) return tile;
  const fault = faults?.get(id - first) ?? faults?.get(ALL);
  if (fault) throw fault;
  const cause = tileset
    ? `The nearest tileset, "${tileset.name}", starts at ${first} and has ${tileset.tiles.size} tiles`
    : 'No tileset starts that low';
  place.fail(`${user} is tile number ${id}, which is out of range. ${cause}. Replace the tile, or restore its image.`);
}

/**
 * Reads the tilesets and templates of one map, each once. References cannot go round: a tileset may not name another,
 * nor a template another, and a tile's shapes take only their outline from a template, never its tileset.
 */
export class Library implements TilesetContext {
  /** Why tiles are missing from the tilesets. */
  readonly faults = new Set<unknown>();
  #tiles = 0;

  readonly #tileset = oncePerFile(async (file) => {
    try {
      await file.bytes();
    } catch (error) {
      if (codeOf(error) !== 'asset-failed') throw error;
      return lostTileset(file.stem, error);
    }
    const fields = await readDocument(file, 'tileset');
    if (fields.has('source')) fields.fail('a tileset file may not refer to another, which could form a cycle.');
    return readTileset(fields, file, this);
  });

  readonly #template = oncePerFile(async (file) => {
    const root = await readDocument(file, 'template');
    const fields = root.child('object');
    if (fields.has('template')) fields.fail('a template may not refer to another, which could form a cycle.');
    return { fields, file, tileset: root.optional('tileset') };
  });

  readonly #templateWithTile = oncePerFile(async (file) => {
    const { fields, tileset } = await this.#template(file);
    return withTile(fields, file, await this.readNumbering(tileset ? [tileset] : [], file));
  });

  constructor(readonly readImage: ReadImage) {}

  spendTiles(count: number, place: Fields): void {
    this.#tiles += count;
    if (this.#tiles > MAX_TILES) place.fail(`the tilesets hold more than the limit of ${MAX_TILES} tiles.`);
  }

  async readNumbering(entries: readonly Fields[], file: FormatFile): Promise<Numbering> {
    const numbering = await Promise.all(
      entries.map(async (entry) => ({
        first: entry.integer('firstgid', undefined, 1, ID_BITS),
        ...(await (entry.has('source')
          ? this.#tileset(file.sibling(entry.string('source'), entry))
          : readTileset(entry, file, this))),
      })),
    );
    for (const { faults } of numbering) faults.forEach((fault) => this.faults.add(fault));
    return numbering.sort((a, b) => a.first - b.first);
  }

  readShapes(group: Fields, file: FormatFile, projection: Affine): Promise<TiledObject[]> {
    return this.readObjects(group.list('objects', 'object'), file, { projection });
  }

  /** Without a numbering, no object is a tile. */
  readObjects(list: Fields[], file: FormatFile, space: ObjectSpace, numbering?: Numbering): Promise<TiledObject[]> {
    const readTemplate = numbering ? this.#templateWithTile : this.#template;
    return Promise.all(
      list.map(async (fields) => {
        const reference = fields.string('template', '');
        const template = reference ? await readTemplate(file.sibling(reference, fields)) : undefined;
        return readObject(numbering ? withTile(fields, file, numbering) : { fields, file }, template, space);
      }),
    );
  }
}

function withTile(fields: Fields, file: FormatFile, numbering: Numbering): SavedObject {
  const gid = readGid(fields);
  return { fields, file, tile: gid & ID_BITS ? findTile(numbering, gid, fields, 'the object') : undefined };
}
