// Draws demo/dots/assets/dots.png: four shaded balls, 16 pixels each.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const COLORS = [
  [239, 83, 98],
  [92, 204, 120],
  [78, 154, 241],
  [255, 205, 70],
];
const image = new PNG({ width: 32, height: 32 });

for (let y = 0; y < 32; y++) {
  for (let x = 0; x < 32; x++) {
    const [dx, dy] = [(x % 16) - 7.5, (y % 16) - 7.5];
    if (Math.hypot(dx, dy) > 7.3) continue;
    const fromLight = Math.hypot(dx + 2.5, dy + 2.5);
    const shade = (part) => (fromLight < 2 ? (part + 510) / 3 : fromLight < 8 ? part : part * 0.7);
    image.data.set([...COLORS[(y >> 4) * 2 + (x >> 4)].map(shade), 255], (y * 32 + x) * 4);
  }
}
writeFileSync('demo/dots/assets/dots.png', PNG.sync.write(image));
