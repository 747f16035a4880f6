// Trees and buildings, as a Tiled collection of images.
import { noise, outlined, picture, save, savePicture, shade, wave } from './picture.js';

const LEAVES = ['f2a06b', 'd9705f', 'a84a5e', '743757'];
// Each bough is x, y and radius, the nearest first.
const BOUGHS = [[17, 30, 10], [38, 31, 10], [28, 23, 12], [10, 23, 8], [46, 22, 8], [19, 13, 10], [35, 12, 11]]; // prettier-ignore
const tree = picture(56, 64, (x, y) => {
  const ragged = 2.4 * noise(x >> 1, y >> 1);
  const bough = BOUGHS.find(([cx, cy, radius]) => Math.hypot(x - cx, (y - cy) * 1.15) < radius - 1 + ragged);
  if (bough) return shade(LEAVES, 1.2 + ((x - bough[0]) * 0.5 + y - bough[1]) / 7 + ragged / 3, x, y);
  const across = x - 28 - 1.5 * wave(y, 44);
  const isBranch = y < 48 && Math.abs(Math.abs(across) - (48 - y)) < 1.6;
  return (
    y > 30 && (isBranch || Math.abs(across) < 2.4 + Math.max(0, y - 58) * 0.6) && (across < -0.5 ? '86595a' : '573a50')
  );
});

const pane = (x, y, cx, cy) =>
  Math.abs(x - cx) <= 4 &&
  Math.abs(y - cy) <= 4 &&
  ((x - cx) % 4 === 0 || (y - cy) % 4 === 0 ? '4a3048' : y < cy ? 'fff0b0' : 'ffc466');

const cottage = picture(64, 52, (x, y) => {
  const across = Math.abs(x - 31.5);
  if (y >= 8 && y < 28 && across < 12 + (y - 8))
    return y === 8 ? '7f86c0' : y % 4 === 3 || (x + (y >> 2) * 3) % 6 === 0 ? '35356b' : '4b4d8c';
  if (y > 0 && y < 14 && x > 41 && x < 48) return y < 3 ? '94708a' : '6b4c6c';
  if (y < 28 || across > 25) return undefined;
  if (y > 35 && Math.abs(x - 32) < (y === 36 ? 4 : 5))
    return x === 35 && y === 44 ? 'ffd166' : x % 3 ? '7a4a4e' : '5e3a48';
  const isBeam = across > 23 || y < 30 || Math.abs(across - 8) < 1;
  return (
    pane(x, y, 16, 39) || pane(x, y, 48, 39) || (isBeam ? '4a3048' : y > 47 ? '6b5878' : y < 33 ? '9a7488' : 'bb9298')
  );
});

const lighthouse = picture(40, 96, (x, y) => {
  const across = Math.abs(x - 19.5);
  if (y < 11) return y > 0 && across < y && (x < 20 ? 'd0555a' : '933a54');
  if (y < 22) return across < 7 && (across > 6 || Math.floor(across) === 2 ? '4c4370' : '2b2548');
  if (y < 26) return across < 12 && (y > 23 || x % 3 === 0) && '8d84ad';
  const half = 8 + (y - 26) / 11;
  if (across > half) return undefined;
  if (y > 80 && across < (y === 81 ? 3 : 4)) return '4a3048';
  if (across < 2 && y % 22 > 14 && y % 22 < 20 && y < 70) return 'ffd166';
  const isRed = Math.floor((y + x * 0.35) / 15) % 2;
  return shade(
    isRed ? ['e06a62', 'bd4c58', '853650'] : ['f7d2bc', 'cfaab0', '94789a'],
    1.4 + (1.5 * (x - 19.5)) / half,
    x,
    y,
  );
});

export const SCENERY = { tree, cottage: outlined(cottage), lighthouse: outlined(lighthouse) };

const tiles = Object.entries(SCENERY).map(([name, image], id) => {
  savePicture(`${name}.png`, image);
  return ` <tile id="${id}"><image source="${name}.png" width="${image.width}" height="${image.height}"/></tile>`;
});
save(
  'scenery.tsx',
  `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="scenery" tilewidth="64" tileheight="96" tilecount="${tiles.length}" columns="0" objectalignment="bottom">
 <grid orientation="orthogonal" width="1" height="1"/>
${tiles.join('\n')}
</tileset>
`,
);
