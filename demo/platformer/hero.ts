// How the hero moves. Lengths are in pixels and times in seconds.
import { Outcome, Point, Rectangle, Vector2, clamp } from 'game-canvas';
import { Character, type World } from 'game-canvas/physics';
import { effects } from './effects.js';

const [WIDTH, HEIGHT] = [8, 14];
const RUN_SPEED = 108;
const GRIP = { ground: 1100, air: 750 };
const JUMP_SPEED = 292;
const MAX_FALL_SPEED = 340;
/** Letting go of the button cuts a jump short, and a fall is quicker than a rise. */
const GRAVITY = { rising: 760, released: 2100, falling: 1050 };
/** A jump still works this long after running off an edge. */
const COYOTE_TIME = 0.1;
/** A jump asked for this long before landing happens on landing. */
const JUMP_BUFFER = 0.12;

export interface Hero {
  readonly body: Character;
  readonly facesLeft: boolean;
  /** What is left of the coyote time. */
  readonly footing: number;
  /** What is left of the jump buffer. */
  readonly urge: number;
  /** Whether it rises by its own jump, which the player can cut short. */
  readonly isJumping: boolean;
  /** Above 0 it is drawn stretched, and below, squashed. */
  readonly stretch: number;
}

/** What the player is holding. */
export interface Intent {
  /** From -1 for left to 1 for right. */
  readonly run: number;
  readonly jump: boolean;
  readonly down: boolean;
}

export const heroAt = ({ x, y }: Point): Hero => ({
  body: Character('hero', Rectangle(x - WIDTH / 2, y - HEIGHT - 1, WIDTH, HEIGHT)),
  facesLeft: false,
  footing: 0,
  urge: 0,
  isJumping: false,
  stretch: 0,
});

export const feetOf = ({ body }: Hero): Point => body.drawPosition.add(Point(0, HEIGHT / 2));

export const askToJump = (hero: Hero): Hero => ({ ...hero, urge: JUMP_BUFFER });

/** Throws the hero upwards, off an enemy or a mushroom. */
export const bounce = (hero: Hero, speed: number): Hero => ({
  ...hero,
  body: hero.body.withVelocity(hero.body.velocity.withY(-speed)),
  footing: 0,
  isJumping: false,
  stretch: 1,
});

export function moveHero(hero: Hero, intent: Intent, world: World, delta: number): Outcome<Hero> {
  const { velocity, onGround } = hero.body;
  const jumps = hero.urge > 0 && hero.footing > 0;
  const grip = (onGround ? GRIP.ground : GRIP.air) * delta;
  const x = velocity.x + clamp(intent.run * RUN_SPEED - velocity.x, -grip, grip);
  // Half a frame of gravity at take-off makes the jump equally high at any frame rate.
  const y = jumps ? (GRAVITY.rising * delta) / 2 - JUMP_SPEED : velocity.y + gravityOn(hero, intent) * delta;
  const body = hero.body
    .withVelocity(Vector2(x, Math.min(y, MAX_FALL_SPEED)))
    .move(world, delta, { dropThrough: intent.down && intent.run === 0 });

  const lands = body.onGround && velocity.y > 120;
  const moved: Hero = {
    body,
    facesLeft: intent.run === 0 ? hero.facesLeft : intent.run < 0,
    footing: jumps ? 0 : body.onGround ? COYOTE_TIME : hero.footing - delta,
    urge: jumps ? 0 : hero.urge - delta,
    isJumping: jumps || (hero.isJumping && y < 0),
    stretch: jumps ? 1 : lands ? -1 : hero.stretch * (1 - 9 * delta),
  };
  return Outcome.of(moved, jumps ? effects.jump(feetOf(hero)) : lands ? effects.land(feetOf(moved)) : []);
}

function gravityOn({ body, isJumping }: Hero, intent: Intent): number {
  if (body.velocity.y >= 0) return GRAVITY.falling;
  return isJumping && !intent.jump ? GRAVITY.released : GRAVITY.rising;
}
