import { expect } from '@open-wc/testing';
import { Point, Polygon, RGBA, Rectangle } from 'game-canvas';
import { Format } from 'game-canvas/formats';
import { fixture, load, refusal } from './files.js';

const TILESET =
  '<tileset firstgid="1" name="small" tilewidth="16" tileheight="16"><image source="art/small.png"/></tileset>';
const xml = (inside, attributes = 'orientation="orthogonal"', tileset = TILESET) =>
  `<?xml version="1.0"?>\n<map ${attributes} width="2" height="1" tilewidth="16" tileheight="16">\n${tileset}\n${inside}\n</map>`;
const layer = (data, attributes = 'encoding="csv"', size = 'width="2" height="1"') =>
  `<layer name="ground" ${size}><data ${attributes}>${data}</data></layer>`;
const json = (more) => ({
  type: 'map',
  orientation: 'orthogonal',
  width: 2,
  height: 1,
  tilewidth: 16,
  tileheight: 16,
  ...more,
});

const loading = (map, files) => load(Format.tiled, 'level.tmx', { 'level.tmx': map, ...files });
const read = async (map, files) => (await loading(map, files)).value;
const idsOf = (map) => map.tiles('ground').map(({ tile }) => tile.id);
const base64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

describe('Format.tiled', () => {
  const PROPERTIES = {
    title: 'Cave & co',
    note: 'two\nlines',
    lives: 3,
    speed: 1.5,
    dark: true,
    glow: RGBA(1, 0, 0, 0.2),
    none: RGBA.Zero,
    next: 'maps/b.tmx',
    door: 7,
    boss: { health: 9, aura: RGBA.Blue, loot: { rare: false } },
    route: [1, 'two'],
  };

  it('reads typed properties and classes from XML', async () => {
    const map = await read(
      xml(
        `<properties>
          <property name="title" value="Cave &amp; co"/><property name="note">two\r\nlines</property>
          <property name="lives" type="int" value="3"/><property name="speed" type="float" value="1.5"/>
          <property name="dark" type="bool" value="true"/><property name="glow" type="color" value="#33ff0000"/>
          <property name="none" type="color" value=""/><property name="next" type="file" value="maps\\b.tmx"/>
          <property name="door" type="object" value="7"/>
          <property name="boss" type="class" propertytype="Boss"><properties>
            <property name="health" type="int" value="9"/><property name="aura" type="color" value="#ff0000ff"/>
            <property name="loot" type="class"><properties><property name="rare" type="bool" value="false"/></properties></property>
          </properties></property>
          <property name="route" type="list"><item type="int" value="1"/><item value="two"/></property>
        </properties>`,
        'orientation="orthogonal" class="Cave" backgroundcolor="#00ff00"',
      ),
    );
    expect([map.className, map.backgroundColor, map.properties]).to.eql(['Cave', RGBA.Green, PROPERTIES]);
  });

  it('reads the same properties from JSON, whatever the extension', async () => {
    const properties = [
      ['title', 'string', 'Cave & co'],
      ['note', 'string', 'two\nlines'],
      ['lives', 'int', 3],
      ['speed', 'float', 1.5],
      ['dark', 'bool', true],
      ['glow', 'color', '#33ff0000'],
      ['none', 'color', ''],
      ['next', 'file', 'maps/b.tmx'],
      ['door', 'object', 7],
      ['boss', 'class', { health: 9, aura: '#ff0000ff', loot: { rare: false } }],
      ['route', 'list', [{ type: 'int', value: 1 }, { value: 'two' }]],
    ].map(([name, type, value]) => ({ name, type, value }));
    expect((await read(json({ properties }))).properties).to.eql(PROPERTIES);
    expect((await read(json({ properties: { old: 1 } }))).properties).to.eql({ old: 1 });
  });

  it('fills an object in from its template and its tile, and reads each file once', async () => {
    const property = (name, value) => ({ name, type: 'int', value });
    const { value: map, reads } = await loading(
      json({
        layers: [
          {
            type: 'objectgroup',
            objects: [
              { id: 1, template: 't/coin.tj', x: 0, y: 16 },
              {
                id: 2,
                template: './t/../t/coin.tj',
                x: 16,
                y: 16,
                name: 'big',
                width: 32,
                height: 32,
                properties: [property('c', 3)],
              },
            ],
          },
        ],
      }),
      {
        't/coin.tj': {
          type: 'template',
          tileset: { firstgid: 5, source: '../set.tsj' },
          object: { name: 'coin', gid: 6, properties: [property('b', 2), property('c', 2)] },
        },
        'set.tsj': {
          ...{ type: 'tileset', image: 'art/small.png', tilewidth: 16, tileheight: 16 },
          tiles: [{ id: 1, type: 'Pickup', properties: [property('a', 1), property('b', 1)] }],
        },
      },
    );
    expect(map.object('coin')).to.deep.include({ className: 'Pickup', shape: 'tile', bounds: Rectangle(0, 0, 16, 16) });
    expect(map.object(2)).to.deep.include({ properties: { a: 1, b: 2, c: 3 }, bounds: Rectangle(16, -16, 32, 32) });
    expect(reads).to.eql(['level.tmx', 't/coin.tj', 'set.tsj', 'art/small.png']);
  });

  it('gives each shape its outline in map pixels, and finds objects', async () => {
    const map = await read(
      xml(`<group name="world" offsetx="100"><objectgroup name="things" offsety="10" draworder="index">
        <object id="1" name="box" type="Wall" x="4" y="4" width="8" height="2" rotation="90"/>
        <object id="2" name="ball" class="Wall" width="8" height="4"><ellipse/></object>
        <object id="3" name="start" x="1" y="2"><point/></object>
        <object id="4" name="path" x="1"><polyline points="0,0 4,-2"/></object>
        <object id="5" name="sign" width="9" height="9"><text bold="1" halign="center">Hi &lt;b&gt;</text></object>
      </objectgroup></group>`),
    );
    expect(map.object('box').bounds).to.eql(Rectangle(102, 14, 2, 8));
    expect(map.object('ball')).to.deep.include({ shape: 'ellipse', bounds: Rectangle(100, 10, 8, 4) });
    expect(map.object('start').position).to.eql(Point(101, 12));
    expect(map.object('path').points).to.eql([Point(101, 10), Point(105, 8)]);
    expect(map.object('sign').text).to.include({ text: 'Hi <b>', bold: true, align: 'center', fontSize: 16 });
    expect(map.objects({ layer: 'world/things', className: 'Wall' }).map(({ id }) => id)).to.eql([1, 2]);
    expect(() => map.object('exit')).to.throw('level.tmx has no object "exit". Use one of: box, ball, start');
    expect(() => map.tiles('things')).to.throw('holds no tiles');
  });

  it('lays the shapes of an isometric map on its ground', async () => {
    const square = '<objectgroup><object id="1" x="16" width="16" height="16"/></objectgroup>';
    const map = await read(xml(square, 'orientation="isometric"'));
    expect(map.object(1).bounds).to.eql(map.cellBounds(1, 0));
  });

  it('finds tiles, with their flips, on either side of an infinite map’s origin', async () => {
    const { value: map } = await load(Format.tiled, 'infinite.tmx');
    expect(map.tileAt('tiles', -11, -16)).to.deep.include({
      flipDiagonal: true,
      flipX: false,
      bounds: Rectangle(-176, -256, 16, 16),
    });
    expect([map.tileAt('tiles', -12, -16), map.tileAt('tiles', 2 ** 32, 0)]).to.eql([undefined, undefined]);
    expect(map.tiles('tiles')).to.have.length(104);
  });

  it('finds the cell whose shape holds a point, in every orientation', async () => {
    for (const name of [
      'flips',
      'isometric',
      'staggered-x-even',
      'staggered-y-odd',
      'hexagonal-x-odd',
      'hexagonal-y-even',
    ]) {
      const { value: map } = await load(Format.tiled, `${name}.tmx`);
      for (let i = 0; i < 300; i++) {
        const point = Point(((i * 7.31) % 200) - 100, ((i * 11.73) % 200) - 100);
        const cell = map.cellAt(point);
        const { x, y } = map.cellBounds(cell.x, cell.y);
        expect(Polygon(map.grid.outline).moveBy(x, y).contains(point), `${name} ${point.x},${point.y}`).to.equal(true);
      }
    }
  });

  it('reads an image that is embedded in the map', async () => {
    const data = `<data encoding="base64">\n${base64(await fixture('art/small.png').bytes())}\n</data>`;
    const tileset = TILESET.replace('<image source="art/small.png"/>', `<image format="png">${data}</image>`);
    expect(idsOf(await read(xml(layer('4,1'), undefined, tileset)))).to.eql([3, 0]);
  });
});

