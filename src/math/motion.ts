// The members of `Motion`: one step each of simple movement, for games that need no physics world.
import * as ExactMath from './exact/index.js';
import { clamp } from './scalar.js';
import { Point, Vector2, type XY } from './vector2.js';

/** Where `velocity`, in units a second, leads in `delta` seconds. */
export const move = (position: XY, velocity: XY, delta: number): Point =>
  Vector2.from(velocity).scaleBy(delta).add(position);

/** Steps `distance` towards `target`, and stops on it. */
export function moveTowards(position: XY, target: XY, distance: number): Point {
  const from = Point.from(position);
  const left = from.distanceTo(target);
  return left <= distance ? Point.from(target) : from.lerp(target, distance / (left || 1));
}

/** The velocity after `forces` have pushed a mass for `delta` seconds. A mass of 0 is static, and ignores them. */
export const applyForces = (velocity: XY, mass: number, forces: readonly XY[], delta: number): Vector2 =>
  forces.reduce<Vector2>((sum, force) => move(sum, force, delta * inverse(mass)), Vector2.from(velocity));

/** The velocity after falling for `delta` seconds. Gravity is an acceleration, and points down when positive. */
export const applyGravity = (velocity: XY, gravity: number, delta: number): Vector2 =>
  Vector2(velocity.x, velocity.y + gravity * delta);

/** The velocity after slowing for `delta` seconds. Each second divides it by e^`friction`, at any frame rate. */
export function applyFriction(velocity: XY, friction: number, delta: number): Vector2 {
  if (!(friction >= 0)) throw new RangeError(`Motion.applyFriction: the friction is ${friction}. Use 0 or more.`);
  return Vector2.from(velocity).scaleBy(ExactMath.exp(-friction * delta));
}

/** The velocity after meeting a wall that faces along `normal`. One that is already leaving the wall is unchanged. */
export function bounce(velocity: XY, normal: XY, restitution = 1): Vector2 {
  const out = Vector2.from(normal).normalise();
  return move(velocity, out, (1 + restitution) * Math.max(-out.dot(velocity), 0));
}

/** An upright box in motion. */
export interface Box {
  /** The centre. */
  readonly position: Point;
  readonly size: XY;
  readonly velocity: Vector2;
  /** 0 for a box that nothing can push. */
  readonly mass: number;
}

/** How two boxes behave where they meet. */
export interface Surface {
  /** From 0 (the default), which stops dead, to 1, which loses no speed. */
  readonly restitution?: number;
  /** How much of the impact resists sliding. The default is 0. */
  readonly friction?: number;
}

/** Parts two overlapping boxes and exchanges their momentum. It does not move them on. Other fields are kept. */
export function collide<A extends Box, B extends Box>(a: A, b: B, surface: Surface = {}): [A, B] {
  const depthX = (a.size.x + b.size.x) / 2 - Math.abs(a.position.x - b.position.x);
  const depthY = (a.size.y + b.size.y) / 2 - Math.abs(a.position.y - b.position.y);
  const give = inverse(a.mass) + inverse(b.mass);
  if (depthX <= 0 || depthY <= 0 || !give) return [a, b];

  // The normal points from b to a, along the axis on which they overlap least.
  const normal =
    depthX < depthY
      ? Vector2(a.position.x > b.position.x ? 1 : -1, 0)
      : Vector2(0, a.position.y > b.position.y ? 1 : -1);
  const tangent = Vector2(-normal.y, normal.x);
  const relative = a.velocity.subtract(b.velocity);
  const rebound = (1 + (surface.restitution ?? 0)) * Math.max(-relative.dot(normal), 0);
  // Coulomb's law: friction grows with the impact, and can stop a slide but never reverse it.
  const grip = rebound * (surface.friction ?? 0);
  const change = normal.scaleBy(rebound).add(tangent.scaleBy(clamp(-relative.dot(tangent), -grip, grip)));

  const push = <Pushed extends Box>(box: Pushed, share: number): Pushed => ({
    ...box,
    position: move(box.position, normal, share * Math.min(depthX, depthY)),
    velocity: move(box.velocity, change, share),
  });
  return [push(a, inverse(a.mass) / give), push(b, -inverse(b.mass) / give)];
}

/** Collides every pair once, in order. The time grows with the square of the count. */
export function collideAll<Item extends Box>(boxes: readonly Item[], surface?: Surface): Item[] {
  const result = [...boxes];
  for (let i = 0; i < result.length; i++) {
    for (let j = i + 1; j < result.length; j++) [result[i], result[j]] = collide(result[i], result[j], surface);
  }
  return result;
}

const inverse = (mass: number) => (mass ? 1 / mass : 0);
