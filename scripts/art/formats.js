// Draws the art of the Tiled, Aseprite and atlas examples, and writes it in those tools' formats.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';

function save(name, content) {
  const path = `demo/examples/assets/${name}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** `colorAt` gives a hex colour, or nothing for a clear pixel. */
function saveImage(name, width, height, colorAt) {
  const image = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) {
    const color = colorAt(i % width, Math.floor(i / width));
    if (color) image.data.set(Buffer.from(color.padEnd(8, 'f'), 'hex'), i * 4);
  }
  save(name, PNG.sync.write(image));
}

const noise = (x, y) => ((((x * 73 + y * 151) ^ (x * y * 29 + 41)) * 2654435761) >>> 8) % 100;
const wave = (x, period) => Math.sin((x / period) * 2 * Math.PI);

// The meadow.

const soil = (x, y) => (noise(x >> 1, y) < 7 ? '6b4030' : noise(y, x) < 4 ? 'a8714a' : '85543a');
function turf(x, y, depth) {
  if (depth < 0) return undefined;
  const fringe = 4 + (noise(x, 3) % 3);
  return depth < 1
    ? 'b4e66e'
    : depth < fringe - 1
      ? '6cbf4c'
      : depth < fringe
        ? '3f8f45'
        : depth < fringe + 1
          ? '5a3528'
          : soil(x, y);
}
function flower(x, y, lean) {
  const reach = Math.abs(x - 8 - lean) + Math.abs(y - 7);
  if (reach <= 2) return reach === 0 ? 'ffd84a' : 'fff3f0';
  return (y > 8 && x === 8 + (y < 12 ? lean : 0)) || (y === 13 && x === 9) || (y === 12 && x === 10)
    ? '3f8f45'
    : undefined;
}
const water = (phase) => (x, y) => {
  const depth = y - 4 - Math.round(wave(x + phase * 4, 16));
  return depth < 0 ? undefined : depth < 1 ? 'e6f8ff' : '3f9be0d0';
};
const plank = (x, y) => (y > 4 ? undefined : y === 4 || x % 8 === 7 ? '7a4a2b' : y === 0 ? 'f0c083' : 'cf9553');

const TILES = [
  soil,
  (x, y) => turf(x, y, y),
  (x, y) => turf(x, y, x + y - 15),
  (x, y) => turf(x, y, x + y + 1),
  plank,
  (x, y) => flower(x, y, 0),
  (x, y) => flower(x, y, 1),
  () => '3f9be0d0',
  ...[0, 1, 2, 3].map(water),
];
saveImage('meadow/tiles.png', 64, 48, (x, y) => TILES[(y >> 4) * 4 + (x >> 4)](x % 16, y % 16));
saveImage('meadow/hills.png', 192, 120, (x, y) => {
  if (y > 52 + 9 * wave(x + 30, 96) + 5 * wave(x, 64)) return '6fb59a';
  return y > 24 + 14 * wave(x, 192) + 7 * wave(x, 48) ? '9ccfd0' : undefined;
});
const PUFFS = [[30, 26, 9], [43, 21, 12], [57, 27, 8], [128, 46, 7], [139, 42, 10], [150, 47, 6]]; // prettier-ignore
saveImage('meadow/clouds.png', 208, 56, (x, y) => {
  const floor = x < 100 ? 31 : 50;
  const inside = y <= floor && PUFFS.some(([cx, cy, radius]) => Math.hypot(x - cx, y - cy) < radius);
  return inside && (y > floor - 3 ? 'e2f1fb' : 'ffffff');
});

const frames = (duration, ...ids) =>
  `<animation>${ids.map((id) => `<frame tileid="${id}" duration="${duration}"/>`).join('')}</animation>`;
save(
  'meadow/tiles.tsx',
  `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="meadow" tilewidth="16" tileheight="16" tilecount="12" columns="4">
 <image source="tiles.png" width="64" height="48"/>
 <tile id="2"><objectgroup><object id="1" x="0" y="16"><polygon points="0,0 16,-16 16,0"/></object></objectgroup></tile>
 <tile id="4"><objectgroup><object id="1" x="0" y="0" width="16" height="5"/></objectgroup></tile>
 <tile id="5">${frames(500, 5, 6)}</tile>
 <tile id="8">${frames(180, 8, 9, 10, 11)}</tile>
</tileset>
`,
);

const LEVEL = String.raw`
........................................
........................................
........................................
.*......................................
--\..............*.*.................*..
##]\....===...../----\......==....../---
###]\........../[####]\.*........../[###
####]\..*...../[######]---~~~~~~---[####
#####]--------[###########wwwwww########
########################################`
  .trim()
  .split('\n');
const FLIPPED = 2 ** 31;
const layer = (
  id,
  name,
  gids,
  rows = LEVEL,
) => ` <layer id="${id}" name="${name}" width="${rows[0].length}" height="${rows.length}">
  <data encoding="csv">
${rows.map((row) => [...row].map((char) => gids[char] ?? 0)).join(',\n')}
</data>
 </layer>`;
const backdrop = (id, name, y, parallax) =>
  ` <imagelayer id="${id}" name="${name}" offsety="${y}" parallaxx="${parallax}" repeatx="1"><image source="${name}.png"/></imagelayer>`;
save(
  'meadow/meadow.tmx',
  `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="${LEVEL[0].length}" height="${LEVEL.length}" tilewidth="16" tileheight="16" infinite="0" backgroundcolor="#bfe6fa" nextlayerid="6" nextobjectid="1">
 <tileset firstgid="1" source="tiles.tsx"/>
${backdrop(1, 'clouds', 0, 0.15)}
${backdrop(2, 'hills', 40, 0.4)}
${layer(3, 'ground', { '#': 1, '-': 2, '/': 3, '\\': 3 + FLIPPED, '[': 4, ']': 4 + FLIPPED, '=': 5 })}
${layer(4, 'flowers', { '*': 6 })}
${layer(5, 'water', { w: 8, '~': 9 })}
</map>
`,
);

// The bricks.

function brick(x, y) {
  const along = (x + (y & 4 ? 4 : 0)) % 8;
  if (y % 4 === 3 || along === 7) return '7c3b2e';
  return y % 4 === 0 || along === 0 ? 'f09a6a' : noise(x, y) < 12 ? 'c45c3c' : 'd8704a';
}
saveImage('meadow/brick.png', 16, 16, brick);

const YARD = String.raw`
..................
..................
..................
......BBBBB.......
..................
..BBB.......BBBB..
..................
.*.......*......*.
------------------
##################`
  .trim()
  .split('\n');
const yardLayer = (id, name, gids) => layer(id, name, gids, YARD);
save(
  'meadow/yard.tmx',
  `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="${YARD[0].length}" height="${YARD.length}" tilewidth="16" tileheight="16" infinite="0" nextlayerid="6" nextobjectid="1">
 <tileset firstgid="1" source="tiles.tsx"/>
 <tileset firstgid="13" name="brick" tilewidth="16" tileheight="16" tilecount="1" columns="1"><image source="brick.png" width="16" height="16"/></tileset>
${backdrop(1, 'clouds', 0, 1)}
${backdrop(2, 'hills', 40, 1)}
${yardLayer(3, 'ground', { '#': 1, '-': 2 })}
${yardLayer(4, 'flowers', { '*': 6 })}
${yardLayer(5, 'bricks', { B: 13 })}
</map>
`,
);

// Sheets.

const box = (x, y, w, h) => ({ x, y, w, h });
const SIZE = 32;

/** Trims each sprite and packs them in a row, turning those that ask. Gives their entries for the JSON. */
function pack(image, sprites) {
  let right = 0;
  const placed = sprites.map(({ colorAt, rotated = false, ...more }) => {
    const used = Array.from({ length: SIZE * SIZE }, (_, i) => [i % SIZE, Math.floor(i / SIZE)]).filter(([x, y]) =>
      colorAt(x, y),
    );
    const [x, y] = [0, 1].map((axis) => Math.min(...used.map((pixel) => pixel[axis])));
    const [w, h] = [x, y].map((start, axis) => Math.max(...used.map((pixel) => pixel[axis])) - start + 1);
    const left = right;
    right += (rotated ? h : w) + 1;
    const entry = {
      ...more,
      frame: box(left, 0, w, h),
      rotated,
      trimmed: true,
      spriteSourceSize: box(x, y, w, h),
      sourceSize: { w: SIZE, h: SIZE },
    };
    const packedAt = (u, v) =>
      rotated ? u < h && v < w && colorAt(x + v, y + h - 1 - u) : u < w && v < h && colorAt(x + u, y + v);
    return { entry, left, packedAt };
  });
  saveImage(`sheets/${image}`, right, SIZE, (x, y) => {
    const { left, packedAt } = placed.findLast((each) => each.left <= x);
    return packedAt(x - left, y);
  });
  return placed.map(({ entry }) => entry);
}

const slime = (width, height, lift, duration) => ({
  duration,
  colorAt(x, y) {
    const [u, v] = [(x - 15.5) / width, (SIZE - lift - y - 0.5) / height];
    const reach = Math.hypot(u, v < 0.3 ? (v - 0.3) * 2 : (v - 0.3) / 0.7);
    if (v < 0 || reach > 1) return undefined;
    if (Math.abs(Math.abs(x - 16.5) - 3.5) < 1 && Math.abs(v - 0.48) * height < 1.5) return '1d2b45';
    return Math.hypot(u + 0.45, v - 0.72) < 0.15 ? 'e9fff1' : reach > 0.88 || v < 0.14 ? '2f9e6b' : '5fdc8f';
  },
});
const poses = [[10, 14, 0, 260], [11, 13, 0, 140], [12, 12, 0, 260], [13, 9, 0, 120], [8, 18, 3, 70], [9, 15, 12, 90], [10, 14, 16, 150], [8, 17, 7, 80], [14, 8, 0, 110], [10, 14, 0, 80]]; // prettier-ignore
save(
  'sheets/slime.json',
  JSON.stringify({
    frames: pack(
      'slime.png',
      poses.map((pose, index) => ({ filename: `slime ${index}.aseprite`, ...slime(...pose) })),
    ),
    meta: {
      image: 'slime.png',
      frameTags: [
        { name: 'idle', from: 0, to: 2, direction: 'pingpong' },
        { name: 'hop', from: 3, to: 9, direction: 'forward', repeat: '1' },
      ],
      slices: [],
    },
  }),
);

const coin = (width) => (x, y) => {
  const reach = Math.hypot((x - 15.5) / width, (y - 15.5) / 8);
  return (
    reach <= 1 &&
    (reach > 0.78
      ? 'c9821c'
      : Math.abs(x - 15.5) < width / 6 && reach < 0.5
        ? 'e8a628'
        : x + y < 29
          ? 'fff0a0'
          : 'ffd23f')
  );
};
const gem = (x, y) => {
  const half = y < 13 ? y - 4 : 22.5 - y;
  if (y < 9 || Math.abs(x - 15.5) > half) return undefined;
  return y < 13
    ? x < 16
      ? 'd7fbff'
      : '8fe9f7'
    : x - 15.5 < -half / 3
      ? '58cfee'
      : x - 15.5 < half / 3
        ? '36a6dd'
        : '2777bd';
};
const heart = (x, y) => {
  const across = Math.abs(x - 15.5);
  const inside = Math.hypot(across - 4, y - 13) < 4.6 || (y >= 13 && across < 8 && across < 23.5 - y);
  return inside && (Math.hypot(x - 11, y - 12) < 1.6 ? 'ffd9de' : x + y > 35 ? 'c22f52' : 'f2506b');
};
const panel = (x, y) => {
  const [across, down] = [x, y].map((at) => Math.min(at, SIZE - 1 - at));
  const depth = Math.min(across, down, across + down - 2);
  return depth >= 0 && ['141a33', 'e3c58a', 'a9824b', '141a33', '2c3763'][Math.min(depth, 4)];
};
const pivot = { x: 0.5, y: 0.5 };
save(
  'sheets/items.json',
  JSON.stringify({
    frames: pack('items.png', [
      ...[8, 6, 3.5, 1.5, 3.5, 6].map((width, index) => ({
        filename: `coin_${index}.png`,
        colorAt: coin(width),
        pivot,
      })),
      { filename: 'gem.png', colorAt: gem, rotated: true, pivot },
      { filename: 'heart.png', colorAt: heart, rotated: true, pivot },
      { filename: 'panel.png', colorAt: panel, scale9Borders: box(8, 8, 16, 16), pivot },
    ]),
    meta: { image: 'items.png', scale: '1' },
  }),
);
