// The members of `FollowCamera`.
import { refuseArguments } from '../math/arguments.js';
import * as ExactMath from '../math/exact/index.js';
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import { clamp } from '../math/scalar.js';
import { Point, type XY } from '../math/vector2.js';
import { Camera } from '../scene/camera.js';
import { seconds } from '../time/progress.js';
import { Noise } from '../time/signals.js';
import type { Context } from './context.js';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** How a camera follows. Each is a field of the camera too, so a spread changes it: `{ ...camera, zoom: 2 }`. */
export interface Options {
  /** Seconds in which it makes up 63% of its lag. 0 keeps up exactly. Default 0.15. */
  readonly smoothing?: number;
  /** A box at the centre of the view, in world units, within which the target moves freely. Default: none. */
  readonly deadZone?: Size;
  /** The part of the world that it may show. Where that is smaller than the view, it is centred. Default: all. */
  readonly bounds?: RectangleLike;
  /** Default 1. */
  readonly zoom?: number;
}

/** A camera for the model, which follows a target and can shake. It is plain data. */
export interface FollowCamera extends Required<Omit<Options, 'bounds'>>, Pick<Options, 'bounds'> {
  /** The world point at the centre of the view, before any shake. */
  readonly position: Point;
  readonly shaking: {
    /** How far it may stray at the start, in pixels of the screen. */
    readonly strength: number;
    readonly duration: number;
    readonly elapsed: number;
  };
}

/** Changes of direction a second. Much faster, and a 60 Hz screen would show only a blur. */
const SHAKE_RATE = 28;

/** A camera at rest, looking at `position`. */
export function at(position: XY, options: Options = {}): FollowCamera {
  const { smoothing = 0.15, deadZone = { width: 0, height: 0 }, bounds, zoom = 1 } = options;
  if (!(deadZone.width >= 0 && deadZone.height >= 0 && zoom > 0)) {
    throw new RangeError('FollowCamera.at: use a deadZone of { width, height }, neither below 0, and a zoom above 0.');
  }
  return {
    position: checked('FollowCamera.at', position),
    smoothing: seconds('FollowCamera.at', 'smoothing', smoothing),
    deadZone,
    bounds: bounds && Rectangle(bounds.x ?? 0, bounds.y ?? 0, bounds.width, bounds.height),
    zoom,
    shaking: { strength: 0, duration: 0, elapsed: 0 },
  };
}

/** The camera a frame later, nearer to `target`. Call it on `FrameTick`. */
export function update(camera: FollowCamera, target: XY, context: Pick<Context, 'time' | 'viewport'>): FollowCamera {
  if (!camera?.shaking || !context?.time)
    refuseArguments('FollowCamera.update', 'a FollowCamera, a point and the context');
  const { deadZone, smoothing, shaking } = camera;
  const { time, viewport } = context;
  const { x, y } = checked('FollowCamera.update', target);
  const from = confine(camera, camera.position, viewport);
  // The nearest place from which the target is within the dead zone.
  const wanted = Point(
    clamp(from.x, x - deadZone.width / 2, x + deadZone.width / 2),
    clamp(from.y, y - deadZone.height / 2, y + deadZone.height / 2),
  );
  // Confining the goal rather than the step lets it ease to a stop at an edge.
  const goal = confine(camera, wanted, viewport);
  const next = from.lerp(goal, smoothing ? 1 - ExactMath.exp(-time.delta / smoothing) : 1);
  return {
    ...camera,
    // It does come to rest, so that a still scene need not be drawn again.
    position: next.distanceTo(goal) * camera.zoom < 0.01 ? goal : next,
    shaking: { ...shaking, elapsed: Math.min(shaking.elapsed + time.delta, shaking.duration) },
  };
}

/** Starts a shake of up to `strength` pixels that dies away in `duration` seconds, unless a stronger one is under way. */
export function shake(camera: FollowCamera, strength: number, duration = 0.3): FollowCamera {
  if (!camera?.shaking) refuseArguments('FollowCamera.shake', 'a FollowCamera and a number of pixels');
  if (!(strength >= 0 && strength < Infinity)) {
    throw new RangeError(`FollowCamera.shake: the strength is ${strength}. Use a number of pixels, 0 or more.`);
  }
  const shaking = { strength, duration: seconds('FollowCamera.shake', 'duration', duration), elapsed: 0 };
  return strength < amplitudeOf(camera) ? camera : { ...camera, shaking };
}

/** The `Camera` to pass to `layer.withCamera`. It does not shake for a player who has asked for less motion. */
export function view(camera: FollowCamera, context: Pick<Context, 'viewport' | 'reducedMotion'>): Camera {
  if (!camera?.shaking || !context?.viewport) refuseArguments('FollowCamera.view', 'a FollowCamera and the context');
  const { position, zoom, shaking } = camera;
  const amplitude = context.reducedMotion ? 0 : amplitudeOf(camera) / zoom;
  const [x, y] = [1, 2].map((seed) => amplitude * Noise(seed).at(shaking.elapsed * SHAKE_RATE));
  return Camera.LookAt(confine(camera, position, context.viewport, Point(x, y)), { zoom });
}

const amplitudeOf = ({ shaking: { strength, duration, elapsed } }: FollowCamera) =>
  elapsed < duration ? strength * (1 - elapsed / duration) : 0;

/** The nearest place that shows nothing beyond the bounds. With no room to move, a shake is let past them. */
function confine({ bounds, zoom }: FollowCamera, position: XY, viewport: Size, jolt: XY = Point.zero): Point {
  if (!bounds) return Point.from(position).add(jolt);
  function along(axis: 'x' | 'y', side: keyof Size): number {
    const centre = bounds![axis] + bounds![side] / 2;
    const room = (bounds![side] - viewport[side] / zoom) / 2;
    return room > 0 ? clamp(position[axis] + jolt[axis], centre - room, centre + room) : centre + jolt[axis];
  }
  return Point(along('x', 'width'), along('y', 'height'));
}

function checked(caller: string, point: XY): Point {
  if (Number.isFinite(point?.x + point?.y)) return Point.from(point);
  throw new TypeError(`${caller}: the place to look at is (${point?.x}, ${point?.y}). Use a point of finite numbers.`);
}
