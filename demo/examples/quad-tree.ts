/**
 * QuadTree
 *
 * The tree splits where stars are dense. Move the pointer to search a circle and find the nearest; click to add stars.
 */
import {
  BoundingCircle,
  Dice,
  Fill,
  Point,
  QuadTree,
  RGBA,
  Rectangle,
  Shape,
  Stroke,
  TAU,
  defineGame,
  type XY,
} from 'game-canvas';

const [pink, blue, gold, slate] = ['#ff6b8b', '#5ec8f2', '#ffd166', '#3b4370'].map(RGBA.fromHex);

/** Stars around a centre, each stored with its radius. */
const cluster = (dice: Dice, center: XY, count: number, reach: number) =>
  [...Array(count)].map(() => ({
    location: Point(reach * dice.rollFloat(), 0)
      .rotateBy(dice.rollFloat(0, TAU))
      .add(center),
    value: dice.rollFloat(1, 2.2),
  }));

const dice = Dice.fromSeed(5);
const stars = [...cluster(dice, Point(130, 120), 220, 115), ...cluster(dice, Point(360, 215), 160, 100)];
const galaxy = QuadTree.of(Rectangle(0, 0, 480, 320), stars, { bucketSize: 4 });

export default defineGame({
  name: 'quad-tree',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b') },
  initialModel: () => ({ tree: galaxy, probe: Point(265, 160) }),
  updateModel({ dice }, model, event) {
    if (event.type === 'PointerMove') return { ...model, probe: Point.from(event.position) };
    if (event.type === 'Click') return { ...model, tree: model.tree.insertAll(cluster(dice, event.position, 20, 30)) };
    return model;
  },
  present(_context, { tree, probe }) {
    const nearest = tree.nearest(probe);
    return [
      tree.cells.map((cell) => Shape.Box(cell.expand(0.5), Fill.None, Stroke(1, slate))),
      tree.entries.map(({ location, value }) => Shape.Circle(location, value, Fill.Color(blue))),
      Shape.Circle(probe, 70, Fill.Color(gold.withAlpha(0.08)), Stroke(1.5, gold)),
      tree
        .search(BoundingCircle(probe.x, probe.y, 70))
        .map(({ location }) => Shape.Circle(location, 3, Fill.Color(gold))),
      nearest && Shape.Line(probe, nearest.location, Stroke(2, pink)),
      nearest && Shape.Circle(nearest.location, 5, Fill.Color(pink)),
    ];
  },
});