describe('Tiled files as they are saved', () => {
  const clean = xml(layer('\n4,\n1\n'));
  const utf16 = (text, little) => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    [...text].forEach((char, i) => view.setUint16(i * 2, char.charCodeAt(0), little));
    return new Uint8Array(view.buffer);
  };
  const variants = {
    'a byte-order mark': `\ufeff${clean}`,
    'UTF-16': utf16(`\ufeff${clean.replace('"1.0"', '"1.0" encoding="UTF-16"')}`, true),
    'big-endian UTF-16 without a mark': utf16(clean, false),
    'Windows line ends': clean.replaceAll('\n', '\r\n'),
    'blank lines before the declaration': `\n\n${clean}`,
    'a document type': clean.replace('<map', '<!DOCTYPE map SYSTEM "map.dtd"><map'),
    backslashes: clean.replace('art/', '.\\art\\'),
    'spaces, accents and signs in a path': clean.replace('art/small', 'mes décors/50% #1?'),
    'a path on the artist’s machine': clean.replace('art/small', 'C:\\Users\\art\\beside'),
    'an address on another site': clean.replace('art/small.png', 'https://art.invalid/x/bes%69de.png?v=1/2#top'),
    'a file: address': clean.replace('art/small', 'file:///C:/My%20Art/bes%69de'),
    'newer fields': clean.replace('<layer ', '<hologram depth="3"/><layer sparkle="1" '),
  };
  for (const [name, map] of Object.entries(variants)) {
    it(`reads ${name}`, async () => {
      const image = await fixture('art/small.png').bytes();
      expect(idsOf(await read(map, { 'mes décors/50% #1?.png': image, 'beside.png': image }))).to.eql([3, 0]);
    });
  }

  it('says why it looked beside the map for a file with an absolute address', async () => {
    const message = await refusal(read(clean.replace('art/small', 'https://art.invalid/gone')), 'asset-failed');
    expect(message).to.match(/"gone\.png" could not be loaded.*"https:\/\/art\.invalid\/gone\.png" is not followed/);
  });

  it('passes over kinds of layer that it does not know', async () => {
    expect((await read(json({ layers: [{ type: 'hologram' }] }))).layers).to.eql([]);
  });
});

