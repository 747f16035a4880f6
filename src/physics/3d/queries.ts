// What is at a point, and what a ray hits.
import { matchesTag, type GroupFilter, type TagMatch } from '../shared/filter.js';
import { checkVector } from './check.js';
import type { Collider } from './collider.js';
import { castAtShape, checkRay, type Ray, type RayHit, type RayRange } from './collision/ray.js';
import { Vector3, type XYZ } from './vector3.js';

/** Narrows a query. Without `group` and `mask`, every group is found. */
export interface QueryFilter<Tag> extends GroupFilter {
  readonly tag?: TagMatch<Tag>;
  readonly where?: (collider: Collider<Tag>) => boolean;
  /** Whether to find sensors. By default a point does, and a ray does not. */
  readonly sensors?: boolean;
}

/** Options for casting a ray. */
export interface RayOptions<Tag> extends QueryFilter<Tag>, RayRange {}

/** Where a ray enters a collider. */
export interface PhysicsHit<Tag> extends RayHit {
  readonly collider: Collider<Tag>;
  /** Which of the collider's shapes was hit. */
  readonly shape: number;
}

function passes<Tag>(collider: Collider<Tag>, filter: QueryFilter<Tag>, sensorsByDefault: boolean): boolean {
  const { tag, group, mask, where, sensors = sensorsByDefault } = filter;
  const { settings } = collider.blueprint;
  if (mask !== undefined && !(mask & settings.group)) return false;
  if (group !== undefined && !(group & settings.mask)) return false;
  return (sensors || !settings.sensor) && matchesTag(tag, collider.tag) && (!where || where(collider));
}

/** @internal The indices of the colliders that contain a point. */
export function indicesAt<Tag>(
  colliders: readonly Collider<Tag>[],
  point: XYZ,
  filter: QueryFilter<Tag> = {},
): number[] {
  checkVector('World', 'the point', point);
  const contains = (collider: Collider<Tag>) =>
    collider.blueprint.shapes.some((shape) => shape.contains(collider.toLocal(point)));
  return colliders.flatMap((collider, index) => (contains(collider) && passes(collider, filter, true) ? index : []));
}

/** @internal Nearest first. */
export function castRay<Tag>(
  colliders: readonly Collider<Tag>[],
  ray: Ray,
  options: RayOptions<Tag> = {},
): PhysicsHit<Tag>[] {
  checkRay('World.raycast', ray);
  const hits: PhysicsHit<Tag>[] = [];
  for (const collider of colliders) {
    const { shapes, radius } = collider.blueprint;
    const miss = collider.position.subtract(ray.origin).cross(ray.direction).length;
    if (miss > radius || !passes(collider, options, false)) continue;
    shapes.forEach((shape, index) => {
      const hit = castAtShape(ray, shape, collider.toWorld(Vector3.zero), collider.rotation, options);
      if (hit) hits.push({ ...hit, collider, shape: index });
    });
  }
  return hits.sort((a, b) => a.distance - b.distance);
}
