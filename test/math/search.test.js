import { expect } from '@open-wc/testing';
import {
  BoundingCircle,
  Dice,
  Geometry,
  LineSegment,
  Pathfinding,
  Point,
  QuadTree,
  Rectangle,
  SpatialOps,
} from 'game-canvas';
import { anyFigure, anyPoint, expectNear, forAll, times } from './property.js';

describe('QuadTree', () => {
  const area = Rectangle(0, 0, 80, 80);
  const valuesOf = (entries) => entries.map((entry) => entry.value).sort((a, b) => a - b);
  const meeting = (entries, figure) => entries.filter((entry) => Geometry.intersects(entry.location, figure));

  /** Mixed figures, some outside the area, half inserted at once and half singly. */
  function anyTree(dice) {
    const entries = times(80, (value) => ({
      location: anyFigure(dice, anyPoint(dice, 100).subtract(Point(10))),
      value,
    }));
    const half = QuadTree.of(area, entries.slice(0, 40), { bucketSize: dice.roll(), maxDepth: dice.roll() });
    return {
      entries,
      half,
      tree: entries.slice(40).reduce((tree, entry) => tree.insert(entry.location, entry.value), half),
    };
  }

  it('finds what a scan of every entry finds, each once', () => {
    forAll(40, (dice) => {
      const { entries, tree } = anyTree(dice);
      const [point, line] = [anyPoint(dice, 80), LineSegment(anyPoint(dice, 80), anyPoint(dice, 80))];
      const [box, figure] = [line.bounds, anyFigure(dice, point, 30)];
      expect(valuesOf(tree.searchByPoint(point))).to.eql(valuesOf(meeting(entries, point)));
      expect(valuesOf(tree.searchByBox(box))).to.eql(valuesOf(meeting(entries, box)));
      expect(valuesOf(tree.searchByLine(line))).to.eql(valuesOf(meeting(entries, line)));
      expect(valuesOf(tree.search(figure))).to.eql(valuesOf(meeting(entries, figure)));
    });
  });

  it('finds entries that only touch, on the borders of its cells too', () => {
    const entries = times(81, (value) => ({ location: Point(value % 9, Math.floor(value / 9)).scaleBy(10), value }));
    const tree = QuadTree.of(area, entries, { bucketSize: 1 });
    for (const { location, value } of entries) expect(valuesOf(tree.searchByPoint(location))).to.eql([value]);
    expect(valuesOf(tree.searchByLine(LineSegment(Point(0), Point(80))))).to.eql(times(9, (i) => i * 10));
    expect(tree.searchByBox(Rectangle(40, 40, 10, 10))).to.have.length(4);
  });

  it('finds the nearest entry that a scan finds', () => {
    forAll(60, (dice) => {
      const { entries, tree } = anyTree(dice);
      const point = anyPoint(dice, 120);
      const gap = (entry) => Geometry.distance(entry.location, point);
      const least = Math.min(...entries.map(gap));
      expect(gap(tree.nearest(point))).to.equal(least);
      expect(gap(tree.nearest(point, { within: least }))).to.equal(least);
      expect(tree.nearest(point, { within: least - 1e-6 })).to.equal(undefined);
      const odd = entries.filter((entry) => entry.value % 2);
      expect(gap(tree.nearest(point, { where: (value) => value % 2 }))).to.equal(Math.min(...odd.map(gap)));
    });
  });

  it('removes entries, and leaves every earlier tree as it was', () => {
    forAll(30, (dice) => {
      const { entries, half, tree } = anyTree(dice);
      const blast = BoundingCircle(40, 40, dice.rollFloat(5, 40));
      const hit = meeting(entries, blast);
      expect(valuesOf(tree.removeAt(blast).entries)).to.eql(valuesOf(entries.filter((entry) => !hit.includes(entry))));
      expect(tree.removeAt(blast, (value) => value === hit[0]?.value).size).to.equal(hit.length ? 79 : 80);
      const even = tree.remove((value) => value % 2);
      expect(valuesOf(even.search(blast))).to.eql(valuesOf(hit.filter((entry) => entry.value % 2 === 0)));
      expect([even.find((value) => value === 7), tree.find((value) => value === 7)]).to.eql([undefined, entries[7]]);
      expect([half.entries.length, tree.entries.length]).to.eql([40, 80]);
      const none = tree.remove(() => true);
      expect([none.isEmpty, none.cells, none.nearest(Point.zero), none.search(area)]).to.eql([
        true,
        [area],
        undefined,
        [],
      ]);
    });
  });

  it('stays small when entries coincide or all overlap', () => {
    for (const location of [Point(1), area]) {
      const entries = times(500, (value) => ({ location, value }));
      const cells = (options) => QuadTree.of(area, entries, options).cells.length;
      expect([cells({ maxDepth: 3 }), cells({ minSize: 20 }), cells({ bucketSize: 500 })]).to.eql([10, 7, 1]);
      expect(QuadTree.of(area, entries).searchByPoint(Point(1))).to.have.length(500);
    }
  });

  it('holds a type of its own, and looks at few entries to answer', () => {
    let looks = 0;
    const ops = SpatialOps.of(([x, y]) => (looks++, BoundingCircle(x, y, 0.25)));
    const entries = times(6400, (value) => ({ location: [value % 80, Math.floor(value / 80)], value }));
    const tree = QuadTree.of(area, Dice.fromSeed(1).shuffle(entries), { ops });
    looks = 0;
    expect(tree.nearest(Point(41.4, 2.1)).location).to.eql([41, 2]);
    expect(tree.searchByLine(LineSegment(Point(0), Point(79)))).to.have.length(80);
    expect(looks).to.be.below(100);
  });

  it('refuses a location that is not a number, or has a negative size', () => {
    expect(() => QuadTree.empty(area).insert(Rectangle(0, 0, -1, 1), 'lost')).to.throw('no negative size');
    expect(() => QuadTree.empty(area).insert(Point(NaN, 1), 'lost')).to.throw('Use finite numbers');
  });
});

