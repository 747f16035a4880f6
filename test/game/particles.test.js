import { expect } from '@open-wc/testing';
import {
  Camera,
  ClearParticles,
  Graphic,
  Layer,
  Material,
  ParticleBurst,
  ParticleEffect,
  Particles,
  Point,
  RGBA,
  Rectangle,
  Signal,
  SpawnParticles,
  TAU,
} from 'game-canvas';
import { bootGame } from '../../src/game/boot.js';
import { startGame, stepGame } from '../../src/game/frame.js';
import { boundsOf } from '../../src/scene/bounds.js';
import { flatten } from '../../src/scene/node.js';
import { anyPoint, expectNear, forAll, times } from '../math/property.js';
import { createStage, environment, picture } from '../render/stage.js';

const particles = (options, time, burst) => ParticleBurst(ParticleEffect(options), time, burst).particles;
/** One particle that lives for a second and flies right. */
const single = { count: 1, lifetime: 1, speed: 0, spread: 0 };

describe('ParticleBurst', () => {
  it('puts a particle where small steps of gravity and drag would', () => {
    forAll(30, (dice) => {
      const [gravity, speed, direction] = [anyPoint(dice), dice.rollFloat(0, 50), dice.rollFloat(0, TAU)];
      const drag = dice.pick([0, 1e-9, 1e-5, 0.5, 4]);
      let [position, velocity] = [Point(3, 0).rotateBy(direction), Point(speed, 0).rotateBy(direction)];
      for (let i = 0; i < 5000; i++) {
        velocity = velocity.add(gravity.subtract(velocity.scaleBy(drag)).scaleBy(1e-4));
        position = position.add(velocity.scaleBy(1e-4));
      }
      expectNear(particles({ ...single, gravity, speed, direction, drag, radius: 3 }, 0.5), [position], 0.01);
    });
  });

  it('reads its signals over each life', () => {
    const signals = {
      size: Signal.Lerp(8, 0, 1),
      color: Signal.Lerp(RGBA.Black, RGBA.Red, 1),
      offset: Signal.Lerp(Point(0), Point(4, 8), 1),
    };
    const [particle] = particles({ ...single, ...signals, lifetime: 4, spin: 3 }, 1, { direction: TAU / 4 });
    expectNear(particle, { size: 6, color: RGBA(0.25, 0, 0), x: -2, y: 1, rotation: 3 });
  });

  it('fills its fan and its ranges, and draws from all its colours', () => {
    const all = particles(
      { count: 500, lifetime: 2, speed: [10, 20], direction: 1, spread: 0.5, color: [RGBA.Red, RGBA.Blue] },
      1,
    );
    const ends = (values) => [Math.min(...values), Math.max(...values)];
    expectNear(ends(all.map((particle) => Point.from(particle).angle)), [0.75, 1.25], 0.01);
    expectNear(ends(all.map((particle) => Point.from(particle).length)), [10, 20], 0.2);
    expect([...new Set(all.map((particle) => particle.color))]).to.have.members([RGBA.Red, RGBA.Blue]);
  });

  it('lets particles out over its duration, and keeps each on its course as others die', () => {
    const counts = [-1, 0, 0.5, 1.5, 2].map((time) => particles({ ...single, count: 4, duration: 1 }, time).length);
    expect(counts).to.eql([0, 1, 3, 1, 0]);
    const headings = (time) => particles({ count: 50 }, time).map((particle) => Point.from(particle).angle.toFixed(6));
    expect(headings(0.6)).to.have.length.within(10, 40);
    expect(headings(0.1)).to.include.members(headings(0.6));
  });

  it('draws squares, circles and pictures at their size, in their colour', () => {
    const draw = (options, size) => {
      const effect = ParticleEffect({ ...single, size, color: RGBA.Red, ...options });
      const burst = ParticleBurst(effect, 0.5).moveTo(size / 2, size / 2);
      expectNear(boundsOf(burst, environment), Rectangle(0, 0, size, size));
      return createStage().draw(burst, { width: size + 1 });
    };
    expect(draw({ shape: 'square' }, 2).rows).to.eql(['RR.', 'RR.', '...']);
    const circle = draw({}, 12);
    expect([circle.letter(0, 0), circle.letter(6, 6), circle.letter(6, 1)]).to.eql(['.', 'R', 'R']);
    const shape = Graphic(2, 2, Material.Bitmap(picture('W_', '_W')));
    expect(draw({ shape }, 4).rows).to.eql(['RR...', 'RR...', '..RR.', '..RR.', '.....']);
    expect(draw({ shape, spin: TAU / 2 }, 4).rows).to.eql(['..RR.', '..RR.', 'RR...', 'RR...', '.....']);
  });

  it('names an option that cannot work', () => {
    expect(() => ParticleEffect({ count: Infinity })).to.throw('count is Infinity');
    expect(() => ParticleEffect({ lifetime: [-1, 1] })).to.throw('lifetime is -1. Use a finite number, 0 or more.');
    expect(() => ParticleEffect({ color: [] })).to.throw('Give at least one');
    expect(() => Particles({ limit: 0 })).to.throw('the limit is 0');
  });
});

