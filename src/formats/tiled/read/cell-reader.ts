import { Rectangle } from '../../../math/rectangle.js';
import type { Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import { MAX_CELLS, MAX_SIDE } from '../../files/limits.js';
import { BLOCK_CELLS, Cells } from '../cells.js';
import type { PlacedTile } from '../model.js';
import { ID_BITS, placeInCell, type CellLayout } from '../placement.js';
import { readGids } from './gids.js';
import { findTile, type Numbering } from './library.js';

export const readSide = (fields: Fields, name: string, fallback?: number): number =>
  fields.integer(name, fallback, 0, MAX_SIDE);

const readPlace = (fields: Fields, names: readonly string[], fallback?: number) =>
  names.map((name) => Math.trunc(fields.number(name, fallback, -MAX_SIDE, MAX_SIDE)));

/** Reads the tile layers of one map, and gathers the tiles that they use. */
export class CellReader {
  /** Index 0 stands for an empty cell, and is never looked up. */
  readonly palette = new Array<PlacedTile>(1);
  /** The columns and rows of all chunks. */
  chunkRange?: Rectangle;

  readonly #indexes = new Map<number, number>();
  #cellsRead = 0;
  #cellsKept = 0;

  constructor(
    private readonly numbering: Numbering,
    private readonly layout: CellLayout,
    private readonly file: FormatFile,
  ) {}

  async read(layer: Fields, infinite: boolean): Promise<Cells> {
    const cells = new Cells();
    const data = layer.tag ? layer.child('data') : layer;
    const chunks = data.list('chunks', 'chunk');
    // An empty layer of an infinite map has neither chunks nor data.
    const blank = infinite && !/\S/.test(data.text) && !data.has('data');
    // Early versions let a layer be moved by whole cells.
    const [left, top] = readPlace(layer, ['x', 'y'], 0);
    const areaOf = (owner: Fields, [x, y]: number[]) =>
      Rectangle(left + x, top + y, readSide(owner, 'width'), readSide(owner, 'height'));
    if (chunks.length === 0 && !blank) {
      await this.#fill(cells, data, data, areaOf(layer, readPlace(layer, ['startx', 'starty'], 0)));
    }

    for (const chunk of chunks) {
      const area = areaOf(chunk, readPlace(chunk, ['x', 'y']));
      this.chunkRange = this.chunkRange?.union(area) ?? area;
      await this.#fill(cells, chunk, data, area);
    }
    return cells;
  }

  async #fill(cells: Cells, place: Fields, format: Fields, area: Rectangle): Promise<void> {
    const refuse = () => place.fail(`the layers hold more than the limit of ${MAX_CELLS} cells. Split the map.`);
    // Thin or scattered chunks take more room in blocks than they do in the file.
    const onBlock = () => (this.#cellsKept += BLOCK_CELLS) > 2 * MAX_CELLS && refuse();
    const count = area.width * area.height;
    if ((this.#cellsRead += count) > MAX_CELLS) refuse();

    const gids = await readGids(place, format, count, this.file);
    for (let i = 0; i < count; i++) {
      const gid = gids[i];
      if ((gid & ID_BITS) === 0) continue;
      const column = area.x + (i % area.width);
      const row = area.y + Math.floor(i / area.width);
      const index = this.#indexes.get(gid) ?? this.#add(gid, place, `the cell at column ${column}, row ${row}`);
      cells.set(column, row, index, onBlock);
    }
  }

  #add(gid: number, place: Fields, user: string): number {
    const tile = findTile(this.numbering, gid, place, user);
    this.#indexes.set(gid, this.palette.length);
    return this.palette.push(placeInCell(tile, gid, this.layout)) - 1;
  }
}
