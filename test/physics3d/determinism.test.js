import { expect } from '@open-wc/testing';
import { World } from 'game-canvas/physics3d';
import { run } from './helpers.js';
import { busyWorld } from './scene.js';

describe('3D determinism', () => {
  it('gives the same bits in every engine', () => {
    expect(run(busyWorld(), 4).world.hash).to.equal('49c60977');
  });

  it('leaves an older world valid, and continues identically from JSON', () => {
    const { world } = run(busyWorld(), 1.5);
    const before = world.hash;
    const first = run(world, 2);
    expect(world.hash).to.equal(before);
    expect(first.world.hash).not.to.equal(before);
    for (const start of [world, World.deserialise(JSON.parse(JSON.stringify(world.serialise())))]) {
      const again = run(start, 2);
      expect(again.world.hash).to.equal(first.world.hash);
      expect(JSON.stringify(again.events)).to.equal(JSON.stringify(first.events));
    }
  });
});
