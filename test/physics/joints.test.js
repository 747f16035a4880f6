import { expect } from '@open-wc/testing';
import { Vector2 } from 'game-canvas';
import { Joint, World } from 'game-canvas/physics';
import { after, ball, box, DT, earth, G, one, run } from './scenes.js';

/** The mean time between the moments when a measure rises through 0. */
function periodOf(start, measure) {
  const times = [];
  let last = 1;
  after(start, 8, (world) => {
    const now = measure(world);
    if (last < 0 && now >= 0) times.push(world.time - (DT * now) / (now - last));
    last = now;
  });
  return (times.at(-1) - times[0]) / (times.length - 1);
}

const weight = (options) => earth({ sleep: false }).addColliders(ball('a', 0, 100, 5, { mass: 2, ...options }));
const space = (...colliders) => World.empty().addColliders(colliders);

describe('joints', () => {
  it('swing a pendulum with the period of its length, on a rod or a pivot', () => {
    const bob = earth().addColliders(ball('a', ...Object.values(Vector2(0, 200).rotateBy(0.1)), 2));
    for (const joint of [
      Joint.Distance(null, 'a', { anchorA: Vector2.zero }),
      Joint.Pivot(null, 'a', { anchor: Vector2.zero }),
    ]) {
      expect(periodOf(bob.addJoints(joint), (world) => one(world, 'a').position.x)).closeTo(
        2 * Math.PI * Math.sqrt(200 / G),
        0.01,
      );
    }
  });

  it('ring a spring at its frequency, and settle it when damped', () => {
    const spring = (damping) =>
      space(ball('a', 120, 0, 5)).addJoints(
        Joint.Spring(null, 'a', { anchor: Vector2.zero, length: 100, frequency: 1, damping }),
      );
    expect(periodOf(spring(0), (world) => one(world, 'a').position.x - 100)).closeTo(1, 0.01);
    expect(one(after(spring(1), 2), 'a').position.x).closeTo(100, 0.2);
  });

  it('leave a rope slack until it is taut, and report its force', () => {
    const rope = weight().addJoints(Joint.Distance(null, 'a', { anchorA: Vector2.zero, max: 150 }));
    expect(after(rope, 0.2).joints[0].force).equal(0);
    expect(one(after(rope, 2), 'a').position.y).closeTo(150, 0.1);
    expect(after(rope, 2).joints[0].force).closeTo(2 * G, 1);
  });

  it('weld a beam level', () => {
    const beam = one(
      after(
        earth()
          .addColliders(box('a', 30, 0, 60, 20))
          .addJoints(Joint.Weld(null, 'a', { anchor: Vector2.zero })),
        2,
      ),
      'a',
    );
    expect(beam.position.distanceTo(Vector2(30, 0))).below(0.5);
  });

  it('slide a body along a line to its limit', () => {
    const world = after(weight().addJoints(Joint.Line(null, 'a', { direction: Vector2(3, 4), min: -10, max: 50 })), 2);
    expect(one(world, 'a').position.distanceTo(Vector2(30, 140))).below(0.1);
  });

  it('limit an angle, and gear two wheels', () => {
    const wheels = space(ball('a', 0, 0, 10, { angularVelocity: 5 }), ball('b', 50, 0, 10));
    expect(one(after(wheels.addJoints(Joint.Angle(null, 'a', { min: -1, max: 0.5 })), 1), 'a').rotation).closeTo(
      0.5,
      0.01,
    );
    const [a, b] = after(wheels.addJoints(Joint.Angle('a', 'b', { ratio: -2 })), 1).colliders;
    expect(a.angularVelocity).closeTo(1, 0.01);
    expect(b.rotation).closeTo(-2 * a.rotation, 0.01);
  });

  it('drive a motor to its rate and ratio, with no more than its torque', () => {
    const wheels = space(
      ball('a', 0, 0, 10, { type: 'kinematic', angularVelocity: 2 }),
      ball('b', 50, 0, 10, { mass: 2 }),
    );
    const driven = after(wheels.addJoints(Joint.Motor('a', 'b', { tag: 'motor', rate: 3, ratio: 2 })), 1);
    expect(one(driven, 'b').angularVelocity).closeTo(7, 1e-6);
    expect(one(after(driven.modifyJoints('motor', { rate: -50, maxForce: 200 }), 1), 'b').angularVelocity).closeTo(
      5,
      1e-6,
    );
  });

  it('drag a sleeping body to a moving target', () => {
    const held = after(space(box('a', 0, 0, 20, 20)).addJoints(Joint.Drag('a', Vector2(0, 0), { tag: 'hand' })), 1);
    expect(held.joints[0].isAsleep).equal(true);
    expect(
      one(after(held.modifyJoints('hand', { target: Vector2(90, 40) }), 1), 'a').position.distanceTo(Vector2(90, 40)),
    ).below(0.5);
  });

  it('give way at their maximum force, and can be switched off', () => {
    expect(one(after(weight().addJoints(Joint.Pivot(null, 'a', { maxForce: G })), 1), 'a').velocity.y).closeTo(
      G / 2,
      1,
    );
    const off = weight()
      .addJoints(Joint.Pivot(null, 'a', { tag: 'pin' }))
      .modifyJoints('pin', { active: false });
    expect(one(after(off, 1), 'a').velocity.y).closeTo(G, 1e-6);
    expect(one(after(off.modifyJoints('pin', { active: true }), 1), 'a').velocity.y).closeTo(0, 0.01);
  });

  it('break on force or on error, once, with an event', () => {
    const hang = (options) => run(weight().addJoints(Joint.Pivot(null, 'a', { tag: 'pin', ...options })), 1);
    expect(hang({ breakForce: 3 * G }).events).eql([]);
    for (const options of [{ breakForce: G }, { frequency: 1, breakError: 5 }]) {
      const { world, events } = hang(options);
      expect(events.map(({ type, joint }) => [type, joint.tag, joint.b.tag])).eql([['JointBreak', 'pin', 'a']]);
      expect(world.joints).eql([]);
    }
    expect(hang({ breakForce: G, removeOnBreak: false }).world.joints[0].active).equal(false);
  });

  it('pull together again when one body is moved far away', () => {
    for (const join of [Joint.Pivot, Joint.Weld]) {
      const torn = World.empty()
        .addColliders(box('car', 0, 0, 80, 20), box('trailer', 50, 0, 20, 6))
        .addJoints(join('car', 'trailer', { anchor: Vector2(40, 0) }))
        .modifyByTag('car', (it) => it.moveBy(300, -1000));
      const [{ anchorA, anchorB }] = after(torn, 1.5).joints;
      expect(anchorA.distanceTo(anchorB)).below(5);
    }
  });

  it('keep the joined bodies from colliding unless asked, and go with either body', () => {
    const pair = (options) => space(ball('a', 0, 0, 10), ball('b', 5, 0, 10)).addJoints(Joint.Motor('a', 'b', options));
    expect(one(after(pair(), 1), 'b').position.x).equal(5);
    expect(one(after(pair({ collide: true }), 1), 'b').position.x).above(12);
    expect(one(after(after(pair({ tag: 'j' }), 1).removeJoints('j'), 1), 'b').position.x).above(12);
    expect(pair().removeByTag('a').joints).eql([]);
  });
});

