import { expect } from '@open-wc/testing';
import { BoundingBox, BoundingCircle, Vector2 } from 'game-canvas';
import { Collider, ColliderShape, ForceField, Joint, World } from 'game-canvas/physics';
import { debugDraw } from 'game-canvas/physics-draw';
import { after, ball, box, DT, earth, G, grounded, one, points, random, run } from './scenes.js';

const summary = (events) => events.map(({ type, kind, a, b }) => `${type} ${kind} ${a.tag} ${b.tag}`);

describe('a world', () => {
  const start = grounded().addColliders(ball('a', 0, -100, 10), ball('b', 50, -100, 10), ball('b', 100, -100, 10));

  it('can be saved again after it was loaded and played on', () => {
    const reloaded = (world) => World.deserialise(JSON.parse(JSON.stringify(world.serialise())));
    expect(reloaded(reloaded(start).update(DT).state).hash).equal(start.update(DT).state.hash);
  });

  it('is unchanged by a delta of 0, and caps its catch-up', () => {
    expect(start.update(0).state).equal(start);
    expect(start.update(1000).state.time).closeTo(8 * DT, 1e-9);
  });

  it('presents poses between steps', () => {
    const world = World.empty()
      .addColliders(ball('a', 0, 0, 5, { velocity: Vector2(60, 0) }), ball('b', 0, 50, 5))
      .update(2.5 * DT).state;
    expect(one(world, 'a').position.x).closeTo(2, 1e-9);
    const drawn = world.present(
      ({ shapes }) => shapes[0].circle.x,
      ({ tag }) => tag === 'a',
    );
    expect(drawn).length(1);
    expect(drawn[0]).closeTo(1.5, 1e-9);
  });

  it('finds, modifies and removes by tag, id and place, and never reuses an id', () => {
    const ids = (world) => world.colliders.map(({ id }) => id);
    expect(start.findByTag('b').map(({ id }) => id)).eql([3, 4]);
    expect(start.modifyById(3, (it) => it.moveBy(1, 0)).findById(3).position.x).equal(51);
    expect(start.modifyAt(Vector2(100, -100), (it) => it.withTag('c')).findByTag('c')[0].id).equal(4);
    expect(ids(start.removeByTag('b'))).eql([1, 2]);
    expect(ids(start.removeAt(BoundingBox(-20, -120, 70, 40)))).eql([1, 4]);
    expect(ids(start.removeById(2).addColliders(ball('d', 0, 0, 1)))).eql([1, 3, 4, 5]);
    expect(ids(start.withColliders())).eql([]);
    expect(start.findById(3).position.x).equal(50);
  });

  it('lets a transient of one update take part in one step, at any frame rate', () => {
    for (const rate of [30, 60, 144, 240]) {
      for (let flash = 0; flash < 5; flash++) {
        let world = World.empty().addColliders(ball('target', 0, 0, 5));
        const blast = ball('blast', 0, 0, 20).makeStatic().makeSensor();
        const types = [];
        for (let frame = 0; frame < 20; frame++) {
          const { state, events } = world.update(1 / rate, frame === flash ? [blast] : []);
          types.push(...events.map(({ type }) => type));
          world = state;
        }
        expect(types, `frame ${flash} at ${rate} Hz`).eql(['ContactBegin', 'ContactEnd']);
      }
    }
  });

  it('teleports a transient that is left out of one update, at any frame rate', () => {
    for (let gap = 5; gap < 10; gap++) {
      let world = World.empty().addColliders(ball('coin', 200, 0, 5).makeStatic().makeSensor());
      for (let frame = 0; frame < 20; frame++) {
        const hero = ball('hero', frame < gap ? 0 : 400, 0, 8).makeStatic();
        const { state, events } = world.update(1 / 144, frame === gap ? [] : [hero]);
        expect(events, `a gap in frame ${gap}`).eql([]);
        world = state;
      }
    }
  });

  it('floats a sleeping body when a pool is put over it', () => {
    const dry = after(grounded().addColliders(box('crate', 0, -16, 32, 32)), 1);
    expect(one(dry, 'crate').isAsleep).equal(true);
    const flooded = dry.addColliders(box('pool', 0, -100, 400, 200).makeFluid());
    expect(one(after(flooded, 1), 'crate').position.y).below(-50);
  });

  it('steps the same when its filter queries a related world', () => {
    const row = Array.from({ length: 30 }, (_, i) => ball('ball', 21 * i, -9, 10));
    const older = grounded().addColliders(row.map((it) => it.moveBy(0, -900)));
    const world = older.modifyByTag('ball', (it) => it.moveBy(0, 900));
    const asking = world.withFilter(() => older.findAt(Vector2(0, 50)).length === 1);
    expect(after(asking, 0.1).hash).equal(after(world, 0.1).hash);
  });

  it('keeps a contact through a change of shape', () => {
    const reshaped = after(start, 2).modifyByTag('a', () =>
      Collider('a', [BoundingBox(-20, -10, 20, 10), BoundingBox(0, -10, 20, 10)]),
    );
    const { world, events } = run(reshaped, 1);
    expect(events).eql([]);
    expect(one(world, 'a').position.y).closeTo(-5, 0.1);
  });

  it('matches a fresh search for contacts after any run of edits', () => {
    const next = random(3);
    const touching = new Set();
    let world = World.empty({ sleep: false });
    for (let step = 0; step < 400; step++) {
      const id = Math.floor(next(1, world.nextId));
      world = world.addColliders(ball('a', next(0, 200), next(0, 200), next(5, 25), { sensor: true }));
      world = step % 3 ? world.modifyById(id, (it) => it.moveTo(next(0, 200), next(0, 200))) : world;
      world = world.removeWhere((it) => it.id === id - 1 || it.id < world.nextId - 30);
      const { state, events } = world.update(DT);
      world = state;
      for (const { type, a, b } of events) {
        const key = `${Math.min(a.id, b.id)} ${Math.max(a.id, b.id)}`;
        expect(touching.has(key)).equal(type === 'ContactEnd');
        touching[type === 'ContactEnd' ? 'delete' : 'add'](key);
      }
      const all = world.colliders.map(({ id, shapes }) => ({ id, circle: shapes[0].circle }));
      const expected = all.flatMap((a) =>
        all.filter((b) => a.id < b.id && a.circle.overlaps(b.circle)).map((b) => `${a.id} ${b.id}`),
      );
      expect([...touching].sort().join()).equal(expected.sort().join());
    }
  });
});

