// A picture is `{ width, height, at(x, y) }`, where `at` gives a hex colour, or nothing for a clear pixel.
import { mkdirSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const FOLDER = 'demo/platformer/assets';
export const INK = '1a1230';

export const picture = (width, height, colorAt) => ({
  width,
  height,
  at: (x, y) => (x >= 0 && y >= 0 && x < width && y < height && colorAt(x, y)) || undefined,
});

/** Reads rows of letters, each standing for a colour of the palette. */
export function drawn(text, palette) {
  const rows = text.trim().split(/\s+/);
  return picture(rows[0].length, rows.length, (x, y) => palette[rows[y][x]]);
}

/** Lays parts, each `[picture, x, y]`, one over another. */
export const stacked = (width, height, parts) =>
  picture(width, height, (x, y) => parts.reduce((under, [part, left, top]) => part.at(x - left, y - top) ?? under, ''));

export const outlined = ({ width, height, at }) =>
  picture(width, height, (x, y) => at(x, y) ?? ((at(x - 1, y) || at(x + 1, y) || at(x, y - 1) || at(x, y + 1)) && INK));

/** Packs pictures side by side. Gives the sheet, and each one's frame as sprite packers write it. */
export function packed(pictures) {
  let right = 0;
  const parts = pictures.map((each) => [each, (right += each.width) - each.width, 0]);
  const frames = parts.map(([{ width: w, height: h }, x]) => ({
    frame: { x, y: 0, w, h },
    rotated: false,
    trimmed: false,
    spriteSourceSize: { x: 0, y: 0, w, h },
    sourceSize: { w, h },
  }));
  return { sheet: stacked(right, Math.max(...pictures.map(({ height }) => height)), parts), frames };
}

/** A repeatable number from 0 up to 1. */
export function noise(x, y = 0) {
  let bits = Math.imul(x + 101, 0x2c1b3c6d) ^ Math.imul(y + 57, 0x297a2d39);
  bits = Math.imul(bits ^ (bits >>> 15), 0x7feb352d);
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32;
}

export const wave = (x, period) => Math.sin((x / period) * 2 * Math.PI);

/** The colour at a fractional place in a list, with a chequer where one gives way to the next. */
export const shade = (colors, place, x, y) =>
  colors[Math.max(0, Math.min(colors.length - 1, Math.floor(place + ((x + y) % 2) * 0.22)))];

export function save(name, content) {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}`, content);
}

export const savePicture = (name, picture) => save(name, pngOf(picture));

export function pngOf({ width, height, at }) {
  const image = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) {
    const color = at(i % width, Math.floor(i / width));
    if (color) image.data.set(Buffer.from(color.padEnd(8, 'f'), 'hex'), i * 4);
  }
  return PNG.sync.write(image, { filterType: 0, deflateStrategy: 0 });
}
