// Draws demo/examples/assets/fonts: a golden BMFont made from the built-in font, and a grid of seven-segment digits.
import { mkdirSync, writeFileSync } from 'node:fs';
import { PixelFont } from 'game-canvas';
import { PNG } from 'pngjs';

const FOLDER = 'demo/examples/assets/fonts';
const OUTLINE = [74, 32, 54, 255];

function save(name, width, height, colorAt) {
  const image = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) image.data.set(colorAt(i % width, Math.floor(i / width)) ?? [], i * 4);
  writeFileSync(`${FOLDER}/${name}`, PNG.sync.write(image));
}

/** Each glyph is doubled, shaded from top to bottom and outlined, in a cell of its own. */
function golden() {
  const [WIDTH, HEIGHT, COLUMNS] = [16, 21, 16];
  const { source, width: stride } = PixelFont.pages[0];
  const chars = PixelFont.chars.filter(({ character }) => character <= '~');
  const isInk = (char, x, y) => {
    const [column, row] = [(x - 1) >> 1, (y - 1) >> 1];
    const inside = column >= 0 && column < char.width && row >= 0 && row < char.height;
    return inside && source[4 * ((char.y + row) * stride + char.x + column)] > 0;
  };
  const size = [WIDTH * COLUMNS, HEIGHT * Math.ceil(chars.length / COLUMNS)];
  save('golden.png', ...size, (pageX, pageY) => {
    const char = chars[Math.floor(pageY / HEIGHT) * COLUMNS + Math.floor(pageX / WIDTH)];
    const [x, y] = [pageX % WIDTH, pageY % HEIGHT];
    if (!char) return undefined;
    if (isInk(char, x, y)) return [255, 250 - 8 * y, Math.max(40, 200 - 16 * y), 255];
    return [-1, 0, 1].some((dx) => [-2, -1, 0, 1].some((dy) => isInk(char, x + dx, y + dy))) ? OUTLINE : undefined;
  });

  const charLine = ({ character, width }, index) =>
    `char id=${character.charCodeAt(0)} x=${(index % COLUMNS) * WIDTH} y=${Math.floor(index / COLUMNS) * HEIGHT} ` +
    `width=${2 * width + 2} height=${HEIGHT} xoffset=-1 yoffset=0 xadvance=${2 * width + 2} page=0 chnl=15`;
  const pairs = ['Te', 'To', 'Ta', 'LT', 'LY', 'Yo'];
  const lines = [
    'info face="Golden" size=20 unicode=1',
    `common lineHeight=22 base=15 scaleW=${size[0]} scaleH=${size[1]} pages=1 packed=0`,
    'page id=0 file="golden.png"',
    `chars count=${chars.length}`,
    ...chars.map(charLine),
    `kernings count=${pairs.length}`,
    ...pairs.map((pair) => `kerning first=${pair.charCodeAt(0)} second=${pair.charCodeAt(1)} amount=-2`),
  ];
  writeFileSync(`${FOLDER}/golden.fnt`, `${lines.join('\n')}\n`);
}

/** Ten cells of 12 × 19. Unlit segments are faint. */
function digits() {
  const LIT = ['abcdef', 'bc', 'abdeg', 'abcdg', 'bcfg', 'acdfg', 'acdefg', 'abc', 'abcdefg', 'abcdfg'];
  const ACROSS = { a: 0, g: 8, d: 16 };
  const DOWN = { f: [0, 2], b: [8, 2], e: [0, 10], c: [8, 10] };
  const segments = [
    ...Object.entries(ACROSS).map(([name, y]) => [name, 2, y, 6, 2]),
    ...Object.entries(DOWN).map(([name, corner]) => [name, ...corner, 2, 6]),
  ];
  save('digits.png', 120, 19, (pageX, y) => {
    const x = pageX % 12;
    const hit = segments.find(([, left, top, w, h]) => x >= left && x < left + w && y >= top && y < top + h);
    return hit && [255, 255, 255, LIT[Math.floor(pageX / 12)].includes(hit[0]) ? 255 : 28];
  });
}

mkdirSync(FOLDER, { recursive: true });
golden();
digits();
