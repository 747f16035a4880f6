/**
 * Pong
 *
 * First to seven, with the pointer or the arrow keys. Every return makes the ball faster, and however fast it gets it
 * never passes through a paddle.
 */
import { Fill, PixelFont, RGBA, Rectangle, Shape, Stroke, Text, defineGame } from 'game-canvas';
import { HEIGHT, RADIUS, WALL, WIDTH, paddleBox } from './court.js';
import { WINNING_SCORE, newMatch, play, sounds, type Match } from './match.js';

const KEY_SPEED = 560;
const NIGHT = RGBA.fromHex('#101226');
const LINES = RGBA.fromHex('#2c3157');
const COLORS = { left: RGBA.fromHex('#5cc8ff'), right: RGBA.fromHex('#ff6b8b') };
const HOT = RGBA.fromHex('#ff9d3c');
const SIDES = ['left', 'right'] as const;

const label = (text: string | number, size: number, x: number, y: number, color = RGBA.White) =>
  Text(text, PixelFont).withFontSize(size).withColor(color).alignCenter().moveTo(x, y);

const markings = [
  [0, HEIGHT - WALL].map((y) => Shape.Box(Rectangle(0, y, WIDTH, WALL), Fill.Color(LINES))),
  [...Array(14)].map((_, i) => Shape.Box(Rectangle(WIDTH / 2 - 2, 18 + 24 * i, 4, 12), Fill.Color(LINES))),
];

function drawBall({ world, trail, rally }: Match) {
  const heat = RGBA.White.mix(HOT, Math.min(rally / 10, 1));
  return [
    trail.slice(1).map((to, i) => {
      const youth = (i + 1) / trail.length;
      return Shape.Line(trail[i], to, Stroke(2 * RADIUS * youth, NIGHT.mix(heat, 0.6 * youth)));
    }),
    world.present(
      ({ position }) => Shape.Circle(position, RADIUS, Fill.Color(RGBA.White)),
      ({ tag }) => tag === 'ball',
    ),
  ];
}

function drawBanner({ phase, score }: Match) {
  const title = phase === 'title' ? 'PONG' : score.left > score.right ? 'YOU WIN' : 'YOU LOSE';
  return [
    Shape.Box(Rectangle(130, 116, 380, 170), Fill.Color(NIGHT.withAlpha(0.88)), Stroke(2, LINES)).withCornerRadius(10),
    label(title, 60, WIDTH / 2, 134),
    label(`Click or press Space to play${phase === 'over' ? ' again' : ''}`, 20, WIDTH / 2, 212, COLORS.left),
    label(`Pointer or ↑ ↓ · first to ${WINNING_SCORE}`, 20, WIDTH / 2, 244, LINES.mix(RGBA.White, 0.55)),
  ];
}

export default defineGame({
  name: 'pong',
  config: { width: WIDTH, height: HEIGHT, clearColor: NIGHT, captureTouch: true, captureKeys: true },
  assets: Object.values(sounds),

  // `wanted` is the height that the pointer last asked for, until a key takes over.
  initialModel: () => ({ match: newMatch('title'), wanted: undefined as number | undefined }),

  updateModel({ input, time, dice }, model, event) {
    const { match } = model;
    switch (event.type) {
      case 'PointerDown':
      case 'PointerMove':
        return { match, wanted: event.position.y };
      case 'Click':
      case 'KeyDown': {
        const isStart = event.type === 'Click' || event.code === 'Space' || event.code === 'Enter';
        return isStart && match.phase !== 'playing' ? { ...model, match: newMatch('playing') } : model;
      }
      case 'FrameTick': {
        const held = (...codes: string[]) => Number(codes.some((code) => input.keys.includes(code)));
        const way = held('ArrowDown', 'KeyS') - held('ArrowUp', 'KeyW');
        const wanted = way ? undefined : model.wanted;
        const y = wanted ?? match.paddles.left + way * KEY_SPEED * time.delta;
        return play(match, y, time.delta, dice).map((next) => ({ match: next, wanted }));
      }
      default:
        return model;
    }
  },

  present: (_context, { match }) => [
    markings,
    match.phase !== 'title' &&
      SIDES.map((side, i) => label(match.score[side], 70, WIDTH / 2 + (i ? 70 : -64), 24, COLORS[side])),
    match.rally > 0 &&
      label(
        `Rally ${match.rally} · ${Math.round(match.world.findByTag('ball')[0]?.velocity.length ?? 0)} px/s`,
        20,
        WIDTH / 2,
        HEIGHT - 38,
        LINES.mix(RGBA.White, 0.35),
      ),
    drawBall(match),
    SIDES.map((side) =>
      Shape.Box(
        paddleBox(side, match.paddles[side]).expand(2 * match.flash[side]),
        Fill.Color(COLORS[side].mix(RGBA.White, match.flash[side])),
      ).withCornerRadius(4),
    ),
    match.phase !== 'playing' && drawBanner(match),
  ],
});
