/**
 * Bouncing balls
 *
 * A physics world kept in the model. Space pauses it, and a click drops another ball.
 */
import { BoundingCircle, Fill, PixelFont, RGBA, Signal, Stroke, Text, Vector2, defineGame } from 'game-canvas';
import { Collider, Resistance, World } from 'game-canvas/physics';
import { drawCollider } from 'game-canvas/physics-draw';

type Tag = 'peg' | 'hill' | 'ball';

const MOST_BALLS = 150;
const COLORS = ['#ff6b6b', '#ffb454', '#ffe66d', '#6be6a8', '#5cc8ff', '#b58cff'].map((hex) => RGBA.fromHex(hex));
const SLATE = RGBA.fromHex('#39406b');

const fixed = (tag: Tag, x: number, y: number, radius: number) =>
  Collider(tag, BoundingCircle(x, y, radius)).makeStatic();
const ball = (x: number, y: number) => Collider<Tag>('ball', BoundingCircle(x, y, 15)).withRestitution(0.8);

const start = () =>
  World.empty<Tag>()
    .addForces(Vector2(0, 600))
    .withResistance(Resistance(0.01))
    .withContactEvents({ a: 'peg', phases: ['begin'] })
    .addColliders(
      Array.from({ length: 8 }, (_, i) => fixed('peg', 100 * i + 30, 200, 20)),
      [fixed('hill', -100, 700, 300), fixed('hill', 900, 700, 300), fixed('hill', 400, 800, 300)],
      Array.from({ length: 16 }, (_, i) => ball(50 * i + 28, (i % 2 ? 40 : 20) + 2 * i)),
    );

export default defineGame({
  name: 'balls',
  config: { width: 800, height: 600, clearColor: RGBA.fromHex('#14162b'), captureKeys: true },

  // `struck` holds the time at which each peg, by id, was last hit.
  initialModel: () => ({ world: start(), isRunning: true, struck: {} as Record<number, number> }),

  updateModel({ time }, model, event) {
    const { world } = model;
    switch (event.type) {
      case 'FrameTick':
        if (!model.isRunning) return model;
        return world.update(time.delta).map((next) => ({
          ...model,
          // A ball that leaves the picture comes in again at the top.
          world: next.modifyByTag('ball', (it) => (it.position.y > 700 ? ball(60 + ((it.id * 137) % 680), -20) : it)),
        }));
      case 'ContactBegin':
        return { ...model, struck: { ...model.struck, [event.a.id]: time.running } };
      case 'Click': {
        const balls = world.findByTag('ball');
        const room = balls.length < MOST_BALLS ? world : world.removeById(balls[0].id);
        return { ...model, world: room.addColliders(ball(event.position.x, event.position.y)) };
      }
      case 'KeyDown':
        return event.code === 'Space' ? { ...model, isRunning: !model.isRunning } : model;
      default:
        return model;
    }
  },

  present: ({ time }, { world, isRunning, struck }) => [
    world.present((collider) => {
      const glow = Math.max(0, 1 - 2.5 * (time.running - (struck[collider.id] ?? -1)));
      const color = collider.tag === 'ball' ? COLORS[collider.id % COLORS.length] : SLATE.mix(RGBA.White, glow);
      return drawCollider(collider, Fill.Color(color), Stroke(2, color.mix(RGBA.White, 0.35)));
    }),
    (isRunning || Signal.Pulse(0.6).at(time.running)) &&
      Text(isRunning ? 'Click to drop a ball\nSpace pauses' : 'Press Space to go on', PixelFont)
        .withFontSize(20)
        .alignCenter()
        .moveTo(400, 545),
  ],
});
