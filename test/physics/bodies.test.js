import { expect } from '@open-wc/testing';
import { BoundingBox, BoundingCircle, Vector2 } from 'game-canvas';
import {
  Collider,
  ColliderShape,
  ContactMaterial,
  ForceField,
  PhysicsMaterial,
  Resistance,
  World,
} from 'game-canvas/physics';
import { after, ball, box, DT, earth, G, grounded, one, points, random, run } from './scenes.js';

describe('bodies', () => {
  it('fall by half g t squared', () => {
    const { position, velocity } = one(after(earth().addColliders(ball('a', 0, 0, 5)), 2), 'a');
    expect(velocity.y).closeTo(2 * G, 1e-6);
    expect(position.y).closeTo(2 * G, 0.003 * 2 * G);
  });

  it('honour gravity scale, terminal velocity, force and torque', () => {
    const world = after(
      earth().addColliders(
        ball('light', 0, 0, 5, { gravityScale: 0.5 }),
        ball('capped', 100, 0, 5, { terminalVelocity: 90 }),
        ball('driven', 200, 0, 10, { mass: 2, gravityScale: 0 }).withForce(Vector2(100, 0)).withTorque(300),
      ),
      1,
    );
    expect(one(world, 'light').velocity.y).closeTo(G / 2, 1e-6);
    expect(one(world, 'capped').velocity.y).closeTo(90, 1e-6);
    expect(one(world, 'driven').velocity.x).closeTo(50, 1e-6);
    expect(one(world, 'driven').angularVelocity).closeTo(300 / 100, 1e-6);
  });

  it('slow exponentially under resistance and drag, at any frame rate', () => {
    const start = World.empty()
      .withResistance(Resistance(0.5, 1))
      .addColliders(
        ball('a', 0, 0, 5, { velocity: Vector2(100, 0), angularVelocity: 4, linearDrag: 0.25, angularDrag: 1 }),
      );
    const hashes = [30, 60, 144].map((rate) => {
      let world = start;
      for (let frame = 0; frame < rate; frame++) world = world.update(1 / rate).state;
      expect(one(world, 'a').velocity.x).closeTo(100 * Math.exp(-0.75), 0.01);
      expect(one(world, 'a').angularVelocity).closeTo(4 * Math.exp(-2), 0.001);
      return world.hash;
    });
    expect(new Set(hashes).size).equal(1);
  });

  it('take their mass, centre and inertia from their shapes', () => {
    expect(box('a', 0, 0, 64, 32, { density: 3 }).mass).closeTo(6, 1e-9);
    expect(box('a', 0, 0, 6, 8, { mass: 12 }).inertia).closeTo(100, 1e-9);
    const ell = Collider('a', ColliderShape.Outline(points(0, 0, 0, 64, 64, 64, 64, 32, 32, 32, 32, 0)));
    expect(ell.mass).closeTo(3, 1e-9);
    expect(ell.position.x).closeTo(80 / 3, 1e-9);
    expect(ell.shapes.length).within(2, 3);
    expect(Collider('a', ColliderShape.Capsule(Vector2(0, 0), Vector2(64, 0), 32)).mass).closeTo(4 + Math.PI, 1e-9);
    expect(Collider('a', ColliderShape.Polygon(points(32, 32, 0, 0, 10, 10, 32, 0, 0, 32))).mass).closeTo(1, 1e-9);
    expect(one(World.empty({ unitsPerMetre: 1 }).addColliders(box('a', 0, 0, 2, 2)), 'a').mass).closeTo(4, 1e-9);
  });

  it('keep the area of any star-shaped outline when it is split', () => {
    const next = random(5);
    for (let round = 0; round < 100; round++) {
      const outline = Array.from({ length: 12 }, (_, i) => Vector2(next(10, 100), 0).rotateBy((i * Math.PI) / 6));
      const area = outline.reduce((sum, p, i) => sum + p.cross(outline[(i + 1) % 12]) / 2, 0);
      expect(Collider('a', ColliderShape.Outline(round % 2 ? outline : outline.toReversed())).mass * 1024).closeTo(
        area,
        1e-6,
      );
    }
  });

  it('split an outline traced from tiles, whose points are in line only to within rounding', () => {
    const top = points(0, 2, 1, 2, 1, 4, 2, 4, 3, 4, 3, 1, 4, 1, 4, 2, 5, 2, 5, 4, 6, 4);
    const traced = [...top, ...[6, 5, 4, 3, 2, 1, 0].map((x) => Vector2(x, 0))];
    for (let angle = 0; angle < 6; angle += 0.02) {
      const outline = traced.map((point) => point.scaleBy(32).rotateBy(angle).add(Vector2(0.1, 0.7)));
      expect(Collider('a', ColliderShape.Outline(outline)).mass).closeTo(17, 1e-9);
    }
  });

  it('spin under an impulse off centre, unless their rotation is fixed', () => {
    const strike = (options) =>
      ball('a', 0, 0, 10, { mass: 2, ...options }).applyImpulse(Vector2(0, 50), Vector2(10, 0));
    expect(strike().velocity.y).equal(25);
    expect(strike().angularVelocity).closeTo(5, 1e-9);
    expect(strike({ fixedRotation: true }).angularVelocity).equal(0);
  });

  it('orbit an attractor, flee a repeller, and follow constant and custom fields', () => {
    const satellite = ball('a', 200, 0, 5, { velocity: Vector2(0, 200) });
    const within = (field, seconds, body = satellite) =>
      one(after(World.empty().addForceFields(field).addColliders(body), seconds), 'a');
    expect(within(ForceField.Attractor(Vector2.zero, 200 ** 3), 20).position.length).closeTo(200, 2);
    expect(within(ForceField.Repeller(Vector2.zero, 200 ** 3), 1).position.x).above(250);
    expect(within(ForceField.Constant(Vector2(30, 0)), 1).velocity.x).closeTo(30, 1e-9);
    expect(within(ForceField.Constant(Vector2(30, 0), { mask: 2 }), 1).velocity.x).equal(0);
    expect(
      within(
        ForceField.Custom((at) => at.scaleBy(-(Math.PI ** 2))),
        1,
      ).position.x,
    ).closeTo(-200, 1);
  });
});

