import { expect } from '@open-wc/testing';
import { BoundingBox, BoundingCircle, Vector2 } from 'game-canvas';
import * as flat from 'game-canvas/physics';
import { WorkerWorld, WorkerWorld3D } from 'game-canvas/physics-worker';
import * as solid from 'game-canvas/physics3d';
import { PERFORM } from '../../src/core/host.js';
import { times } from '../physics3d/helpers.js';
import { busyWorld } from '../physics3d/scene.js';

const { Collider, Joint, World } = flat;

function flatWorld() {
  const balls = times(60, (i) => Collider(`body ${i}`, BoundingCircle(20 + (i % 8) * 21 + i / 9, 150 - 3 * i, 10)));
  return World.empty()
    .addForces(Vector2(0, 600))
    .addColliders(balls, Collider('ground', BoundingBox(-500, 200, 1200, 20)).makeStatic())
    .addJoints(Joint.Distance(null, 'body 7', { anchorA: Vector2(100, 0), breakForce: 1 }));
}

const KINDS = {
  '2D': {
    WorkerWorld,
    start: flatWorld,
    extra: Collider('extra', BoundingBox(60, -100, 30, 30)),
    push: Vector2(50, -90),
    transients: (frame) => [Collider('paddle', BoundingBox(frame, 180, 20, 20)).makeStatic()],
  },
  '3D': {
    WorkerWorld: WorkerWorld3D,
    start: busyWorld,
    extra: solid.Collider('extra', solid.Box(1), { position: solid.Vector3(0, 4, 0) }),
    push: solid.Vector3(1, 3, 0),
    transients: () => undefined,
  },
};

