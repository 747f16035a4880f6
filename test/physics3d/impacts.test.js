import { expect } from '@open-wc/testing';
import { Box, Collider, ConvexHull, Joint, Plane, Sphere, Vector3, World } from 'game-canvas/physics3d';
import { random, retainedBytes } from '../physics/scenes.js';
import { run, times } from './helpers.js';

const earth = () => World.empty().addForces(Vector3(0, -10, 0));
const vectors = (next) => (size) => Vector3(next(-size, size), next(-size, size), next(-size, size));
const tiles = (count) =>
  times(count, (i) =>
    Collider('tile', Box(1), { type: 'static', position: Vector3((i % 20) - 4, -0.5, Math.floor(i / 20) - 4) }),
  );
const LONERS = { group: 2, mask: 1 };

describe('3D impacts', () => {
  it('keep spinning hulls within 3 cm of the floor', () => {
    const vector = vectors(random(1));
    for (const floor of [Plane(), Box(200, 1, 200).moveBy(0, -0.5, 0)]) {
      const hulls = times(24, (i) => {
        const shape = i % 3 ? ConvexHull.fromPoints(times(12, () => vector(0.9))) : Box(2, i % 2 ? 1 : 0.2, 1);
        return Collider('hull', shape, {
          ...LONERS,
          position: Vector3(0, 3, 0),
          angularVelocity: vector(25),
          restitution: (i % 2) * 0.4,
        });
      });
      run(earth().addColliders(Collider('floor', floor).makeStatic(), hulls), 1.5, (world) => {
        for (const { bounds } of world.findByTag('hull')) expect(bounds.min.y).above(-0.03);
      });
    }
  });

  it('deflect nothing that lands on flush tiles', () => {
    const next = random(2);
    const options = { ...LONERS, velocity: Vector3(4.7, 0, 0), friction: 0 };
    const dropped = times(60, (i) =>
      Collider('a', i % 2 ? Sphere(0.25) : Box(0.5), {
        ...options,
        position: Vector3(next(0, 4), next(1, 5), next(-2, 2)),
      }),
    );
    for (const { velocity } of run(earth().addColliders(tiles(200), dropped), 1.3).world.findByTag('a')) {
      expect(Math.abs(velocity.x - 4.7) + Math.abs(velocity.z)).below(0.05);
    }
  });

  it('trip a thin sensor at 30 m/s, even when struck or bounced within the step', () => {
    const gate = Collider('gate', Box(0.02, 2, 2), { type: 'static', sensor: true });
    const start = World.empty().withContactEvents({ a: 'gate', b: 'ball' }).addColliders(gate);
    const wall = Collider('wall', Box(0.2, 2, 2), { type: 'static', position: Vector3(0.2, 0, 0) });
    for (let i = 0; i < 30; i++) {
      const shot = { position: Vector3(-3 - i / 60, 0, 0), velocity: Vector3(30, 0, 0) };
      for (const colliders of [
        [Collider('ball', i % 2 ? Sphere(0.15) : Box(0.2), shot)],
        [Collider('ball', Sphere(0.05), { ...shot, restitution: 1 }), wall],
        [Collider('ball', Sphere(0.05, Vector3(-0.2, 0, 0))), Collider('cue', Sphere(0.05), { ...shot, density: 20 })],
      ]) {
        const { events } = run(start.addColliders(colliders), 0.3);
        expect(
          events.map(({ type }) => type),
          `lane ${i}`,
        ).eql(['ContactBegin3D', 'ContactEnd3D']);
      }
    }
  });
});

describe('3D energy', () => {
  const ELASTIC = { restitution: 1, friction: 0 };
  const room = [Vector3.unitX, Vector3.unitY, Vector3.unitZ].flatMap((axis) =>
    [1, -1].map((side) => Collider('wall', Plane(axis.scaleBy(side), axis.scaleBy(-3 * side)), ELASTIC)),
  );
  const energyOf = (world) =>
    world.findByTag('a').reduce((sum, { mass, inertia, position, velocity, rotation, angularVelocity }) => {
      const { x, y, z } = rotation.inverse.rotate(angularVelocity);
      const spinning = inertia[0] * x * x + inertia[4] * y * y + inertia[8] * z * z;
      return sum + (mass * velocity.length ** 2 + spinning) / 2 + mass * 10 * world.forces.length * (position.y + 3);
    }, 0);
  const vector = vectors(random(3));
  const thrown = (shape, position) =>
    Collider('a', shape, { ...ELASTIC, position, velocity: vector(9), angularVelocity: vector(6) });
  const scenes = {
    '20 balls': World.empty().addColliders(
      times(20, (i) => thrown(Sphere(0.4), Vector3((i % 5) - 2, Math.floor(i / 5) - 2, 0))),
    ),
    'a spinning brick': World.empty().addColliders(thrown(Box(1, 0.5, 0.3))),
    'a spinning cube under gravity': earth().addColliders(thrown(Box(1))),
  };
  for (const [name, scene] of Object.entries(scenes)) {
    it(`stays between 90% and 105% for ${name} in an elastic room`, () => {
      run(scene.addColliders(room), 10, (world) => expect(energyOf(world) / energyOf(scene)).within(0.9, 1.05));
    });
  }

  it('is not made by an undamped weld', () => {
    const start = World.empty()
      .addColliders(
        Collider('a', Box(0.5), {
          position: Vector3(2, 0, 0),
          velocity: Vector3(0, 12, 0),
          angularVelocity: Vector3(0, 0, 12),
        }),
      )
      .addJoints(Joint.Weld(null, 'a', { anchor: Vector3.zero, frequency: 2, damping: 0 }));
    run(start, 4, (world) => expect(energyOf(world) / energyOf(start)).below(1.05));
  });
});

describe('static 3D bodies', () => {
  const balls = times(10, (i) => Collider('ball', Sphere(0.3), { position: Vector3(i, 2, 0), restitution: 1 }));

  it('add nothing to the memory that a step keeps', () => {
    const keptBy = (count) => {
      let { world } = run(earth().addColliders(tiles(count), balls), 0.1);
      return retainedBytes(times(60, () => (world = world.update(1 / 60).state)));
    };
    expect(keptBy(2000)).below(1.05 * keptBy(200));
  });

  it('are met as they are after an edit, and as they were by an older world', () => {
    const { world } = run(earth().addColliders(tiles(200), balls), 0.1);
    const hash = run(world, 1).world.hash;
    const lowered = run(
      world.modifyByTag('tile', (it) => it.moveBy(0, -4, 0)),
      1.2,
    ).world;
    for (const { position } of lowered.findByTag('ball')) expect(position.y).within(-3.7, 0);
    expect(run(world, 1).world.hash).equal(hash);
    expect(run(World.deserialise(world.serialise()), 1).world.hash).equal(hash);
  });
});

describe('3D names', () => {
  it('take either spelling of a motor limit', () => {
    const door = World.empty().addColliders(Collider('door', Box(1), { data: 7 }));
    const old = door.addJoints(Joint.Hinge(null, 'door', { tag: 'j', rate: 9, maxTorque: 0.5 }));
    expect(run(door.addJoints(Joint.Hinge(null, 'door', { rate: 9, maxForce: 0.5 })), 1).world.hash).equal(
      run(old, 1).world.hash,
    );
    expect(old.modifyJoints('j', { maxForce: 2 }).modifyJoints('j', { rate: 1 }).joints[0]).include({
      maxForce: 2,
      maxTorque: 2,
    });
    expect(door.colliders[0].data).equal(7);
  });
});
