import { expect } from '@open-wc/testing';
import {
  Bezier,
  BoundingCircle,
  Geometry,
  LineSegment,
  Motion,
  Point,
  Polygon,
  Rectangle,
  TAU,
  Vector2,
} from 'game-canvas';
import { apart, gap, rim, signedDistance } from './brute-force.js';
import { anyFigure, anyPoint, anyPolygon, expectNear, forAll, times } from './property.js';

const STEP = 0.05;
const segment = (x1, y1, x2, y2) => LineSegment(Point(x1, y1), Point(x2, y2));
const polygon = (...numbers) => Polygon(times(numbers.length / 2, (i) => Point(numbers[2 * i], numbers[2 * i + 1])));
const moved = (figure, { x, y }) => (figure.moveBy ? figure.moveBy(x, y) : figure.add({ x, y }));
/** A cup, open at the top between x = 2 and x = 4. */
const cup = polygon(0, 0, 2, 0, 2, 4, 4, 4, 4, 0, 6, 0, 6, 6, 0, 6);

function boundsOf(points) {
  const [xs, ys] = [points.map((point) => point.x), points.map((point) => point.y)];
  return { x: Math.min(...xs), y: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

describe('LineSegment', () => {
  it('knows its length, centre, normal and bounds', () => {
    const line = segment(4, 0, 0, 3);
    expect([line.length, line.center, line.bounds]).to.eql([5, Point(2, 1.5), Rectangle(0, 0, 4, 3)]);
    expectNear(line.normal, { x: 0.6, y: 0.8 });
  });

  it('meets another exactly when they share a point, for all pairs on a small lattice', () => {
    // With whole ends from 0 to 2, a first shared point lies a whole number of 120ths along.
    const lines = times(81, (i) => segment(...[1, 3, 9, 27].map((place) => Math.floor(i / place) % 3)));
    for (const a of lines) {
      const stops = times(121, (i) => a.at(i / 120));
      for (const b of lines) {
        const expected = stops.find((stop) => apart(b.start, stop) + apart(stop, b.end) < b.length + 1e-9);
        const actual = a.intersection(b);
        if (expected ? actual && apart(actual, expected) < 1e-9 : !actual) continue;
        expect.fail(JSON.stringify({ a, b, actual, expected }));
      }
    }
  });
});

describe('Polygon', () => {
  it('knows its area and centre of mass, whichever way it runs', () => {
    for (const shape of [cup, Polygon(cup.vertices.toReversed())]) {
      expectNear(shape, { area: 28, center: { x: 3, y: (36 * 3 - 8 * 2) / 28 } });
    }
  });

  it('contains the points that it winds round, and its edges', () => {
    forAll(100, (dice) => {
      const shape = anyPolygon(dice, Point(10), 10);
      const points = times(40, () => anyPoint(dice));
      expect(points.map((p) => shape.contains(p))).to.eql(points.map((p) => signedDistance(shape, p) < 0));
    });
    const levelWithCorners = [Point(0, 0), Point(3, 4), Point(1, 4), Point(3, 0), Point(-1, 4), Point(7, 6)];
    expect(levelWithCorners.map((point) => cup.contains(point))).to.eql([true, true, true, false, false, false]);
  });

  it('tells convex outlines from concave ones and stars', () => {
    const pentagon = Polygon.regular(Point.zero, 5, 5);
    const star = Polygon([0, 2, 4, 1, 3].map((i) => pentagon.vertices[i]));
    expect([pentagon.isConvex, cup.isConvex, star.isConvex]).to.eql([true, false, false]);
  });

  it('gives the corners and bounds of a rotated rectangle', () => {
    const box = Polygon.fromRectangle(Rectangle(0, 0, 4, 2));
    expectNear(box.rotateBy(TAU / 4, Point.zero).vertices, [Point(0, 0), Point(0, 4), Point(-2, 4), Point(-2, 0)]);
    expectNear(box.rotateBy(TAU / 8).bounds, { center: Point(2, 1), width: 6 / Math.SQRT2, height: 6 / Math.SQRT2 });
    expect(box.scaleBy(2).bounds).to.eql(Rectangle(-2, -1, 8, 4));
  });

  it('refuses fewer than three corners', () => {
    expect(() => polygon(0, 0, 1, 1)).to.throw('Give at least 3');
  });
});

describe('Geometry', () => {
  it('measures gaps and finds intersections as sampling does, for every pair of kinds', () => {
    let hits = 0;
    forAll(800, (dice) => {
      const [a, b] = [anyFigure(dice), anyFigure(dice)];
      const sampled = gap(a, b, STEP);
      const distance = Geometry.distance(a, b);
      expectNear(distance, Math.max(sampled, 0), STEP);
      expect([Geometry.intersects(a, b), Geometry.intersects(b, a)]).to.eql([!distance, !distance]);
      if (!distance) hits++;
    });
    expect(hits).to.be.within(100, 700);
  });

  it('counts touching as intersecting', () => {
    const box = Rectangle(0, 0, 2, 2);
    for (const other of [Point(2, 2), Rectangle(2, 2, 1, 1), BoundingCircle(5, 6, 5), segment(1, 3, 3, 1)]) {
      expect([Geometry.intersects(box, other), Geometry.intersects(box, moved(other, Point(1e-6)))]).to.eql([
        true,
        false,
      ]);
    }
    expect(Geometry.intersects(cup, Rectangle(2.5, 1, 1, 1))).to.equal(false);
  });

  it('finds bounds and closest points as sampling does', () => {
    forAll(200, (dice) => {
      const [figure, point] = [anyFigure(dice), anyPoint(dice)];
      expectNear(Geometry.bounds(figure), boundsOf(rim(figure, STEP)), STEP);
      const closest = Geometry.closestPoint(figure, point);
      expect(signedDistance(figure, closest)).to.be.below(1e-9);
      expectNear(apart(closest, point), Math.max(signedDistance(figure, point), 0));
    });
  });

  it('contains a figure when it contains its whole edge', () => {
    let contained = 0;
    forAll(800, (dice) => {
      const [outer, inner] = [anyFigure(dice, Point(2), 15), anyFigure(dice, anyPoint(dice, 6), 4)];
      const furthest = Math.max(...rim(inner, STEP).map((point) => signedDistance(outer, point)));
      if (Math.abs(furthest) > STEP) expect(Geometry.contains(outer, inner)).to.equal(furthest < 0);
      expect(Geometry.contains(outer, outer)).to.equal(true);
      if (furthest < 0) contained++;
    });
    expect(contained).to.be.above(100);
    expect([Geometry.contains(cup, segment(1, 1, 5, 1)), Geometry.contains(cup, segment(1, 4, 5, 4))]).to.eql([
      false,
      true,
    ]);
  });

  it('parts two convex figures by the shortest move in any direction', () => {
    const convex = (figure) => (figure.vertices ? Polygon(Geometry.convexHull(figure.vertices)) : figure);
    let parted = 0;
    forAll(500, (dice) => {
      const [a, b] = times(2, () => convex(anyFigure(dice, anyPoint(dice, 8))));
      const move = Geometry.minimumTranslation(a, b);
      expect(move.length > 0).to.equal(Geometry.intersects(a, b));
      if (!move.length) return;
      parted++;
      expect(Geometry.intersects(moved(a, move.scaleBy(1.001)), b)).to.equal(false);
      const shorter = times(48, (i) => move.scaleBy(0.999).rotateBy((TAU * i) / 48));
      expect(shorter.every((other) => Geometry.intersects(moved(a, other), b))).to.equal(true);
    });
    expect(parted).to.be.above(150);
  });

  it('parts figures that coincide, and leaves those that only touch', () => {
    const [circle, box] = [BoundingCircle(0, 0, 2), Rectangle(0, 0, 4, 4)];
    expect(Geometry.minimumTranslation(circle, circle)).to.eql(Vector2(0, -4));
    expect(Geometry.minimumTranslation(box.moveBy(-3, 0), box)).to.eql(Vector2(-1, 0));
    expect(Geometry.minimumTranslation(box.moveBy(4, 0), box)).to.eql(Vector2.zero);
  });

  it('casts a ray to the first point of a figure, with the normal there', () => {
    let surfaces = 0;
    forAll(600, (dice) => {
      const [figure, ray] = [anyFigure(dice), LineSegment(anyPoint(dice), anyPoint(dice))];
      const hit = Geometry.raycast(ray, figure);
      expect(!!hit).to.equal(Geometry.intersects(ray, figure));
      if (!hit) return;
      expect(hit.distance === 0).to.equal(signedDistance(figure, ray.start) < 0);
      if (!hit.distance) return;
      surfaces++;
      expectNear(hit.point, ray.at(hit.distance / ray.length));
      expect(Geometry.intersects(LineSegment(ray.start, ray.start.lerp(hit.point, 0.9999)), figure)).to.equal(false);
      expectNear(signedDistance(figure, hit.point.add(hit.normal.scaleBy(1e-4))), 1e-4, 1e-8);
      expect(hit.normal.dot(ray.vector)).to.be.below(0);
    });
    expect(surfaces).to.be.above(60);
  });

  it('wraps points in a hull of exactly those that are not between others', () => {
    forAll(200, (dice) => {
      const points = times(dice.roll(12), () => Point(dice.roll(5), dice.roll(5)));
      // A corner is the only furthest point in some direction.
      const furthest = times(360, (i) => Vector2(1, 0).rotateBy((TAU * (i + 0.5)) / 360)).map((direction) =>
        points.reduce((best, point) => (point.dot(direction) > best.dot(direction) ? point : best)),
      );
      const hull = Geometry.convexHull(points);
      expect(hull).to.have.deep.members([...new Set(furthest)]);
      if (hull.length < 3) return;
      const { edges, center } = Polygon(hull);
      expect(edges.every((edge) => edge.normal.dot(edge.start.subtract(center)) > 0)).to.equal(true);
    });
  });

  it('finds the part that two rectangles share', () => {
    expect(Geometry.sharedRectangle(Rectangle(0, 0, 4, 4), Rectangle(3, 1, 4, 2))).to.eql(Rectangle(3, 1, 1, 2));
    expect(Geometry.sharedRectangle(Rectangle(0, 0, 4, 4), Rectangle(5, 1, 4, 2))).to.equal(undefined);
  });
});

describe('Bezier', () => {
  const anyCurve = (dice, count = dice.rollRange(2, 6)) => Bezier(...times(count, () => anyPoint(dice)));
  const choose = (n, k) => (k ? (choose(n - 1, k - 1) * n) / k : 1);
  const bernstein = ({ points }, t, n = points.length - 1) =>
    points.map((p, k) => p.scaleBy(choose(n, k) * t ** k * (1 - t) ** (n - k))).reduce((sum, p) => sum.add(p));
  const samples = (curve) => times(1001, (i) => bernstein(curve, i / 1000));
  const lengthOf = (curve) => samples(curve).reduce((sum, point, i, all) => sum + apart(point, all[i - 1] ?? point), 0);

  it('follows the Bernstein polynomials, whole and split', () => {
    forAll(50, (dice) => {
      const [curve, t] = [anyCurve(dice), dice.rollFloat()];
      const [before, after] = curve.split(t);
      expectNear(curve.at(t), bernstein(curve, t));
      expectNear([before.at(0.5), after.at(0.25)], [bernstein(curve, t / 2), bernstein(curve, t + (1 - t) / 4)]);
      const chord = bernstein(curve, t + 1e-6).subtract(bernstein(curve, t - 1e-6));
      expectNear(curve.tangentAt(t), chord.normalise(), 1e-5);
      expectNear(curve.bounds, boundsOf(samples(curve)), 1e-3);
    });
  });

  it('measures its length, and travels it at a steady speed', () => {
    forAll(40, (dice) => {
      const curve = anyCurve(dice, dice.rollRange(3, 4));
      expectNear(curve.length / lengthOf(curve), 1, 1e-3);
      expectNear(lengthOf(curve.split(curve.amountAt(curve.length / 3))[0]) / curve.length, 1 / 3, 1e-3);
      expect([curve.amountAt(-1), curve.amountAt(curve.length), curve.amountAt(1e9)]).to.eql([0, 1, 1]);
    });
  });

  it('has a direction where control points coincide, and copes with a single point', () => {
    expect(Bezier(Point(0), Point(0), Point(0, 5), Point(5)).tangentAt(0)).to.eql(Vector2(0, 1));
    const dot = Bezier(Point(2));
    expect([dot.at(0.5), dot.length, dot.bounds]).to.eql([Point(2), 0, Rectangle(2, 2, 0, 0)]);
  });
});

describe('Motion', () => {
  const box = (x, vx, mass, vy = 0) => ({ position: Point(x, 0), size: Point(2), velocity: Vector2(vx, vy), mass });

  it('moves, accelerates and bounces', () => {
    expect(Motion.move(Point(0, 5), Vector2(10, 0), 0.5)).to.eql(Point(5, 5));
    expect(Motion.applyForces(Vector2.one, 2, [Vector2(4, 0), Vector2(4, 8)], 0.5)).to.eql(Vector2(3, 3));
    expect(Motion.applyForces(Vector2.one, 0, [Vector2(4, 0)], 0.5)).to.eql(Vector2.one);
    expect(Motion.applyGravity(Vector2.one, 10, 0.5)).to.eql(Vector2(1, 6));
    expect(Motion.bounce(Vector2(3, 4), Vector2(0, -2), 0.5)).to.eql(Vector2(3, -2));
    expect(Motion.bounce(Vector2(3, -4), Vector2(0, -1))).to.eql(Vector2(3, -4));
    expect([5, 50].map((step) => Motion.moveTowards(Point(0), Point(6, 8), step))).to.eql([Point(3, 4), Point(6, 8)]);
  });

  it('slows alike at any frame rate, and refuses negative friction', () => {
    const stepped = times(144, () => 1 / 144).reduce((v, delta) => Motion.applyFriction(v, 2, delta), Vector2(9, 0));
    expectNear(stepped, { x: 9 / Math.E ** 2, y: 0 });
    expect(() => Motion.applyFriction(Vector2.one, -1, 1)).to.throw('Use 0 or more');
  });

  it('parts colliding boxes, keeping momentum and adding no energy', () => {
    const momentum = ([a, b]) => a.velocity.scaleBy(a.mass).add(b.velocity.scaleBy(b.mass));
    const energy = ([a, b]) => a.mass * a.velocity.length ** 2 + b.mass * b.velocity.length ** 2;
    forAll(200, (dice) => {
      const before = times(2, () => ({
        ...box(0, 0, dice.roll()),
        position: anyPoint(dice, 2),
        velocity: anyPoint(dice),
      }));
      const after = Motion.collide(...before, { restitution: dice.rollFloat(), friction: dice.rollFloat() });
      const offset = after[0].position.subtract(after[1].position);
      expectNear(Math.max(Math.abs(offset.x), Math.abs(offset.y)), 2);
      expectNear(momentum(after), momentum(before));
      expect(energy(after)).to.be.below(energy(before) + 1e-9);
    });
  });

  it('swaps the speeds of equal elastic boxes, and never moves a static one', () => {
    const row = [{ ...box(0, 5, 1), name: 'cue' }, box(1.5, 0, 1), box(9, 0, 1)];
    expect(Motion.collideAll(row, { restitution: 1 })).to.eql([
      { ...box(-0.25, 0, 1), name: 'cue' },
      box(1.75, 5, 1),
      row[2],
    ]);
    const wall = box(1, 0, 0);
    expect(Motion.collide(box(0, 4, 1, 3), wall, { friction: 0.5 })).to.eql([box(-1, 0, 1, 1), wall]);
    expect(Motion.collide(box(0, 4, 1, 3), wall, { friction: 9 })[0].velocity).to.eql(Vector2.zero);
  });
});
