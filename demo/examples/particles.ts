/**
 * Particles
 *
 * Signals give each spark its size and colour over its life. Click to set off a firework of your own.
 */
import {
  Easing,
  Outcome,
  ParticleEffect,
  Particles,
  Point,
  RGBA,
  Signal,
  SpawnParticles,
  TAU,
  defineGame,
} from 'game-canvas';

const palette = ['#ff6b8b', '#5ec8f2', '#ffd166', '#6ee7a8', '#c59bff'].map(RGBA.fromHex);

const firework = ParticleEffect({
  count: 160,
  lifetime: [1.2, 2],
  speed: [40, 220],
  drag: 2.6,
  gravity: Point(0, 60),
  size: Signal.Lerp(5, 0, 1, Easing.quadIn),
});

const fountain = ParticleEffect({
  count: 60,
  duration: 0.5,
  lifetime: [1, 1.5],
  speed: [120, 200],
  direction: -TAU / 4,
  spread: 0.5,
  gravity: Point(0, 190),
  size: Signal.Lerp(4, 1, 1),
  color: Signal.Lerp(palette[2], palette[0].withAlpha(0), 1, Easing.quadIn),
});

export default defineGame({
  name: 'particles',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b') },
  subSystems: [Particles({ essential: true })],
  initialModel: () => ({ next: 0 }),
  updateModel({ time, dice }, model, event) {
    const burstAt = (x: number, y: number) => SpawnParticles(firework, { x, y }, { tint: dice.pick(palette) });
    if (event.type === 'Click') return Outcome.of(model, [burstAt(event.position.x, event.position.y)]);
    if (event.type !== 'FrameTick' || time.running < model.next) return model;
    return Outcome.of({ next: model.next + 0.5 }).addGlobalEvents(
      burstAt(dice.rollFloat(70, 410), dice.rollFloat(70, 150)),
      SpawnParticles(fountain, Point(240, 320)),
    );
  },
});
