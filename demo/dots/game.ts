/**
 * Orbiting dots
 *
 * Click anywhere to put a dot into orbit there. A model, an event and a picture: a whole game in one short file.
 */
import {
  Asset,
  Fill,
  Flag,
  Graphic,
  Material,
  RGBA,
  Rectangle,
  Shape,
  Signal,
  Stroke,
  TAU,
  defineGame,
  type Dice,
} from 'game-canvas';

const sheet = Asset.image(new URL('./assets/dots.png', import.meta.url));
const balls = [0, 1, 2, 3].map((index) =>
  Graphic(16, 16, Material.Bitmap(sheet))
    .withCrop(Rectangle((index % 2) * 16, (index >> 1) * 16, 16, 16))
    .withRef(8, 8),
);
const track = Stroke(1 / 3, RGBA(1, 1, 1, 0.15));

/** `turns` is how far round its orbit a dot has come. */
const Dot = (radius: number, turns: number, dice: Dice) => ({ radius, turns, ball: dice.rollRange(0, 2) });

export default defineGame({
  name: 'dots',
  flags: { speed: Flag.number(1) },
  config: { width: 552, height: 402, magnification: 3, clearColor: RGBA.fromHex('#14162b') },
  assets: [sheet],

  initialModel: ({ dice }) => [22, 38, 54].map((radius) => Dot(radius, dice.rollFloat(), dice)),

  updateModel({ viewport, time, flags, dice }, dots, event) {
    switch (event.type) {
      case 'Click': {
        const offset = event.position.subtract(viewport.center);
        return [...dots, Dot(offset.length, Math.atan2(offset.x, offset.y) / TAU, dice)];
      }
      case 'FrameTick':
        return dots.map((dot) => ({ ...dot, turns: dot.turns + (flags.speed * time.delta * 12) / (dot.radius + 8) }));
      default:
        return dots;
    }
  },

  present: ({ viewport: { center } }, dots) => [
    dots.map((dot) => Shape.Circle(center, dot.radius, Fill.None, track)),
    balls[3].moveTo(center),
    dots.map((dot) => balls[dot.ball].moveTo(Signal.Orbit(center, dot.radius).at(dot.turns))),
  ],
});
