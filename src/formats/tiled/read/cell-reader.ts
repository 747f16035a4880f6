import { Rectangle } from '../../../math/rectangle.js';
import type { Fields } from '../../files/fields.js';
import { MAX_CELLS, MAX_SIDE } from '../../files/limits.js';
import { moving } from '../affine.js';
import { BLOCK_CELLS, Cells } from '../cells.js';
import type { Grid } from '../grid.js';
import type { PlacedTile } from '../model.js';
import { ID_BITS, placeTile } from '../placement.js';
import { readGids } from './gids.js';
import { findTile, type Numbering } from './library.js';

export const readSide = (fields: Fields, name: string, fallback?: number): number =>
  fields.integer(name, fallback, 0, MAX_SIDE);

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
    private readonly grid: Grid,
    private readonly tileSize: { width: number; height: number },
    private readonly hexagonal: boolean,
  ) {}

  async read(layer: Fields, infinite: boolean): Promise<Cells> {
    const cells = new Cells();
    const data = layer.tag ? layer.child('data') : layer;
    const chunks = data.list('chunks', 'chunk');
    // An empty layer of an infinite map has neither chunks nor data.
    const blank = infinite && !/\S/.test(data.text) && !data.has('data');
    if (chunks.length === 0 && !blank)
      await this.#fill(cells, data, data, Rectangle(0, 0, readSide(layer, 'width'), readSide(layer, 'height')));

    for (const chunk of chunks) {
      const [x, y] = ['x', 'y'].map((name) => chunk.integer(name, undefined, -MAX_SIDE, MAX_SIDE));
      const area = Rectangle(x, y, readSide(chunk, 'width'), readSide(chunk, 'height'));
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

    const gids = await readGids(place, format, count);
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
    const box = tile.tileset.fitsGrid ? this.tileSize : tile.crop;
    this.#indexes.set(gid, this.palette.length);
    return this.palette.push(placeTile(tile, gid, box, this.hexagonal, moving(0, this.grid.height))) - 1;
  }
}
