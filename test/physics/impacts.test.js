import { expect } from '@open-wc/testing';
import { Vector2 } from 'game-canvas';
import { Collider, ColliderShape, World } from 'game-canvas/physics';
import { after, ball, box, earth, grounded, one, points, random, run } from './scenes.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const chain = (corners) => Collider('ground', ColliderShape.Chain(corners)).makeStatic();
const LONERS = { group: 2, mask: 1, friction: 0 };

const SHAPES = [
  (x, y, options) => ball('a', x, y, 7, options),
  (x, y, options) => box('a', x, y, 26, 12, options),
  (x, y, options) => Collider('a', ColliderShape.Capsule(Vector2(x - 9, y), Vector2(x + 9, y), 5), options),
  (x, y, options) =>
    Collider('a', ColliderShape.Polygon(points(0, 0, 20, 4, 6, 15), { radius: 2 }), options).moveTo(x, y),
];

describe('joins in the ground', () => {
  const tiles = times(240, (i) =>
    box('ground', 16 * (i % 120) - 700, 8 + 16 * Math.floor(i / 120), 16, 16).makeStatic(),
  );
  const floors = {
    'two rows of tiles': tiles,
    'a chain': chain(times(120, (i) => Vector2(16 * i - 700, 0))),
    'an outline': Collider(
      'ground',
      ColliderShape.Outline([...times(60, (i) => Vector2(32 * i - 700, i % 2 ? 60 : 10)), ...points(1200, 0, -700, 0)]),
    ).makeStatic(),
  };
  for (const [name, floor] of Object.entries(floors)) {
    it(`deflect nothing that tumbles or bounces on ${name}`, () => {
      const next = random(8);
      const thrown = times(120, (i) => {
        const velocity = Vector2(next(-400, 400), next(0, 1200));
        const motion = { velocity, rotation: next(0, 6), angularVelocity: next(-12, 12), restitution: i % 3 ? 0 : 0.6 };
        return SHAPES[i % 4](next(0, 400), next(-120, -30), { ...LONERS, ...motion });
      });
      after(earth().addColliders(floor, thrown), 1)
        .findByTag('a')
        .forEach(({ velocity, position }, i) => {
          expect(velocity.x, `body ${i}`).closeTo(thrown[i].velocity.x, 2);
          expect(position.y, `body ${i}`).below(0);
        });
    });
  }

  it('turn a ball that lands in a valley only as its slopes do', () => {
    const valley = chain(times(41, (i) => Vector2(20 * (i - 20), -0.2 * (i - 20) ** 2)));
    const next = random(9);
    const thrown = times(100, () =>
      ball('a', next(-200, 100), next(-200, -100), 6, { ...LONERS, velocity: Vector2(150, next(0, 900)) }),
    );
    for (const { type, normal } of run(earth().addColliders(valley, thrown), 0.7).events) {
      if (type === 'ContactBegin') expect(normal.y).below(-0.95);
    }
  });

  it('still stop a body that lands at the foot of a wall', () => {
    const next = random(10);
    const wall = times(8, (i) => box('ground', 108, -8 - 16 * i, 16, 16).makeStatic());
    for (const ground of [[...tiles, ...wall], chain(points(-200, 0, 100, 0, 100, -200))]) {
      const thrown = times(80, (i) =>
        SHAPES[i % 4](next(20, 70), -40, { ...LONERS, fixedRotation: true, velocity: Vector2(900, 900) }),
      );
      after(earth().addColliders(ground, thrown), 0.3, (world) => {
        for (const { bounds } of world.findByTag('a')) expect(bounds.right).below(102);
      });
    }
  });

  it('bounce a box that lands flat across two tiles without a spin', () => {
    for (let x = 0; x < 16; x++) {
      const dropped = box('a', x + 0.5, -60, 20, 10, { restitution: 0.9 });
      expect(one(after(earth().addColliders(tiles, dropped), 0.6), 'a').angularVelocity).closeTo(0, 1e-6);
    }
  });
});

describe('bounces', () => {
  it('pass along a row of balls, as in a cradle', () => {
    const options = { restitution: 1, friction: 0 };
    const row = times(5, (i) => ball(i, 20 * i, 0, 10, options));
    const end = after(
      World.empty().addColliders(row, ball('cue', -50, 0, 10, { ...options, velocity: Vector2(300, 0) })),
      0.5,
    );
    expect(end.colliders.map(({ velocity }) => Math.round(velocity.x) + 0)).eql([0, 0, 0, 0, 300, 0]);
  });

  it('gain speed from a bumper, but not without end', () => {
    const bumpers = [-60, 60].map((x) => box('bumper', x, 0, 20, 200, { type: 'static', restitution: 1.5 }));
    const start = World.empty().addColliders(bumpers, ball('a', 0, 0, 8, { velocity: Vector2(200, 0) }));
    expect(one(after(start, 0.3), 'a').velocity.x).closeTo(-300, 1e-6);
    const { position, velocity } = one(after(start, 20), 'a');
    expect(Math.abs(position.x)).below(43);
    expect(velocity.length).closeTo(3200, 1e-6);
  });

  it('die out in a deep pile, which then sleeps', () => {
    const balls = times(200, (i) =>
      ball('a', 10 + 17 * (i % 8) + 5 * (Math.floor(i / 8) % 2), -10 - 17 * Math.floor(i / 8), 8, { restitution: 0.8 }),
    );
    const world = after(grounded().addColliders(chain(points(0, -900, 0, 0, 146, 0, 146, -900)), balls), 4);
    expect(world.findByTag('a').every(({ isAsleep }) => isAsleep)).equal(true);
  });

  it('lose no time at the wall', () => {
    const start = World.empty().addColliders(
      box('wall', 120, 0, 20, 200).makeStatic(),
      ball('a', 0, 0, 10, { restitution: 1, velocity: Vector2(470, 0) }),
    );
    expect(one(after(start, 1), 'a').position.x).closeTo(200 - 470, 1e-6);
  });
});

