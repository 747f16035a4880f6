import { expect } from '@open-wc/testing';
import { Dice } from 'game-canvas';
import { Box, Collider, Collision, ContactMaterial, ConvexHull, ForceField, Joint } from 'game-canvas/physics3d';
import { PhysicsMaterial, Plane, Quaternion, Ray, Resistance, Sphere, Vector3, World } from 'game-canvas/physics3d';
import { CUBE, check, near, randomHull, randomRotation, randomVector, run, times } from './helpers.js';

const space = (...colliders) => World.empty().addColliders(...colliders);
const hanging = (...colliders) => space(...colliders).addForces(Vector3(0, -10, 0));
const onGround = (...colliders) => hanging(Collider('ground', Plane()), ...colliders);
const at = (x, y = 0, z = 0, options = {}) => ({ position: Vector3(x, y, z), ...options });
const one = (world, tag) => world.findByTag(tag)[0];
const after = (world, seconds, tag) => one(run(world, seconds).world, tag);

describe('the 3D world', () => {
  it('falls freely, whatever the frame rate', () => {
    const world = hanging(Collider('ball', Sphere(1)));
    near(after(world, 2, 'ball'), { position: { y: -20 }, velocity: { y: -20 } }, 0.05);
    const slowly = times(30, () => 1 / 15).reduce((next, delta) => next.update(delta).state, world);
    expect(slowly.hash).to.equal(run(world, 2).world.hash);
    expect(world.update(0).state).to.equal(world);
  });

  it('draws bodies between steps', () => {
    const world = space(Collider('ball', Sphere(1), { velocity: Vector3(60, 0, 0) }));
    near(one(world.update(1.25 / 60).state, 'ball'), { position: { x: 1 }, interpolated: { position: { x: 0.25 } } });
  });

  it('bounces a ball and a flat box to the height that restitution gives', () => {
    for (const shape of [Sphere(0.5), Box(1)]) {
      const heights = [];
      const world = onGround(Collider('it', shape, at(0, 5.5, 0, { restitution: 0.8 })));
      run(world, 2.2, (next) => heights.push(one(next, 'it').position.y - 0.5));
      near(Math.max(...heights.slice(70)), 5 * 0.64, 0.15);
    }
  });

  it('keeps momentum and angular momentum through a glancing blow', () => {
    const momenta = (world) =>
      world.colliders
        .map(({ position, rotation, velocity, angularVelocity, mass, inertia }) => [
          velocity.scaleBy(mass),
          position
            .cross(velocity)
            .scaleBy(mass)
            .add(angularVelocity.scaleBy(inertia[0] * rotation.dot(rotation))),
        ])
        .reduce((a, b) => [a[0].add(b[0]), a[1].add(b[1])]);
    const world = space(
      Collider('a', Box(1), at(-2, 0.6, 0.3, { velocity: Vector3(3, 0, 0), mass: 2, restitution: 0.5 })),
      Collider('b', Box(1), { rotation: Quaternion(1, 2, 3, 4) }),
    );
    const next = run(world, 2).world;
    expect(one(next, 'b').angularVelocity.length).to.be.above(0.5);
    near(momenta(next)[0], momenta(world)[0]);
    near(momenta(next)[1], momenta(world)[1], 0.05);
  });

  it('holds a box on a slope up to the angle of friction, and rolls a ball at five sevenths', () => {
    const slope = (shape, tangent, options) =>
      space(Collider('ground', Plane(), options), Collider('it', shape, at(0, 0.5, 0, options))).addForces(
        Vector3(6 * tangent, -10, 8 * tangent),
      );
    near(after(slope(Box(1), 0.58), 2, 'it').position, Vector3(0, 0.5, 0), 0.01);
    near(after(slope(Box(1), 0.7), 2, 'it').velocity, Vector3(1.2, 0, 1.6), 0.05);
    near(after(slope(Box(1), 0.7, { staticFriction: 0.8 }), 2, 'it').velocity, Vector3.zero, 0.01);
    near(after(slope(Sphere(0.5), 0.35), 2, 'it').velocity.length, 5, 0.05);
    near(after(slope(Sphere(0.5), 0.1, { rollingFriction: 0.2 }), 2, 'it').velocity.length, 0, 0.01);
  });

  it('stands a stack of ten boxes for a minute, even askew and never asleep', () => {
    const dice = Dice.fromSeed(3);
    for (const skew of [0, 0.1]) {
      const boxes = times(10, (i) =>
        Collider('box', Box(1), {
          position: randomVector(dice, skew).withY(0.5 + i * (1 + skew / 10)),
          rotation: Quaternion.fromAxisAngle(Vector3.unitY, dice.rollFloat(-5, 5) * skew),
          canSleep: false,
        }),
      );
      const top = run(onGround(...boxes), 60).world.colliders.at(-1);
      near(top.position, boxes[9].position.withY(9.5), 0.1);
      near(top.velocity.length, 0, 0.005);
    }
  });

  it('settles a heap of hulls, spheres and compounds without overlap', () => {
    const dice = Dice.fromSeed(4);
    const bell = [Sphere(0.3, Vector3(-0.5, 0, 0)), Box(1, 0.2, 0.2), Sphere(0.3, Vector3(0.5, 0, 0))];
    const bodies = times(60, (i) =>
      Collider(i, i % 10 === 0 ? bell : i % 10 === 1 ? Sphere(0.4) : randomHull(dice), {
        position: randomVector(dice, 1.5).withY(1 + i / 2),
        rotation: randomRotation(dice),
        angularVelocity: randomVector(dice, 8),
        rollingFriction: 0.1,
      }),
    );
    const ground = Collider('ground', Box(200, 1, 200), at(0, -0.5, 0, { type: 'static', rollingFriction: 0.1 }));
    const { colliders } = run(hanging(ground, ...bodies), 20).world;
    expect(colliders.filter((body) => body.isAsleep)).to.have.length(60);
    const shapes = colliders.map((body) => body.shapes);
    shapes.forEach((first, i) => {
      for (const a of first)
        for (const b of shapes.slice(0, i).flat()) near(Collision.between(a, b)?.depth ?? 0, 0, 0.02);
    });
  });

  it('collides two hulls from an unwelded mesh', () => {
    const corners = [0, 3, 5, 6].map((index) => CUBE[index]);
    const hull = ConvexHull.fromMesh([0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3].map((index) => corners[index]));
    const { world, events } = run(onGround(Collider('a', hull, at(0, 2)), Collider('b', hull, at(0.1, 5))), 8);
    expect(events.some(({ a, b }) => a.tag === 'a' && b.tag === 'b')).to.equal(true);
    for (const tag of ['a', 'b']) near(one(world, tag).position.y, 1 / Math.sqrt(3), 0.01);
  });

  it('stops fast bodies at a thin wall, and slides a box over the joins of a tiled floor', () => {
    const wall = Collider('wall', Box(0.02, 10, 10), at(20)).makeStatic();
    for (const shape of [Sphere(0.1), Box(0.2)]) {
      expect(
        after(space(wall, Collider('shot', shape, { velocity: Vector3(700, 9, 0) })), 0.2, 'shot').position.x,
      ).to.be.below(20);
    }
    const tiles = times(20, (i) => Collider('tile', Box(1, 1, 3), at(i, -0.5)).makeStatic());
    for (const shape of [Box(0.8), Sphere(0.4)]) {
      for (const velocity of [Vector3(0.4, 0, 0), Vector3(7, 0, 0)]) {
        const world = hanging(...tiles, Collider('puck', shape, at(0, 0.4, 0, { friction: 0, velocity })));
        near(after(world, 2, 'puck'), { velocity, position: { y: 0.4 } }, 0.01);
      }
    }
  });

  it('parts bodies that are made overlapping gently', () => {
    const { world } = run(space(Collider('a', Box(1)), Collider('b', Box(1))), 2);
    expect(one(world, 'a').position.distanceTo(one(world, 'b').position)).to.be.above(0.99);
    expect(one(world, 'a').velocity.length).to.be.below(0.5);
  });

  it('weighs several shapes as one body, in any units', () => {
    const halves = [-1, 1].map((x) => Box(2).moveTo(Vector3(5 + x, 0, 0)));
    const body = Collider('bar', halves, { density: 3 });
    near(body, { mass: 48, position: Vector3(5, 0, 0), inertia: Box(4, 2, 2).inertia(48) });
    near(one(World.empty({ unitsPerMetre: 2 }).addColliders(body), 'bar').mass, 6);
    near(body.applyImpulse(Vector3(0, 48, 0), Vector3(6, 0, 0)), { velocity: { y: 1 }, angularVelocity: { z: 0.6 } });
    near(after(onGround(body.moveBy(Vector3(0, 3, 0))), 3, 'bar').bounds.min, Vector3(3, 0, -1), 0.01);
  });

  it('carries a box on a kinematic platform, which nothing moves', () => {
    const lift = Collider('lift', Box(4, 1, 4), { type: 'kinematic', velocity: Vector3(1, 0.5, 0) });
    const { world } = run(hanging(lift, Collider('box', Box(1), at(0, 1))), 2);
    near(one(world, 'lift').position, Vector3(2, 1, 0));
    near(one(world, 'box').velocity, Vector3(1, 0.5, 0), 0.01);
  });

  it('sleeps, and wakes when hit or when its support goes', () => {
    const { world } = run(onGround(Collider('low', Box(1), at(0, 0.5)), Collider('high', Box(1), at(0, 1.5))), 2);
    expect(one(world, 'high').isAsleep).to.equal(true);
    expect(run(world, 1).world.hash).to.equal(world.hash);
    near(after(world.removeByTag('low'), 2, 'high').position.y, 0.5, 0.01);
    const ball = Collider('ball', Sphere(0.3), at(-2, 0.6, 0, { velocity: Vector3(20, 0, 0) }));
    expect(after(world.addColliders(ball), 0.2, 'high').isAsleep).to.equal(false);
    expect(
      after(
        world.modifyByTag('ground', (it) => it.moveBy(Vector3(0, -9, 0))),
        1,
        'high',
      ).position.y,
    ).to.be.below(-3);
  });

  it('applies force fields, forces and resistance', () => {
    const moon = Collider('it', Sphere(0.1), at(4, 0, 0, { velocity: Vector3(0, 0, 2) }));
    near(
      after(space(moon).addForceFields(ForceField.Attractor(Vector3.zero, 16)), 2 * Math.PI, 'it').position,
      Vector3(-4, 0, 0),
      0.15,
    );
    expect(after(space(moon).addForceFields(ForceField.Repeller(Vector3.zero, 16)), 1, 'it').velocity.x).to.be.above(
      0.7,
    );
    const fields = [
      ForceField.Constant(Vector3(0, 0, 1)),
      ForceField.Custom(() => Vector3.unitY),
      ForceField.Constant(Vector3.one, { mask: 2 }),
    ];
    near(after(space(moon).addForceFields(...fields), 1, 'it').velocity, Vector3(0, 1, 3));
    near(after(space(moon).withResistance(Resistance(1)), 1, 'it').velocity.z, 2 / Math.E, 1e-4);
    const driven = Collider('it', Sphere(1), { mass: 5, force: Vector3(10, 0, 0), torque: Vector3(0, 2, 0) });
    near(after(space(driven), 1, 'it'), { velocity: { x: 2 }, angularVelocity: { y: 1 } });
  });

  it('lets a contact material override the mix', () => {
    const [ice, steel] = [PhysicsMaterial('ice'), PhysicsMaterial('steel')];
    const world = hanging(
      Collider('rink', Plane(), ice),
      Collider('it', Box(1), at(0, 0.5, 0, { ...steel, velocity: Vector3(3, 0, 0) })),
    );
    near(after(world, 1, 'it').velocity.x, 0, 0.01);
    near(after(world.addContactMaterials(ContactMaterial(ice, steel, { friction: 0.1 })), 1, 'it').velocity.x, 2, 0.02);
  });

  it('filters by group, by tag and by pair', () => {
    const world = onGround(Collider('it', Box(1), at(0, 0.5)));
    const falls = (next) => after(next, 1, 'it').position.y < 0;
    const disabled = world.disableCollision('it', 'ground');
    expect([world, disabled.enableCollision('ground', 'it')].map(falls)).to.eql([false, false]);
    expect(disabled.disableCollision('ground', 'it').serialise()).to.eql(disabled.serialise());
    const masked = world.modifyByTag('it', (it) => it.withOptions({ mask: 2 }));
    expect([disabled, masked, world.withFilter((a) => a !== 'it')].map(falls)).to.eql([true, true, true]);
  });

  it('reports each beginning and end once', () => {
    const gate = Collider('gate', Box(3, 0.5, 3), at(0, 3))
      .makeStatic()
      .makeSensor();
    const feet = [-1, 1].map((x) => Box(0.5).moveTo(Vector3(x, 5.25, 0)));
    const start = onGround(gate, Collider('it', feet, { mass: 2 }));
    const { world, events } = run(start, 3);
    const summary = (list) => list.map(({ type, kind, a, b }) => `${type} ${kind} ${a.tag} ${b.tag}`);
    expect(summary(events)).to.eql([
      'ContactBegin3D sensor gate it',
      'ContactEnd3D sensor gate it',
      'ContactBegin3D collision ground it',
    ]);
    near(events[2], { normal: Vector3.unitY, points: { length: 8 } });
    expect(summary(run(world.removeByTag('it'), 1).events)).to.eql(['ContactEnd3D collision ground it']);

    const chosen = run(start.withContactEvents({ a: 'it', b: 'ground', phases: ['ongoing'] }), 1.3).events;
    expect(new Set(summary(chosen))).to.eql(new Set(['ContactOngoing3D collision it ground']));
    near(chosen.at(-1), { normal: { y: -1 }, normalImpulse: 20 / 60 }, 0.01);
  });

  it('reports a contact as it now is, in the order of the filter that wants the phase', () => {
    const summary = (world) =>
      world.update(1 / 60).events.map(({ type, kind, a, b }) => `${type} ${kind} ${a.tag} ${b.tag}`);
    const start = onGround(Collider('it', Box(1), at(0, 0.49)));
    const ordered = start.withContactEvents({ a: 'ground', phases: ['end'] }, { a: 'it', phases: ['begin'] });
    expect(summary(ordered)).to.eql(['ContactBegin3D collision it ground']);

    const landed = start.update(1 / 60).state;
    expect(summary(landed.modifyByTag('it', (it) => it.makeSensor().moveBy(0, -0.1, 0)))).to.eql([
      'ContactEnd3D collision ground it',
      'ContactBegin3D sensor ground it',
    ]);
    const lit = landed
      .modifyByTag('it', (it) => it.withTag('lit'))
      .withContactEvents({ a: 'lit', phases: ['ongoing'] });
    expect(summary(lit)).to.eql(['ContactOngoing3D collision lit ground']);
  });

  it('hangs a body from the lone anchor of a distance joint, and knows a new collider by its tag', () => {
    const bob = Collider('bob', Sphere(0.2), at(2, 5));
    const [joint] = hanging(bob).addJoints(Joint.Distance(null, bob, { anchor: Vector3(0, 5, 0) })).joints;
    near(joint, { anchorA: Vector3(0, 5, 0), anchorB: Vector3(2, 5, 0), min: 2, max: 2 });
  });

  it('casts rays from near to far, nearest first', () => {
    const world = space(
      Collider('far', Box(2).moveTo(Vector3(9, 9, 9)), at(10)),
      Collider('near', Sphere(1), at(3, 0, 0, { group: 2 })),
      Collider('wall', Plane(Vector3(-1, 0, 0), Vector3(20, 0, 0))),
      Collider('mist', Box(1), at(6)).makeSensor(),
    );
    const hits = (options) =>
      world.raycastAll(Ray(Vector3.zero, Vector3.unitX), options).map((hit) => `${hit.collider.tag} ${hit.distance}`);
    expect(hits()).to.eql(['near 2', 'far 9', 'wall 20']);
    expect(hits({ near: 2.5, far: 19, sensors: true })).to.eql(['mist 5.5', 'far 9']);
    expect([hits({ mask: 2 }), hits({ tag: 'wall' })]).to.eql([['near 2'], ['wall 20']]);
    near(world.raycast(Ray(Vector3(10, 5, 0), Vector3(0, -1, 0))), { point: Vector3(10, 1, 0), face: 2, shape: 0 });
    expect(world.findAt(Vector3(10.9, 0, 0)).map(({ tag }) => tag)).to.eql(['far']);
    expect(hits({ where: ({ type }) => type === 'static' })).to.eql(['wall 20']);
    expect([{}, { sensors: false }].map((filter) => world.findAt(Vector3(6, 0, 0), filter).length)).to.eql([1, 0]);
    expect(() => world.raycast(Vector3.zero, Vector3.unitX)).to.throw('not a ray');
  });

  it('tells its time and rules, and moves things by a vector or by coordinates', () => {
    const { world } = run(
      hanging(
        Collider('it', Box(1).moveTo(1, 2, 3))
          .moveBy(1, 0, 0)
          .makeStatic(),
      ),
      0.5,
    );
    near(world, {
      time: 0.5,
      forces: [{ y: -10 }],
      resistance: { linear: 0 },
      colliders: [{ position: Vector3(2, 2, 3) }],
    });
    expect(() => world.withResistance({ linear: NaN })).to.throw('linear is NaN');
    expect(() => Collider('it', Box(1)).moveTo(1, 2)).to.throw('position is (1, 2, undefined)');
  });

  it('lets a force field step another world', () => {
    const start = onGround(Collider('it', Box(1), at(0, 1)));
    const other = hanging(Collider('ball', Sphere(1)));
    const field = ForceField.Custom(() => (other.update(1 / 60), Vector3.zero));
    expect(run(start.addForceFields(field), 1).world.hash).to.equal(run(start, 1).world.hash);
  });

  it('saves as plain data, reads it in any order of keys, and refuses it with any part lost or changed', () => {
    const start = onGround(Collider('it', Box(1), at(0, 0.5))).addJoints(Joint.Distance(null, 'it', { max: Infinity }));
    const { world } = run(start, 0.1);
    const saved = world.serialise();
    const text = JSON.stringify(saved);
    expect(saved.forces[0].constructor).to.equal(Object);
    const reversed = (_, it) => (it?.constructor === Object ? Object.fromEntries(Object.entries(it).reverse()) : it);
    const loaded = World.deserialise(JSON.parse(text, reversed));
    expect([loaded.hash, loaded.time, loaded.joints]).to.eql([world.hash, world.time, world.joints]);

    let parts = 0;
    JSON.parse(text, (_, value) => (parts++, value));
    for (let part = 2; part < parts - 1; part++) {
      for (const damage of [undefined, 12345]) {
        let seen = 0;
        const data = JSON.parse(text, (_, value) => (seen++ === part ? damage : value));
        expect(() => World.deserialise(data), `part ${part}`).to.throw('damaged');
      }
    }
    expect(() => space(Collider({ onHit() {} }, Box(1))).serialise()).to.throw('the function in "onHit" is not data');
  });

  it('refuses bad input, naming the collider', () => {
    expect(() => Collider('die', Box(1), { mass: -1 })).to.throw('Collider "die": mass is -1');
    expect(() => Collider('die', Box(1), { velocity: { x: 1, y: 2 } })).to.throw(
      '"die": velocity is (1, 2, undefined)',
    );
    expect(() => Collider('die', Box(1), { rotation: 1 })).to.throw('"die": rotation is');
    expect(() => Collider('die', [])).to.throw('"die": it needs a 3D shape');
    expect(() => Collider('floor', Plane()).makeDynamic()).to.throw('"floor": a plane is endless');
    expect(() => space().addJoints(Joint.Pivot('die', null))).to.throw(
      'Joint.Pivot: no collider in the world has the tag "die"',
    );
    expect(() => space().update(NaN)).to.throw('delta is NaN');
    expect(() =>
      onGround()
        .withFilter(() => true)
        .serialise(),
    ).to.throw('the filter function is not data');
    expect(() => World.deserialise({ ...onGround().serialise(), version: 9 })).to.throw('saved in version 9');
    expect(() => World.deserialise({ ...onGround().serialise(), ids: [] })).to.throw('damaged');
  });
});

