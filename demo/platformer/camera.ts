import { Camera, Point, clamp, lerp, type Rectangle } from 'game-canvas';
import { feetOf } from './hero.js';
import type { Journey } from './journey.js';

/** Eases the point of interest to a little ahead of the hero. It ignores a plain jump, and looks down in a long fall. */
export function follow(focus: Point, { hero, hasArrived }: Journey, delta: number): Point {
  const feet = feetOf(hero);
  const x = feet.x + (hasArrived ? -64 : hero.body.velocity.x * 0.55);
  const level = feet.y - (hasArrived ? 54 : 24);
  const fall = Math.max(0, hero.body.velocity.y);
  const y = hero.body.onGround ? level : clamp(focus.y, level - 8, level + 56) + (focus.y < level ? fall * 0.2 : 0);
  return Point(lerp(focus.x, x, 1 - Math.exp(-4 * delta)), lerp(focus.y, y, 1 - Math.exp(-5 * delta)));
}

/** Looks at the focus, but never past the sides or the bottom of the level. */
export const cameraAt = ({ x, y }: Point, bounds: Rectangle, { width, height }: Rectangle): Camera =>
  Camera.LookAt(Point(clamp(x, width / 2, bounds.right - width / 2), Math.min(y, bounds.bottom - height / 2)));
