import { RGBA } from '../math/rgba.js';
import type { XY } from '../math/vector2.js';
import { Box, Circle } from '../scene/box.js';
import { Color, None, Stroke, type Fill } from '../scene/fill.js';
import { Line } from '../scene/line.js';
import type { SceneNode } from '../scene/node.js';
import { Polygon } from '../scene/polygon.js';
import type { Collider } from './collider.js';
import type { World } from './world.js';

/** A node for each convex piece of a collider. Segments are drawn with the stroke. */
export function drawCollider(collider: Collider<unknown>, fill: Fill, stroke?: Stroke): SceneNode[] {
  return collider.shapes.map((shape) => {
    if (shape.kind === 'Circle') return Circle(shape.circle, shape.circle.radius, fill, stroke);
    if (shape.kind === 'Polygon') return Polygon(shape.vertices, fill, stroke);
    const { start, end, radius } = shape;
    if (radius === 0) return Line(start, end, stroke ?? Stroke(1, fill.color));
    const span = end.subtract(start);
    const box = Box({ x: 0, y: 0, width: span.length + 2 * radius, height: 2 * radius }, fill, stroke);
    return box.withCornerRadius(radius).withRef(radius, radius).rotateTo(span.angle).moveTo(start);
  });
}

/** What `debugDraw` shows. Shapes, joints and contacts are on by default. */
export interface DebugDrawFlags {
  readonly shapes?: boolean;
  readonly joints?: boolean;
  readonly contacts?: boolean;
  readonly bounds?: boolean;
  /** As the distance covered in a tenth of a second. */
  readonly velocities?: boolean;
  readonly centres?: boolean;
  /** In world units. A thirty-second of a metre by default. */
  readonly lineWidth?: number;
}

function colorOf({ options, type, isAsleep }: Collider<unknown>): RGBA {
  if (options.sensor) return RGBA(1, 0.85, 0.2);
  if (options.fluid) return RGBA(0.2, 0.6, 1);
  if (type !== 'dynamic') return type === 'static' ? RGBA(0.4, 0.9, 0.5) : RGBA(0.7, 0.5, 1);
  return isAsleep ? RGBA(0.6, 0.6, 0.65) : RGBA(1, 0.6, 0.4);
}

/** The world as the solver sees it after the last step, to lay over a game. */
export function debugDraw<Tag>(world: World<Tag>, flags: DebugDrawFlags = {}): SceneNode[] {
  const { shapes = true, joints = true, contacts = true, bounds, velocities, centres } = flags;
  const { lineWidth = world.settings.unitsPerMetre / 32 } = flags;
  const line = (from: XY, to: XY, color: RGBA) => Line(from, to, Stroke(lineWidth, color));
  const dot = (at: XY, color: RGBA) => Circle(at, 2 * lineWidth, Color(color));
  const nodes: SceneNode[] = [];
  for (const collider of world.colliders) {
    const { position, velocity, rotation } = collider;
    const color = colorOf(collider);
    if (shapes) {
      nodes.push(...drawCollider(collider, Color(color.withAlpha(0.2)), Stroke(lineWidth, color)));
      // A spoke shows that a circle turns.
      for (const shape of collider.shapes) {
        if (shape.kind !== 'Circle') continue;
        const { center, radius } = shape.circle;
        nodes.push(line(center, center.add({ x: radius * Math.cos(rotation), y: radius * Math.sin(rotation) }), color));
      }
    }
    if (bounds) nodes.push(Box(collider.bounds, None, Stroke(lineWidth, RGBA(1, 1, 1, 0.35))));
    if (velocities && velocity.length > 0) nodes.push(line(position, position.add(velocity.scaleBy(0.1)), RGBA.White));
    if (centres) nodes.push(dot(position, color));
  }
  for (const { anchorA, anchorB, active = true } of joints ? world.joints : []) {
    const color = RGBA(0.3, 1, 1, active ? 1 : 0.3);
    nodes.push(line(anchorA, anchorB, color), dot(anchorA, color), dot(anchorB, color));
  }
  for (const { points, normal } of contacts ? world.contacts : []) {
    const color = RGBA(1, 0.2, 0.3);
    for (const point of points)
      nodes.push(dot(point, color), line(point, point.add(normal.scaleBy(8 * lineWidth)), color));
  }
  return nodes;
}
