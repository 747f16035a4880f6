// Paints the plan pixel by pixel, then cuts it into tiles and keeps one of each. So edges always match.
import { noise, picture, save, savePicture, shade, wave } from './picture.js';
import { ROWS, letterAt } from './plan.js';

export const TILE = 16;
const SHEET_COLUMNS = 16;

/** How far below the top of its cell the ground lies, at the left and at the right. */
const SURFACES = { '#': [0, 0], '/': [16, 0], '\\': [0, 16], '<': [16, 8], '{': [8, 0], '}': [0, 8], '>': [8, 16] };

function isSolid(x, y) {
  const surface = SURFACES[letterAt(x >> 4, y >> 4)];
  return !!surface && (y & 15) + 0.5 > surface[0] + ((surface[1] - surface[0]) * ((x & 15) + 0.5)) / TILE;
}

/** Pixels to the open air in one direction, up to `limit`. */
function toAir(x, y, dx, dy, limit) {
  let steps = 0;
  while (steps < limit && isSolid(x + dx * (steps + 1), y + dy * (steps + 1))) steps++;
  return steps;
}

/** Cobbles that repeat every two tiles: 0 on a lit edge, 1 on a face, 2 in a crack. */
function cobble(x, y) {
  const stones = [-1, 0, 1].flatMap((i) =>
    [-1, 0, 1].map((j) => {
      const [u, v] = [(x >> 3) + i, (y >> 3) + j];
      const [dx, dy] = [x - 8 * (u + noise(u & 3, v & 3)), y - 8 * (v + noise(v & 3, (u & 3) + 9))];
      return { reach: Math.hypot(dx * 0.75, dy), dy };
    }),
  );
  const [nearest, next] = stones.sort((a, b) => a.reach - b.reach);
  const margin = next.reach - nearest.reach;
  return margin < 0.9 ? 2 : margin < 2.4 && nearest.dy < 0 ? 0 : 1;
}

const EARTH = ['a87c6c', '8a6264', '6c4c5c', '533b54', '402f4c', '342846', '2e2442'];
function ground(x, y) {
  if (!isSolid(x, y)) return undefined;
  const depth = toAir(x, y, 0, -1, 32);
  const side = Math.min(toAir(x, y, -1, 0, 16), toAir(x, y, 1, 0, 16));
  const fringe = 4 + Math.floor(3 * noise((x & 31) >> 1));
  if (depth < fringe) return depth < 1 ? 'c6ee8c' : depth < fringe - 2 ? '6fc478' : '3d9470';
  if (depth < fringe + 2 || side === 0) return EARTH[4];
  return EARTH[Math.min(6, Math.floor(Math.min(depth / 8, side / 4 + 0.5)) + cobble(x, y))];
}

const plank = (x, y) => {
  const [u, v] = [x & 15, y & 15];
  if (v < 5) return v === 0 ? 'ffd09a' : v === 4 || u % 8 === 7 ? '7a4c50' : 'c48c66';
  return v < 8 && Math.abs(u - 7.5) < 9 - v && '7a4c50';
};

const thorns = (x, y) => {
  const [u, v] = [(x & 15) % 5.34, y & 15];
  const top = (x & 15) > 5 && (x & 15) < 11 ? 4 : 7;
  return (
    Math.abs(u - 2.3) < (v - top) * 0.3 + 0.4 && v >= top && (v < top + 3 ? 'ffffff' : u < 2.4 ? 'ff8aa8' : 'c2457a')
  );
};

/** Grass and flowers on level ground. */
function undergrowth(x, y) {
  const [column, row] = [x >> 4, y >> 4];
  if (letterAt(column, row + 1) !== '#' || SURFACES[letterAt(column, row)]) return undefined;
  const kind = Math.floor(noise(column, row) * 7);
  const [u, height] = [x & 15, 16 - (y & 15)];
  if (kind < 2 && Math.abs(u - 5 - 5 * kind) + Math.abs(height - 7) < 2)
    return u === 5 + 5 * kind && height === 7 ? 'ffd166' : ['fff1f0', 'ff9ec4'][kind];
  if (kind < 2 && u === 5 + 5 * kind && height < 7) return '3d9470';
  if (kind === 2 && Math.hypot(u - 7.5, height * 1.1) < 7 + noise(u >> 1, height >> 1) * 1.5)
    return shade(['58ad78', '3d8a6c', '2c6660'], (u - height + 4) / 6, x, y);
  return height <= noise(u, kind) * 7 - 3 && (u % 2 ? '6fc478' : '9bdc80');
}

