// Where a plain reading of a file differs from what Tiled's editor shows.
import { expect } from '@open-wc/testing';
import { Point, RGBA, Rectangle, StaticBatch } from 'game-canvas';
import { Format, TileMap, tileColliders } from 'game-canvas/formats';
import { createStage, expectColor, picture } from '../render/stage.js';
import { FIXTURE_FILES, fixture, load, refusal } from './files.js';
import { dots, row } from './tiled-files.js';

const stage = createStage();
const open = (name, files) => load(Format.tiled, `cases/${name}`, files);
const edited = async (name, from, to) =>
  open(name, { [`cases/${name}`]: (await fixture(`cases/${name}`).text()).replace(from, to) });
const rowOf = (level) => stage.draw(TileMap(level), { width: 4, height: 1 }).rows[0];

describe('Older and newer spellings', () => {
  it('moves an image layer by x and y only where it has no offset', async () => {
    expect((await open('image-layer-twice.json')).value.layer('sky').offset.y).to.equal(32);
    const old = await edited('image-layer-twice.json', /"offset[xy]": \d+,/g, '');
    expect(old.value.layer('sky').offset.y).to.equal(32);
  });

  it('moves a tile layer by whole cells, with its chunks', async () => {
    const level = await open('layer-xy.tmx');
    const frame = stage.draw(TileMap(level), { width: 64, height: 32 });
    expect([frame.letter(16, 16), frame.letter(48, 16), level.value.tiles('ground')[0].column]).to.eql(['.', 'R', 1]);
    const chunks = [{ x: 1, y: 0, width: 1, height: 1, data: [2] }];
    const layers = [{ type: 'tilelayer', x: 1, startx: 1, chunks }, row('b', [3], { startx: 3 })];
    expect(rowOf(await dots(layers, { infinite: true }))).to.equal('..GB');
  });

  it('reads the types and tile properties of JSON from before 1.2', async () => {
    const { value, warnings } = await dots([row('a', [1, 2, 0, 0])], {
      properties: { code: '#ff000000', glow: '#00ff00', lives: '3', dark: 'true' },
      propertytypes: { code: 'string', glow: 'color', lives: 'int', dark: 'bool' },
      tileset: {
        tiles: { 1: { type: 'Ice' } },
        tileproperties: { 0: { solid: true }, 1: { tint: '#0000ff' } },
        tilepropertytypes: { 0: { solid: 'bool' }, 1: { tint: 'color' } },
      },
    });
    expect(value.properties).to.eql({ code: '#ff000000', glow: RGBA.Green, lives: 3, dark: true });
    expect(value.tiles('a').map(({ tile }) => [tile.className, tile.properties])).to.eql([
      ['', { solid: true }],
      ['Ice', { tint: RGBA.Blue }],
    ]);
    expect(warnings).to.eql([]);
  });

  it('keeps the whole style of a text', async () => {
    const { text } = (await open('text-style.tmx')).value.object('t');
    expect(text).to.include({ underline: true, strikeout: true, kerning: true });
  });

  it('reads XML in the encoding that it declares', async () => {
    const text = (await fixture('cases/text-style.tmx').text()).replace('UTF-8', 'ISO-8859-1').replace('Hi', 'Été');
    const bytes = new Uint8Array([...text].map((char) => char.charCodeAt(0)));
    expect((await open('a.tmx', { 'cases/a.tmx': bytes })).value.object('t').text.text).to.equal('Été');
  });

  it('adds a layer’s colours to those beneath, in a static batch too', async () => {
    const map = TileMap(await open('blend-mode.tmx'));
    expect([map, StaticBatch(map)].map((node) => stage.draw(node).letter(4, 4))).to.eql(['Y', 'Y']);
  });

  it('draws each blend mode as a 2D canvas does', async () => {
    const colors = [[200, 90, 20, 255], [40, 130, 250, 255], [70, 160, 230, 255], [240, 30, 110, 255]]; // prettier-ignore
    const modes = 'add multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light';
    for (const mode of [...modes.split(' '), 'difference', 'exclusion']) {
      const layers = [row('a', [1, 2]), { type: 'group', mode, layers: [row('b', [3, 4], { opacity: 0.6 })] }];
      const frame = stage.draw(TileMap(await dots(layers, {}, { 'dots.png': picture(colors) })));
      for (const x of [0, 1]) {
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.fillStyle = `rgb(${colors[x].slice(0, 3)})`;
        context.fillRect(0, 0, 1, 1);
        context.globalCompositeOperation = mode === 'add' ? 'lighter' : mode;
        context.fillStyle = `rgba(${colors[x + 2].slice(0, 3)},0.6)`;
        context.fillRect(0, 0, 1, 1);
        expectColor(frame.at(x, 0), [...context.getImageData(0, 0, 1, 1).data], 3);
      }
    }
  });
});

