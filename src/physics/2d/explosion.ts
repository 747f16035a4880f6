import type { XY } from '../../math/vector2.js';
import { placeCollider, type Collider } from './collider.js';
import { ShapeBuffer } from './collision/shape-buffer.js';
import type { Overlap, QueryFilter } from './queries.js';
import { verticesOf } from './shapes/convex.js';

/** A blast, and which colliders it moves. */
export interface ExplosionOptions<Tag> extends QueryFilter<Tag> {
  /** How far it reaches. It fades evenly to nothing there. */
  readonly radius: number;
  /** At its centre, the impulse on each metre of a body's breadth. Below 0, it pulls. */
  readonly impulse: number;
}

/** @internal A collider after a blast that it `overlap`s, which strikes its nearest point. */
export function blast<Tag>(
  { collider, normal, depth }: Overlap<Tag>,
  centre: XY,
  { radius, impulse }: ExplosionOptions<Tag>,
): Collider<Tag> {
  const distance = Math.max(radius - depth, 0);
  const point = normal.scaleBy(-distance).add(centre);
  // From inside a body, it pushes the centre of mass away.
  const way = distance > 0 ? normal.scaleBy(-1) : collider.position.subtract(centre).normalise();
  const buffer = new ShapeBuffer();
  let [left, right] = [Infinity, -Infinity];
  for (const at of placeCollider(buffer, collider)) {
    for (const vertex of verticesOf(buffer.data, at)) {
      left = Math.min(left, way.cross(vertex) - buffer.data[at + 1]);
      right = Math.max(right, way.cross(vertex) + buffer.data[at + 1]);
    }
  }
  const strength = (impulse * (1 - distance / radius) * (right - left)) / collider.unitsPerMetre;
  return collider.applyImpulse(way.scaleBy(strength), point);
}
