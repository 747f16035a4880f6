// Draws demo/stress/assets/gems.png: six gems, 5 pixels each, from warm to cold.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const COLORS = [
  [255, 236, 170],
  [255, 184, 92],
  [250, 112, 112],
  [200, 96, 220],
  [116, 120, 250],
  [72, 190, 240],
];
const image = new PNG({ width: 5 * COLORS.length, height: 5 });

for (let y = 0; y < 5; y++) {
  for (let x = 0; x < image.width; x++) {
    const [dx, dy] = [(x % 5) - 2, y - 2];
    const steps = Math.abs(dx) + Math.abs(dy);
    if (steps > 2) continue;
    const shade = (part) => (steps === 0 ? (part + 255) / 2 : dx + dy > 0 ? part * 0.62 : part);
    image.data.set([...COLORS[Math.floor(x / 5)].map(shade), steps === 2 ? 170 : 255], (y * image.width + x) * 4);
  }
}
writeFileSync('demo/stress/assets/gems.png', PNG.sync.write(image));
