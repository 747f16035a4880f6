// What the solver needs to know of a collider, worked out from its blueprint.
import { Vector2 } from '../../math/vector2.js';
import { massOf, type Blueprint } from './collider.js';
import { DYNAMIC, FLUID, KINEMATIC, PLAIN, SENSOR, SPECIAL, STATIC } from './layout.js';
import type { ShapeOptions } from './options.js';
import { measure, verticesOf } from './shapes/convex.js';

/** The `KIND` of pair that a part calls for. */
export function kindOf({ sensor, fluid, oneWay, surfaceSpeed, rollingFriction, material }: ShapeOptions): number {
  if (sensor || fluid) return sensor ? SENSOR : FLUID;
  return oneWay || surfaceSpeed || rollingFriction || material !== undefined ? SPECIAL : PLAIN;
}

/** The radius that holds the body, the radius that each of its pieces holds, and its furthest core vertex. */
function extentsOf({ pieces }: Blueprint<unknown>): number[] {
  let [outer, inner, swing] = [0, Infinity, 0];
  for (const { convex } of pieces) {
    const { x, y } = measure(verticesOf(convex), convex[1]);
    for (let i = 2; i < convex.length; i += 4) {
      const distance = Math.sqrt(convex[i] * convex[i] + convex[i + 1] * convex[i + 1]);
      swing = Math.max(swing, distance);
      outer = Math.max(outer, distance + convex[1]);
      inner = Math.min(inner, (convex[i] - x) * convex[i + 2] + (convex[i + 1] - y) * convex[i + 3] + convex[1]);
    }
  }
  return [outer, inner, swing];
}

/** A body's row of `traits`. */
export function traitsOf(blueprint: Blueprint<unknown>, isTransient: boolean, unitsPerMetre: number): number[] {
  const { type = 'dynamic', gravityScale = 1, linearDrag = 0, angularDrag = 0, ...rest } = blueprint.options;
  const { terminalVelocity = Infinity, force = Vector2.zero, torque = 0, canSleep = true } = rest;
  const [outer, inner, swing] = extentsOf(blueprint);
  const fixedType = type === 'static' && !isTransient ? STATIC : KINEMATIC;
  if (type !== 'dynamic') return [fixedType, 0, 0, 0, 0, 0, Infinity, 0, 0, 0, outer, 0, swing, 0];
  const { mass, inertia } = massOf(blueprint, unitsPerMetre);
  const resistances = [linearDrag, angularDrag, terminalVelocity];
  const pushes = [force.x / mass, force.y / mass, torque / inertia];
  return [DYNAMIC, 1 / mass, 1 / inertia, gravityScale, ...resistances, ...pushes, outer, inner, swing, +canSleep];
}
