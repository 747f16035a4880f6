// The dusk behind the level. Each picture repeats sideways, and the nearer it is, the darker.
import { noise, picture, savePicture, shade, wave } from './picture.js';

const WIDTH = 480;
const SKY = '1d1842 272052 352761 492e6d 633676 82407b a44c7b c65d78 e27673 f4956f fcb677 ffd48e'.split(' ');

function sky(x, y) {
  if (Math.hypot(x - 148, y - 36) < 10 && Math.hypot(x - 143, y - 33) > 9) return 'fff1d0';
  // No stars lie behind the clock, where they would read as dots.
  if (y > 17 && y < 80 && noise(x, y) < 0.008 * (1 - y / 80)) return noise(y, x) < 0.35 ? 'fff1d0' : '9486c4';
  return shade(SKY, (y / 128) ** 1.25 * 11, x, y);
}

// Each streak is x, y, half its length and its height.
const STREAKS = [[60, 62, 52, 5], [92, 68, 40, 3], [215, 82, 44, 4], [190, 87, 30, 2], [340, 52, 46, 4], [410, 76, 58, 5]]; // prettier-ignore
function clouds(x, y) {
  for (const [middle, base, reach, height] of STREAKS) {
    const thickness = height * (1 - ((x - middle) / reach) ** 2) * (1 + 0.25 * wave(x, 23));
    if (y <= base && base - y < thickness) return y === base ? 'ffb98ac0' : 'e9869270';
  }
}

const zigzag = (x, period) => Math.abs(((x / period) % 1) * 2 - 1);
function mountains(x, y) {
  const ridge = (at) => 6 + 30 * zigzag(at + 30, 160) + 14 * zigzag(at, 96) + 4 * zigzag(at, 20);
  const depth = y - ridge(x);
  if (depth < 0) return undefined;
  const facesSun = ridge(x + Math.round(depth * 0.6) + 6) < ridge(x + Math.round(depth * 0.6));
  return facesSun && y < 44 + 4 * wave(x, 12) ? 'b9627f' : shade(['93507e', '9d557e', 'ab5c7e'], (y - 30) / 14, x, y);
}

/** Rolling ground under pines that stand `gap` apart. */
const forest = (colors, gap, tallest) => (x, y) => {
  const ground = (at) => tallest + 10 + 6 * wave(at + gap * 9, 240) + 3 * wave(at, 96);
  const inPine = (index) => {
    const seed = (index + WIDTH / gap) % (WIDTH / gap);
    const trunk = index * gap + Math.floor(noise(seed, gap) * gap);
    const below = y - Math.floor(ground(trunk) - tallest * (0.45 + 0.55 * noise(gap, seed)));
    const tier = tallest / 7;
    return noise(seed, 9) > 0.25 && below >= 0 && Math.abs(x - trunk) <= below * 0.2 + (below % tier) * 0.4;
  };
  const isFilled = y > ground(x) || [-2, -1, 0, 1, 2].some((step) => inPine(Math.floor(x / gap) + step));
  return isFilled && shade(colors, (y - tallest) / 12, x, y);
};

savePicture('sky.png', picture(WIDTH, 180, sky));
savePicture('clouds.png', picture(WIDTH, 90, clouds));
savePicture('mountains.png', picture(WIDTH, 120, mountains));
savePicture('hills.png', picture(WIDTH, 110, forest(['683d75', '6f4177', '7a4679'], 6, 14)));
savePicture('pines.png', picture(WIDTH, 120, forest(['402c62', '402c62', '392859', '322451'], 16, 42)));
