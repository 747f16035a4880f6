import { expect } from '@open-wc/testing';
import { Outcome, Rectangle, Scene, SceneEvent } from 'game-canvas';
import { SceneNode } from '../../src/scene/node.js';
import { play } from '../scene/play.js';

/** As wide as the time at which it is measured. */
class Growing extends SceneNode {
  localBounds = ({ time }) => Rectangle(0, 0, time, 1);
}

describe("context.bounds in a scene measures on the scene's clock", () => {
  function widthAfterOneSecond(options, events = []) {
    let width;
    function present(context) {
      ({ width } = context.bounds(new Growing()));
      return Outcome.of([], events);
    }
    play({ scenes: [Scene({ name: 'world', present, ...options }), Scene({ name: 'menu' })] }).frames(59);
    return width;
  }

  it('when it is slowed', () => {
    expect(widthAfterOneSecond({ timeScale: () => 0.5 })).to.be.closeTo(0.5, 1e-6);
  });

  it('when it is covered', () => {
    expect(widthAfterOneSecond({}, [SceneEvent.Push('menu')])).to.be.closeTo(1 / 60, 1e-6);
  });
});