describe('contact events', () => {
  const drop = grounded().addColliders(ball('a', 7, -110, 10, { mass: 2 }));

  it('begin with the point, normal and impulse of the impact', () => {
    const { events } = run(drop, 2);
    expect(summary(events)).eql(['ContactBegin collision floor a']);
    const [{ points, normal, normalImpulse, pointImpulses }] = events;
    expect(points[0].distanceTo(Vector2(7, 0))).below(0.5);
    expect(normal).eql(Vector2(0, -1));
    expect(normalImpulse).closeTo(2 * Math.sqrt(2 * G * 100), 30);
    expect(pointImpulses).eql([normalImpulse]);
    expect(structuredClone(events[0]).b).eql({ id: 2, tag: 'a', shape: 0, group: 1 });
  });

  it('are filtered by tags, kind and phase, in the order asked for', () => {
    expect(run(drop.withContactEvents(), 1).events).eql([]);
    expect(run(drop.withContactEvents({ a: 'a', b: 'wall' }, { kind: 'sensor' }), 1).events).eql([]);
    const ongoing = (whileAsleep) =>
      run(drop.withContactEvents({ a: ['x', 'a'], phases: ['ongoing'], whileAsleep }), 3).events;
    expect(ongoing(false).length).within(20, 45);
    expect(ongoing(true).length).above(140);
    const last = ongoing(true).at(-1);
    expect([last.a.tag, last.normal.y]).eql(['a', 1]);
    expect(last.normalImpulse).closeTo(2 * G * DT, 0.01);
  });

  it('end when a body is removed', () => {
    const resting = after(drop, 2);
    expect(resting.contacts).length(1);
    expect(summary(run(resting.removeByTag('a'), 1).events)).eql(['ContactEnd collision floor a']);
  });

  it('come once for two colliders, however many of their pieces touch', () => {
    const chain = Collider(
      'floor',
      ColliderShape.Chain(Array.from({ length: 60 }, (_, i) => Vector2(i * 10, 0))),
    ).makeStatic();
    const { events } = run(
      earth().addColliders(chain, box('a', 20, -10, 25, 20, { friction: 0, velocity: Vector2(200, 0) })),
      2,
    );
    expect(summary(events)).eql(['ContactBegin collision floor a']);
  });

  it('come from sensors, within their margin and at any speed, and from fluids', () => {
    const pass = (gate, speed, ...others) =>
      summary(
        run(World.empty().addColliders(gate, others, ball('a', 0, 0, 2, { velocity: Vector2(speed, 0) })), 2).events,
      );
    const gate = (y) => box('gate', 100, y, 1, 20).makeStatic();
    const both = ['ContactBegin sensor gate a', 'ContactEnd sensor gate a'];
    expect(pass(gate(0).makeSensor(), 100)).eql(both);
    expect(pass(gate(0).makeSensor(), 20000)).eql(both);
    expect(pass(gate(20).makeSensor(5), 100)).eql([]);
    expect(pass(gate(20).makeSensor(9), 100)).eql(both);
    expect(pass(gate(0).makeFluid({ drag: 0 }), 100)).eql(['ContactBegin fluid gate a', 'ContactEnd fluid gate a']);
    expect(pass(gate(0).makeSensor(), 20000, box('wall', 80, 0, 1, 20).makeStatic())).eql([
      'ContactBegin collision wall a',
    ]);
  });
});

