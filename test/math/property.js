// Seeded property tests, and random figures to run them on.
import { expect } from '@open-wc/testing';
import { BoundingCircle, Dice, LineSegment, Point, Polygon, Rectangle, TAU } from 'game-canvas';

/** Runs `check` with the dice of each seed below `count`, and names the seed that fails. */
export function forAll(count, check) {
  for (let seed = 0; seed < count; seed++) {
    try {
      check(Dice.fromSeed(seed));
    } catch (error) {
      error.message = `seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export function expectNear(actual, expected, tolerance = 1e-9) {
  if (typeof expected === 'number') expect(actual).to.be.closeTo(expected, tolerance);
  else for (const name of Object.keys(expected)) expectNear(actual[name], expected[name], tolerance);
}

export const anyPoint = (dice, span = 20) => Point(dice.rollFloat(0, span), dice.rollFloat(0, span));

/** Usually concave, and never crossing itself: its corners go once round the centre. */
export function anyPolygon(dice, center, size) {
  const count = dice.rollRange(4, 8);
  const corners = times(count, (i) =>
    Point(dice.rollFloat(0.2, 1) * size, 0)
      .rotateBy((TAU * (i + dice.rollFloat(0, 0.8))) / count)
      .add(center),
  );
  return Polygon(dice.rollBoolean() ? corners : corners.reverse());
}

/** A figure of any kind, up to about `size` across from `at`. */
export function anyFigure(dice, at = anyPoint(dice), size = 10) {
  const length = () => dice.rollFloat(0.05, 1) * size;
  return dice.pick([
    () => at,
    () => Rectangle(at.x, at.y, length(), length()),
    () => BoundingCircle(at.x, at.y, length()),
    () => LineSegment(at, Point(length(), 0).rotateBy(dice.rollFloat(0, TAU)).add(at)),
    () => anyPolygon(dice, at, size),
  ])();
}
