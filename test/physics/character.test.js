import { expect } from '@open-wc/testing';
import { BoundingBox, Vector2 } from 'game-canvas';
import { Character, Collider, ColliderShape } from 'game-canvas/physics';
import { box, DT, earth, G, grounded, one, points } from './scenes.js';

const shapes = {
  box: BoundingBox(-6, -25, 12, 24),
  capsule: ColliderShape.Capsule(Vector2(0, -19), Vector2(0, -7), 6),
};
const block = (x, y, width, height, options) =>
  Collider('block', BoundingBox(x, y, width, height), { type: 'static', ...options });
const land = (...xys) => earth().addColliders(Collider('land', ColliderShape.Chain(points(...xys))).makeStatic());

function play({ world, hero }, seconds, speed, { jump, each, ...options } = {}) {
  const events = [];
  for (let frame = 0; frame < seconds * 60; frame++) {
    const outcome = world.update(DT, [hero.collider]);
    events.push(...outcome.events);
    world = outcome.state;
    hero = hero
      .withVelocity(Vector2(speed, frame === 0 && jump ? -jump : hero.velocity.y + G * DT))
      .move(world, DT, options);
    each?.(hero);
  }
  return { world, hero, events };
}

for (const [name, shape] of Object.entries(shapes)) {
  describe(`a ${name} character`, () => {
    const standing = (world, options) => play({ world, hero: Character('hero', shape, options) }, 0.3, 0);
    const staysDown = { each: (hero) => expect(hero.onGround, `at x = ${hero.position.x}`).equal(true) };

    it('lands, and runs over flush tiles without slowing', () => {
      const tiles = Array.from({ length: 40 }, (_, i) => block(i * 16 - 32, 0, 16, 16));
      const { hero } = play(standing(earth().addColliders(tiles)), 2, 150, staysDown);
      expect(hero.position.x).closeTo(300, 0.01);
      expect(hero.bounds.bottom).within(-0.5, 0);
      expect(hero.ground.collider.tag).equal('block');
    });

    it('follows slopes up and down, and does not slip on them', () => {
      const hill = standing(land(-50, 0, 20, 0, 120, -100, 220, 0, 900, 0));
      expect(play(hill, 3, 100, staysDown).hero.position.x).closeTo(300, 5);
      const halfway = play(hill, 0.7, 100);
      expect(play(halfway, 1, 0).hero.position.distanceTo(halfway.hero.position)).below(0.3);
    });

    it('cannot climb a steep slope', () => {
      const { hero } = play(standing(land(-50, 0, 20, 0, 70, -150)), 2, 100);
      expect(hero.position.x).below(22);
      expect(hero.onWall).equal(true);
    });

    it('walks up a step, and not up a wall', () => {
      const { hero } = play(
        standing(grounded().addColliders(block(30, -5, 200, 5), block(100, -20, 50, 20))),
        3,
        60,
        staysDown,
      );
      expect(hero.bounds.bottom).closeTo(-5, 0.5);
      expect(hero.bounds.right).closeTo(100, 0.5);
      expect([hero.onWall, hero.velocity.x]).eql([true, 0]);
    });

    it('jumps along a wall of tiles, and stops at a ceiling', () => {
      const wall = Array.from({ length: 8 }, (_, i) => block(10, -16 - 16 * i, 16, 16));
      let top = 0;
      let bumped = false;
      const each = (hero) => {
        top = Math.min(top, hero.bounds.y);
        bumped ||= hero.onCeiling;
      };
      const { hero } = play(standing(grounded().addColliders(wall, block(-50, -110, 60, 10))), 2, 100, {
        jump: 500,
        each,
      });
      expect(top).closeTo(-100, 0.5);
      expect([bumped, hero.onGround]).eql([true, true]);
    });

    it('jumps up through a one-way platform, and drops back through it', () => {
      const up = play(standing(grounded().addColliders(block(-50, -50, 100, 8, { oneWay: true }))), 1.5, 0, {
        jump: 300,
      });
      expect(up.hero.bounds.bottom).closeTo(-50, 0.5);
      expect(play(play(up, 0.1, 0, { dropThrough: true }), 1, 0).hero.bounds.bottom).closeTo(0, 0.5);
    });

    it('rides a platform in any direction, and a conveyor', () => {
      for (const velocity of [Vector2(80, 0), Vector2(-40, -120), Vector2(30, 200)]) {
        for (const oneWay of [false, true]) {
          const aboard = standing(earth().addColliders(block(-20, 0, 40, 8, { type: 'kinematic', oneWay })));
          const world = aboard.world.modifyByTag('block', (it) => it.withVelocity(velocity));
          expect(
            play({ ...aboard, world }, 1, 0, staysDown).hero.position.distanceTo(aboard.hero.position.add(velocity)),
          ).below(0.5);
        }
      }
      const belt = standing(grounded({ surfaceSpeed: 50 }));
      expect(play(belt, 1, 0).hero.position.x - belt.hero.position.x).closeTo(50, 0.1);
    });

    it('rides a conveyor that is one shape of a level', () => {
      const level = [ColliderShape.Box(BoundingBox(-50, 0, 200, 8), { surfaceSpeed: 50 }), BoundingBox(150, 0, 50, 8)];
      const belt = standing(earth().addColliders(Collider('level', level).makeStatic()));
      expect(play(belt, 1, 0).hero.position.x - belt.hero.position.x).closeTo(50, 0.1);
    });

    it('trips sensors and pushes crates', () => {
      const world = grounded().addColliders(
        box('coin', 30, -10, 4, 4, { type: 'static', sensor: true }),
        box('crate', 70, -10, 20, 20),
      );
      const end = play(standing(world, { pushes: true }), 2, 60);
      expect(end.events.filter(({ kind }) => kind === 'sensor').map(({ type }) => type)).eql([
        'ContactBegin',
        'ContactEnd',
      ]);
      expect(one(end.world, 'crate').position.x).closeTo(136, 3);
    });
  });
}
