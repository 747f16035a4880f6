import { between } from '../collision/collision.js';
import type { Quaternion } from '../quaternion.js';
import type { Shape3 } from '../shapes/shape.js';
import type { Vector3 } from '../vector3.js';

/** One shape of a body, where it is drawn. */
export interface Piece {
  readonly shape: Shape3;
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly center: Vector3;
}

/** Whether `a` could hide `b`, or `b` could hide `a`, judging by their bounding spheres. */
function mayOverlap(eye: Vector3, a: Piece, b: Piece): boolean {
  const [toA, toB] = [a.center.subtract(eye), b.center.subtract(eye)];
  const [sineA, sineB] = [a.shape.boundingSphere.radius / toA.length, b.shape.boundingSphere.radius / toB.length];
  if (sineA >= 1 || sineB >= 1) return true;
  const cosineOfSum = Math.sqrt((1 - sineA * sineA) * (1 - sineB * sineB)) - sineA * sineB;
  return toA.dot(toB) > cosineOfSum * toA.length * toB.length;
}

/** Positive if `b` is in front of `a`, negative if behind, and 0 if the eye is in the gap between them. */
function compare(eye: Vector3, a: Piece, b: Piece): number {
  const offset = b.center.subtract(a.center);
  const apart = offset.length > a.shape.boundingSphere.radius + b.shape.boundingSphere.radius;
  const normal = apart ? offset.normalise() : between(a, b, { margin: Infinity })!.normal;
  const reach = ({ shape, position, rotation }: Piece, end: 'min' | 'max') =>
    shape.project(rotation.inverse.rotate(normal))[end] + normal.dot(position);
  return Math.sign(normal.dot(eye) - reach(a, 'max')) + Math.sign(normal.dot(eye) - reach(b, 'min'));
}

/**
 * Orders shapes for painting. Sorting by distance would paint a wide table over the dice at its far end, so where two
 * may overlap on the screen, the one on the eye's side of a plane between them goes later.
 */
export function backToFront<Item extends Piece>(eye: Vector3, pieces: readonly Item[]): Item[] {
  const planes = pieces.filter(({ shape }) => shape.kind === 'plane');
  const solids = pieces
    .filter(({ shape }) => shape.kind !== 'plane')
    .sort((a, b) => b.center.distanceTo(eye) - a.center.distanceTo(eye));
  const behind = new Map<Item, Item[]>(solids.map((piece) => [piece, []]));
  solids.forEach((a, i) => {
    for (let j = i + 1; j < solids.length; j++) {
      const b = solids[j];
      const order = mayOverlap(eye, a, b) ? compare(eye, a, b) : 0;
      if (order > 0) behind.get(b)!.push(a);
      if (order < 0) behind.get(a)!.push(b);
    }
  });

  const ordered = planes;
  const visit = (piece: Item) => {
    const earlier = behind.get(piece);
    if (!behind.delete(piece)) return;
    earlier!.forEach(visit);
    ordered.push(piece);
  };
  solids.forEach(visit);
  return ordered;
}