describe('springs and weak joints', () => {
  const energyOf = (world) =>
    world.colliders.reduce(
      (sum, it) => sum + it.mass * it.velocity.length ** 2 + it.inertia * it.angularVelocity ** 2,
      0,
    );

  it('make no energy, however far they are bent', () => {
    const soft = { frequency: 2, damping: 0 };
    const joints = [
      Joint.Weld(null, 'a', { ...soft, anchor: Vector2.zero }),
      Joint.Pivot(null, 'a', { ...soft, anchor: Vector2.zero }),
      Joint.Spring(null, 'a', { ...soft, anchorA: Vector2(-20, 0), anchorB: Vector2(20, 0) }),
      Joint.Line(null, 'a', { ...soft, anchor: Vector2.zero, min: 0, max: 0 }),
    ];
    for (const joint of joints) {
      for (const angularVelocity of [0, 15, 40]) {
        const start = space(box('a', 64, 0, 32, 8, { velocity: Vector2(0, 400), angularVelocity })).addJoints(joint);
        after(start, 3, (world) => void expect(energyOf(world), joint.kind).below(1.05 * energyOf(start)));
      }
    }
  });

  it('close a gap as fast as their force allows, and stay closed', () => {
    const pulled = space(ball('a', 100, 0, 5, { mass: 1 })).addJoints(
      Joint.Pivot(null, 'a', { anchorA: Vector2.zero, anchorB: Vector2(100, 0), maxForce: 400 }),
    );
    expect(one(after(pulled, 0.25), 'a').position.x).closeTo(100 - 200 * 0.25 ** 2, 0.5);
    after(after(pulled, 1.5), 0.5, (world) => void expect(one(world, 'a').position.length).below(0.1));
  });
});

