/**
 * Path finding
 *
 * A* finds the cheapest way to the pointer, around walls and through water only when it pays. Click to build or clear a wall.
 */
import { Fill, Pathfinding, Point, RGBA, Rectangle, Shape, Signal, Stroke, defineGame, type XY } from 'game-canvas';

const [pink, gold] = ['#ff6b8b', '#ffd166'].map(RGBA.fromHex);
const [width, height, size] = [24, 16, 20];
const start = Point(1, 14);

const ground = { cost: 1, fill: Fill.Color(RGBA.fromHex('#1d223d')) };
const water = { cost: 4, fill: Fill.Color(RGBA.fromHex('#1f6091')) };
const wall = { cost: Infinity, fill: Fill.Color(RGBA.fromHex('#7d87b8')) };

const cells = [...Array(width * height)].map((_, i) => Point(i % width, Math.floor(i / width)));
const terrain = cells.map(({ x, y }) => {
  if ((x === 4 && y > 4) || (x === 19 && y < 11) || (y === 5 && x > 4 && x < 9) || (y === 10 && x > 15 && x < 19))
    return wall;
  return Math.abs(x - 12 - 2 * Signal.SinWave.at(y / 16)) < 2 && y !== 12 ? water : ground;
});

const cellAt = ({ x, y }: XY) => Point(Math.floor(x / size), Math.floor(y / size));
const middleOf = (cell: Point) => cell.add(Point(0.5)).scaleBy(size);

export default defineGame({
  name: 'path-finding',
  config: { width: width * size, height: height * size, clearColor: RGBA.fromHex('#14172b') },
  initialModel: () => ({ map: terrain, goal: Point(22, 1) }),
  updateModel(_context, { map, goal }, event) {
    if (event.type === 'PointerMove') return { map, goal: cellAt(event.position) };
    if (event.type !== 'Click') return { map, goal };
    const clicked = cellAt(event.position);
    return { goal, map: map.map((tile, i) => (!cells[i].equals(clicked) ? tile : tile === wall ? ground : wall)) };
  },
  present(_context, { map, goal }) {
    const cost = (x: number, y: number) => map[y * width + x].cost;
    const route = Pathfinding.onGrid({ width, height, start, goal, cost, diagonals: true });
    const stops = route?.nodes.map(middleOf) ?? [];
    return [
      cells.map(({ x, y }, i) =>
        Shape.Box(Rectangle(x * size, y * size, size, size).expand(-1), map[i].fill).withCornerRadius(3),
      ),
      stops.slice(1).map((stop, i) => Shape.Line(stops[i], stop, Stroke(4, gold.mix(pink, i / stops.length)))),
      Shape.Circle(middleOf(start), 7, Fill.Color(gold)),
      Shape.Circle(middleOf(goal), 7, Fill.Color(pink)),
    ];
  },
});
