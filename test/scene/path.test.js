import { expect } from '@open-wc/testing';
import { Dice, LineSegment, Point, RGBA, Shape, Stroke } from 'game-canvas';
import { boundsOf } from '../../src/scene/bounds.js';
import { createStage, environment } from '../render/stage.js';

const { draw } = createStage();
const white = Stroke(8, RGBA.White);
const corner = [Point(8, 8), Point(32, 8), Point(32, 32)];
const lettersAt = (node, ...places) => {
  const { letter } = draw(node, { width: 40 });
  return places.map(([x, y]) => letter(x, y)).join('');
};

describe('Shape.Path', () => {
  it('turns a corner with each kind of join', () => {
    const at = (join) => lettersAt(Shape.Path(corner, white, { join }), [35, 4], [34, 6], [32, 7]);
    expect(['miter', 'round', 'bevel'].map(at)).to.eql(['WWW', '.WW', '.?W']);
  });

  it('ends with each kind of cap, or closes', () => {
    const at = (options) => lettersAt(Shape.Path(corner, white, options), [4, 4], [5, 8], [8, 8], [20, 20]);
    expect(['square', 'round', 'butt'].map((cap) => at({ cap }))).to.eql(['WWW.', '.WW.', '..W.']);
    expect(at({ closed: true })).to.equal('.WWW');
    expect(Object.values(boundsOf(Shape.Path(corner, white, { cap: 'butt' }), environment))).to.eql([8, 4, 28, 28]);
  });

  it('is no darker at its joins when translucent', () => {
    const zigzag = [Point(6, 6), Point(58, 14), Point(20, 34), Point(56, 56)];
    for (const join of ['round', 'miter', 'bevel']) {
      const { bytes } = draw(Shape.Path(zigzag, Stroke(7, RGBA.Red.withAlpha(0.5)), { join }), { width: 64 });
      expect(Math.max(...bytes.filter((_, index) => index % 4 === 0)), join).to.be.closeTo(128, 1);
    }
  });

  it('covers what is within half its width of the line, however sharp and short the segments', () => {
    for (let seed = 0; seed < 30; seed++) {
      const dice = Dice.fromSeed(seed);
      const points = [1, 2, 3, 4, 5].map(() => Point(dice.rollRange(8, 32), dice.rollRange(8, 32)));
      if (seed % 3 === 0) points.push(points[4], points[3]);
      const segments = points.slice(1).map((end, index) => LineSegment(points[index], end));
      const { letter } = draw(Shape.Path(points, white), { width: 40 });
      for (let y = 0; y < 40; y++) {
        for (let x = 0; x < 40; x++) {
          const center = Point(x + 0.5, y + 0.5);
          const distance = Math.min(...segments.map((segment) => segment.closestPoint(center).distanceTo(center)));
          if (Math.abs(distance - 4) > 0.8)
            expect(letter(x, y), `${seed}: ${x}, ${y}`).to.equal(distance < 4 ? 'W' : '.');
        }
      }
    }
  });

  it('draws one point as a dot, nothing for none or NaN, and refuses an unknown join', () => {
    const paths = [[Point(8, 8)], [], [Point(8, 8), Point(NaN, 0)]].map((points) => Shape.Path(points, white));
    expect(paths.map((path) => lettersAt(path, [6, 8], [9, 8]))).to.eql(['WW', '..', '..']);
    expect(() => Shape.Path(corner, white, { join: 'mitre' })).to.throw('round, miter or bevel');
  });
});
