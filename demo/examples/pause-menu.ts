/**
 * A pause menu and slow motion
 *
 * Click to push a scene over the world, which stands still, particles and all. Hold Space for slow motion. The ball
 * moves in fixed ticks, 20 a second, and is drawn between them.
 */
import { Fill, Outcome, ParticleEffect, Particles, PixelFont, Point, RGBA, SceneEvent, Shape } from 'game-canvas';
import { SpawnParticles, Text, defineBase, defineGame, lerp } from 'game-canvas';

const gold = RGBA.fromHex('#ffd166');
const sparks = ParticleEffect({ count: 6, lifetime: [0.6, 1.2], speed: [5, 30], size: 2, color: gold });
const orbit = (angle: number) => Point(120 + 85 * Math.sin(angle), 80 + 45 * Math.sin(2 * angle));

const base = defineBase({
  name: 'pause-menu',
  config: { width: 480, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14172b'), captureKeys: true },
  initialModel: () => ({ before: 0, angle: 0, isSlow: false }),
  updateModel: ({ input }, model) => ({ ...model, isSlow: input.keys.includes('Space') }),
});

const world = base.scene({
  name: 'world',
  tickRate: 20,
  timeScale: ({ isSlow }) => (isSlow ? 0.2 : 1),
  subSystems: [Particles({ essential: true })],
  updateModel({ time }, model, event) {
    if (event.type === 'Click') return Outcome.of(model, [SceneEvent.Push('paused')]);
    if (event.type !== 'FrameTick') return model;
    const { angle } = model;
    return Outcome.of({ ...model, before: angle, angle: angle + 1.5 * time.delta }, [
      SpawnParticles(sparks, orbit(angle)),
    ]);
  },
  present: ({ tickFraction }, { before, angle }) =>
    Shape.Circle(orbit(lerp(before, angle, tickFraction)), 7, Fill.Color(RGBA.White)),
});

const paused = base.scene({
  name: 'paused',
  updateModel: (_context, model, event) => Outcome.of(model, event.type === 'Click' ? [SceneEvent.Pop] : []),
  present: ({ viewport }) => [
    Shape.Box(viewport, Fill.Color(RGBA(0, 0, 0, 0.5))),
    Text('Paused. Click to go on.', PixelFont).moveTo(10, 10),
  ],
});

export default defineGame({ ...base, scenes: [world, paused] });
