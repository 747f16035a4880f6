/**
 * Sprite stress test
 *
 * Twenty thousand gems, each a new immutable node in every frame. Set `count` for more, or `clones` to draw
 * them from a typed array instead.
 */
import { Asset, CloneBatch, Flag, Graphic, Material, RGBA, Rectangle, TAU, defineGame } from 'game-canvas';

const sheet = Asset.image(new URL('./assets/gems.png', import.meta.url));
const gems = [0, 1, 2, 3, 4, 5].map((index) =>
  Graphic(5, 5, Material.Bitmap(sheet))
    .withCrop(Rectangle(index * 5, 0, 5, 5))
    .withRef(2.5, 2.5),
);
const ARMS = 3;

export default defineGame({
  name: 'stress',
  flags: { count: Flag.integer(20_000, { min: 0, max: 1_000_000 }), clones: Flag.boolean(false) },
  config: { width: 720, height: 480, clearColor: RGBA.fromHex('#0b0b1e') },
  assets: [sheet],

  // A galaxy with one ring of stars for each gem. `distance` runs from 0 at the centre to 1 at the rim.
  initialModel: ({ flags, dice }) =>
    gems.map((_, ring) =>
      [...Array(Math.floor((flags.count + ring) / gems.length))].map((_, index) => {
        const distance = Math.abs((ring + 2.2 * dice.rollFloat() - 0.6) / (gems.length + 0.6));
        const scatter = (dice.rollFloat() - dice.rollFloat()) ** 3 * 1.6 + 0.3 * dice.rollFloat();
        return { distance, angle: (index * TAU) / ARMS - 5 * distance + scatter, phase: TAU * dice.rollFloat() };
      }),
    ),

  present({ time, viewport, flags }, rings) {
    type Star = (typeof rings)[number][number];
    const { x, y } = viewport.center;
    const angleOf = (star: Star) => star.angle + 0.25 * time.running + 0.08 * Math.sin(star.phase + time.running);
    const xOf = (star: Star) => x + x * star.distance * Math.cos(angleOf(star));
    const yOf = (star: Star) => y + y * star.distance * Math.sin(angleOf(star));

    return rings.map((stars, ring) => {
      if (!flags.clones) return stars.map((star) => gems[ring].moveTo(xOf(star), yOf(star)));
      const positions = new Float32Array(2 * stars.length);
      stars.forEach((star, index) => {
        positions[2 * index] = xOf(star);
        positions[2 * index + 1] = yOf(star);
      });
      return CloneBatch(gems[ring], { positions });
    });
  },
});
