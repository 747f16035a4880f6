import { expect } from '@open-wc/testing';
import { Camera, Layer, Material, Point, StaticBatch } from 'game-canvas';
import { Format, TileMap } from 'game-canvas/formats';
import { flatten } from '../../src/formats/tiled/tiled-map.js';
import { createContext, createStage, picture } from '../render/stage.js';
import { FIXTURE_FILES, agreement, fixture, load } from './files.js';
import { dots, row } from './tiled-files.js';

const maps = FIXTURE_FILES.filter((file) => /^[^/]+\.tmx$/.test(file)).map((file) => file.slice(0, -4));
const stage = createStage(createContext(520, 520));

/** The map pixel at the top left of tmxrasterizer's picture, which grows to hold layers that are offset. */
function originOf(name, map) {
  // For an infinite isometric map it leaves out the room that the map's height makes on the left.
  if (name === 'infinite-isometric') return Point(-256, map.bounds.y);
  const least = (axis) => Math.min(0, ...flatten(map.layers).map(({ offset }) => offset[axis]));
  return map.bounds.position.add(Point(least('x'), least('y')));
}

describe('TileMap beside Tiled’s own pictures', () => {
  for (const name of maps) {
    it(`draws ${name}, from XML and from JSON`, async () => {
      const expected = await fixture(`${name}.png`).picture();
      for (const extension of ['tmx', 'tmj']) {
        const level = await load(Format.tiled, `${name}.${extension}`);
        const frame = stage.draw(TileMap(level).moveTo(originOf(name, level.value).scaleBy(-1)), expected);
        // Two rasterisers may differ on a pixel that a slanted edge cuts.
        expect(agreement(frame, expected), extension).to.be.at.least(/slanted|turns/.test(name) ? 0.999 : 1);
      }
    });
  }

  it('draws every window on a map as that part of the whole', async () => {
    for (const name of maps.filter((each) => !/slanted|turns/.test(each))) {
      const level = await load(Format.tiled, `${name}.tmx`);
      const whole = TileMap(level).moveTo(level.value.bounds.position.scaleBy(-1));
      const all = stage.draw(whole, { width: 100 });
      for (let step = 0; step < 12; step++) {
        const [x, y] = [(step * 23) % 90, (step * 37) % 70];
        const part = stage.draw(whole.moveBy(-x, -y), { width: 7 });
        const pixels = (frame, left, top) =>
          Array.from({ length: 49 }, (_, i) => frame.at(left + (i % 7), top + Math.floor(i / 7))).join();
        expect(pixels(part, 0, 0), `${name} at ${x},${y}`).to.equal(pixels(all, x, y));
      }
    }
  });
});

const rowOf = (scene, options) => stage.draw(scene, { width: 4, height: 1, ...options }).rows[0];

describe('TileMap', () => {
  it('draws named layers in the order given, hidden ones too', async () => {
    const level = await dots([
      row('a', [1, 1, 0, 0]),
      row('b', [0, 2, 2, 0]),
      row('c', [0, 0, 3, 3], { visible: false }),
    ]);
    expect(rowOf(TileMap(level))).to.equal('RGG.');
    expect(rowOf(TileMap(level).withLayers('c', 'b', 'a'))).to.equal('RRGB');
    expect(() => rowOf(TileMap(level).withLayers('d'))).to.throw('dots.json has no layer "d". Use one of: a, b, c.');
  });

  it('animates tiles by the running time', async () => {
    const animation = [
      { tileid: 1, duration: 100 },
      { tileid: 2, duration: 300 },
    ];
    const level = await dots([row('a', [1, 2, 0, 0])], { tileset: { tiles: [{ id: 0, animation }] } });
    const shown = [0, 0.15, 0.39, 0.41].map((time) => rowOf(TileMap(level), { time }));
    expect(shown).to.eql(['GG..', 'BG..', 'BG..', 'GG..']);
  });

  it('moves layers by their parallax, which multiplies through groups', async () => {
    const far = { type: 'group', parallaxx: 0.5, layers: [row('far', [0, 0, 0, 2], { parallaxx: 0.5 })] };
    const level = await dots([far, row('near', [0, 0, 0, 0, 0, 0, 0, 1])], { parallaxoriginx: 2 });
    const from = (x, options) => rowOf(Layer(TileMap(level, options)).withCamera(Camera.Fixed(Point(x, 0))));
    expect([from(0), from(4), from(4, { parallax: false })]).to.eql(['...G', '..GR', '...R']);
  });

  it('repeats an image layer without end, both ways', async () => {
    const level = await dots([{ type: 'imagelayer', image: 'dots.png', repeatx: true, repeaty: true, offsetx: 1 }]);
    expect(stage.draw(TileMap(level).moveTo(3000, -777), { width: 4, height: 2 }).rows).to.eql(['BRGB', 'BRGB']);
  });

  it('follows the view from inside a static batch', async () => {
    for (const layer of [
      row('far', [1, 2, 3], { parallaxx: 0.5 }),
      { type: 'imagelayer', image: 'dots.png', repeatx: true },
    ]) {
      const map = TileMap(await dots([layer]));
      const seen = (node) => rowOf(Layer(node).withCamera(Camera.Fixed(Point(2, 0))));
      expect(seen(StaticBatch(map))).to.equal(seen(map));
    }
  });

  it('scales tiles to the grid when the tileset asks, and can keep their proportions', async () => {
    const drawn = async (fillmode) => {
      const level = await dots([row('a', [1])], {
        tilewidth: 4,
        tileheight: 2,
        tileset: { tilerendersize: 'grid', fillmode },
      });
      return rowOf(TileMap(level));
    };
    expect([await drawn('stretch'), await drawn('preserve-aspect-fit')]).to.eql(['RRRR', '.RR.']);
  });

  it('leaves out the objects that a game refuses, and fades those with an opacity', async () => {
    const objects = [1, 2, 3].map((id) => ({ id, gid: id, x: id, y: 1, opacity: id === 3 ? 0.5 : 1 }));
    const level = await dots([{ type: 'objectgroup', objects }]);
    expect(rowOf(TileMap(level, { objects: ({ id }) => id !== 1 }))).to.equal('..G?');
  });

  it('takes a material for each image, made once', async () => {
    const level = await dots([row('a', [1, 2, 3, 0])]);
    let made = 0;
    const material = () => (made++, Material.Bitmap(picture('YCM')));
    expect([rowOf(TileMap(level, { material })), rowOf(TileMap(level, { material })), made]).to.eql([
      'YCM.',
      'YCM.',
      1,
    ]);
  });

  it('touches only the tiles and objects near the view, however large the map', async () => {
    const side = 1000;
    const objects = Array.from({ length: 5000 }, (_, i) => ({ gid: 1, x: i % side, y: i / 5 }));
    const level = await dots([
      { ...row('a', Array(side * side).fill(2)), width: side, height: side },
      { type: 'objectgroup', objects },
    ]);
    let painted = 0;
    const material = () => ({ paint: () => painted++ });
    stage.draw(TileMap(level, { material }).moveTo(-500, -500), { width: 10 });
    expect(painted).to.be.within(100, 160);
  });
});
