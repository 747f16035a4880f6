/**
 * An Aseprite sheet
 *
 * Tags, frame durations and repeats come straight from Aseprite's export. Click to make the slimes hop.
 */
import { Fill, RGBA, Rectangle, Shape, defineGame } from 'game-canvas';
import { Format, SheetSprite } from 'game-canvas/formats';

const sheet = Format.aseprite(new URL('./assets/sheets/slime.json', import.meta.url));
const slime = SheetSprite(sheet).withRef(16, 32);
const ground = Shape.Box(Rectangle(0, 58, 144, 22), Fill.Color(RGBA.fromHex('#2c3763')));

export default defineGame({
  name: 'aseprite',
  config: { width: 576, height: 320, magnification: 4, clearColor: RGBA.fromHex('#14162b') },
  assets: [sheet],

  initialModel: () => ({ clickedAt: 0.5 }),

  updateModel: ({ time }, model, event) => (event.type === 'Click' ? { clickedAt: time.running } : model),

  present: ({ assets, time }, { clickedAt }) => [
    ground,
    [0, 1, 2].map((index) => {
      const start = clickedAt + index * 0.15;
      const hop = slime.play('hop', start);
      const hopping = time.running >= start && time.running < start + hop.duration(assets);
      return (hopping ? hop : slime.play('idle', -index / 4)).moveTo(36 + index * 36, 58);
    }),
  ],
});
