import { Dice } from 'game-canvas';
import { ConvexHull, Quaternion, Vector3 } from 'game-canvas/physics3d';

export const GRAVITY = -10;
export const FRICTION = 0.5;
export const RESTITUTION = 0.2;
/** The bin's floor is this far from its middle to each wall. */
export const REACH = 4;

/** Seeded hulls, each about its centre of mass, thrown spinning into a bin. Every engine is given the same. */
export function tumblingHulls(count) {
  const dice = Dice.fromSeed(9);
  const vector = (size) => Vector3(...[0, 1, 2].map(() => dice.rollFloat(-size, size)));
  return Array.from({ length: count }, (_, i) => ({
    hull: ConvexHull.fromPoints(Array.from({ length: 12 }, () => vector(1).normalise().scaleBy(0.6))).moveTo(
      Vector3.zero,
    ),
    position: Vector3(((i % 5) - 2) * 1.5, 1 + Math.floor(i / 25) * 1.5, ((Math.floor(i / 5) % 5) - 2) * 1.5),
    rotation: Quaternion.fromAxisAngle(vector(1), dice.rollFloat(0, 6)),
    velocity: vector(2),
    angularVelocity: vector(6),
  }));
}

/** The floor and four walls, as boxes. */
export const BIN = [
  { size: Vector3(30, 2, 30), position: Vector3(0, -1, 0) },
  ...[-1, 1].flatMap((side) => [
    { size: Vector3(2, 30, 30), position: Vector3(side * (REACH + 1), 15, 0) },
    { size: Vector3(30, 30, 2), position: Vector3(0, 15, side * (REACH + 1)) },
  ]),
];
