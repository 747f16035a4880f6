import { Bind, InputMapping, Point } from 'game-canvas';

export const DIRECTIONS = { up: Point(0, -1), down: Point(0, 1), left: Point(-1, 0), right: Point(1, 0) };

export const controls = InputMapping({
  up: ['ArrowUp', 'KeyW', Bind.button('Up'), Bind.button('LeftStickUp')],
  down: ['ArrowDown', 'KeyS', Bind.button('Down'), Bind.button('LeftStickDown')],
  left: ['ArrowLeft', 'KeyA', Bind.button('Left'), Bind.button('LeftStickLeft')],
  right: ['ArrowRight', 'KeyD', Bind.button('Right'), Bind.button('LeftStickRight')],
  pause: ['Escape', 'KeyP', Bind.button('Start')],
});

/** Game pixels that a finger must travel to make a swipe. */
const SWIPE = 8;

export function swipeDirection(from: Point, to: Point): Point | undefined {
  const { x, y, length } = to.subtract(from);
  if (length < SWIPE) return undefined;
  return Math.abs(x) > Math.abs(y) ? Point(Math.sign(x), 0) : Point(0, Math.sign(y));
}
