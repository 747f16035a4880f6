// Writes the maps in fixtures/, and has Tiled itself draw each (NAME.png) and save it again as JSON (NAME.tmj).
// Run it with `node test/formats/make-fixtures.js`. It needs `tiled`, `tmxrasterizer` and `zstd`; the tests do not.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deflateSync, gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';

process.chdir(fileURLToPath(new URL('fixtures', import.meta.url)));
mkdirSync('art', { recursive: true });

function writeImage(name, width, height, colorAt) {
  const png = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) png.data.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  writeFileSync(`art/${name}.png`, PNG.sync.write(png));
}

const HUES = [
  [230, 60, 50],
  [60, 190, 80],
  [60, 100, 230],
  [240, 200, 50],
];
const CLEAR = [0, 0, 0, 0];

/** Each quarter differs and one corner is cut away, so that every flip, turn and overlap shows. */
function tilePixel(id, x, y, width, height, gap = CLEAR) {
  if (x / width + y / height < 0.3) return gap;
  const quarter = (x < width / 2 ? 0 : 1) + (y < height / 2 ? 0 : 2);
  return [...HUES[id].map((part) => part * (1 - quarter / 5)), 255];
}

function writeSheet(name, width, height, { margin = 0, spacing = 0, gap } = {}) {
  const [stepX, stepY] = [width + spacing, height + spacing];
  writeImage(name, 2 * (margin + stepX) - spacing, 2 * (margin + stepY) - spacing, (x, y) => {
    const [u, v] = [(x - margin) % stepX, (y - margin) % stepY];
    const id = Math.floor((x - margin) / stepX) + 2 * Math.floor((y - margin) / stepY);
    const inside = u >= 0 && v >= 0 && u < width && v < height && x - margin < 2 * stepX && id < 4;
    return inside ? tilePixel(id, u, v, width, height, gap) : [255, 255, 255, 255];
  });
}

writeSheet('small', 16, 16);
writeSheet('tall', 24, 32);
writeSheet('spaced', 16, 16, { margin: 3, spacing: 2, gap: [255, 0, 255, 255] });
writeImage('one tile', 20, 12, (x, y) => tilePixel(2, x, y, 20, 12));
writeImage('é#2', 10, 28, (x, y) => tilePixel(3, x, y, 10, 28));

const attributes = (values) =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');
const tag = (name, values, ...inside) =>
  `<${name}${attributes(values)}>${inside.map((x) => `\n${x}`).join('')}</${name}>`;
const write = (name, xml) => writeFileSync(name, `<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`);

const sheet = (name, tilewidth, tileheight, { trans, ...more }, ...inside) =>
  tag(
    'tileset',
    { name, tilewidth, tileheight, ...more },
    tag('image', { source: `art/${name}.png`, ...(trans && { trans }) }),
    ...inside,
  );
const small = (more = {}, ...inside) => sheet('small', 16, 16, { firstgid: 1, ...more }, ...inside);
const tall = (more = {}, ...inside) => sheet('tall', 24, 32, { firstgid: 1, ...more }, ...inside);

write(
  'art/collection.tsx',
  tag(
    'tileset',
    { name: 'collection', tilewidth: 20, tileheight: 28, columns: 0 },
    tag('tile', { id: 0 }, tag('image', { source: 'one tile.png' })),
    tag('tile', { id: 3 }, tag('image', { source: 'é#2.png' })),
  ),
);
write(
  'art/post.tx',
  tag(
    'template',
    {},
    tag('tileset', { firstgid: 1, source: 'collection.tsx' }),
    tag('object', { name: 'post', gid: 4, width: 20, height: 28 }),
  ),
);

const PACKERS = { zlib: deflateSync, gzip: gzipSync, zstd: (input) => execFileSync('zstd', ['-c'], { input }) };

function encode(gids, form) {
  if (form === 'csv') return gids.join(',');
  if (form === 'xml') return gids.map((gid) => `<tile gid="${gid}"/>`).join('');
  const bytes = Buffer.from(Uint32Array.from(gids).buffer);
  return (PACKERS[form]?.(bytes) ?? bytes).toString('base64');
}

const formatOf = (form) =>
  form === 'xml' ? {} : { encoding: form === 'csv' ? form : 'base64', ...(form in PACKERS && { compression: form }) };

const [COLUMNS, ROWS] = [6, 5];
const flagged = (gid, bits) => gid + bits * 2 ** 28;
const mixed = (i) => (i % 7 === 6 ? 0 : 1 + ((i * 3 + (i >> 2)) % 4));
const flipped = (i) => flagged(1 + (i % 4), 2 * (i % 8));
const cells = (length, gidAt) => Array.from({ length }, (_, i) => gidAt(i));

const layer = (gidAt, values = {}, form = 'csv') =>
  tag(
    'layer',
    { name: 'tiles', width: COLUMNS, height: ROWS, ...values },
    tag('data', formatOf(form), encode(cells(COLUMNS * ROWS, gidAt), form)),
  );

const chunk = (x, y, form) =>
  tag(
    'chunk',
    { x, y, width: 16, height: 16 },
    encode(
      cells(256, (i) => (i % 5 ? 0 : flipped(i / 5))),
      form,
    ),
  );
const chunks = (form) =>
  tag(
    'layer',
    { name: 'tiles', width: COLUMNS, height: ROWS },
    tag('data', formatOf(form), chunk(-16, -16, form), chunk(0, 0, form)),
  );

const objects = (values, ...list) =>
  tag('objectgroup', { name: 'objects', ...values }, ...list.map((each) => tag('object', each)));