describe('3D joints', () => {
  it('swings a pendulum with the period of its length, on a point or a rod', () => {
    const bob = Collider('bob', Sphere(0.02), at(0.15, -Math.sqrt(6.25 - 0.0625), 0.2));
    for (const joint of [Joint.Pivot(null, 'bob', { anchor: Vector3.zero }), Joint.Distance(null, 'bob')]) {
      const world = hanging(bob).addJoints(joint);
      near(after(world, Math.PI / 4, 'bob').position, Vector3(0, -2.5, 0), 0.01);
      near(after(world, Math.PI, 'bob').position, bob.position, 0.01);
    }
  });

  it('lets a rope go slack, and stretches a spring by g over omega squared', () => {
    const bob = hanging(Collider('bob', Sphere(0.1), at(0, -1)));
    const rope = bob.addJoints(Joint.Distance(null, 'bob', { max: 3, tag: 'rope' }));
    near(after(rope, 0.5, 'bob').position.y, -2.25, 0.02);
    const { world } = run(rope, 3);
    near(one(world, 'bob').position.y, -3, 0.01);
    near(after(world.modifyJoints('rope', { max: 4 }), 2, 'bob').position.y, -4, 0.01);
    const [joint] = world.findJoints('rope');
    expect(joint).to.deep.include({ id: 1, kind: 'Distance', tag: 'rope', max: 3, a: null, b: { id: 1, tag: 'bob' } });
    near(joint, { anchorA: Vector3.zero, anchorB: Vector3(0, -3, 0) }, 0.01);
    expect(
      world
        .removeJoints(joint)
        .addJoints(Joint.Weld(null, 'bob'))
        .joints.map(({ id }) => id),
    ).to.eql([2]);
    expect(after(world.removeJoints('rope'), 1, 'bob').position.y).to.be.below(-7);
    const spring = bob.addJoints(Joint.Distance(null, 'bob', { frequency: 1 }));
    near(after(spring, 4, 'bob').position.y, -1 - 10 / (2 * Math.PI) ** 2, 0.01);
  });

  it('turns a door only about its hinge, and drives it with a motor', () => {
    const door = hanging(Collider('door', Box(2, 2, 0.1), at(1)));
    const hinged = (options) => door.addJoints(Joint.Hinge(null, 'door', { anchor: Vector3.zero, ...options }));
    near(
      after(hinged({ rate: Math.PI / 2 }), 1, 'door'),
      { position: Vector3(0, 0, -1), angularVelocity: Vector3(0, Math.PI / 2, 0) },
      0.02,
    );
    const { mass, inertia } = one(door, 'door');
    near(after(hinged({ rate: 9, maxTorque: 0.5 }), 1, 'door').angularVelocity.y, 0.5 / (inertia[4] + mass), 0.02);
  });

  it('moves locked bodies as one, and drops the joint with a body', () => {
    const world = onGround(
      Collider('a', Box(1), at(0, 3, 0, { angularVelocity: Vector3(3, 4, 5) })),
      Collider('b', Box(1), at(0.9, 3.2, 0, { rotation: Quaternion(1, 0, 1, 3) })),
    ).addJoints(Joint.Weld('a', 'b'));
    const corner = (next) => one(next, 'a').toLocal(one(next, 'b').toWorld(Vector3(0.5)));
    run(world, 4, (next) => near(corner(next), corner(world), 0.03));
    expect(world.removeByTag('a').joints).to.eql([]);
  });

  it('keeps a swinging chain together', () => {
    const links = times(15, (i) =>
      Collider(i, Box(0.5, 0.1, 0.1), at(0.25 + i / 2, 0, 0, { velocity: Vector3(0, 0, i / 4) })),
    );
    const joints = times(15, (i) => Joint.Pivot(i ? i - 1 : null, i, { anchor: Vector3(i / 2, 0, 0) }));
    run(hanging(...links).addJoints(...joints), 6, (next) =>
      check(one(next, 14).position.length < 7.5, 'the chain stretched'),
    );
  });
});