describe('The editor’s geometry', () => {
  it('lays the collision shapes of an isometric tileset on its grid', async () => {
    const { value: map } = await open('iso-collision.tmx');
    const [{ shapes }] = tileColliders(map, 'ground', { sensor: true });
    expect(shapes[0].vertices.map(({ x, y }) => `${x},${y}`)).to.have.members(['16,0', '32,8', '16,16', '0,8']);
  });

  it('draws isometric objects from the top of the screen down', async () => {
    expect(stage.draw(TileMap(await open('iso-order.tmx')), { width: 100 }).letter(68, 20)).to.equal('R');
  });

  it('spaces hexagons of odd measures as Tiled does since 1.10.1', async () => {
    expect((await open('hex-odd.tmx')).value.cellBounds(0, 10)).to.eql(Rectangle(0, 250, 32, 33));
    const { value } = await edited('hex-odd.tmx', 'staggeraxis="y"', 'staggeraxis="x"');
    expect([value.cellBounds(1, 0), value.cellAt(Point(40, 32))]).to.eql([Rectangle(24, 16, 31, 32), Point(1, 0)]);
  });

  describe('of an oblique map', () => {
    const layers = [
      { type: 'tilelayer', name: 'a', width: 2, height: 2, data: [1, 2, 3, 1] },
      { type: 'objectgroup', objects: [{ name: 'box', x: 4, y: 4, width: 4, height: 4 }] },
    ];
    const size = { width: 2, height: 2, tilewidth: 4, tileheight: 4 };
    const oblique = (skewx, skewy) => dots(layers, { ...size, orientation: 'oblique', skewx, skewy });
    const cornersOf = (points) => points.map(({ x, y }) => `${x},${y}`);

    it('stands each tile on the bottom left corner of its cell, whatever part is in view', async () => {
      const skews = [[2, 0], [0, 1], [-3, 2], [3, -2]]; // prettier-ignore
      for (const [skewx, skewy] of skews) {
        const level = await oblique(skewx, skewy);
        const seen = [0, 1, 2, 3].map((cell) => {
          const [column, below] = [cell % 2, (cell >> 1) + 1];
          const [x, y] = [4 * column + skewx * below, 4 * below + skewy * column - 1];
          return stage.draw(TileMap(level).moveTo(-x, -y), { width: 1 }).rows[0];
        });
        expect([seen.join(''), level.warnings], `${skewx},${skewy}`).to.eql(['RGBR', []]);
      }
    });

    it('skews its bounds, cells, objects and colliders', async () => {
      const { value: map } = await oblique(-2, 1);
      expect([map.bounds, map.cellBounds(1, 1)]).to.eql([Rectangle(-4, 0, 12, 10), Rectangle(0, 5, 6, 5)]);
      expect(cornersOf([Point(3, 7), Point(0.5, 6)].map(map.cellAt))).to.eql(['1,1', '0,1']);
      expect(cornersOf(map.object('box').points)).to.eql(['2,5', '6,6', '4,10', '0,9']);
      const [{ shapes }] = tileColliders(map, 'a', { sensor: true });
      expect(cornersOf(shapes[0].vertices)).to.have.members(['0,0', '8,2', '4,10', '-4,8']);
    });
  });

  it('gives a file property as it is seen from the map', async () => {
    const { value: map } = await open('file-property.tmx');
    expect([map.object('door').properties.next, map.object('bell').properties.sound]).to.eql([
      'hex-odd.tmx',
      'sets/ring.txt',
    ]);
    const properties = ['', 'C:\\a.wav', '../../a.wav'].map((value, name) => ({
      name: `${name}`,
      type: 'file',
      value,
    }));
    const tilesets = [{ firstgid: 1, source: 'sets/a.tsj' }];
    const { value } = await dots([], { tilesets }, { 'sets/a.tsj': { type: 'tileset', properties } });
    expect(Object.values(value.tilesets[0].properties)).to.eql(['', 'C:/a.wav', '../a.wav']);
  });

  it('draws a tileset that is an SVG', async () => {
    const { rows } = stage.draw(TileMap(await open('svg-tileset.tmx')), { width: 9 });
    expect(rows).to.eql([...Array(8).fill('RRRRRRRR.'), '.........']);
  });
});