describe('Particles', () => {
  const effectOf = (count) => ParticleEffect({ count, lifetime: 1 });
  const burstsOf = (scene) => flatten(scene.layers.map((layer) => layer.nodes));
  const countsOf = (scene) => burstsOf(scene).map((burst) => burst.particles.length);

  /** Starts a game, and returns a function that steps it and gives the scene. */
  function play(definition, reducedMotion = false) {
    const game = bootGame({ name: 'test', ...definition }, {});
    let frame = { state: startGame(game, { seed: 1, flags: {}, width: 8, height: 8, reducedMotion }, environment) };
    return (delta, ...events) => (frame = stepGame(game, frame.state, delta, events, environment)).scene;
  }

  it('shows a burst until its last particle dies, then forgets it', () => {
    const step = play({ subSystems: [Particles()] });
    expect(burstsOf(step(0, SpawnParticles(effectOf(5), Point(3, 4))))[0].position).to.eql(Point(3, 4));
    expect([countsOf(step(0.75)), countsOf(step(0.25))]).to.eql([[5], []]);
  });

  it('gives each burst its own pattern, and the same at any frame rate', () => {
    const after = (frames) => {
      const step = play({ subSystems: [Particles()] });
      step(0, ...times(2, () => SpawnParticles(effectOf(5), Point.zero)));
      return burstsOf(times(frames, () => step(0.5 / frames)).pop()).map((burst) => burst.particles);
    };
    expect(after(8)).to.eql(after(64));
    expect(after(8)[0]).not.to.eql(after(8)[1]);
  });

  it('keeps to its limit by dropping the oldest bursts', () => {
    const step = play({ subSystems: [Particles({ limit: 10 })] });
    const spawn = (count) => countsOf(step(0, SpawnParticles(effectOf(count), Point.zero)));
    expect([2, 3, 5, 4, 0, 1e9].map(spawn)).to.eql([[2], [2, 3], [2, 3, 5], [5, 4], [5, 4], [10]]);
  });

  it('spawns and clears in the named subsystem only', () => {
    const step = play({ subSystems: [Particles(), Particles({ name: 'hud' })] });
    const spawns = [
      SpawnParticles(effectOf(1), Point.zero),
      SpawnParticles(effectOf(2), Point.zero, { system: 'hud' }),
    ];
    expect([step(0, ...spawns), step(0, ClearParticles()), step(0, ClearParticles('hud'))].map(countsOf)).to.eql([
      [1, 2],
      [2],
      [],
    ]);
  });

  it('shows nothing under reduced motion, unless it is essential', () => {
    const shown = (options) =>
      countsOf(play({ subSystems: [Particles(options)] }, true)(0, SpawnParticles(effectOf(3), Point.zero)));
    expect([shown({}), shown({ essential: true })]).to.eql([[], [3]]);
  });

  it("leaves the game's dice alone", () => {
    const rolls = (subSystems) => {
      let rolled;
      const step = play({ subSystems, present: ({ dice }) => void (rolled = dice.rollFloat()) });
      step(0, SpawnParticles(effectOf(3), Point.zero));
      return rolled;
    };
    expect(rolls([Particles()]))
      .to.be.a('number')
      .and.equal(rolls([]));
  });

  it("draws a tinted burst through its layer's camera", () => {
    const world = Layer()
      .withKey('world')
      .withCamera(Camera.Fixed(Point(100, 100)));
    const step = play({ subSystems: [Particles({ layer: 'world' })], present: () => world });
    const dot = ParticleEffect({ ...single, shape: 'square', size: 2 });
    const scene = step(0.1, SpawnParticles(dot, Point(102, 101), { tint: RGBA.Green }));
    expect(createStage().draw(scene, { width: 3 }).rows).to.eql(['.GG', '.GG', '...']);
  });
});