const scattered = [
  { gid: 1, x: 4, y: 44, width: 32, height: 32 },
  { gid: flagged(2, 8), x: 16, y: 36, width: 16, height: 32 },
  { gid: flagged(3, 4), x: 56, y: 16, width: 32, height: 16, rotation: 90 },
  { gid: 4, x: 40, y: 64 },
  { gid: 4, x: 0, y: 70, visible: 0 },
];

const maps = {
  flips: [{}, small(), layer(flipped, {}, 'zstd')],
  'large-flips': [
    { tilewidth: 32, tileheight: 32 },
    tall({}, tag('tileoffset', { x: 3, y: -2 })),
    layer(flipped, {}, 'gzip'),
  ],
  tilesets: [
    {},
    sheet('spaced', 16, 16, { firstgid: 1, margin: 3, spacing: 2, trans: 'ff00ff' }),
    tag('tileset', { firstgid: 10, source: 'art/collection.tsx' }),
    layer(mixed, {}, 'xml'),
    layer((i) => [10, 0, 0, 13, 0][i % 5], {}, 'base64'),
    objects(
      {},
      { template: 'art/post.tx', x: 30, y: 60 },
      { template: 'art/post.tx', x: 60, y: 60, gid: 10, width: 40, height: 12 },
    ),
  ],
  layers: [
    {},
    small(),
    tag(
      'imagelayer',
      { name: 'sky', offsetx: 5, offsety: 7, repeatx: 1, tintcolor: '#80ff80' },
      tag('image', { source: 'art/tall.png' }),
    ),
    tag(
      'group',
      { name: 'group', offsetx: -6, offsety: 4, opacity: 0.8, tintcolor: '#ffc0a0' },
      layer(mixed, { offsetx: 2, opacity: 0.5, tintcolor: '#c0ffffff' }, 'zlib'),
      tag('group', { name: 'hidden', visible: 0 }, layer(flipped)),
      objects({ offsety: 3 }, scattered[0]),
    ),
    tag('imagelayer', { name: 'sign', offsetx: 60 }, tag('image', { source: 'art/spaced.png', trans: 'ff00ff' })),
  ],
  objects: [{}, small(), objects({}, ...scattered)],
  'objects-by-index': [
    {},
    small({ objectalignment: 'center' }, tag('tileoffset', { x: 2, y: 4 })),
    objects({ draworder: 'index' }, ...scattered),
  ],
  'objects-slanted': [
    {},
    small(),
    objects({}, { ...scattered[0], rotation: 30 }, { ...scattered[1], x: 70, rotation: -20 }),
  ],
  isometric: [
    { orientation: 'isometric', tilewidth: 24, tileheight: 12 },
    tall(),
    layer(mixed),
    objects({}, { gid: 2, x: 50, y: 44, width: 24, height: 32 }),
  ],
  'isometric-odd': [{ orientation: 'isometric', tilewidth: 23, tileheight: 12 }, tall(), layer(mixed)],
  'isometric-odd-height': [{ orientation: 'isometric', tilewidth: 24, tileheight: 11 }, tall(), layer(mixed)],
  'hexagonal-turns': [
    { orientation: 'hexagonal', tilewidth: 32, tileheight: 32, hexsidelength: 16 },
    tall(),
    layer((i) => flagged(1 + (i % 4), i % 16)),
  ],
  'staggered-flips': [{ orientation: 'staggered', tilewidth: 32, tileheight: 32 }, small(), layer(flipped)],
  infinite: [{ infinite: 1 }, small(), chunks('zlib')],
  'infinite-isometric': [{ infinite: 1, orientation: 'isometric', tileheight: 8 }, small(), chunks('csv')],
  'infinite-hexagonal': [
    { infinite: 1, orientation: 'hexagonal', hexsidelength: 8, staggeraxis: 'x' },
    small(),
    chunks('zstd'),
  ],
};
for (const renderorder of ['right-down', 'right-up', 'left-down', 'left-up'])
  maps[renderorder] = [{ renderorder }, tall(), layer(mixed)];
for (const orientation of ['staggered', 'hexagonal']) {
  for (const staggeraxis of ['x', 'y']) {
    for (const staggerindex of ['odd', 'even']) {
      const grid = { orientation, staggeraxis, staggerindex, tilewidth: 22, tileheight: 19, hexsidelength: 8 };
      maps[`${orientation}-${staggeraxis}-${staggerindex}`] = [grid, tall(), layer(mixed)];
    }
  }
}

const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen' };
const run = (command, ...args) => execFileSync(command, args, { env, stdio: 'ignore' });
for (const [name, [values, ...inside]] of Object.entries(maps)) {
  const map = { orientation: 'orthogonal', width: COLUMNS, height: ROWS, tilewidth: 16, tileheight: 16, ...values };
  write(`${name}.tmx`, tag('map', map, ...inside));
  // tmxrasterizer 1.8 cannot read templates, so it is given a copy with them filled in.
  run('tiled', '--export-map', 'tmx', '--detach-templates', `${name}.tmx`, 'detached.tmx');
  run(
    'tmxrasterizer',
    '--no-smoothing',
    inside.join().includes('template') ? 'detached.tmx' : `${name}.tmx`,
    `${name}.png`,
  );
  rmSync('detached.tmx');
  run('tiled', '--export-map', 'json', `${name}.tmx`, `${name}.tmj`);
  writeFileSync(`${name}.tmj`, JSON.stringify(JSON.parse(readFileSync(`${name}.tmj`, 'utf8'))));
}
writeFileSync('index.json', JSON.stringify(readdirSync('.', { recursive: true }).sort()));
