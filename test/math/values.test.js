import { expect } from '@open-wc/testing';
import {
  BoundingBox,
  BoundingCircle,
  Dice,
  Point,
  RGBA,
  Rectangle,
  TAU,
  Vector2,
  clamp,
  lerp,
  wrap,
} from 'game-canvas';
import { anyPoint, expectNear, forAll, times } from './property.js';

describe('numbers', () => {
  it('clamps, to 0 and 1 unless told', () => {
    expect([clamp(-1), clamp(0.3), clamp(2), clamp(9, 2, 5)]).to.eql([0, 0.3, 1, 5]);
  });

  it('lerps to exactly the far end', () => {
    expect([lerp(2, 4, 0.25), lerp(0.7, 0.1, 1), lerp(0, 10, 1.5)]).to.eql([2.5, 0.1, 15]);
  });

  it('wraps with the sign of the limit, and never to the limit itself', () => {
    expect([wrap(7, 5), wrap(-1, 5), wrap(-5, 5), wrap(-7, -5), wrap(-1e-20, 5)]).to.eql([2, 4, 0, -2, 0]);
  });
});

describe('Vector2', () => {
  it('does arithmetic with plain objects, and leaves itself unchanged', () => {
    const v = Vector2(3, 4);
    const other = { x: 1, y: 2 };
    expect([v.add(other), v.subtract(other)]).to.eql([Vector2(4, 6), Vector2(2)]);
    expect([v.scaleBy(2), v.scaleBy(2, -1)]).to.eql([Vector2(6, 8), Vector2(6, -4)]);
    expect([v.withX(0), v.withY(0), v.lerp(other, 0.5)]).to.eql([Vector2(0, 4), Vector2(3, 0), Vector2(2, 3)]);
    expect([v.length, v.dot(other), v.cross(other), v.distanceTo({ x: 3, y: 0 })]).to.eql([5, 11, 2, 4]);
    expect([v.equals({ x: 3, y: 4 }), v.equals({ x: 3, y: 5 })]).to.eql([true, false]);
    expect(Vector2(1.4, 1.6).round()).to.eql(Point.from(other));
  });

  it('turns clockwise on a screen whose y points down', () => {
    expectNear(Vector2(1, 0).rotateBy(TAU / 4), { x: 0, y: 1 });
    forAll(50, (dice) => {
      const angle = dice.rollFloat(-3, 3);
      expectNear(Vector2(2, 0).rotateBy(angle), { angle, length: 2 });
    });
  });

  it('normalises to length 1, except for zero', () => {
    expectNear(Vector2(3, 4).normalise(), { x: 0.6, y: 0.8 });
    expect(Vector2.zero.normalise()).to.eql(Vector2.zero);
  });
});

describe('Rectangle', () => {
  const anyBox = (dice) => BoundingBox(dice.roll(), dice.roll(), dice.roll(4), dice.roll(4));
  const lattice = times(144, (i) => Point(i % 12, Math.floor(i / 12)));

  it('moves, resizes and expands', () => {
    const box = Rectangle(1, 2, 4, 6);
    expect([box.right, box.bottom, box.position, box.center]).to.eql([5, 8, Point(1, 2), Point(3, 5)]);
    expect([box.moveTo(0, 0), box.moveBy(1, 1)]).to.eql([Rectangle(0, 0, 4, 6), Rectangle(2, 3, 4, 6)]);
    expect([box.withSize(1, 1), box.expand(-1)]).to.eql([Rectangle(1, 2, 1, 1), Rectangle(2, 3, 2, 4)]);
  });

  it('contains as many pixels as its area, and overlaps when it shares one', () => {
    forAll(300, (dice) => {
      const [a, b] = [anyBox(dice), anyBox(dice)];
      const pixels = lattice.filter((pixel) => a.contains(pixel));
      expect([pixels.length, pixels[0]]).to.eql([a.width * a.height, a.position]);
      expect(a.overlaps(b)).to.equal(pixels.some((pixel) => b.contains(pixel)));
    });
  });

  it('unites into the smallest rectangle around both', () => {
    expect(Rectangle(0, 5, 2, 2).union(Rectangle(4, 1, 1, 1))).to.eql(Rectangle(0, 1, 5, 6));
  });
});

