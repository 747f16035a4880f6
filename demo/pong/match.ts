import { Asset, Outcome, PlaySound, SendToHost, Vector2, clamp, type AnyEvent, type Dice } from 'game-canvas';
import type { World } from 'game-canvas/physics';
import { HEIGHT, PADDLE, WALL, WIDTH, arrival, ball, emptyCourt, paddle, type Side, type Tag } from './court.js';

export const sounds = {
  paddle: Asset.audio(new URL('./assets/paddle.wav', import.meta.url)),
  wall: Asset.audio(new URL('./assets/wall.wav', import.meta.url)),
  won: Asset.audio(new URL('./assets/won.wav', import.meta.url)),
  lost: Asset.audio(new URL('./assets/lost.wav', import.meta.url)),
};

export const WINNING_SCORE = 7;
const SERVE_SPEED = 320;
const TOP_SPEED = 6000;
const SPEED_UP = 1.11;
/** Radians from level, for a ball that meets the very end of a paddle. */
const WIDEST_RETURN = 0.9;
const OPPONENT_SPEED = 330;

export interface Match {
  /** Behind the title and the result, the computer plays both sides, in silence. */
  readonly phase: 'title' | 'playing' | 'over';
  readonly world: World<Tag>;
  readonly paddles: Record<Side, number>;
  readonly score: Record<Side, number>;
  /** Seconds until the next serve. */
  readonly wait: number;
  readonly rally: number;
  /** How far from the middle of its paddle the computer will take the ball: part plan and part mistake. */
  readonly aim: number;
  /** Where the ball has been in the last moments, oldest first. */
  readonly trail: readonly Vector2[];
  /** For each paddle, from 1 at a hit down to 0. */
  readonly flash: Record<Side, number>;
}

export const newMatch = (phase: Match['phase']): Match => ({
  phase,
  world: emptyCourt(),
  paddles: { left: HEIGHT / 2, right: HEIGHT / 2 },
  score: { left: 0, right: 0 },
  wait: phase === 'playing' ? 1 : 0,
  rally: 0,
  aim: 0,
  trail: [],
  flash: { left: 0, right: 0 },
});

const inCourt = (y: number) => clamp(y, WALL + PADDLE.height / 2, HEIGHT - WALL - PADDLE.height / 2);

function computerMove({ world, paddles, aim, phase }: Match, side: Side, delta: number): number {
  const [ball] = world.findByTag('ball');
  const isComing = ball && (side === 'left' ? ball.velocity.x < 0 : ball.velocity.x > 0);
  const goal = isComing ? arrival(ball, side) + aim : HEIGHT / 2;
  const reach = delta * (phase === 'playing' ? OPPONENT_SPEED * (isComing ? 1 : 0.5) : isComing ? 1800 : 200);
  return inCourt(paddles[side] + clamp(goal - paddles[side], -reach, reach));
}

function serve(match: Match, dice: Dice): Match {
  // The player receives first, and then each side in turn.
  const heading = (match.score.left + match.score.right) % 2 ? 0 : Math.PI;
  const velocity = Vector2(SERVE_SPEED, 0).rotateBy(heading + dice.rollFloat(-0.4, 0.4));
  return { ...match, world: match.world.addColliders(ball(velocity)), rally: 0, aim: 0 };
}

/** Sends the ball back faster, at an angle set by where it met the paddle. */
function strike(match: Match, side: Side, y: number, dice: Dice): Match {
  const rally = match.rally + 1;
  const angle = clamp((y - match.paddles[side]) / (PADDLE.height / 2), -1, 1) * WIDEST_RETURN;
  const speed = Math.min(SERVE_SPEED * SPEED_UP ** rally, TOP_SPEED);
  const velocity = Vector2(speed, 0)
    .rotateBy(angle)
    .scaleBy(side === 'left' ? 1 : -1, 1);
  const world = match.world.modifyByTag('ball', (it) => it.withVelocity(velocity));
  const aim = dice.rollFloat(-1, 1) * (match.phase === 'playing' ? 26 + 3 * rally : 28);
  return { ...match, world, rally, aim, flash: { ...match.flash, [side]: 1 } };
}

function award(match: Match, side: Side): Outcome<Match> {
  const cleared = { ...match, world: match.world.removeByTag('ball'), wait: 0.9, trail: [] };
  if (match.phase !== 'playing') return Outcome.of(cleared);
  const score = { ...match.score, [side]: match.score[side] + 1 };
  const isOver = score[side] === WINNING_SCORE;
  return Outcome.of<Match, AnyEvent>({ ...cleared, score, phase: isOver ? 'over' : 'playing' }, [
    PlaySound(side === 'left' ? sounds.won : sounds.lost),
    SendToHost(isOver ? 'game-over' : 'score', { player: score.left, computer: score.right }),
  ]);
}

/** One frame. `wanted` is where the player would have the left paddle. */
export function play(before: Match, wanted: number, delta: number, dice: Dice): Outcome<Match> {
  const isPlaying = before.phase === 'playing';
  const paddles = {
    left: isPlaying ? inCourt(wanted) : computerMove(before, 'left', delta),
    right: computerMove(before, 'right', delta),
  };
  const { state: world, events } = before.world.update(delta, [
    paddle('left', paddles.left),
    paddle('right', paddles.right),
  ]);
  const flash = {
    left: Math.max(before.flash.left - 4 * delta, 0),
    right: Math.max(before.flash.right - 4 * delta, 0),
  };
  let match: Match = { ...before, world, paddles, flash, wait: before.wait - delta };

  const noises = [];
  for (const event of events) {
    if (event.type !== 'ContactBegin') continue;
    const { tag } = event.a;
    // A ball that clips the end of a paddle from behind is already lost.
    const isReturn = (tag === 'left' && event.normal.x > 0) || (tag === 'right' && event.normal.x < 0);
    if (isReturn) match = strike(match, tag, event.points[0].y, dice);
    noises.push(
      isReturn ? PlaySound(sounds.paddle, { rate: Math.min(1 + match.rally / 24, 2) }) : PlaySound(sounds.wall),
    );
  }

  const [flying] = match.world.findByTag('ball');
  if (!flying) return Outcome.of(match.wait > 0 ? match : serve(match, dice));
  const { x } = flying.position;
  if (x < -20 || x > WIDTH + 20) return award(match, x < 0 ? 'right' : 'left');
  return Outcome.of(
    { ...match, trail: [...match.trail.slice(-7), flying.interpolated.position] },
    isPlaying ? noises : [],
  );
}
