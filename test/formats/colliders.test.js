import { expect } from '@open-wc/testing';
import { BoundingBox, Point, Polygon, Rectangle, Vector2 } from 'game-canvas';
import { Format, objectColliders, tileColliders } from 'game-canvas/formats';
import { Collider, World } from 'game-canvas/physics';
import { mergePolygons, signedArea } from '../../src/formats/tiled/colliders/merge.js';
import { load } from './files.js';

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const shaped = (id, object, more) => ({ id, objectgroup: { objects: [object] }, ...more });
const GIDS = { '#': 1, '/': 2, '\\': 2 + 2 ** 31, '-': 3, '~': 4 };

async function mapOf(rows, objects = [], more = {}) {
  const size = { width: rows[0].length, height: rows.length };
  const tiles = [
    shaped(1, { polygon: points([0, 16], [16, 0], [16, 16]) }),
    shaped(2, { width: 16, height: 4 }, { type: 'Ledge' }),
    shaped(3, { x: 0.18, y: -0.09, width: 15.64, height: 16.3 }),
  ];
  const layers = [
    { type: 'tilelayer', name: 'ground', ...size, data: [...rows.join('')].map((char) => GIDS[char] ?? 0) },
    { type: 'objectgroup', draworder: 'index', objects },
  ];
  const tileSize = { tilewidth: 16, tileheight: 16 };
  const tilesets = [{ firstgid: 1, image: 'art/small.png', ...tileSize, tiles }];
  const map = { type: 'map', orientation: 'orthogonal', ...size, ...tileSize, tilesets, layers, ...more };
  return (await load(Format.tiled, 'map.json', { 'map.json': map })).value;
}

const edgeCounts = (colliders) => colliders.map(({ shapes }) => shapes.length).sort((a, b) => a - b);

function run(world, seconds) {
  for (let step = 0; step < seconds * 60; step++) world = world.update(1 / 60).state;
  return world;
}

describe('tileColliders', () => {
  it('makes one outline of tiles and flipped slopes that touch', async () => {
    const colliders = tileColliders(await mapOf(['../\\..', './##\\.', '######']), 'ground');
    expect(edgeCounts(colliders)).to.eql([7]);
    expect(colliders[0]).to.include({ tag: 'ground', type: 'static' });
    expect(colliders[0].bounds.width).to.be.closeTo(96, 1e-9);
  });

  it('closes the cracks between shapes drawn by hand, and joins edges that only partly meet', async () => {
    expect(edgeCounts(tileColliders(await mapOf(['~~#~']), 'ground'))).to.eql([4]);
    expect(edgeCounts(tileColliders(await mapOf(['#--']), 'ground'))).to.eql([6]);
  });

  it('outlines holes, and keeps apart tiles that meet at a corner', async () => {
    expect(edgeCounts(tileColliders(await mapOf(['###.', '#.#.', '###.', '...#']), 'ground'))).to.eql([4, 4, 4]);
  });

  it('merges diamonds and hexagons', async () => {
    const counts = async (more) => edgeCounts(tileColliders(await mapOf(['##', '##'], [], more), 'ground'));
    expect(await counts({ orientation: 'isometric' })).to.eql([4]);
    for (const staggeraxis of ['x', 'y']) {
      expect(await counts({ orientation: 'hexagonal', hexsidelength: 8, staggeraxis })).to.eql([14]);
    }
  });

  it('takes only the cells that are asked for', async () => {
    const map = await mapOf(['#.--./']);
    expect(tileColliders(map, 'ground', { fill: false })).to.have.length(2);
    const [ledge, ...rest] = tileColliders(map, 'ground', {
      where: ({ tile }) => tile.className === 'Ledge',
      tag: 'ledge',
    });
    expect([ledge.tag, ledge.bounds, rest]).to.eql(['ledge', Rectangle(32, 0, 32, 4), []]);
  });

  it('gives a sensor an inside, but not in its hole', async () => {
    const world = World.empty().addColliders(
      ...tileColliders(await mapOf(['###', '#.#', '###']), 'ground', { sensor: true }),
    );
    expect([Point(8, 24), Point(24, 24)].map((point) => world.findAt(point).length)).to.eql([1, 0]);
  });

  it('lets a box slide along a floor without losing speed', async () => {
    const ground = tileColliders(await mapOf(['.'.repeat(30), '#~'.repeat(15)]), 'ground', { friction: 0 });
    const box = Collider('box', BoundingBox(2, 4, 12, 12), { friction: 0, velocity: Vector2(200, 0) });
    const [after] = run(
      World.empty()
        .addForces(Vector2(0, 2000))
        .addColliders(...ground, box),
      2,
    ).findByTag('box');
    expect(after.velocity.x).to.be.closeTo(200, 0.1);
    expect(after.position.y).to.be.closeTo(10, 0.5);
  });

  it('lets a box jump through a one-way platform and land on its top', async () => {
    const ledge = tileColliders(await mapOf(['###']), 'ground', { oneWay: true });
    const box = Collider('box', BoundingBox(20, 30, 8, 8), { velocity: Vector2(0, -260) });
    const [after] = run(
      World.empty()
        .addForces(Vector2(0, 600))
        .addColliders(...ledge, box),
      2,
    ).findByTag('box');
    expect(after.position.y).to.be.closeTo(-4, 0.5);
  });
});