describe('contacts', () => {
  for (const [name, make] of [
    ['ball', ball],
    ['box', (tag, x, y, r, options) => box(tag, x, y, 2 * r, 2 * r, options)],
  ]) {
    it(`bounce a ${name} to restitution squared of its height`, () => {
      for (const restitution of [0.5, 0.8, 1]) {
        for (const drop of [100, 217, 400]) {
          let [peak, bounces] = [0, 0];
          let last = 0;
          after(grounded().addColliders(make('a', 0, -10 - drop, 10, { restitution })), 2.6, (world) => {
            const { position, velocity } = one(world, 'a');
            if (last > 0 && velocity.y < -20) bounces++;
            if (bounces === 1) peak = Math.max(peak, -position.y - 10);
            last = velocity.y;
          });
          expect(peak).closeTo(drop * restitution ** 2, drop * 0.01);
        }
      }
    });
  }

  it('conserve momentum, and energy when elastic', () => {
    const pair = (restitution) =>
      after(
        World.empty().addColliders(
          ball('a', 0, 0, 10, { mass: 1, restitution, friction: 0, velocity: Vector2(300, 0) }),
          ball('b', 100, 8, 10, { mass: 3 }),
        ),
        1,
      ).colliders;
    for (const restitution of [0, 1]) {
      const [a, b] = pair(restitution);
      expect(a.velocity.add(b.velocity.scaleBy(3)).distanceTo(Vector2(300, 0))).below(1e-6);
      expect(b.velocity.angle).closeTo(Math.asin(8 / 20), 0.03);
    }
    const [a, b] = pair(1);
    expect(a.velocity.length ** 2 + 3 * b.velocity.length ** 2).closeTo(300 ** 2, 1);
  });

  const slide = (slope, options, speed = 0) =>
    one(
      after(
        grounded(options)
          .withForces(Vector2(0, G).rotateBy(-Math.atan(slope)))
          .addColliders(box('a', 0, -10, 40, 20, { ...options, velocity: Vector2(speed, 0) })),
        2,
      ),
      'a',
    );

  it('hold a box on a slope up to the angle of friction, and then let it slide', () => {
    expect(slide(0.48, { friction: 0.5 }).position.x).below(0.2);
    expect(slide(0.55, { friction: 0.5 }).velocity.x).closeTo(2 * G * Math.cos(Math.atan(0.55)) * 0.05, 1.5);
  });

  it('tell static friction from dynamic', () => {
    expect(slide(0.5, { friction: 0.3, staticFriction: 0.7 }).position.x).below(0.2);
    expect(slide(0.5, { friction: 0.3, staticFriction: 0.7 }, 20).position.x).above(200);
  });

  it('mix frictions by geometric mean, unless a contact material overrides it', () => {
    const ice = PhysicsMaterial('ice', { friction: 0.1 });
    const start = grounded(ice).addColliders(
      box('a', 0, -10, 40, 20, { friction: 0.9, material: 'boot', velocity: Vector2(300, 0) }),
    );
    expect(one(after(start, 1), 'a').velocity.x).closeTo(300 - 0.3 * G, 1);
    expect(
      one(after(start.addContactMaterials(ContactMaterial('boot', ice, { friction: 0 })), 1), 'a').velocity.x,
    ).closeTo(300, 1e-6);
  });

  it('roll a disc at two thirds of its speed, until rolling friction stops it', () => {
    const roll = (rollingFriction) =>
      one(
        after(
          grounded({ rollingFriction }).addColliders(
            ball('a', 0, -10, 10, { rollingFriction, velocity: Vector2(150, 0) }),
          ),
          3,
        ),
        'a',
      );
    expect(roll(0).velocity.x).closeTo(100, 0.5);
    expect(roll(0.2).velocity.x).closeTo(0, 0.5);
  });

  it('carry a box on a conveyor and on a kinematic platform', () => {
    const crate = box('a', 0, -10, 20, 20);
    expect(one(after(grounded({ surfaceSpeed: 70 }).addColliders(crate), 1), 'a').velocity.x).closeTo(70, 0.1);
    expect(
      one(
        after(grounded({ type: 'kinematic', velocity: Vector2(-40, -30) }).addColliders(crate), 2),
        'a',
      ).velocity.distanceTo(Vector2(-40, -30)),
    ).below(0.1);
  });

  it('let a body up through a one-way platform, and hold it there', () => {
    const world = earth().addColliders(
      box('ledge', 0, 5, 200, 10, { type: 'static', oneWay: true }),
      box('a', 0, 60, 20, 20, { velocity: Vector2(0, -400) }),
    );
    expect(one(after(world, 2), 'a').position.y).closeTo(-10, 0.2);
  });

  it('float a body at the depth of its density, and sink a denser one', () => {
    const water = box('water', 0, 200, 2000, 400).makeFluid({ density: 2, drag: 3 });
    const world = after(
      earth().addColliders(
        water,
        box('raft', 0, -30, 120, 40, { density: 0.5 }),
        ball('buoy', 300, -30, 20),
        ball('stone', -300, -30, 20, { density: 4 }),
      ),
      8,
    );
    expect(one(world, 'raft').bounds.bottom).closeTo(10, 0.3);
    expect(one(world, 'buoy').position.y).closeTo(0, 0.3);
    expect(one(world, 'stone').position.y).above(400);
  });

  it('obey groups, the tag filter, disabled pairs and the pre-solve function', () => {
    const start = (options) => grounded({ group: 2 }).addColliders(ball('a', 0, -20, 10, options));
    const falls = (world) => one(after(world, 1), 'a').position.y > 100;
    expect(falls(start({ mask: 2 }))).equal(false);
    expect(falls(start({ mask: 1 }))).equal(true);
    const resting = after(start(), 2);
    expect(falls(resting.withFilter((a, b) => !(a === 'a' && b === 'floor')))).equal(true);
    expect(falls(resting.disableCollision('a', 'floor'))).equal(true);
    expect(falls(resting.disableCollision('a', 'floor').enableCollision('floor', 'a'))).equal(false);
    expect(falls(resting.withPreSolve(() => false))).equal(true);
    expect(
      one(
        after(
          start().withPreSolve(() => ({ surfaceSpeed: 90 })),
          1,
        ),
        'a',
      ).velocity.x,
    ).closeTo(30, 0.5);
    expect(resting.interactionBetween('a', 'floor')).equal('collision');
    expect(start({ mask: 1 }).interactionBetween('a', 'floor')).equal(undefined);
  });

  const floors = {
    'flush boxes': Array.from({ length: 200 }, (_, i) =>
      box('floor', i * 16, 8 + (i % 3) * 4, 16, 16 + (i % 3) * 8, { type: 'static' }),
    ),
    'a chain': Collider(
      'floor',
      ColliderShape.Chain(Array.from({ length: 200 }, (_, i) => Vector2(i * 16 - 8, 0))),
    ).makeStatic(),
  };
  const sliders = {
    box: BoundingBox(10, -20, 20, 20),
    ball: BoundingCircle(20, -10, 10),
    capsule: ColliderShape.Capsule(Vector2(10, -10), Vector2(30, -10), 10),
  };
  for (const [floorName, floor] of Object.entries(floors)) {
    it(`never snag on ${floorName}`, () => {
      for (const [name, shape] of Object.entries(sliders)) {
        for (const speed of [8, 40, 300, 1400]) {
          after(
            earth().addColliders(floor, Collider('a', shape, { friction: 0, velocity: Vector2(speed, 0) })),
            2,
            (world) => {
              const { velocity, position } = one(world, 'a');
              expect(velocity.x, `${name} at ${speed}`).closeTo(speed, speed * 0.005);
              expect(position.y, `${name} at ${speed}`).closeTo(-10, 0.15);
            },
          );
        }
      }
    });
  }

  it('slide a box through the bends of a chain', () => {
    const hill = Collider(
      'floor',
      ColliderShape.Chain(points(-100, 0, 100, 0, 200, -20, 300, -20, 400, 0, 3000, 0)),
    ).makeStatic();
    for (const fixedRotation of [true, false]) {
      const world = after(
        earth().addColliders(hill, box('a', 0, -10, 20, 20, { friction: 0, fixedRotation, velocity: Vector2(300, 0) })),
        2.5,
      );
      expect(one(world, 'a').velocity.x).above(240);
    }
  });

  it('part overlapping bodies gently', () => {
    const world = after(
      World.empty().addColliders(
        box('a', 0, 0, 40, 40),
        box('b', 1, 0, 40, 40),
        ball('c', 200, 0, 20),
        ball('d', 200, 0, 20),
      ),
      1.5,
      (now) => {
        for (const { velocity } of now.colliders) expect(velocity.length).below(100);
      },
    );
    expect(world.overlaps(one(world, 'a')).every(({ depth }) => depth < 0.5)).equal(true);
    expect(one(world, 'c').position.distanceTo(one(world, 'd').position)).within(39.5, 60);
  });

  it('keep a tower standing, and a taller one with stiffer contacts', () => {
    for (const [height, settings] of [[15], [30, { substeps: 16, contactFrequency: 240 }]]) {
      const tower = Array.from({ length: height }, (_, i) => box(i, 0, -16 - 32 * i, 32, 32));
      const top = one(after(grounded({}, settings).addColliders(tower), 5), height - 1);
      expect(top.position.distanceTo(tower.at(-1).position)).below(4);
    }
  });

  it('float a very light plank level and still', () => {
    const plank = box('a', 0, -50, 80, 10, { density: 0.05, rotation: 0.5 });
    const { position, rotation } = one(
      after(earth().addColliders(box('water', 0, 200, 2000, 400).makeFluid(), plank), 6),
      'a',
    );
    expect(position.y).closeTo(-4.75, 0.05);
    expect(rotation).closeTo(0, 0.01);
  });

  it('keep a pyramid standing', () => {
    const boxes = [];
    for (let row = 0; row < 20; row++)
      for (let i = row; i < 20; i++) boxes.push(box(row, (i - row / 2) * 32, -16 - row * 32, 32, 32));
    const start = grounded({}, { sleep: false }).withForces(Vector2(0, 320)).addColliders(boxes);
    expect(one(after(start, 5), 19).position.distanceTo(one(start, 19).position)).below(2);
  });
});