describe('Pathfinding', () => {
  /** Bellman and Ford's method: relaxes every `[from, to, cost]` until nothing improves. */
  function cheapest(count, steps, source) {
    const costs = times(count, (node) => (node === source ? 0 : Infinity));
    for (let improved = true; improved;) {
      improved = false;
      for (const [from, to, cost] of steps) {
        if (costs[from] + cost < costs[to]) [costs[to], improved] = [costs[from] + cost, true];
      }
    }
    return costs;
  }

  function expectCheapest(route, count, steps, start, goal) {
    const best = cheapest(count, steps, start)[goal];
    if (best === Infinity) return expect(route).to.equal(undefined);
    const taken = route.nodes.slice(1).map((to, i) => steps.find(([a, b]) => a === route.nodes[i] && b === to)[2]);
    expect([route.nodes[0], route.nodes.at(-1)]).to.eql([start, goal]);
    expectNear([route.cost, taken.reduce((sum, cost) => sum + cost, 0)], [best, best]);
  }

  it('finds a cheapest route across grids with walls, mud and roads', () => {
    let found = 0;
    forAll(300, (dice) => {
      const [width, height, diagonals] = [dice.roll(10), dice.roll(10), dice.rollBoolean()];
      const terrain = dice.pick([
        [1, 1, 1, Infinity],
        [0.1, 1, 1, 7, Infinity],
        [0, 2, 3],
      ]);
      const cells = times(width * height, (i) => ({
        ...Point(i % width, Math.floor(i / width)),
        cost: dice.pick(terrain),
      }));
      const cost = (x, y) => cells[y * width + x].cost;
      const steps = cells.flatMap((a, from) =>
        cells.flatMap((b, to) => {
          const length = Math.hypot(a.x - b.x, a.y - b.y);
          const clear = diagonals && cost(a.x, b.y) + cost(b.x, a.y) < Infinity;
          return length === 1 || (length > 1 && length < 2 && clear) ? [[from, to, length * b.cost]] : [];
        }),
      );
      const [start, goal] = times(2, () => dice.roll(cells.length) - 1);
      const route = Pathfinding.onGrid({ width, height, diagonals, cost, start: cells[start], goal: cells[goal] });
      const numbered = route && { ...route, nodes: route.nodes.map(({ x, y }) => y * width + x) };
      expectCheapest(numbered, cells.length, steps, start, goal);
      if (route) found++;
    });
    expect(found).to.be.within(150, 290);
  });

  it('finds a cheapest route through one-way graphs, even with an inconsistent estimate', () => {
    forAll(300, (dice) => {
      const pairs = dice.shuffle(times(400, (i) => [i % 20, Math.floor(i / 20)]));
      const steps = pairs.slice(0, 70).map((pair) => [...pair, dice.rollRange(0, 9)]);
      const toGoal = cheapest(
        20,
        steps.map(([from, to, cost]) => [to, from, cost]),
        19,
      );
      const guesses = toGoal.map((cost) => (dice.rollBoolean() ? cost : 0));
      const route = Pathfinding.onGraph({
        start: 0,
        goal: 19,
        neighbours: (node) => steps.filter(([from]) => from === node).map(([, to]) => to),
        cost: (from, to) => steps.find(([a, b]) => a === from && b === to)[2],
        estimate: (node) => guesses[node],
      });
      expectCheapest(route, 20, steps, 0, 19);
    });
  });

  const plane = {
    start: Point(0),
    goal: Point(30, 40),
    neighbours: (at) => [Point(1, 0), Point(-1, 0), Point(0, 1), Point(0, -1)].map((step) => at.add(step)),
    key: ({ x, y }) => `${x},${y}`,
  };

  it('heads straight for the goal across an endless plane, given an estimate', () => {
    const estimate = (at, goal) => Math.abs(at.x - goal.x) + Math.abs(at.y - goal.y);
    expect(Pathfinding.onGraph({ ...plane, estimate, maxNodes: 250, maxCost: 70 }).cost).to.equal(70);
  });

  it('gives up at maxCost, and throws at maxNodes', () => {
    expect(Pathfinding.onGraph({ ...plane, maxCost: 69 })).to.equal(undefined);
    expect(() => Pathfinding.onGraph({ ...plane, key: undefined, maxNodes: 99 })).to.throw('Give a key');
  });

  it('finds nothing off the grid, and names bad input', () => {
    const grid = { width: 2, height: 2, start: Point(0), goal: Point(1), cost: () => 1 };
    expect(Pathfinding.onGrid({ ...grid, goal: Point(2, 0) })).to.equal(undefined);
    expect(() => Pathfinding.onGrid({ ...grid, start: Point(0.5) })).to.throw('start is (0.5, 0.5)');
    expect(() => Pathfinding.onGrid({ ...grid, cost: (x) => [1][x] })).to.throw('cell (1, 0) costs undefined');
    expect(() => Pathfinding.onGraph({ ...plane, cost: () => -1 })).to.throw('a step costs -1');
  });
});