describe('mergePolygons', () => {
  it('keeps the area of any field of squares and triangles, and leaves no edge inside it', () => {
    let seed = 1;
    const roll = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let round = 0; round < 60; round++) {
      const polygons = Array.from({ length: 36 }, (_, i) => {
        const left = roll(8);
        return Polygon.fromRectangle(Rectangle(i % 6, Math.floor(i / 6), 1, 1)).vertices.filter(
          (_, corner) => corner !== left,
        );
      }).filter(() => roll(4) > 0);
      const outlines = mergePolygons(polygons);
      const areaOf = (all) => all.reduce((sum, each) => sum + signedArea(each), 0);
      expect(areaOf(outlines)).to.equal(areaOf(polygons));
      for (const { start, end } of outlines.flatMap((outline) => Polygon(outline).edges)) {
        const along = end.subtract(start).normalise();
        const outside = start.add(along.scaleBy(0.3)).add(along.rotateBy(-Math.PI / 2).scaleBy(0.01));
        expect(polygons.some((polygon) => Polygon(polygon).contains(outside))).to.equal(false);
      }
    }
  });
});

describe('objectColliders', () => {
  const objects = [
    {
      id: 1,
      type: 'Crate',
      x: 10,
      y: 10,
      width: 8,
      height: 4,
      rotation: 90,
      properties: [{ name: 'mass', type: 'float', value: 3 }],
    },
    { id: 2, name: 'ball', width: 10, height: 10, ellipse: true },
    { id: 3, name: 'rope', polyline: points([0, 0], [5, 5], [9, 0]) },
    { id: 4, gid: 3, x: 100, y: 32, width: 32, height: 32 },
    { id: 5, point: true },
    { id: 6, width: 9, height: 9, text: { text: 'Hi' } },
  ];

  it('gives each kind of object its shape, and a tile object those of its tile', async () => {
    const [crate, ball, rope, ledge, ...rest] = objectColliders((await mapOf(['.'], objects)).objects());
    expect([crate.tag, crate.type, crate.bounds]).to.eql(['Crate', 'static', Rectangle(6, 10, 4, 8)]);
    expect(ball.shapes[0].circle.radius).to.be.closeTo(5, 1e-6);
    expect(rope.shapes.map(({ kind }) => kind)).to.eql(['Segment', 'Segment']);
    expect([ledge.tag, ledge.bounds, rest]).to.eql(['Ledge', Rectangle(100, 0, 32, 8), []]);
  });

  it('takes options from each object, and names one that makes no collider', async () => {
    const bow = { id: 7, polygon: points([0, 0], [9, 9], [9, 0], [0, 5]) };
    const map = await mapOf(['.'], [objects[0], bow]);
    const [crate] = objectColliders([map.object(1)], ({ properties }) => ({ type: 'dynamic', mass: properties.mass }));
    expect(crate).to.include({ type: 'dynamic', mass: 3 });
    expect(() => objectColliders([map.object(7)])).to.throw(/object with id 7: .*crosses itself/);
  });
});
