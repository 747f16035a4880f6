import { BoundingCircle, Geometry, Outcome, Point, RGBA, Rectangle, Vector2, clamp, defineEvent } from 'game-canvas';
import type { Dice } from 'game-canvas';
import { COURT, HEIGHT, LEVELS, WIDTH, bricksOf, type Brick } from './levels.js';

export const BALL_RADIUS = 3;
const PADDLE_TOP = 218;
const WIDE_SECONDS = 12;
const GIFT_CHANCE = 0.14;
const GIFT_SPEED = 55;
/** The furthest that a ball moves between checks: less than its radius, so that it never jumps a corner. */
const STRIDE = 2;

export interface Ball {
  readonly position: Point;
  /** Of length 1. */
  readonly heading: Vector2;
}

export interface Gift {
  readonly kind: 'wide' | 'split' | 'life';
  readonly position: Point;
}

export interface Play {
  readonly level: number;
  readonly bricks: readonly Brick[];
  /** None while the next waits on the paddle. */
  readonly balls: readonly Ball[];
  readonly gifts: readonly Gift[];
  readonly paddleX: number;
  /** Seconds until the paddle shrinks again. */
  readonly wideFor: number;
  /** Bricks broken since the paddle was last touched. Each is worth more than the last. */
  readonly streak: number;
  /** Returns of this serve. Each makes the ball faster. */
  readonly rally: number;
  readonly lives: number;
  readonly score: number;
}

export type Happening = 'wall' | 'paddle' | 'dent' | 'break' | 'gift' | 'miss' | 'clear';

/** The rules only say what happened. effects.ts decides how it looks and sounds. */
export const Happened = defineEvent('Happened', (what: Happening, position: Point, color: RGBA = RGBA.White) => ({
  what,
  position,
  color,
}));

type Step = Outcome<Play>;

const BEFORE_SERVE = { balls: [], gifts: [], wideFor: 0, streak: 0, rally: 0 };

export function newPlay(level: number, lives: number): Play {
  return { ...BEFORE_SERVE, level, bricks: bricksOf(level), paddleX: WIDTH / 2, lives, score: 0 };
}

export const isWon = (play: Play) => play.bricks.length === 0;
export const isOver = (play: Play) => play.lives === 0 || isWon(play);
export const servePoint = (play: Play) => Point(play.paddleX, PADDLE_TOP - BALL_RADIUS);

export function paddleOf({ paddleX, wideFor }: Play) {
  // It shrinks through its last half second.
  const width = 44 + 24 * clamp(2 * wideFor, 0, 1);
  return Rectangle(paddleX - width / 2, PADDLE_TOP, width, 7);
}

export function steer(play: Play, x: number): Play {
  const half = paddleOf(play).width / 2;
  return { ...play, paddleX: clamp(x, COURT.x + half, COURT.right - half) };
}

/** From -1, far to the left, to 1. It is never so flat that the ball dawdles between the walls. */
const upwards = (lean: number) => Vector2(1.7 * clamp(lean, -1, 1), -1).normalise();

export function serve(play: Play, dice: Dice): Play {
  if (play.balls.length > 0) return play;
  return { ...play, balls: [{ position: servePoint(play), heading: upwards(dice.pick([-0.3, 0.3])) }] };
}

/** Plays on for some seconds. `pace` multiplies the speed of the balls. */
export function advance(play: Play, seconds: number, pace: number, dice: Dice): Step {
  const distance = pace * (150 + 12 * play.level + 4 * Math.min(play.rally, 20)) * seconds;
  const strides = Math.ceil(distance / STRIDE);
  let step = moveGifts({ ...play, wideFor: Math.max(0, play.wideFor - seconds) }, seconds);
  for (let i = 0; i < strides; i++) step = step.flatMap((now) => moveBalls(now, distance / strides, dice));
  return play.balls.length > 0 ? step.flatMap(judge) : step;
}

function moveBalls(play: Play, distance: number, dice: Dice): Step {
  return play.balls.reduce<Step>(
    (step, { position, heading }) =>
      step.flatMap((now) => collide(now, { position: position.add(heading.scaleBy(distance)), heading }, dice)),
    Outcome.of({ ...play, balls: [] }),
  );
}

