import { expect } from '@open-wc/testing';
import { FollowCamera, Point, Rectangle } from 'game-canvas';
import { fromJson, toJson } from '../../src/core/plain-data.js';

const viewport = Rectangle(0, 0, 100, 50);
const context = (delta, reducedMotion = false) => ({ time: { delta }, viewport, reducedMotion });
const seen = (camera, reducedMotion) => FollowCamera.view(camera, context(0, reducedMotion)).bounds(viewport);

/** The camera after each frame of a second. */
function following(start, target, rate = 60) {
  let camera = start;
  return [...Array(rate)].map(() => (camera = FollowCamera.update(camera, target, context(1 / rate))));
}

describe('FollowCamera', () => {
  it('closes the same share of the gap at any frame rate, and comes to rest', () => {
    for (const rate of [10, 144]) {
      const { position } = following(FollowCamera.at(Point.zero, { smoothing: 1 }), Point(100, 0), rate).at(-1);
      expect(position.x).to.be.closeTo(63.212, 0.001);
    }
    expect(following(FollowCamera.at(Point.zero, { smoothing: 0.05 }), Point(9, 9)).at(-1).position).to.eql(
      Point(9, 9),
    );
  });

  it('lets the target roam the dead zone', () => {
    const camera = FollowCamera.at(Point.zero, { smoothing: 0, deadZone: { width: 20, height: 10 } });
    expect(following(camera, Point(9, -5))[0].position).to.eql(Point.zero);
    expect(following(camera, Point(30, -8))[0].position).to.eql(Point(20, -3));
  });

  it('shows nothing beyond its bounds, zoomed or shaken, and centres what is too small', () => {
    const bounds = Rectangle(0, 0, 300, 40);
    expect(seen(FollowCamera.at(Point(-50, 0), { bounds }))).to.eql(Rectangle(0, -5, 100, 50));
    const shaken = FollowCamera.shake(FollowCamera.at(Point(500, 500), { bounds, zoom: 2 }), 10, 1);
    const views = following(shaken, Point(500, 500)).map((camera) => seen(camera));
    expect(views.every(({ right, bottom }) => right <= 300 && bottom <= 40)).to.equal(true);
    expect(Math.min(...views.map(({ right }) => right))).to.be.within(295, 299);
  });

  it('shakes both ways, less and less, but not under reduced motion', () => {
    const frames = following(FollowCamera.shake(FollowCamera.at(Point.zero), 8, 0.5), Point.zero);
    const offsets = frames.map((camera) => seen(camera).center.x);
    expect(Math.max(...offsets)).to.be.within(2, 8);
    expect(Math.min(...offsets)).to.be.within(-8, -2);
    expect(offsets.slice(31).every((offset) => offset === 0)).to.equal(true);
    expect(frames.every((camera) => seen(camera, true).center.equals(Point.zero))).to.equal(true);
    expect(FollowCamera.shake(frames[1], 1)).to.equal(frames[1]);
  });

  it('can be saved, and refuses what would lose it', () => {
    const camera = FollowCamera.shake(FollowCamera.at(Point(1, 2), { bounds: viewport }), 3);
    expect(fromJson(toJson(camera))).to.eql(camera);
    expect(() => FollowCamera.update(camera, { x: NaN, y: 0 }, context(1))).to.throw('(NaN, 0)');
    expect(() => FollowCamera.at(Point.zero, { deadZone: 8 })).to.throw('a deadZone of { width, height }');
  });
});
