import { FollowCamera, Point, Rectangle, type Context } from 'game-canvas';
import { feetOf } from './hero.js';
import type { Journey } from './journey.js';
import type { Level } from './level.js';

/** How much of the sky above the level may be shown. */
const HEADROOM = 400;

export const cameraFor = ({ start, bounds }: Level): FollowCamera =>
  FollowCamera.at(start, {
    smoothing: 0.22,
    bounds: Rectangle(bounds.x, bounds.y - HEADROOM, bounds.width, bounds.height + HEADROOM),
  });

/** Looks a little ahead of the hero. In the air a tall dead zone ignores a plain jump, and a long fall looks down. */
export function follow(camera: FollowCamera, { hero, hasArrived }: Journey, context: Context): FollowCamera {
  const { velocity, onGround } = hero.body;
  const ahead = feetOf(hero).add(hasArrived ? Point(-64, -54) : Point(velocity.x * 0.55, -24));
  const drop = ahead.y > camera.position.y ? Math.max(0, velocity.y) * 0.2 : 0;
  const target = onGround ? ahead : ahead.add(Point(0, 24 + drop));
  return FollowCamera.update({ ...camera, deadZone: { width: 8, height: onGround ? 0 : 64 } }, target, context);
}
