import { Fill, Group, PixelFont, Point, RGBA, Rectangle, Shape, Stroke, Text } from 'game-canvas';
import { COURT, HEIGHT, LEVELS, WIDTH, type Brick } from './levels.js';
import { BALL_RADIUS, paddleOf, servePoint, type Ball, type Gift, type Play } from './rules.js';

export const NIGHT = RGBA.fromHex('#0b0d21');
const DUSK = RGBA.fromHex('#2a1b54');
const ICE = RGBA.fromHex('#8ff0ff');
const MIST = RGBA.fromHex('#9aa3d4');
const ROSE = RGBA.fromHex('#ff5d73');

const box = (area: Rectangle, color: RGBA, radius = 0) => Shape.Box(area, Fill.Color(color)).withCornerRadius(radius);
const label = (text: string, color = RGBA.White) => Text(text, PixelFont).withColor(color);

const sky = Fill.LinearGradient(Point.zero, NIGHT, Point(0, COURT.height), DUSK);
const court = [
  Shape.Box(COURT.withSize(COURT.width, HEIGHT).expand(1), sky, Stroke(1, RGBA.fromHex('#4a4f96'))),
  [...Array(50)].map((_, i) =>
    box(Rectangle(8 + ((i * i * 37) % 303), 24 + ((i * 89) % 211), 1, 1), MIST.withAlpha(0.15 + 0.12 * (i % 4))),
  ),
];

function drawBrick({ box: cell, color, hitsLeft }: Brick) {
  const face = cell.expand(-0.5);
  return [
    box(face, color.mix(NIGHT, 0.4), 2),
    box(face.withSize(face.width, face.height - 2), color, 2),
    box(Rectangle(face.x + 2, face.y + 1, face.width - 4, 1), color.mix(RGBA.White, 0.55)),
    hitsLeft > 1 && box(Rectangle(face.x + 3, face.y + 3, face.width - 6, 3), color.mix(NIGHT, 0.55), 1),
  ];
}

const ball = Group(
  Shape.Circle(Point.zero, 10, Fill.RadialGradient(Point.zero, ICE.withAlpha(0.45), Point(10, 0), ICE.withAlpha(0))),
  Shape.Circle(Point.zero, BALL_RADIUS, Fill.Color(RGBA.White)),
);

const drawBall = ({ position, heading }: Ball) => [
  [3, 2, 1].map((back) =>
    Shape.Circle(position.subtract(heading.scaleBy(3 * back)), 3 - back / 2, Fill.Color(ICE.withAlpha(0.45 / back))),
  ),
  ball.moveTo(position),
];

const capsule = (text: string, color: RGBA) =>
  Group(
    Shape.Box(Rectangle(-11, -6, 22, 12), Fill.Color(NIGHT), Stroke(1, color)).withCornerRadius(6),
    label(text, color).alignCenter().moveTo(0, -4),
  );

const CAPSULES: Record<Gift['kind'], Group> = {
  wide: capsule('←→', ICE),
  split: capsule('+2', RGBA.fromHex('#ffd84d')),
  life: capsule('♥', ROSE),
};

export function drawPlay(play: Play) {
  const paddle = paddleOf(play);
  return [
    court,
    play.bricks.map(drawBrick),
    play.gifts.map(({ kind, position }) => CAPSULES[kind].moveTo(position)),
    box(paddle, ROSE, 3.5),
    box(Rectangle(paddle.x + 6, paddle.y, paddle.width - 12, paddle.height), RGBA.White),
    play.balls.map(drawBall),
  ];
}

export const drawServe = (play: Play) => [
  ball.moveTo(servePoint(play)),
  label(LEVELS[play.level].name).withFontSize(20).alignCenter().moveTo(160, 146),
  label('Click, tap or press Space', MIST).alignCenter().moveTo(160, 172),
];

/** Larger than its picture, for a finger. */
export const PAUSE_BUTTON = Rectangle(WIDTH - 32, 0, 32, 28);

export const drawStatus = ({ score, level, lives }: Play, best: number) => [
  label(`${score}`).moveTo(6, 6),
  label(`Best ${best}`, MIST).moveTo(52, 6),
  label(`Level ${level + 1}/${LEVELS.length}`, MIST)
    .alignCenter()
    .moveTo(160, 6),
  label(lives > 6 ? `♥ × ${lives}` : '♥'.repeat(lives), ROSE)
    .alignRight()
    .moveTo(PAUSE_BUTTON.x, 6),
  [0, 4].map((x) => box(Rectangle(WIDTH - 15 + x, 6, 2, 8), MIST)),
];