describe('Tiled files that cannot be used', () => {
  const external = (source) => xml('', undefined, `<tileset firstgid="1" source="${source}"/>`);
  const withTemplate = xml('<objectgroup><object template="a.tx"/></objectgroup>');
  const zstd = (...bytes) => layer(base64([0x28, 0xb5, 0x2f, 0xfd, ...bytes]), 'encoding="base64" compression="zstd"');
  const cases = {
    'an empty file': ['', /^level.tmx: it is empty/],
    'broken XML': [xml('<layer>'), /^level.tmx, line \d+, column \d+: it is not valid XML \(Missing end tag/],
    'broken JSON': ['{\n"width": 1,\n}', /^level.tmx, line 3: it is not valid JSON/],
    'a stray word in JSON': [
      '{\n"height": 1000,\n"tilewidth": 1000,\n"width": NaN,\n"tileheight": 1}',
      /^level.tmx, line 4: .*'N'/,
    ],
    'a web page': ['<html></html>', /<html>: it is not a file of Tiled, but a Tiled map is needed/],
    'an unknown orientation': [
      xml('', 'orientation="round"'),
      /line 2, <map>: "orientation" is "round", but must be one of/,
    ],
    'an oblique map with flat cells': [
      xml('', 'orientation="oblique" skewx="16" skewy="16"'),
      /line 2, <map>: its skew leaves the cells flat/,
    ],
    'a bad field': [
      json({ layers: [{ type: 'group', layers: [{ opacity: 'x' }] }] }),
      /layers\[0\].layers\[0\]: "opacity" is "x"/,
    ],
    'too few tiles': [xml(layer('1')), /line 4, <data>: its size calls for 2 tiles, but the data holds 1/],
    'a word among the tiles': [xml(layer('1,x')), /entry 2 of the tile data is "x"/],
    'a tile out of range': [
      xml(layer('1,5')),
      /line 4, <data>: the cell at column 1, row 0 is tile number 5, which is out of range.*"small"/,
    ],
    'an object’s tile out of range': [
      xml('<objectgroup><object gid="9"/></objectgroup>'),
      /<object>: the object is tile number 9/,
    ],
    'bad base64': [xml(layer('*', 'encoding="base64"')), /is not base64/],
    'bad zlib': [xml(layer('AAAA', 'encoding="base64" compression="zlib"')), /the zlib tile data is damaged/],
    'a huge side': [json({ width: 1e9 }), /"width" is 1000000000, but must be at most 1000000/],
    'too many cells': [
      xml(layer('', undefined, 'width="900000" height="900000"')),
      /more than the limit of 67108864 cells/,
    ],
    'a huge zstd window': [xml(zstd(0, 0xa0, 0x43, 0, 0, 0)), /asks for more memory/],
    'zstd that holds too much': [xml(zstd(0, 0x58, 0x03, 0, 0x10, 0)), /holds more than the 8 bytes/],
    'deep groups': [xml('<group>'.repeat(200) + '</group>'.repeat(200)), /nested more than 100 levels/],
    'very deep XML': [xml('<group>'.repeat(1e5) + '</group>'.repeat(1e5)), /nested more than 100 levels/],
    'deep JSON': [
      JSON.stringify(json({ layers: 0 })).replace(
        ':0}',
        `:[${'{"type":"group","layers":['.repeat(5000)}${']}'.repeat(5000)}]}`,
      ),
      /nested more than 100/,
    ],
    'entities of its own': [`<!DOCTYPE map [<!ENTITY a "b">]><map class="&a;"/>`, /entity isn't defined/],
    'a map that is its own tileset': [external('level.tmx'), /it is a Tiled map, but a Tiled tileset is needed/],
    'a cycle of tilesets': [
      external('a.tsx'),
      /^a.tsx, line 1, <tileset>: .*cycle/,
      { 'a.tsx': '<tileset source="a.tsx"/>' },
    ],
    'a cycle of templates': [
      withTemplate,
      /^a.tx, line 1, <object>: .*cycle/,
      { 'a.tx': '<template><object template="a.tx"/></template>' },
    ],
  };
  for (const [name, [map, message, files]] of Object.entries(cases)) {
    it(`refuses ${name}`, async () => expect(await refusal(loading(map, files))).to.match(message));
  }

  it('names a missing tileset or image, and the place that wants it', async () => {
    const tileset = await refusal(
      loading(external('sets/gone.tsx').replace('</map>', `${layer('1,1')}</map>`)),
      'asset-failed',
    );
    expect(tileset).to.match(/^level.tmx, line 3, <tileset>: "sets\/gone.tsx" could not be loaded/);
    const image = await refusal(loading(xml(layer('1,1')).replace('small.png', 'gone.png')), 'asset-failed');
    expect(image).to.match(/^level.tmx, line 3, <image>: "art\/gone.png" could not be loaded/);
  });

  it('stops unpacking as soon as there is more than the layer needs', async () => {
    const packed = new Blob([new Uint8Array(2 ** 24)]).stream().pipeThrough(new CompressionStream('gzip'));
    const data = base64(new Uint8Array(await new Response(packed).arrayBuffer()));
    const message = await refusal(loading(xml(layer(data, 'encoding="base64" compression="gzip"'))));
    expect(message).to.contain('more than the 8 bytes');
  });

  it('ends when a tile’s shape comes from a template that names its tileset', async () => {
    const shape = '<tile id="0"><objectgroup><object template="a.tx"/></objectgroup></tile>';
    const map = await read(external('a.tsx'), {
      'a.tsx': TILESET.replace('</tileset>', `${shape}</tileset>`),
      'a.tx': '<template><tileset firstgid="1" source="a.tsx"/><object gid="1" width="4" height="4"/></template>',
    });
    expect(map.tilesets[0].tiles.get(0).shapes[0].bounds).to.eql(Rectangle(0, 0, 4, 4));
  });
});