describe('debug drawing', () => {
  const marks = { BoxShape: 'o', PolygonShape: '#', LineShape: '-' };
  const world = after(
    grounded()
      .addColliders(ball('a', 0, -10, 10))
      .addJoints(Joint.Motor(null, 'a', { rate: 1 })),
    0.5,
  );
  const none = { shapes: false, joints: false, contacts: false };

  it('shows what its flags ask for', () => {
    const drawn = (flags) =>
      debugDraw(world, flags)
        .map((node) => marks[node.constructor.name])
        .join('');
    expect(drawn()).equal('#oo-o-');
    expect(drawn(none)).equal('');
    expect(drawn({ ...none, bounds: true })).equal('oo');
    expect(drawn({ ...none, centers: true })).equal('o-o-');
    expect(drawn({ ...none, centres: true })).equal('o-o-');
    expect(drawn({ ...none, velocities: true })).equal('o-');
  });
});

describe('bad input', () => {
  const world = World.empty().addColliders(ball('twin', 0, 0, 1), ball('twin', 9, 0, 1), ball('a', 20, 0, 1));
  const saved = after(grounded().addColliders(ball('a', 0, -1, 1)), 0.1).serialise();
  const cases = [
    [() => ball('ball', NaN, 0, 1), 'Collider "ball": the centre is (NaN, 0)'],
    [() => ball('ball', 0, 0, 0), 'Collider "ball": radius is 0'],
    [() => Collider('wall', BoundingBox(0, 0, -4, 1)), 'Collider "wall": width is -4'],
    [() => ball('ball', 0, 0, 1, { mass: 0 }), 'Collider "ball": mass is 0'],
    [() => ball('ball', 0, 0, 1).withRestitution(-1), 'Collider "ball": restitution is -1'],
    [() => Collider('a', ColliderShape.Polygon(points(0, 0, 9, 0, 0, 9), { radius: -1 })), 'radius is -1'],
    [() => Joint.Pulley('a', 'b', { groundA: Vector2.zero }), 'Joint.Pulley: groundB is undefined'],
    [() => Joint.Friction(null, 'a', {}), 'Joint.Friction: maxForce is undefined'],
    [() => world.explode(Vector2.zero, { impulse: 1 }), 'World.explode: radius is undefined'],
    [() => world.modifyByTag('a', (it) => it.withData({ hit() {} })).serialise(), 'the function in "hit" is not data'],
    [() => ball('ball', 0, 0, 1).withVelocity(Vector2(NaN, 0)), 'Collider "ball": velocity is (NaN, 0)'],
    [() => Collider('flat', ColliderShape.Polygon(points(0, 0, 1, 1, 2, 2))), 'Collider "flat": a polygon has no area'],
    [
      () => Collider('bow', ColliderShape.Outline(points(0, 0, 9, 9, 9, 0, 0, 9))),
      'Collider "bow": an outline crosses itself',
    ],
    [
      () => Collider('dot', ColliderShape.Segment(Vector2.one, Vector2.one)),
      'Collider "dot": a segment or chain has no length',
    ],
    [() => Collider('none', []), 'Collider "none": it has no shapes'],
    [() => Collider('odd', 7), 'Collider "odd": 7 is not a shape'],
    [() => world.addColliders(BoundingCircle(0, 0, 1)), 'is not a collider'],
    [() => world.addJoints(Joint.Pivot('a', 'ghost')), 'Joint.Pivot: there is no collider "ghost"'],
    [() => world.addJoints(Joint.Pivot('a', 'twin')), 'several colliders are tagged "twin"'],
    [() => world.addJoints(Joint.Weld('a', 'a')), 'both ends are the same'],
    [() => world.addJoints(structuredClone(Joint.Weld('a', null))), 'Make it with Joint'],
    [() => Joint.Angle('a', null, { min: 2, max: 1 }), 'min is 2 and max is 1'],
    [() => Joint.Distance('a', null, { min: Infinity }), 'min is Infinity and max is Infinity'],
    [() => Joint.Distance('a', null, { max: -1 }), 'max is -1'],
    [() => Collider('a', BoundingBox(0, 0, 1, 1), { oneWay: Vector2(0, 0) }), 'oneWay is (0, 0)'],
    [() => world.update(NaN), 'delta is NaN'],
    [() => world.addForces(Vector2(0, Infinity)), 'a force is (0, Infinity)'],
    [() => World.empty({ substeps: 0 }), 'substeps is 0'],
    [() => world.raycast(Vector2(0, 0), Vector2(NaN, 0)), 'the end is (NaN, 0)'],
    [() => world.withPreSolve(() => {}).serialise(), 'the pre-solve function is not data'],
    [() => world.addForceFields(ForceField.Custom((at) => at)).serialise(), 'a custom force field is not data'],
    [() => World.deserialise('{}'), 'not a saved world'],
    [() => World.deserialise({ ...saved, version: 99 }), 'saved in version 99'],
    [() => World.deserialise({ ...saved, pairs: [0, 7, 1, 2, 0] }), 'damaged'],
    [() => World.deserialise({ ...saved, settings: { ...saved.settings, substeps: 2 } }), 'damaged'],
    [() => World.deserialise({ ...saved, motion: saved.motion.slice(1) }), 'damaged'],
  ];
  for (const [attempt, message] of cases) it(`is refused: ${message}`, () => expect(attempt).throws(message));
});
