// Draws the four maps in demo/lights/assets: a wall tile (64×64), a shield (48×48), a torch (16×32) and a rune (16×16).
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const [WIDTH, HEIGHT] = [128, 64];
const hash = (x, y) => Math.abs(Math.sin(x * 41.3 + y * 289.1) * 15731.7) % 1;
const scaled = (color, by) => color.map((part) => part * by);

// Each of these describes one pixel: its colour, height and roughness, and its glow if it has one.
function wall(x, y) {
  const row = y >> 3;
  const along = (x + (row % 2) * 8 + (row % 4 > 1 ? 3 : 0)) % 64;
  const edge = Math.min(along % 16, 16 - (along % 16), y % 8, 8 - (y % 8));
  if (edge === 0) return { color: [66, 60, 64], height: 0, roughness: 1 };
  const brick = hash(along >> 4, row);
  const color = scaled(
    [150 + 30 * brick, 146, 156 - 26 * brick],
    0.72 + 0.26 * hash(row, along >> 4) + 0.07 * hash(x, y),
  );
  return { color, height: Math.min(edge, 2) * 0.7 + 0.4 * hash(x >> 1, y >> 1), roughness: 0.8 };
}

function shield(x, y) {
  const [dx, dy] = [x - 23.5, y - 23.5];
  const radius = Math.hypot(dx, dy);
  const dome = (size, from = radius) => Math.sqrt(Math.max(0, size * size - from * from));
  if (radius > 23) return undefined;
  if (radius > 18.5) return { color: [226, 178, 84], height: 3 + dome(2.6, radius - 20.7), roughness: 0.15 };
  if (radius < 7) return { color: [200, 208, 220], height: 7 + dome(7), roughness: 0.05 };
  const color = dx * dy > 0 ? [184, 48, 56] : [226, 216, 196];
  return { color, height: dome(19) * 0.3 + (x % 6 === 0 ? 0 : 0.5), roughness: 0.6 };
}

function torch(x, y) {
  const aside = Math.abs(x - 7.5);
  const flame = 4.6 * Math.sin((y / 15) ** 1.7 * 2.4) - aside;
  if (y < 14) return flame > 0 && { color: [0, 0, 0], glow: flame > 2 ? [255, 244, 190] : [255, 120 + 45 * flame, 40] };
  if (y < 18) return aside < 5 - (y - 14) / 2 && { color: [96, 96, 108], height: 4 - aside / 2, roughness: 0.2 };
  return aside < 2 && { color: [130, 84, 48], height: 3 - aside, roughness: 1 };
}

function rune(x, y) {
  const [dx, dy] = [Math.abs(x - 7.5), Math.abs(y - 7.5)];
  const carved = dx + dy === 5 || dx + dy === 1;
  if (carved) return { color: [20, 40, 50], height: 1, roughness: 1, glow: [70, 230, 220] };
  return { color: [96, 104, 122], height: Math.min(8 - Math.max(dx, dy), 2), roughness: 0.5 };
}

const PARTS = [
  [wall, 0, 0, 64, 64],
  [shield, 64, 0, 48, 48],
  [torch, 112, 0, 16, 32],
  [rune, 112, 32, 16, 16],
];
const maps = Object.fromEntries(
  ['color', 'emissive', 'normal', 'roughness'].map((name) => [name, new PNG({ width: WIDTH, height: HEIGHT })]),
);

for (const [describe, left, top, width, height] of PARTS) {
  // Wrapping round makes the wall's normals tile.
  const heightAt = (x, y) => describe((x + width) % width, (y + height) % height)?.height ?? 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const pixel = describe(x, y);
      if (!pixel) continue;
      const slope = [heightAt(x - 1, y) - heightAt(x + 1, y), heightAt(x, y + 1) - heightAt(x, y - 1), 2];
      const values = {
        color: pixel.color,
        emissive: pixel.glow ?? [0, 0, 0],
        normal: slope.map((part) => 127.5 + (127.5 * part) / Math.hypot(...slope)),
        roughness: Array(3).fill(255 * (pixel.roughness ?? 1)),
      };
      for (const name in maps) maps[name].data.set([...values[name], 255], 4 * ((top + y) * WIDTH + left + x));
    }
  }
}
for (const name in maps) writeFileSync(`demo/lights/assets/${name}.png`, PNG.sync.write(maps[name]));
