// Tests between shapes, without a world. A shape is placed by a pose, which turns it about the origin and then moves it.
import { refuse } from '../../shared/check.js';
import { checkDirection, checkRotation, checkVector } from '../check.js';
import { Quaternion, type XYZW } from '../quaternion.js';
import type { Shape3 } from '../shapes/shape.js';
import { readVector, Vector3, writeVector, type XYZ } from '../vector3.js';
import { collideShapes, rankOf } from './collide.js';
import { FRAME_SIZE, ORIGIN, relate, writeRotation } from './frame.js';
import { Manifold } from './manifold.js';
import { castAtShape, checkRay, type Ray, type RayHit, type RayRange } from './ray.js';

interface Posed {
  readonly shape: Shape3;
  readonly position?: XYZ;
  readonly rotation?: XYZW;
}

/** A shape, or a shape with a pose. */
type Placed = Shape3 | Posed;

/** One place where two shapes overlap. */
export interface ContactPoint {
  /** Midway between the two surfaces. */
  readonly point: Vector3;
  /** From the first shape to the second. */
  readonly normal: Vector3;
  readonly depth: number;
}

/** How two shapes overlap. Moving the second by `depth` along `normal` is the shortest move that parts them. */
export interface Penetration {
  readonly normal: Vector3;
  readonly depth: number;
  readonly contacts: readonly ContactPoint[];
}

function read(placed: Placed) {
  const { shape, position, rotation }: Posed = !placed || 'kind' in placed ? { shape: placed } : placed;
  if (!shape?.kind) refuse('Collision', 'that is not a shape. Give a shape, or { shape, position, rotation }.');
  return {
    shape,
    position: checkVector('Collision', 'position', position ?? Vector3.zero),
    rotation: checkRotation('Collision', rotation ?? Quaternion.identity),
  };
}

/** How two shapes overlap, or undefined if they are more than `margin` apart. Two planes never meet. */
export function between(first: Placed, second: Placed, { margin = 0 } = {}): Penetration | undefined {
  const pair = [read(first), read(second)];
  const swapped = rankOf(pair[0].shape) > rankOf(pair[1].shape);
  const [a, b] = swapped ? pair.reverse() : pair;

  const frames = new Float64Array(2 * FRAME_SIZE);
  pair.forEach(({ position, rotation: { x, y, z, w } }, i) => {
    writeRotation(frames, i * FRAME_SIZE, x, y, z, w);
    writeVector(frames, i * FRAME_SIZE + ORIGIN, position);
  });
  const manifold = new Manifold();
  manifold.margin = margin;
  manifold.slop = 1e-9 * Math.min(a.shape.boundingSphere.radius, b.shape.boundingSphere.radius);
  manifold.normal[1] = 1;
  relate(frames, 0, FRAME_SIZE, manifold.frame);
  collideShapes(a.shape, b.shape, manifold);
  if (manifold.count === 0) return undefined;

  const normal = a.rotation.rotate(readVector(manifold.normal, 0)).scaleBy(swapped ? -1 : 1);
  const contacts = [...Array(manifold.count).keys()].map((i) => ({
    point: a.rotation.rotate(readVector(manifold.points, 4 * i)).add(a.position),
    normal,
    depth: -manifold.points[4 * i + 3],
  }));
  return { normal, depth: -manifold.gap, contacts };
}

/** The stretch of an axis that a placed shape covers. */
export function project(placed: Placed, axis: XYZ): { readonly min: number; readonly max: number } {
  const { shape, position, rotation } = read(placed);
  const { min, max } = shape.project(rotation.inverse.rotate(axis));
  return { min: min + position.dot(axis), max: max + position.dot(axis) };
}

/** The shorter move along one axis that parts two shapes. It is negative if that axis already separates them. */
export function depthAlong(first: Placed, second: Placed, axis: XYZ): number {
  const direction = checkDirection('Collision', 'axis', axis);
  const [a, b] = [project(first, direction), project(second, direction)];
  return Math.min(a.max - b.min, b.max - a.min);
}

/** Whether a point is in a placed shape or on its surface. */
export function contains(placed: Placed, point: XYZ): boolean {
  const { shape, position, rotation } = read(placed);
  return shape.contains(rotation.inverse.rotate(Vector3.from(point).subtract(position)));
}

/** Where a ray enters a placed shape. A ray that starts inside does not hit it. */
export function raycast(ray: Ray, placed: Placed, range: RayRange = {}): RayHit | undefined {
  checkRay('Collision.raycast', ray);
  const { shape, position, rotation } = read(placed);
  return castAtShape(ray, shape, position, rotation, range);
}