describe('What a map’s reader passes over', () => {
  it('is nothing in the files that Tiled itself has saved', async () => {
    for (const name of FIXTURE_FILES.filter((file) => /^[^/]+\.tm[xj]$/.test(file))) {
      expect((await load(Format.tiled, name)).warnings, name).to.eql([]);
    }
  });

  it('includes an image whose size has changed', async () => {
    const { warnings } = await open('widened-image.tmx');
    expect(warnings[0]).to.match(/^widened-image.tmx, line 3, <image>: wide.png was 16×16 .* is 24×16/);
    expect(warnings[1]).to.match(/^widened-image.tmx, line 3, <tileset>: .* 2 columns, but its image has 3/);
  });

  const CASES = {
    'a kind of layer': [[{ type: 'hologram', name: 'h' }], {}, /layers\[0\]: "hologram" is not a known kind.*"h"/],
    'a field': [[row('a', [1], { glow: 1 }), row('b', [1], { glow: 1 })], {}, /layers\[0\]: .* field "glow"/],
    'a shape': [[{ type: 'objectgroup', objects: [{ star: true }] }], {}, /objects\[0\]: .* field "star"/],
    'a blend mode': [[row('a', [1], { mode: 'hue' })], {}, /layers\[0\]: the blend mode "hue"/],
    'an order': [[{ type: 'objectgroup', draworder: 'z' }], {}, /"draworder" is "z".*"topdown" is used/],
    'a fill mode': [[], { tileset: { fillmode: 'tile' } }, /tilesets\[0\]: "fillmode" is "tile"/],
    'a type': [[], { properties: [{ name: 'a', type: 'curve', value: '' }] }, /properties\[0\]: the type "curve"/],
  };
  for (const [name, [layers, more, message]] of Object.entries(CASES)) {
    it(`includes ${name} that it does not know, once`, async () => {
      const { warnings } = await dots(layers, more);
      expect(warnings).to.have.length(1);
      expect(warnings[0])
        .to.match(/^dots.json, /)
        .and.match(message);
    });
  }

  it('includes an element that it does not know, at its own line', async () => {
    const { warnings } = await edited('layer-xy.tmx', '</map>', '<hologram/></map>');
    expect(warnings).to.eql(['layer-xy.tmx, line 5, <hologram>: this part of the map is not known, and is left out.']);
  });

  it('is told in twenty warnings at most, and in the console', async () => {
    const many = Object.fromEntries([...Array(99).keys()].map((index) => [`field${index}`, 1]));
    const { warnings } = await dots([], many);
    expect([warnings.length, warnings[20]]).to.eql([
      21,
      'dots.json: there are more than 20 warnings. The rest are not shown.',
    ]);

    const [{ warn }, shown] = [console, []];
    console.warn = (message) => shown.push(message);
    await Format.tiled('')
      .load(fixture('cases/widened-image.tmx'))
      .finally(() => (console.warn = warn));
    expect(shown).to.have.length(2);
  });
});

describe('What Tiled forgives', () => {
  it('includes the missing image of a tile, unless the map uses the tile', async () => {
    const level = await open('unused-missing-image.tmx');
    expect(stage.draw(TileMap(level)).letter(4, 4)).to.equal('R');
    expect(level.warnings.join()).to.match(/line 3, <image>: "deleted.png" could not be loaded.*No tile of the map/);
    const used = edited('unused-missing-image.tmx', '>1</data>', '>2</data>');
    expect(await refusal(used, 'asset-failed')).to.contain('"deleted.png" could not be loaded');
  });

  const tile = { image: 'dots.png', tilewidth: 1, tileheight: 1 };
  const animation = [{ tileid: 9, duration: 1 }];
  const SECOND = {
    'a missing sheet': [{ ...tile, image: 'gone.png' }, 'asset-failed', '"gone.png" could not be loaded'],
    'a missing tileset': [{ source: 'gone.tsx' }, 'asset-failed', '"gone.tsx" could not be loaded'],
    'a tile beyond its image': [{ tiles: [{ id: 0, image: 'dots.png', x: 3 }] }, 'asset-invalid', '"x" is 3'],
    'a broken animation': [{ ...tile, tiles: [{ id: 0, animation }] }, 'asset-invalid', 'shows tile 9'],
  };
  for (const [name, [second, code, cause]] of Object.entries(SECOND)) {
    it(`includes ${name}, unless the map uses it`, async () => {
      const tilesets = [{ firstgid: 1, ...tile }, { firstgid: 4, ...second }]; // prettier-ignore
      const level = await dots([row('a', [1, 2, 3, 0])], { tilesets });
      expect([rowOf(level), level.warnings.length]).to.eql(['RGB.', 1]);
      expect(level.warnings[0]).to.contain(cause);
      for (const layer of [row('a', [4]), { type: 'objectgroup', objects: [{ gid: 4 }] }]) {
        expect(await refusal(dots([layer], { tilesets }), code)).to.contain(cause);
      }
    });
  }

  it('includes the missing image of a layer that is hidden', async () => {
    const sketch = (visible) => dots([{ type: 'group', visible, layers: [{ type: 'imagelayer', image: 'gone.png' }] }]);
    expect((await sketch(false)).warnings[0]).to.match(/"gone.png" could not be loaded.*hidden/);
    await refusal(sketch(true), 'asset-failed');
  });

  it('does not include a connection that stalls', async () => {
    const stalled = Object.assign(new Error('It sent nothing.'), { name: 'GameError', code: 'asset-timeout' });
    await refusal(open('unused-missing-image.tmx', { 'cases/deleted.png': stalled }), 'asset-timeout');
  });
});

describe('Format.tiledJson', () => {
  it('reads JSON, and says what to use for XML and zstd', async () => {
    expect((await load(Format.tiledJson, 'large-flips.tmj')).value.tiles('tiles')).to.have.length(30);
    expect(await refusal(load(Format.tiledJson, 'flips.tmx'))).to.match(/^flips.tmx: it uses xml.*Use Format.tiled\./);
    expect(await refusal(load(Format.tiledJson, 'flips.tmj'))).to.match(/^flips.tmj: it uses zstd/);
  });
});