describe('a thin sensor', () => {
  const gate = (x) => box('gate', x, 0, 1, 32, { type: 'static', sensor: true });
  const seen = (...colliders) =>
    run(World.empty().withContactEvents({ a: 'gate', b: 'a' }).addColliders(colliders), 0.3).events.map(
      ({ type }) => type,
    );

  it('sees a ball that is struck through it within a step', () => {
    for (let i = 0; i < 40; i++) {
      const cue = ball('cue', -100 - i, 0, 4, { density: 20, velocity: Vector2(2400, 0), restitution: i % 2 });
      expect(seen(gate(12), cue, ball('a', 0, 0, 4)), `lane ${i}`).eql(['ContactBegin', 'ContactEnd']);
    }
  });

  it('sees a ball that reaches it and bounces back within a step', () => {
    for (let i = 0; i < 40; i++) {
      const shot = ball('a', -100 - i, 0, 3, { velocity: Vector2(2400, 0), restitution: 1 });
      expect(seen(gate(0), box('wall', 12, 0, 20, 60).makeStatic(), shot), `lane ${i}`).eql([
        'ContactBegin',
        'ContactEnd',
      ]);
    }
  });
});

describe('an explosion', () => {
  const blast = (...colliders) =>
    World.empty().addColliders(colliders).explode(Vector2.zero, { radius: 200, impulse: 400, mask: 1 });

  it('strikes by breadth, and fades with distance', () => {
    const world = blast(
      box('near', 66, 0, 32, 32),
      box('far', 0, -166, 32, 32),
      box('wide', -58, 0, 16, 64),
      ball('out', 0, 220, 9),
    );
    expect(world.colliders.map(({ velocity }) => [Math.round(velocity.x) + 0, Math.round(velocity.y) + 0])).eql([
      [300, 0],
      [0, -100],
      [-600, 0],
      [0, 0],
    ]);
    expect(one(world, 'near').angularVelocity).closeTo(0, 1e-9);
  });

  it('leaves alone what is static or filtered out, and wakes what sleeps', () => {
    const spared = blast(
      box('wall', 50, 0, 9, 9).makeStatic(),
      ball('ghost', -50, 0, 9, { group: 2 }),
      ball('middle', 0, 0, 9),
    );
    expect(spared.colliders.map(({ velocity }) => velocity.length)).eql([0, 0, 0]);
    const asleep = after(grounded().addColliders(box('a', 0, -16, 32, 32)), 1);
    expect(one(after(asleep.explode(Vector2(-40, -16), { radius: 99, impulse: 400 }), 0.2), 'a').position.x).above(30);
  });
});

describe('a rounded polygon', () => {
  const rounded = ColliderShape.Polygon(points(0, 0, 64, 0, 64, 32, 0, 32), { radius: 16 });

  it('weighs, rests and is hit as its outline says', () => {
    const body = Collider('a', rounded);
    expect(body.mass).closeTo(2 + 3 + Math.PI / 4, 0.03);
    expect(body.shapes[0]).include({ kind: 'Polygon', radius: 16 });
    const world = after(grounded().addColliders(body.moveTo(0, -60)), 2);
    expect(one(world, 'a').position.y).closeTo(-32, 0.1);
    expect(world.raycast(Vector2(132, -148), Vector2(32, -48)).distance).closeTo(100 * Math.SQRT2 - 16, 0.1);
  });
});

describe("a collider's data", () => {
  it('comes back on the collider, in its events and from a save', () => {
    const data = { health: 3, infinity: 2 };
    const { world, events } = run(grounded().addColliders(ball('a', 0, -20, 5, { data })), 1);
    expect(events[0].b.data).equal(data);
    expect(one(World.deserialise(world.serialise()), 'a').data).eql(data);
    expect(
      one(
        world.modifyByTag('a', (it) => it.withData(7)),
        'a',
      ).data,
    ).equal(7);
  });
});

describe('a ray', () => {
  const comb = Collider('a', ColliderShape.Outline(points(0, 0, 20, 0, 20, 60, 80, 60, 80, 0, 100, 0, 100, 80, 0, 80)));
  const world = World.empty().addColliders(comb);
  const hits = (from, to, options) => world.raycastAll(from, to, options).map(({ point }) => Math.round(point.x));

  it('meets only the outside of a concave outline', () => {
    expect(hits(Vector2(2, 70), Vector2(98, 70))).eql([]);
    expect(hits(Vector2(-9, 70), Vector2(120, 70), { inner: true })).eql([0, 100]);
    expect(hits(Vector2(10, 30), Vector2(120, 30))).eql([80]);
    const next = random(11);
    for (let i = 0; i < 200; i++) {
      const from = Vector2(next(1, 99), next(61, 79));
      expect(world.raycastAny(from, Vector2(next(1, 99), next(61, 79)), { inner: true })).equal(undefined);
    }
  });

  it('is cast by either spelling', () => {
    const ends = [Vector2(-9, 9), Vector2(120, 9)];
    for (const suffix of ['', 'Any', 'All'])
      expect(world[`rayCast${suffix}`](...ends)).eql(world[`raycast${suffix}`](...ends));
  });
});
