import { InputMapping, Point, type GlobalEvent } from 'game-canvas';

export const DIRECTIONS = { up: Point(0, -1), down: Point(0, 1), left: Point(-1, 0), right: Point(1, 0) };

export const steering = InputMapping({
  up: ['ArrowUp', 'KeyW'],
  down: ['ArrowDown', 'KeyS'],
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
});

/** Game pixels that a finger must travel to make a swipe. */
const SWIPE = 8;

export function swipeDirection(from: Point, to: Point): Point | undefined {
  const { x, y, length } = to.subtract(from);
  if (length < SWIPE) return undefined;
  return Math.abs(x) > Math.abs(y) ? Point(Math.sign(x), 0) : Point(0, Math.sign(y));
}

export const meansPlay = (event: GlobalEvent): boolean =>
  event.type === 'Click' || (event.type === 'KeyDown' && /^(Space|Enter|Arrow.*|Key[WASD])$/.test(event.code));
