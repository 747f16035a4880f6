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

for (const [name, shape] of Object.entries(shapes)) {
  describe(`a ${name} character in a tight spot`, () => {
    const standing = (world, options) => play({ world, hero: Character('hero', shape, options) }, 0.3, 0);
    const start = (scene, tag, velocity) => ({
      ...scene,
      world: scene.world.modifyByTag(tag, (it) => it.withVelocity(velocity)),
    });
    const mover = (x, y, width, height) => block(x, y, width, height, { type: 'kinematic' }).withTag('mover');

    it('stays above the floor under a press, and says that it is crushed', () => {
      for (const floor of [grounded(), land(-50, 0, 50, 0)]) {
        const crushers = [];
        const each = (hero) => {
          expect(hero.bounds.bottom).below(0.3);
          crushers.push(hero.crushedBy?.collider.tag);
        };
        const { hero } = play(
          start(standing(floor.addColliders(mover(-80, -80, 160, 40))), 'mover', Vector2(0, 60)),
          0.6,
          0,
          { each },
        );
        expect([crushers[10], crushers.at(-1), hero.isCrushed]).eql([undefined, 'mover', true]);
      }
    });

    it('is shoved by a moving wall unharmed, until it is crushed against another', () => {
      const scene = standing(grounded().addColliders(mover(-110, -99, 100, 98), block(60, -100, 4, 100)));
      const shoved = play(start(scene, 'mover', Vector2(60, 0)), 0.8, 0, {
        each: (hero) => expect(hero.isCrushed).equal(false),
      });
      expect(shoved.hero.bounds.x).closeTo(38, 0.5);
      const { hero } = play(shoved, 0.3, 0);
      expect(hero.isCrushed).equal(true);
      expect(hero.bounds.right).below(60.3);
    });

    it('jumps as high above a lift as above the ground, and lands where it left, unless it keeps no momentum', () => {
      const jump = (velocity, options) => {
        let scene = play(
          start(standing(earth().addColliders(mover(-400, 0, 800, 8)), options), 'mover', velocity),
          0.2,
          0,
        );
        let clearance = 0;
        for (let frame = 0; frame < 75; frame++) {
          scene = play(scene, DT, 0, { jump: frame === 0 && 317 });
          clearance = Math.max(clearance, one(scene.world, 'mover').bounds.y - scene.hero.bounds.bottom);
        }
        expect(scene.hero.onGround).equal(true);
        return { clearance, offset: scene.hero.position.x - one(scene.world, 'mover').position.x };
      };
      const still = jump(Vector2.zero).clearance;
      for (const velocity of [Vector2(0, -300), Vector2(120, 0), Vector2(-50, 200)]) {
        expect(jump(velocity).clearance).closeTo(still, 1);
        expect(jump(velocity).offset).closeTo(0, 1);
      }
      expect(jump(Vector2(0, -300), { keepsMomentum: false }).clearance).below(12);
      expect(jump(Vector2(120, 0), { keepsMomentum: false }).offset).below(-100);
    });

    it('stands still in a steep V, and jumps out of it', () => {
      for (const ground of [
        [-40, -60, 3, 40, 40, -60],
        [-20, -60, 0, 140, 20, -60],
        [-9, -60, -9, 40, 40, -60],
      ]) {
        const wedged = play(standing(land(...ground)), 1.5, 0);
        const each = (hero) => expect([hero.onGround, hero.position.y]).eql([true, wedged.hero.position.y]);
        play(wedged, 0.5, 0, { each });
        for (const speed of [-90, 90]) play(wedged, 0.3, speed, { each: (hero) => expect(hero.onGround).equal(true) });
        expect(play(wedged, 0.4, 0, { jump: 300 }).hero.position.y).below(wedged.hero.position.y - 60);
      }
    });

    it('walks through a corridor of its own height, and not into a lower one', () => {
      const walk = (height) => {
        const roof = Array.from({ length: 8 }, (_, i) => block(20 + 16 * i, -height - 16, 16, 16));
        return play(standing(grounded().addColliders(roof)), 2, 100, {
          each: (hero) => expect(hero.isCrushed).equal(false),
        }).hero.position.x;
      };
      expect(walk(24)).closeTo(200, 0.1);
      expect(walk(23)).below(20);
    });

    it('goes on identically from JSON, on a lift and in the air', () => {
      const aboard = play(
        start(standing(earth().addColliders(mover(-40, 0, 80, 8))), 'mover', Vector2(70, -40)),
        0.2,
        0,
      );
      for (const scene of [aboard, play(aboard, 0.2, 0, { jump: 200 })]) {
        const saved = JSON.parse(JSON.stringify(scene.hero.serialise()));
        const hero = Character.deserialise(saved);
        expect([hero.drawPosition, hero.onGround]).eql([scene.hero.drawPosition, scene.hero.onGround]);
        expect(play({ ...scene, hero }, 1, 10).hero.serialise()).eql(play(scene, 1, 10).hero.serialise());
        expect(() => Character.deserialise({ ...saved, velocity: { x: 1, y: 1 } })).throws(
          'the saved character is damaged',
        );
      }
    });
  });
}