const water = (phase) => (x, y) => {
  const depth = y - 4 - Math.round(0.9 * wave(x + phase * 4, 16));
  if (depth < 1) return depth === 0 && 'ffc9a0';
  return depth % 4 === 3 && (x + depth * 3 + phase * (depth % 8 === 3 ? 4 : 12)) % 16 < 4 ? 'b9709af0' : '4a4a98e8';
};

const tiles = new Map();

/** The id of the tile that shows this cell of a painting, or -1 if the cell is clear. */
function tileOf(paint, column, row, { type, inside = '' } = {}) {
  const pixels = Array.from({ length: 256 }, (_, i) => paint(column * TILE + (i & 15), row * TILE + (i >> 4)) || '');
  if (!pixels.some(Boolean)) return -1;
  const key = pixels.join();
  if (!tiles.has(key)) tiles.set(key, { id: tiles.size, pixels, type, inside });
  return tiles.get(key).id;
}

const shape = (object) => `<objectgroup draworder="index">${object}</objectgroup>`;
const box = (x, y, width, height) => shape(`<object id="1" x="${x}" y="${y}" width="${width}" height="${height}"/>`);
function slope([left, right]) {
  const corners = new Set([`0,${left}`, `16,${right}`, '16,16', '0,16']);
  return shape(`<object id="1" x="0" y="0"><polygon points="${[...corners].join(' ')}"/></object>`);
}

const ripples = [0, 1, 2, 3].map((phase) => `<frame tileid="${phase}" duration="200"/>`).join('');
for (const phase of [0, 1, 2, 3])
  tileOf(water(phase), 0, 0, { inside: phase ? '' : `<animation>${ripples}</animation>` });

/** For each tile layer, the id of the tile in a cell. */
export const TILE_LAYERS = {
  undergrowth: (column, row) => tileOf(undergrowth, column, row),
  thorns: (column, row) => (letterAt(column, row) === '^' ? tileOf(thorns, column, row) : -1),
  water(column, row) {
    if (row < ROWS - 2 || letterAt(column, row) === '#') return -1;
    return row === ROWS - 2 ? 0 : tileOf((x, y) => shade(['4a4a98e8', '3c3c84f0', '302e6c'], y / 5, x, y), 0, 0);
  },
  ground(column, row) {
    const letter = letterAt(column, row);
    if (letter === '=') return tileOf(plank, column, row, { type: 'Plank', inside: box(0, 0, 16, 5) });
    return tileOf(ground, column, row, {
      type: 'Earth',
      inside: letter !== '#' && SURFACES[letter] ? slope(SURFACES[letter]) : '',
    });
  },
};

/** Writes the tiles that have been asked for. */
export function saveTileset() {
  const all = [...tiles.values()];
  const rows = Math.ceil(all.length / SHEET_COLUMNS);
  const colorAt = (x, y) => all[(y >> 4) * SHEET_COLUMNS + (x >> 4)]?.pixels[(y & 15) * TILE + (x & 15)];
  savePicture('tiles.png', picture(SHEET_COLUMNS * TILE, rows * TILE, colorAt));
  const described = all
    .filter(({ type, inside }) => type || inside)
    .map(({ id, type, inside }) => ` <tile id="${id}"${type ? ` type="${type}"` : ''}>${inside}</tile>`);
  save(
    'tiles.tsx',
    `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="tiles" tilewidth="${TILE}" tileheight="${TILE}" tilecount="${rows * SHEET_COLUMNS}" columns="${SHEET_COLUMNS}">
 <image source="tiles.png" width="${SHEET_COLUMNS * TILE}" height="${rows * TILE}"/>
${described.join('\n')}
</tileset>
`,
  );
}
