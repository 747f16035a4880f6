import { RGBA } from '../../math/rgba.js';
import { Vector2, type XY } from '../../math/vector2.js';
import { Box, Circle, type BoxShape } from '../../scene/box.js';
import { Color, None, Stroke, type Fill } from '../../scene/fill.js';
import { Line, type LineShape } from '../../scene/line.js';
import { Polygon, type PolygonShape } from '../../scene/polygon.js';
import type { Collider } from './collider.js';
import { outlineOf } from './shapes/convex.js';
import type { World } from './index.js';

type Drawn = BoxShape | LineShape | PolygonShape;

/** A node for each convex piece of a collider. Segments take the stroke. */
export const drawCollider = (collider: Collider<unknown>, fill: Fill, stroke?: Stroke): Drawn[] =>
  collider.shapes.map((shape) => {
    if (shape.kind === 'Circle') return Circle(shape.circle, shape.circle.radius, fill, stroke);
    if (shape.kind === 'Segment') return Line(shape.start, shape.end, stroke ?? Stroke(1, fill.color));
    const corners = outlineOf(
      shape.kind === 'Polygon' ? [...shape.vertices] : [shape.start, shape.end],
      shape.radius ?? 0,
    );
    return Polygon(corners, fill, stroke);
  });

/** What `debugDraw` shows. Shapes, joints and contacts are on by default. */
export interface DebugDrawFlags {
  readonly shapes?: boolean;
  readonly joints?: boolean;
  readonly contacts?: boolean;
  readonly bounds?: boolean;
  /** As the distance covered in a tenth of a second. */
  readonly velocities?: boolean;
  /** The centre of mass, with a spoke that shows the rotation. */
  readonly centers?: boolean;
  /** @deprecated Use `centers`. */
  readonly centres?: boolean;
  /** In world units. A thirty-second of a metre by default. */
  readonly lineWidth?: number;
}

function colorOf({ options, type, isAsleep }: Collider<unknown>): RGBA {
  if (options.sensor) return RGBA(1, 0.9, 0.2);
  if (options.fluid) return RGBA(0.2, 0.6, 1);
  if (type !== 'dynamic') return type === 'static' ? RGBA(0.4, 0.9, 0.5) : RGBA(0.7, 0.5, 1);
  return isAsleep ? RGBA(0.6, 0.6, 0.6) : RGBA(1, 0.6, 0.4);
}

/** The world as the solver sees it after the last step, to lay over a game. */
export function debugDraw<Tag>(world: World<Tag>, flags: DebugDrawFlags = {}): Drawn[] {
  const { shapes = true, joints = true, contacts = true, bounds, velocities, centers = flags.centres } = flags;
  const { lineWidth: width = world.settings.unitsPerMetre / 32 } = flags;
  const nodes: Drawn[] = [];
  const arrow = (from: Vector2, along: XY, color: RGBA) =>
    nodes.push(Circle(from, 2 * width, Color(color)), Line(from, from.add(along), Stroke(width, color)));
  for (const collider of world.colliders) {
    const { position, velocity, rotation } = collider;
    const color = colorOf(collider);
    if (shapes) nodes.push(...drawCollider(collider, Color(color.withAlpha(0.2)), Stroke(width, color)));
    if (bounds) nodes.push(Box(collider.bounds, None, Stroke(width, RGBA.White)));
    if (velocities && velocity.length > 0) arrow(position, velocity.scaleBy(0.1), RGBA.White);
    if (centers) arrow(position, Vector2(8 * width, 0).rotateBy(rotation), color);
  }
  for (const { anchorA, anchorB } of joints ? world.joints : [])
    arrow(anchorA, anchorB.subtract(anchorA), RGBA(0, 1, 1));
  for (const { points, normal } of contacts ? world.contacts : []) {
    for (const point of points) arrow(point, normal.scaleBy(8 * width), RGBA.Red);
  }
  return nodes;
}