describe('fast bodies', () => {
  it('never leave a cell of bare lines', () => {
    const next = random(1);
    const cell = Collider(
      'cell',
      ColliderShape.Chain(points(-100, -100, 100, -100, 140, 0, 100, 100, -100, 100), { loop: true }),
    ).makeStatic();
    for (let round = 0; round < 60; round++) {
      const options = {
        restitution: round % 3 ? 1 : 0,
        friction: round % 2,
        velocity: Vector2(next(2000, 60000), 0).rotateBy(next(0, 7)),
      };
      const body =
        [
          box('a', 0, 0, 6, 10, options),
          Collider('a', ColliderShape.Capsule(Vector2(0, 0), Vector2(20, 0), 2), { ...options, angularVelocity: 25 }),
        ][round % 4] ?? ball('a', next(-50, 50), next(-50, 50), next(1, 8), options);
      after(World.empty().addColliders(cell, body), 1, (world) => {
        const { x, y } = one(world, 'a').position;
        expect(x > -100 && Math.abs(y) < 100 && x < 140 - 0.4 * Math.abs(y), `round ${round}`).equal(true);
      });
    }
  });

  it('bounce at the surface, and fly past a corner untouched', () => {
    const start = (y) =>
      World.empty().addColliders(
        box('wall', 1000, 0, 2, 100, { type: 'static' }),
        ball('a', 0, y, 4, { restitution: 1, velocity: Vector2(9100, 0) }),
      );
    const { world, events } = run(start(0), 0.5);
    expect(one(world, 'a').velocity.x).closeTo(-9100, 1e-6);
    expect(events[0].points[0].x).closeTo(999, 0.2);
    expect(one(after(start(54.5), 0.5), 'a').velocity).eql(Vector2(9100, 0));
  });

  it('hit a thin dynamic body, and cannot be knocked through a wall', () => {
    const bullet = ball('bullet', -500, 0, 3, { mass: 50, velocity: Vector2(20000, 0) });
    const world = after(
      World.empty().addColliders(bullet, box('plank', 0, 0, 2, 60), box('wall', 60, 0, 1, 400, { type: 'static' })),
      0.2,
    );
    expect(one(world, 'plank').position.x).within(-499, 60);
    expect(one(world, 'bullet').position.x).below(60);
  });

  it('are swept along by a transient paddle that jumps past them', () => {
    let world = World.empty().addColliders(ball('a', 100, 0, 4));
    const events = [];
    for (const x of [0, 0, 300]) {
      const outcome = world.update(DT, [box('paddle', x, 0, 4, 60).makeStatic()]);
      events.push(...outcome.events);
      world = outcome.state;
    }
    expect(one(world, 'a').position.x).above(300);
    expect(events.map(({ type, a }) => [type, a.tag])).eql([['ContactBegin', 'paddle']]);
    expect(world.colliders).length(1);
    expect(world.update(DT).events.map(({ type }) => type)).eql(['ContactEnd']);
  });
});