/** Adds the ball to the play, turned by whatever it touches, unless it has left the court. */
function collide(play: Play, { position, heading }: Ball, dice: Dice): Step {
  if (position.y > HEIGHT + BALL_RADIUS) return Outcome.of(play);
  const going = (to: Vector2): Play => ({ ...play, balls: [...play.balls, { position, heading: to }] });
  const circle = BoundingCircle(position.x, position.y, BALL_RADIUS);

  const paddle = paddleOf(play);
  if (heading.y > 0 && Geometry.intersects(circle, paddle)) {
    const returned = going(upwards((position.x - play.paddleX) / (paddle.width / 2)));
    return Outcome.of({ ...returned, streak: 0, rally: play.rally + 1 }, [Happened('paddle', position)]);
  }

  const inside = COURT.expand(-BALL_RADIUS);
  const offWall = Vector2(
    clamp(position.x, inside.x, inside.right) - position.x,
    Math.max(position.y, inside.y) - position.y,
  );
  if (offWall.dot(heading) < 0) return Outcome.of(going(rebound(heading, offWall)), [Happened('wall', position)]);

  const near = play.bricks.filter(({ box }) => box.overlaps(circle.bounds));
  // Nearest first, so that the seam between two bricks is not taken for a corner.
  near.sort((a, b) => Geometry.distance(position, a.box) - Geometry.distance(position, b.box));
  for (const brick of near) {
    const away = Geometry.minimumTranslation(circle, brick.box);
    if (away.dot(heading) < 0) return strike(going(rebound(heading, away)), brick, dice);
  }
  return Outcome.of(going(heading));
}

/** Reverses one axis only, so that corners keep the angle that the player chose. */
function rebound(heading: Vector2, away: Vector2) {
  return away.x * heading.x < away.y * heading.y ? heading.withX(-heading.x) : heading.withY(-heading.y);
}

function strike(play: Play, brick: Brick, dice: Dice): Step {
  const { center: position } = brick.box;
  if (brick.hitsLeft > 1) {
    const bricks = play.bricks.map((each) => (each === brick ? { ...brick, hitsLeft: brick.hitsLeft - 1 } : each));
    return Outcome.of({ ...play, bricks }, [Happened('dent', position)]);
  }
  const streak = play.streak + 1;
  const kind = dice.rollBoolean(0.08) ? 'life' : dice.pick(['wide', 'split'] as const);
  const gifts = dice.rollBoolean(GIFT_CHANCE) ? [...play.gifts, { kind, position } satisfies Gift] : play.gifts;
  const bricks = play.bricks.filter((each) => each !== brick);
  return Outcome.of({ ...play, bricks, gifts, streak, score: play.score + 10 * Math.min(streak, 5) }, [
    Happened('break', position, brick.color),
  ]);
}

const GIFTS: Record<Gift['kind'], (play: Play) => Play> = {
  wide: (play) => ({ ...play, wideFor: WIDE_SECONDS }),
  life: (play) => ({ ...play, lives: play.lives + 1 }),
  split: (play) => ({
    ...play,
    balls: [...play.balls, ...[-0.45, 0.45].map((lean) => ({ position: servePoint(play), heading: upwards(lean) }))],
  }),
};

function moveGifts(play: Play, seconds: number): Step {
  const reach = paddleOf(play).expand(6);
  const fallen = play.gifts.map((gift) => ({ ...gift, position: gift.position.add(Point(0, GIFT_SPEED * seconds)) }));
  const caught = fallen.filter(({ position }) => reach.contains(position));
  const gifts = fallen.filter((gift) => !caught.includes(gift) && gift.position.y < HEIGHT + 6);
  return Outcome.of(
    caught.reduce<Play>((now, { kind }) => GIFTS[kind](now), { ...play, gifts }),
    caught.map(({ position }) => Happened('gift', position)),
  );
}

/** Ends the serve if the last brick or the last ball has gone. */
function judge(play: Play): Step {
  if (play.bricks.length === 0) {
    const level = play.level + 1;
    const next = level < LEVELS.length && { level, bricks: bricksOf(level) };
    return Outcome.of({ ...play, ...BEFORE_SERVE, ...next }, [Happened('clear', COURT.center)]);
  }
  if (play.balls.length > 0) return Outcome.of(play);
  return Outcome.of({ ...play, ...BEFORE_SERVE, lives: play.lives - 1 }, [Happened('miss', servePoint(play))]);
}
