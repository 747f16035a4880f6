import { BoundingBox, BoundingCircle, Vector2 } from 'game-canvas';
import { Collider, World } from 'game-canvas/physics';

export type Side = 'left' | 'right';
export type Tag = Side | 'ball' | 'wall';

export const WIDTH = 640;
export const HEIGHT = 400;
export const WALL = 8;
export const RADIUS = 6;
export const PADDLE = { width: 10, height: 72, left: 28, right: WIDTH - 28 };

/** The paddles are not in it: the players place them, so they are handed to each update as transients. */
export const emptyCourt = () =>
  World.empty<Tag>({ stepRate: 120, maxSteps: 12, sleep: false, bounceThreshold: 0 })
    .withContactEvents({ b: 'ball', phases: ['begin'] })
    .addColliders(
      [0, HEIGHT - WALL].map((y) => Collider<Tag>('wall', BoundingBox(-200, y, WIDTH + 400, WALL)).makeStatic()),
    );

export const ball = (velocity: Vector2) =>
  Collider<Tag>('ball', BoundingCircle(WIDTH / 2, HEIGHT / 2, RADIUS), { velocity, restitution: 1, friction: 0 });

export const paddleBox = (side: Side, y: number) =>
  BoundingBox(PADDLE[side] - PADDLE.width / 2, y - PADDLE.height / 2, PADDLE.width, PADDLE.height);

export const paddle = (side: Side, y: number) => Collider<Tag>(side, paddleBox(side, y)).makeStatic();

/** The height at which a ball will reach a paddle, with its bounces off the walls folded in. */
export function arrival({ position, velocity }: Collider<Tag>, side: Side): number {
  const top = WALL + RADIUS;
  const span = HEIGHT - 2 * top;
  const straight = position.y - top + (velocity.y * (PADDLE[side] - position.x)) / velocity.x;
  return top + span - Math.abs((Math.abs(straight) % (2 * span)) - span);
}