describe('WorkerWorld', () => {
  let halt, host, posted, RealWorker;

  /** As much of a running game as a command needs. `next()` gives the next event that it is sent. */
  beforeEach(() => {
    const services = new Map();
    const inbox = [];
    let arrived;
    halt = new AbortController();
    host = {
      inbox,
      signal: halt.signal,
      service: (make) => services.get(make) ?? services.set(make, make(host)).get(make),
      emit: (event) => (inbox.push(event), arrived?.()),
      next: async () => inbox.shift() ?? (await new Promise((resolve) => (arrived = resolve)), inbox.shift()),
    };
    posted = [];
    RealWorker = Worker;
    window.Worker = class extends RealWorker {
      postMessage(request) {
        posted.push(request);
        super.postMessage(request);
      }
    };
  });

  afterEach(() => {
    halt.abort();
    window.Worker = RealWorker;
  });

  function tick(world, transients) {
    const { state, events } = world.update(1 / 60, transients);
    for (const command of events) command[PERFORM](host);
    return state;
  }

  for (const [name, { WorkerWorld, start, extra, push, transients }] of Object.entries(KINDS)) {
    it(`gives the same hash and events as the main thread in ${name}, with changes made during steps`, async () => {
      const changes = {
        20: (world) => world.addColliders(extra),
        40: (world) => world.modifyByTag('body 4', (body) => body.applyImpulse(push).withFriction(0.1)),
        60: (world) => world.removeByTag('body 2').addForces(push).disableCollision('body 5', 'ground'),
      };
      let [here, there] = [start(), WorkerWorld(start())];
      const seen = new Set();
      for (let frame = 0; frame < 120; frame++) {
        const change = changes[frame] ?? ((world) => world);
        const expected = here.update(1 / 60, transients(frame)).map(change);
        const waiting = change(tick(there, transients(frame)));
        const actual = waiting.receive(await host.next());
        [here, there] = [expected.state, actual.state];
        expect(there.hash).to.equal(here.hash, `frame ${frame}`);
        expect(JSON.stringify(actual.events)).to.equal(JSON.stringify(expected.events));
        for (const event of actual.events)
          seen.add(`${event.type} ${typeof (event.normal ?? event.joint.anchorA).add}`);
      }
      expect(there.thread).to.equal('worker');
      expect(posted).to.have.length(120);
      expect(seen.size).to.equal(name === '2D' ? 3 : 2);
      expect([...seen].every((entry) => entry.endsWith('function'))).to.equal(true);
      expect(there.findByTag('extra')[0].position).to.eql(here.findByTag('extra')[0].position);
      expect(Object.keys(posted.at(-1).patch)).to.eql([]);
    });
  }

  for (const [name, physics, Remote, shape] of [
    ['2D', flat, WorkerWorld, BoundingCircle(0, 0, 9)],
    ['3D', solid, WorkerWorld3D, solid.Sphere(1)],
  ]) {
    it(`gives events the very objects that are their tags in ${name}, even once the collider is gone`, async () => {
      const [coin, hero] = [{ kind: 'coin' }, { kind: 'hero' }];
      const colliders = [physics.Collider(coin, shape).makeSensor(), physics.Collider(hero, shape)];
      const begun = tick(Remote(physics.World.empty().addColliders(colliders))).receive(await host.next());
      const ended = tick(begun.state.removeByTag(coin)).receive(await host.next());
      for (const { events } of [begun, ended]) {
        expect(events.flatMap(({ a, b }) => [a.tag, b.tag])).to.have.members([coin, hero]);
      }
      expect(ended.state.thread).to.equal('worker');
      expect(() => ended.state.withContactEvents({ a: [hero] })).to.throw(
        'withContactEvents is the object {"kind":"hero"}',
      );
    });
  }

  it('steps in the worker and not here, and works the same out here for an event from a replay', async () => {
    const waiting = tick(WorkerWorld(flatWorld()));
    const event = await host.next();
    const { hash } = waiting.receive(JSON.parse(JSON.stringify(event))).state;
    waiting.world.update = () => expect.fail('it stepped on the main thread');
    expect(waiting.receive(event).state.hash).to.equal(hash);
  });

  it('drops time instead of queueing steps when it falls behind', async () => {
    let world = WorkerWorld(flatWorld());
    for (let frame = 0; frame < 100; frame++) world = tick(world);
    expect(posted).to.have.length(1);
    world = tick(world.receive(await host.next()).state);
    world = world.receive(await host.next()).state;
    expect([posted.length, host.inbox.length, Math.round(world.time * 60)]).to.eql([2, 0, 3]);
  });

  it('keeps what transient colliders did while a step was under way', async () => {
    const disc = (tag, x) => Collider(tag, BoundingCircle(x, 0, 8)).makeStatic();
    // The hero is left out once, to jump over the coin, and a blast lasts for one frame.
    const transientsIn = (frame) => [
      ...(frame === 4 ? [] : [disc('hero', frame < 4 ? 0 : 400)]),
      ...(frame === 1 ? [disc('blast', 200)] : []),
    ];
    let world = WorkerWorld(World.empty().addColliders([200, 400].map((x) => disc(`coin ${x}`, x).makeSensor())));
    const heard = [];
    for (let frame = 0; frame < 15; frame++) {
      world = tick(world, transientsIn(frame));
      if (frame % 3 < 2) continue;
      const { state, events } = world.receive(await host.next());
      heard.push(...events.map(({ type, a, b }) => `${type} ${[a.tag, b.tag].sort()}`));
      world = state;
    }
    expect(heard).to.eql(['ContactBegin blast,coin 200', 'ContactEnd blast,coin 200', 'ContactBegin coin 400,hero']);
  });

  it('goes on from a model that was rewound or replaced', async () => {
    const step = async (world) => tick(world).receive(await host.next()).state;
    const early = tick(WorkerWorld(flatWorld()));
    let late = early.receive(await host.next()).state;
    const { hash } = late;
    for (let i = 0; i < 5; i++) late = await step(late);
    expect((await step(early)).hash).to.equal(hash);

    tick(late);
    let fresh = WorkerWorld(flatWorld());
    while (host.inbox.length === 0) {
      fresh = tick(fresh);
      await new Promise((resolve) => setTimeout(resolve));
    }
    expect(fresh.receive(await host.next()).state.hash).to.equal(hash);
  });

  it('keeps worlds with different keys apart', async () => {
    let worlds = [WorkerWorld(flatWorld(), { key: 'a' }), WorkerWorld3D(busyWorld(), { key: 'b' })].map((world) =>
      tick(world),
    );
    for (const event of [await host.next(), await host.next()])
      worlds = worlds.map((world) => world.receive(event).state);
    expect(worlds.map(({ hash }) => hash)).to.eql(
      [flatWorld(), busyWorld()].map((world) => world.update(1 / 60).state.hash),
    );
  });

  it('refuses functions by name', () => {
    const world = WorkerWorld(flatWorld());
    expect(() => WorkerWorld(flatWorld().withPreSolve(() => true))).to.throw('withPreSolve holds a function');
    expect(() => world.withFilter(() => true)).to.throw('withFilter holds a function');
    expect(() => world.addColliders(Collider({ onHit() {} }, BoundingCircle(0, 0, 1)))).to.throw(
      `"onHit" in a collider's tag`,
    );
    expect(() => world.update(1, [Collider(() => {}, BoundingCircle(0, 0, 1))])).to.throw(
      'transient collider is a function',
    );
    const field = solid.ForceField.Custom(() => solid.Vector3.zero);
    expect(() => WorkerWorld3D(busyWorld()).addForceFields(field)).to.throw('ForceField.Custom holds a function');
    expect(() => WorkerWorld(busyWorld())).to.throw('not its kind of world');
  });
});
