import {
  Fill,
  Graphic,
  Group,
  Material,
  PixelFont,
  Point,
  RGBA,
  Rectangle,
  Shape,
  Signal,
  StaticBatch,
  Stroke,
  Text,
  type Nodes,
} from 'game-canvas';
import { apple } from './assets.js';
import type { Model } from './model.js';
import { CELLS, FIELD, type Round } from './round.js';

const CELL = 10;
const BOARD = Rectangle(4, 18, FIELD.width * CELL, FIELD.height * CELL);
export const SCREEN = Rectangle(0, 0, BOARD.right + 4, BOARD.bottom + 4);

export const colors = {
  night: RGBA.fromHex('#0f1f24'),
  grass: RGBA.fromHex('#1b3a36'),
  lightGrass: RGBA.fromHex('#1f423c'),
  head: RGBA.fromHex('#a6f06b'),
  tail: RGBA.fromHex('#35b88a'),
  apple: RGBA.fromHex('#f0505a'),
  gold: RGBA.fromHex('#ffd45e'),
  faint: RGBA.fromHex('#8fb8ad'),
};

export const centerOf = (cell: Point): Point => cell.add(Point(0.5)).scaleBy(CELL).add(BOARD);

const appleIcon = Graphic(10, 10, Material.Bitmap(apple)).withRef(5, 5);

export const board = StaticBatch([
  Shape.Box(BOARD, Fill.Color(colors.grass)),
  CELLS.filter(({ x, y }) => (x + y) % 2 === 0).map((cell) =>
    Shape.Box(Rectangle(-CELL / 2, -CELL / 2, CELL, CELL), Fill.Color(colors.lightGrass)).moveBy(centerOf(cell)),
  ),
]);

/** A line of text, centred across the screen. */
export const line = (text: string, y: number, color = RGBA.White, size = 10): Nodes =>
  Text(text, PixelFont).withFontSize(size).withColor(color).alignCenter().moveTo(SCREEN.center.x, y);

export const scores = ({ round, best }: Model): Nodes => [
  appleIcon.moveTo(10, 9),
  Text(round.score, PixelFont).moveTo(18, 5),
  Text(`Best ${best}`, PixelFont)
    .withColor(colors.faint)
    .alignRight()
    .moveTo(BOARD.right - 1, 5),
];

/** A snake along a path of screen positions, head first. */
export function snake(path: readonly Point[], heading: Point): Nodes {
  const eye = (side: number) =>
    Group(
      Shape.Circle(Point(1, side * 2.3), 1.8, Fill.Color(RGBA.White)),
      Shape.Circle(Point(1.6, side * 2.3), 1, Fill.Color(colors.night)),
    );
  const body = path.slice(1).map((point, index) => {
    const along = index / path.length;
    return Shape.Line(path[index], point, Stroke(8 - 2 * along, colors.head.mix(colors.tail, along)));
  });
  const head = Group(Shape.Circle(Point.zero, 4.6, Fill.Color(colors.head)), eye(-1), eye(1));
  return [body.reverse(), head.rotateTo(heading.angle).moveTo(path[0])];
}

export function field(round: Round, seconds: number): Nodes {
  // The rules move a whole cell at once. Head and tail slide in after them.
  const cells = [...round.snake, round.trail];
  const slide = (index: number) => cells[index + 1].lerp(cells[index], round.progress);
  const path = [slide(0), ...cells.slice(1, -1), slide(cells.length - 2)].map(centerOf);
  const bob = Signal.Pulse(0.4).at(seconds) ? 0 : -1;
  return [round.apple && appleIcon.moveTo(centerOf(round.apple)).moveBy(0, bob), snake(path, round.heading)];
}

export const shade = (alpha: number): Nodes => Shape.Box(BOARD, Fill.Color(colors.night.withAlpha(alpha)));
