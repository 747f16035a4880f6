import { Fill, Group, Point, Polygon, RGBA, Rectangle, Shape, Stroke, Vector2 } from 'game-canvas';
import { Collider, type World } from 'game-canvas/physics';
import { drawCollider } from 'game-canvas/physics-draw';
import { BLAST, CAR, GROUND, fuseOf, type Tag } from './playground.js';

const hex = (code: string) => RGBA.fromHex(code);
export const SKY = hex('#171b34');
export const ACCENT = hex('#ffd166');
const WOOD = hex('#d9985f');
const TOYS = ['#6be6a8', '#b58cff', '#5cc8ff', '#ffe66d'].map(hex);

const solid = (collider: Collider<Tag>, color: RGBA) =>
  drawCollider(collider, Fill.Color(color), Stroke(1.5, color.mix(SKY, 0.45)));

const centre = Collider('car', Polygon(CAR)).position;
const car = Group(
  Shape.Polygon(CAR, Fill.Color(hex('#ff5d6c'))),
  Shape.Polygon([Point(41, 280), Point(47, 270), Point(68, 270), Point(76, 280)], Fill.Color(hex('#bfe8ff'))),
  Shape.Circle(Point(98, 288), 2.5, Fill.Color(ACCENT)),
).withRef(centre.x, centre.y);

function drawBody(collider: Collider<Tag>, world: World<Tag>) {
  const { tag, position, rotation, id } = collider;
  switch (tag) {
    case 'crate':
      return solid(collider, WOOD.mix(ACCENT, (id % 4) / 8));
    case 'plank':
      return solid(collider, WOOD.mix(SKY, 0.15));
    case 'toy':
      return solid(collider, TOYS[id % TOYS.length]);
    case 'magnet':
      return solid(collider, hex('#ff8fb1'));
    case 'bomb': {
      const fuse = fuseOf(collider, world);
      const flash = Shape.Circle(position, BLAST.radius * (1 - 8 * fuse), Fill.Color(ACCENT.withAlpha(0.4)));
      return fuse < 0.08 ? [flash] : drawCollider(collider, Fill.Color(SKY.mix(RGBA.Red, 1 - fuse)), Stroke(2, ACCENT));
    }
    case 'lift':
    case 'pan':
    case 'weight':
      return solid(collider, hex('#9aa3c7'));
    case 'car':
      return [car.rotateTo(rotation).moveTo(position)];
    case 'wheel': {
      const spoke = Vector2(7, 0).rotateBy(rotation);
      const steel = hex('#c9cfe8');
      return [
        ...drawCollider(collider, Fill.Color(hex('#0c0e1d')), Stroke(2, steel)),
        Shape.Line(position.subtract(spoke), position.add(spoke), Stroke(3, steel)),
      ];
    }
    default:
      return [];
  }
}

const land = [
  Shape.Polygon(GROUND, Fill.Color(hex('#2f3760'))),
  [0, 1, 2, 6].map((i) =>
    Shape.Line(GROUND[i].add(Vector2(0, 2)), GROUND[i + 1].add(Vector2(0, 2)), Stroke(4, hex('#58c98b'))),
  ),
];

export function drawPlayground(world: World<Tag>) {
  const lines = [...world.findJoints('rope'), ...world.findJoints('hand')];
  const { x, y, width, height } = world.findByTag('water')[0].bounds;
  return [
    lines.map(({ anchorA, anchorB }) => [
      Shape.Line(anchorA, anchorB, Stroke(2, ACCENT.withAlpha(0.7))),
      Shape.Circle(anchorA, 4, Fill.Color(ACCENT)),
    ]),
    world.findJoints('pulley').map(({ anchorA, anchorB, groundA = anchorA, groundB = anchorB }) =>
      [
        [groundA, anchorA],
        [groundB, anchorB],
        [groundA, groundB],
      ].map(([from, to]) => [
        Shape.Line(from, to, Stroke(2, ACCENT.withAlpha(0.7))),
        Shape.Circle(from, 6, Fill.Color(ACCENT)),
      ]),
    ),
    world
      .findJoints('lift')
      .map(({ anchorA, max = 0 }) => Shape.Line(anchorA, anchorA.add(Vector2(0, -max)), Stroke(6, hex('#2f3760')))),
    world.present((collider) => drawBody(collider, world)),
    Shape.Box(Rectangle(x, y, width, height), Fill.Color(hex('#3fa7ff').withAlpha(0.5))),
    land,
  ];
}
