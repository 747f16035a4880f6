import { expect } from '@open-wc/testing';
import { Vector2 } from 'game-canvas';
import { World } from 'game-canvas/physics';
import { after, ball, box, DT, earth, random, retainedBytes } from './scenes.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const tiles = (count) =>
  times(count, (i) => box('tile', 16 * (i % 100), 8 + 200 * Math.floor(i / 100), 16, 16).makeStatic());
const pile = (count) => times(count, (i) => box('crate', 900 + 17 * (i % 30), -8 - 16 * Math.floor(i / 30), 16, 16));
const bouncers = times(20, (i) => ball('ball', 30 * i + 20, -50 - 3 * i, 6, { restitution: 1 }));

describe('what meets nothing', () => {
  it('is still found where it is, and lands once it is given a mask', () => {
    const fallen = after(earth().addColliders(tiles(200), ball('debris', 50, -20, 6, { mask: 0 })), 0.6);
    const [{ position }] = fallen.findByTag('debris');
    expect(position.y).within(40, 180);
    expect(fallen.findAt(position).map(({ tag }) => tag)).eql(['debris']);
    const solid = fallen.modifyByTag('debris', (it) => it.withOptions({ mask: -1 }));
    expect(after(solid, 2).findByTag('debris')[0].position.y).closeTo(194, 1);
  });
});

describe('what does not move', () => {
  const paddle = (step) => [box('paddle', step, -300, 30, 8).makeStatic()];
  const keptBy = (...colliders) => {
    let world = after(earth().addColliders(bouncers, ...colliders), 1.5).update(DT, paddle(0)).state;
    return retainedBytes(times(60, (step) => (world = world.update(DT, paddle(step + 1)).state))) / 60;
  };

  it('adds nothing to the memory that a step keeps', () => {
    const bare = keptBy(tiles(100));
    expect(keptBy(tiles(2000))).below(1.05 * bare);
    expect(keptBy(tiles(2000), pile(150))).below(1.05 * bare);
  });

  it('changes no result by being set aside, whatever is edited or rewound', () => {
    const next = random(12);
    const anyId = (world) => Math.floor(next(1, world.nextId));
    const edits = [
      (world) => world.removeById(anyId(world)),
      (world) => world.modifyById(anyId(world), (it) => it.moveBy(0, -3)),
      (world) => world.addColliders(ball('stone', next(900, 1400), -70, 5, { velocity: Vector2(0, 200) })),
    ];
    let world = after(earth().addColliders(tiles(200), pile(60), bouncers.slice(0, 3)), 1);
    let setAside = 0;
    for (let round = 0; round < 15; round++) {
      setAside += world.state.sleeping ? 1 : 0;
      // A loaded world has everything in plain arrays, and scratch memory of its own.
      const edited = edits[round % 3](world);
      after(world, 0.1 * (round % 2));
      let copy = World.deserialise(edited.serialise());
      world = edited;
      for (let step = 0; step < 50; step++) {
        const [ours, theirs] = [world.update(DT), copy.update(DT)];
        expect(JSON.stringify(ours.events)).equal(JSON.stringify(theirs.events));
        [world, copy] = [ours.state, step % 25 ? theirs.state : World.deserialise(theirs.state.serialise())];
      }
      expect(world.hash).equal(copy.hash);
      expect(world.contacts.length).equal(copy.contacts.length);
    }
    expect(setAside).above(8);
  });
});
