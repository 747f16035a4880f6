import { expect } from '@open-wc/testing';
import { Box, Collider, Joint, Plane, Sphere, Vector3, World } from 'game-canvas/physics3d';
import { adapter3d } from '../../src/physics/3d/worker-adapter.js';
import { answerer, requestFor, resultOf } from '../../src/physics/worker/protocol.js';
import { random, retainedBytes } from '../physics/scenes.js';
import { run, times } from './helpers.js';

/** Stacks of two. */
const crates = (count, tag = 'crate') =>
  times(count, (i) =>
    Collider(tag, Box(0.5), { position: Vector3((i >> 1) % 6, 0.25 + 0.5 * (i % 2), Math.floor(i / 12)) }),
  );
const yard = (...colliders) =>
  World.empty()
    .addForces(Vector3(0, -10, 0))
    .addColliders(Collider('floor', Plane(), { type: 'static' }), ...colliders);
/** Welds each stack of `crates`, and pins every third to the floor or the world. Ids start after the floor's. */
const joined = (world, count) =>
  world.addJoints(
    times(count / 2, (i) => Joint.Weld({ id: 2 + 2 * i }, { id: 3 + 2 * i }, { tag: `weld ${i % 4}` })),
    times(Math.floor(count / 6), (i) => Joint.Pivot(i % 2 ? 'floor' : null, { id: 2 + 6 * i }, { collide: true })),
  );
const bouncer = Collider('ball', Sphere(0.3), { position: Vector3(-5, 2, 0), restitution: 1 });

describe('sleeping 3D bodies', () => {
  for (const [kind, prepare] of Object.entries({ loose: (world) => world, joined })) {
    it(`add nothing to the memory that a step keeps, when ${kind}`, () => {
      const keptBy = (count) => {
        const swing = Collider('swing', Sphere(0.3), { position: Vector3(-9, 5, 0) });
        const start = prepare(yard(crates(count), bouncer, swing), count);
        let { world } = run(start.addJoints(Joint.Pivot(null, 'swing', { anchor: Vector3(-11, 5, 0) })), 2);
        return retainedBytes(times(30, () => (world = world.update(1 / 60).state)));
      };
      expect(keptBy(400)).below(1.05 * keptBy(40));
    });
  }

  it('are met at once by another sleeper that is thrown or moved into them', () => {
    const { world } = run(yard(crates(48), bouncer), 2);
    for (const edit of [(it) => it.withVelocity(Vector3(60, 0, 0)), (it) => it.moveBy(0.7, 0, 0)]) {
      const edited = world.modifyById(3, edit);
      const [actual, expected] = [edited, World.deserialise(edited.serialise())].map((it) => it.update(1 / 60).state);
      expect(actual.findById(5).isAsleep).equal(false);
      expect(actual.hash).equal(expected.hash);
    }
  });

  it('follow a far body that they are joined to, once it moves', () => {
    const crane = Collider('crane', Box(0.2), { type: 'kinematic', position: Vector3(0, 20, 0) });
    const { world } = run(yard(crates(48), crane, bouncer).addJoints(Joint.Distance('crane', { id: 3 })), 2);
    expect(world.state.sleeping).length(24);
    const lifting = world.modifyByTag('crane', (it) => it.withVelocity(Vector3(0, 1, 0)));
    expect(run(lifting, 1).world.findById(3).position.y).closeTo(1.75, 0.05);
  });

  it('give the same bits and events as if every step had visited them', () => {
    for (let seed = 1; seed <= 9; seed++) {
      const next = random(seed);
      const place = (y) => Vector3(next(0, 5), y, next(0, 3));
      const crate = () => 2 + Math.floor(next(0, 48));
      const tiles = times(seed % 2 ? 20 : 2, (i) =>
        Collider('tile', Box(0.4).moveBy(i, 0.2, 0.45), { type: 'static' }),
      );
      const gate = Collider('gate', Box(1), { type: 'static', sensor: true, position: place(0.5) });
      const add = (collider) => (world) => world.addColliders(collider);
      const edits = [
        () => add(Collider('shot', Sphere(0.2), { position: place(2), velocity: Vector3(0, -20, 0) })),
        () => add(Collider('wall', Box(0.3), { type: 'static', position: place(0.2) })),
        () => add(Collider('ghost', Sphere(0.1), { sensor: true, position: place(2), force: Vector3(0, -200, 0) })),
        (id) => (world) => world.removeById(id),
        (id) => (world) => world.modifyById(id, (it) => it.moveBy(0.3, 0.1, 0)),
        (id) => (world) => (world.findById(id) ? world.addJoints(Joint.Pivot(null, { id })) : world),
        (id) => (world) => world.modifyJoints(`weld ${id % 4}`, { active: id % 3 === 0 }),
        (id) => (world) => world.removeJoints(`weld ${id % 4}`),
        () => (world) => world.removeByTag('ghost').modifyByTag('tile', (it) => it.moveBy(0, 0, 0.05)),
      ];
      const filter = { phases: seed % 3 ? ['begin', 'end'] : ['begin', 'ongoing', 'end'] };
      let [world, plain] = times(2, () => yard(crates(48), tiles, gate, bouncer).withContactEvents(filter));
      if (seed > 4) [world, plain] = [joined(world, 48), joined(plain, 48)];
      let mostAside = 0;
      for (let step = 1; step <= 480; step++) {
        if (step >= 70 && step % 35 === 0) {
          const edit = edits[(seed + step / 35) % edits.length](crate());
          [world, plain] = [edit(world), edit(plain)];
        }
        // Changing the filters puts every island back.
        const [actual, expected] = [world.update(1 / 60), plain.withContactEvents(filter).update(1 / 60)];
        [world, plain] = [actual.state, expected.state];
        expect(JSON.stringify(actual.events), `seed ${seed}, step ${step}`).equal(JSON.stringify(expected.events));
        if (step % 10 === 0) expect(world.hash, `seed ${seed}, step ${step}`).equal(plain.hash);
        mostAside = Math.max(mostAside, world.state.sleeping.length);
      }
      expect(mostAside).above(15);
      expect(run(World.deserialise(world.serialise()), 0.2).world.hash).equal(run(plain, 0.2).world.hash);
    }
  });

  it('keep their own tags on the way to a worker and back', () => {
    const tag = { name: 'crate' };
    const answer = answerer(adapter3d);
    let world = yard(crates(24, tag)).addJoints(Joint.Pivot(null, { id: 3 }));
    const job = { world, delta: 0.1, transients: [] };
    for (let held = adapter3d.empty().state, i = 0; i < 20; i++, held = world.state) {
      const [reply] = answer(structuredClone(requestFor({ ...job, world }, held, adapter3d)));
      world = resultOf({ ...job, world }, structuredClone(reply), adapter3d).state;
    }
    expect(world.state.sleeping).length(12);
    const { events } = world.removeByTag(tag).update(1 / 60);
    expect(events).length(24);
    for (const { b } of events) expect(b.tag).equal(tag);
  });
});
