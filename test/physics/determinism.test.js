import { expect } from '@open-wc/testing';
import { Vector2 } from 'game-canvas';
import { World } from 'game-canvas/physics';
import { cos, sin } from '../../src/physics/shared/trig.js';
import { medley, PINNED_HASH } from './medley.js';
import { after, ball, run } from './scenes.js';

describe('physics determinism', () => {
  it('reaches the same state in every engine', () => {
    expect(after(medley(), 5).hash).equal(PINNED_HASH);
  });

  it('leaves an older world as it was, to be stepped again to the same bits', () => {
    const old = after(medley(), 1);
    const saved = JSON.stringify(old.serialise());
    const first = run(old, 1);
    const edited = old
      .removeByTag('wheel')
      .modifyAll((it) => it.moveBy(3, 0))
      .addColliders(ball('new', 0, 0, 9))
      .addForces(Vector2(9, 0));
    expect(after(edited, 1).hash).not.equal(first.world.hash);
    const again = run(old, 1);
    expect(again.world.hash).equal(first.world.hash);
    expect(JSON.stringify(again.events)).equal(JSON.stringify(first.events));
    expect(JSON.stringify(old.serialise())).equal(saved);
  });

  it('continues identically from JSON, even straight after an edit', () => {
    for (const seconds of [0, 1.5, 4]) {
      const world = after(medley(), seconds)
        .update(0.004)
        .state.removeById(20)
        .modifyById(21, (it) => it.moveBy(0, -50));
      const copy = World.deserialise(JSON.parse(JSON.stringify(world.serialise())));
      expect(copy.hash).equal(world.hash);
      const [expected, actual] = [run(world, 1), run(copy, 1)];
      expect(actual.world.hash).equal(expected.world.hash);
      expect(JSON.stringify(actual.events)).equal(JSON.stringify(expected.events));
    }
  });

  it('has its own sine and cosine', () => {
    for (let angle = -40; angle < 40; angle += 0.037) {
      expect(Math.abs(sin(angle) - Math.sin(angle)) + Math.abs(cos(angle) - Math.cos(angle))).below(1e-13);
    }
  });
});