describe('BoundingCircle', () => {
  const circle = BoundingCircle(1, 1, 5);

  it('moves, and knows its centre and bounds', () => {
    expect([circle.moveBy(1, 2), circle.moveTo(0, 0)]).to.eql([BoundingCircle(2, 3, 5), BoundingCircle(0, 0, 5)]);
    expect([circle.center, circle.bounds]).to.eql([Point(1, 1), Rectangle(-4, -4, 10, 10)]);
  });

  it('contains its rim, but does not overlap a circle that only touches it', () => {
    expect([circle.contains(Point(4, 5)), circle.overlaps(BoundingCircle(7, 1, 1))]).to.eql([true, false]);
    forAll(100, (dice) => {
      const { x, y } = anyPoint(dice, 8);
      expect(circle.contains({ x, y })).to.equal(Math.hypot(x - 1, y - 1) <= 5);
      expect(circle.overlaps({ x, y, radius: 2 })).to.equal(Math.hypot(x - 1, y - 1) < 7);
    });
  });
});

describe('RGBA', () => {
  it('reads every length of hex colour', () => {
    const orange = RGBA(1, 0.4, 0);
    expect(['#f60', 'F60', '#ff6600'].map(RGBA.fromHex)).to.eql([orange, orange, orange]);
    expect(['#f603', '#ff660033'].map(RGBA.fromHex)).to.eql([orange.withAlpha(0.2), orange.withAlpha(0.2)]);
  });

  it('refuses what is not a hex colour, and quotes it', () => {
    for (const text of ['', 'red', '#12345', '#ggg']) expect(() => RGBA.fromHex(text)).to.throw(`"${text}" is not`);
  });

  it('mixes all four parts', () => {
    expect(RGBA.Red.mix(RGBA(0, 1, 1, 0), 0.25)).to.eql(RGBA(0.75, 0.25, 0.25, 0.75));
  });
});

describe('Dice', () => {
  const rolls = (seed) => {
    const dice = Dice.fromSeed(seed);
    return times(8, () => dice.roll(100));
  };

  /** Pearson's statistic against equal shares, and how many different results there were. */
  function spread(results) {
    const counts = new Map();
    for (const result of results) counts.set(result, (counts.get(result) ?? 0) + 1);
    const share = results.length / counts.size;
    return { kinds: counts.size, chi2: [...counts.values()].reduce((sum, n) => sum + (n - share) ** 2 / share, 0) };
  }

  it('gives the rolls that recorded replays depend on', () => {
    expect(rolls(1)).to.eql([96, 65, 55, 54, 8, 98, 71, 82]);
    expect(rolls(2)).not.to.eql(rolls(1));
  });

  // Five degrees of freedom exceed 20.5 once in a thousand.
  for (const [what, roll] of Object.entries({
    'rolls of one die': (dice) => dice.roll(),
    'first rolls of neighbouring seeds': (_, i) => Dice.fromSeed(i).roll(),
    shuffles: (dice) => dice.shuffle(['a', 'b', 'c']).join(),
    picks: (dice) => dice.pick([...'abcdef']),
  })) {
    it(`spreads ${what} evenly`, () => {
      const dice = Dice.fromSeed(7);
      const { kinds, chi2 } = spread(times(6000, (i) => roll(dice, i)));
      expect(kinds).to.equal(6);
      expect(chi2).to.be.below(20.5);
    });
  }

  it('keeps to its ranges and chances', () => {
    const dice = Dice.fromSeed(3);
    expect([...new Set(times(200, () => dice.rollRange(-2, 1)))]).to.have.members([-2, -1, 0, 1]);
    const floats = times(1000, () => dice.rollFloat(5, 6));
    expect(Math.min(...floats)).to.be.within(5, 5.02);
    expect(Math.max(...floats)).to.be.within(5.98, 6);
    expect(times(2000, () => dice.rollBoolean(0.1)).filter(Boolean).length).to.be.within(150, 250);
  });

  it('shuffles a copy', () => {
    const items = Object.freeze([1, 2, 3, 4]);
    expect(Dice.fromSeed(1).shuffle(items)).to.have.members(items);
  });
});