describe('the slider, the wheel, the pulley and friction', () => {
  it('lift a weight on a slider only with enough force, and stop at the limit', () => {
    const lift = (maxForce) =>
      weight({ angularVelocity: 9 }).addJoints(
        Joint.Slider(null, 'a', { tag: 'lift', direction: Vector2(0, -1), min: -500, max: 80, rate: 50, maxForce }),
      );
    const rising = after(lift(3 * G), 1);
    expect(one(rising, 'a').velocity.y).closeTo(-50, 1e-6);
    expect(one(rising, 'a').rotation).closeTo(0, 1e-3);
    expect(rising.joints[0]).include({ kind: 'Line', variant: 'Slider' });
    expect(rising.joints[0].force).closeTo(2 * G, 1e-3);
    expect(one(after(rising, 2), 'a').position.y).closeTo(20, 0.1);
    expect(one(after(lift(G), 1), 'a').velocity.y).closeTo(G / 2, 1);
    expect(after(rising.modifyJoints('lift', { rate: undefined }), 0.1).joints[0].force).closeTo(0, 1e-6);
  });

  it('hang a wheel on its spring, within its travel, and drive it', () => {
    const hung = (options) =>
      one(after(weight().addJoints(Joint.Wheel(null, 'a', { frequency: 1, ...options })), 4), 'a');
    expect(hung().position.y).closeTo(100 + G / (2 * Math.PI) ** 2, 0.01);
    expect(hung({ max: 5 }).position.y).closeTo(105, 0.05);
    expect(hung({ rate: 7 }).angularVelocity).closeTo(7, 1e-9);
  });

  it('accelerate the weights on a pulley as Atwood found, and balance a tackle', () => {
    const rig = (mass, ratio) =>
      weight()
        .addColliders(ball('b', 50, 100, 5, { mass }))
        .addJoints(Joint.Pulley('a', 'b', { groundA: Vector2(0, -200), groundB: Vector2(50, -200), ratio }));
    expect(one(after(rig(3), 1), 'b').velocity.y).closeTo(G / 5, 0.5);
    expect(one(after(rig(4, 2), 1), 'b').position.y).closeTo(100, 0.1);
    const slack = after(
      rig(3).modifyByTag('a', (it) => it.moveBy(0, -150)),
      0.2,
    );
    expect(slack.joints[0].force).equal(0);
    expect(after(World.deserialise(slack.serialise()), 1).hash).equal(after(slack, 1).hash);
  });

  it('slow a puck evenly to rest, hold it against a small force, and carry it on a turntable', () => {
    const puck = (options) => ball('a', 0, 0, 10, { mass: 2, ...options });
    const rubbed = (options) => space(puck(options)).addJoints(Joint.Friction(null, 'a', { maxForce: 200 }));
    const thrown = rubbed({ velocity: Vector2(120, 160), angularVelocity: 10 });
    expect(one(after(thrown, 1), 'a').velocity.distanceTo(Vector2(60, 80))).below(1e-6);
    const { position, angularVelocity, isAsleep } = one(after(thrown, 3), 'a');
    expect([Math.round(position.length), angularVelocity, isAsleep]).eql([200, 0, true]);
    expect(one(after(rubbed({ force: Vector2(190, 0) }), 1), 'a').position.x).closeTo(0, 1e-9);

    const table = space(
      ball('table', -50, 0, 90, { type: 'kinematic', angularVelocity: 1 }),
      puck({ velocity: Vector2(60, 0) }),
    );
    const carried = after(table.addJoints(Joint.Friction('table', 'a', { maxForce: 400 })), 3);
    const rider = one(carried, 'a');
    expect(rider.velocity.distanceTo(one(carried, 'table').velocityAt(rider.position))).below(1.5);
  });
});
