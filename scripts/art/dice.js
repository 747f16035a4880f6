// Draws demo/dice/assets/digits.png: 0 to 9 and a dot, white, as strokes of a round pen in cells of 40 × 56 pixels.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const [WIDTH, HEIGHT, PEN] = [40, 56, 3.7];

/** Points along part of an ellipse, between two angles in degrees clockwise from the right. */
const arc = (x, y, across, down, from, to) =>
  Array.from({ length: 33 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / 32) * Math.PI) / 180;
    return [x + across * Math.cos(angle), y + down * Math.sin(angle)];
  });
const line = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
const upsideDown = (stroke) => stroke.map(([x, y]) => [WIDTH - x, HEIGHT - y]);

const SIX = [arc(20, 36, 12.5, 13, 0, 360), arc(27, 35, 19.5, 28, 180, 272)];
const GLYPHS = [
  [arc(20, 28, 12.5, 21, 0, 360)],
  [line(12, 15, 23, 7, 23, 49)],
  [[...arc(20, 18, 11.5, 11, 190, 395), ...line(8, 49, 32, 49)]],
  [arc(19, 16.5, 11, 9.5, 205, 450), arc(19, 37.5, 13, 11.5, 270, 515)],
  [line(27, 49, 27, 7, 6, 38, 34, 38)],
  [[...line(30, 7, 12, 7), ...arc(18.5, 35.5, 13.5, 13.5, 232, 505)]],
  SIX,
  [line(8, 7, 32, 7, 16, 49)],
  [arc(20, 16.5, 10.5, 9.5, 0, 360), arc(20, 37.5, 12.5, 11.5, 0, 360)],
  SIX.map(upsideDown),
  [arc(4, 48, 1, 1, 0, 360).map(([x, y]) => [x + 4, y])],
];

function distanceToSegment(x, y, [ax, ay], [bx, by]) {
  const [dx, dy] = [bx - ax, by - ay];
  const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy)));
  return Math.hypot(x - ax - share * dx, y - ay - share * dy);
}

const image = new PNG({ width: WIDTH * GLYPHS.length, height: HEIGHT });
for (let y = 0; y < HEIGHT; y++) {
  for (let x = 0; x < image.width; x++) {
    const distances = GLYPHS[Math.floor(x / WIDTH)].flatMap((stroke) =>
      stroke.slice(1).map((end, i) => distanceToSegment((x % WIDTH) + 0.5, y + 0.5, stroke[i], end)),
    );
    // The edge is soft over two pixels, because the digits are mostly drawn at half this size.
    const cover = Math.max(0, Math.min(1, 0.5 + (PEN - Math.min(...distances)) / 2));
    image.data.set([255, 255, 255, Math.round(cover * 15) * 17], (y * image.width + x) * 4);
  }
}
writeFileSync('demo/dice/assets/digits.png', PNG.sync.write(image, { colorType: 4 }));
