import { expect } from '@open-wc/testing';
import { BoundingBox, Dice, Rectangle, Vector2 } from 'game-canvas';
import { Format, TileMap, tileColliders, updateTileColliders } from 'game-canvas/formats';
import { Collider, World } from 'game-canvas/physics';
import { createStage } from '../render/stage.js';
import { load } from './files.js';
import { dots, row } from './tiled-files.js';

const stage = createStage();
const rowOf = (map) => stage.draw(TileMap(map), { width: 4, height: 1 }).rows[0];
const tileOf = (map, id) => map.tilesets[0].tiles.get(id);

describe('Changing the tiles of a map', () => {
  it('gives a new map that is drawn, and leaves the old one', async () => {
    const { value: map } = await dots([{ type: 'group', name: 'g', layers: [row('a', [1, 1, 0, 0])] }, row('b', [0])]);
    expect(rowOf(map)).to.equal('RR..');
    const changed = map.withTile('a', 0, 0, undefined).withTile('g/a', 3, 0, tileOf(map, 2));
    expect([rowOf(changed), rowOf(map)]).to.eql(['.R.B', 'RR..']);
    expect(changed.tiles('g').map(({ column }) => column)).to.eql([1, 3]);
    expect([changed.layer('b') === map.layer('b'), changed.tilesets === map.tilesets]).to.eql([true, true]);
  });

  it('gives the same map if nothing would differ', async () => {
    const { value: map } = await dots([row('a', [1, 0, 0, 0])]);
    const changes = [map.tileAt('a', 0, 0), { column: 1, row: 0 }, { column: -5, row: 9 }];
    expect(map.withTiles('a', changes)).to.equal(map);
  });

  it('puts cells down with their flips, as the file would have', async () => {
    for (const name of ['large-flips.tmx', 'hexagonal-turns.tmx', 'isometric.tmx']) {
      const { value: map } = await load(Format.tiled, name);
      const cells = map.tiles('tiles');
      const bare = map.withTiles(
        'tiles',
        cells.map(({ column, row }) => ({ column, row })),
      );
      expect(bare.tiles('tiles')).to.eql([]);
      // Without the palette of the file, each placement is worked out afresh.
      const text = await (await fetch(new URL(`fixtures/${name}`, import.meta.url))).text();
      const blank = text.replace(/<data[^]*<\/data>/, `<data encoding="csv">${Array(30).fill(0)}</data>`);
      const { value: empty } = await load(Format.tiled, name, { [name]: blank });
      const refilled = empty.withTiles('tiles', cells);
      const pixels = (each) => stage.draw(TileMap(each), { width: 128 }).bytes.join();
      expect(pixels(refilled) === pixels(map), name).to.equal(true);
    }
  });

  it('keeps every version apart, across blocks and beyond an infinite map’s edge', async () => {
    const { value: first } = await dots([row('a', [1])], { infinite: true });
    const dice = Dice.fromSeed(19);
    const versions = [[first, new Map([['0,0', 0]])]];
    for (let step = 0; step < 200; step++) {
      const [map, cells] = dice.pick(versions.slice(-20));
      const expected = new Map(cells);
      const changes = [1, 2, 3].map(() => {
        const [column, row, id] = [dice.rollRange(-3, 2) * 7, dice.rollRange(-1, 1) * 9, dice.rollRange(0, 3)];
        if (id === 3) expected.delete(`${column},${row}`);
        else expected.set(`${column},${row}`, id);
        return { column, row, tile: tileOf(map, id) };
      });
      versions.push([map.withTiles('a', changes), expected]);
    }
    for (const [map, cells] of versions) {
      expect(new Map(map.tiles('a').map(({ column, row, tile }) => [`${column},${row}`, tile.id]))).to.eql(cells);
    }
    expect(first.withTile('a', -2, 0, tileOf(first, 0)).bounds).to.eql(Rectangle(-2, 0, 6, 1));
  });

  it('says what is wrong with a change', async () => {
    const { value: map } = await dots([row('a', [1]), { type: 'objectgroup', name: 'o' }]);
    const tile = tileOf(map, 0);
    expect(() => map.withTile('a', 4, 0, tile)).to.throw('no cell at column 4, row 0. It has columns 0 to 3');
    expect(() => map.withTile('a', NaN, 0, tile)).to.throw('no cell at column NaN');
    expect(() => map.withTile('o', 0, 0, tile)).to.throw('"o" is not a tile layer');
    for (const wrong of [3, 0, map.tileAt('a', 0, 0)]) {
      expect(() => map.withTile('a', 0, 0, wrong)).to.throw('a cell takes a tile');
    }
  });

  it('lets a sleeping body fall through a broken block, and keeps the other outlines', async () => {
    const { value: map } = await dots([row('a', [1, 1, 0, 1])], { tilewidth: 32, tileheight: 32 });
    const run = (world, frames) => (frames > 0 ? run(world.update(1 / 60).state, frames - 1) : world);
    const start = World.empty().addForces(Vector2(0, 600));
    const world = run(
      start.addColliders(tileColliders(map, 'a'), Collider('crate', BoundingBox(40, -16, 16, 16))),
      120,
    );
    expect(world.findByTag('crate')[0].isAsleep).to.equal(true);
    expect(updateTileColliders(world, map, 'a')).to.equal(world);

    const broken = updateTileColliders(world, map.withTile('a', 1, 0, undefined), 'a');
    expect(run(broken, 60).findByTag('crate')[0].position.y).to.be.above(100);
    const idsOf = (each) =>
      each
        .findByTag('a')
        .sort((a, b) => a.position.x - b.position.x)
        .map(({ id }) => id);
    expect(idsOf(broken).map((id, index) => id === idsOf(world)[index])).to.eql([false, true]);
  });
});