describe('sleep', () => {
  const stack = () =>
    after(
      grounded().addColliders(
        [0, 1, 2].map((i) => box(i, 0, -10 - 20 * i, 20, 20)),
        box('apart', 200, -10, 20, 20),
      ),
      2,
    );
  const sleepers = (world) => world.colliders.filter(({ isAsleep }) => isAsleep).map(({ tag }) => tag);

  it('comes to islands at rest, unless it is off', () => {
    expect(sleepers(stack())).eql([0, 1, 2, 'apart']);
    expect(
      sleepers(
        after(
          stack().modifyByTag(1, (it) => it.withOptions({ canSleep: false })),
          2,
        ),
      ),
    ).eql(['apart']);
    expect(sleepers(after(grounded({}, { sleep: false }).addColliders(box(0, 0, -10, 20, 20)), 2))).eql([]);
  });

  it('ends for the whole island when it is touched', () => {
    expect(sleepers(after(stack().addColliders(ball('a', 0, -80, 5)), 0.3))).eql(['apart']);
  });

  it('ends when the support is removed, moved or changed', () => {
    for (const world of [
      stack().removeByTag('floor'),
      stack().modifyByTag('floor', (it) => it.moveBy(0, 500)),
      stack().modifyByTag('floor', (it) => it.makeSensor()),
    ]) {
      expect(one(after(world, 0.5), 2).position.y).above(0);
    }
  });
});
