import { Vector2, type XY } from '../math/vector2.js';
import type { Collider } from './collider.js';
import { outlineOf } from './geometry/convex.js';
import type { World } from './world.js';

/** As much of an `RGBA`, a `Fill` and a `Stroke` as a pen may count on. */
type Color = Readonly<Record<'r' | 'g' | 'b' | 'a', number>>;
type Fill = { readonly color: Color };
type Stroke = Fill & { readonly width: number };

const rgba = (r: number, g: number, b: number, a = 1): Color => ({ r, g, b, a });

/** What draws for physics: the engine's `Shape`, or the same three functions for any other surface. */
export interface Pen<Node> {
  Circle(centre: XY, radius: number, fill: Fill, stroke?: Stroke): Node;
  Polygon(vertices: readonly XY[], fill: Fill, stroke?: Stroke): Node;
  Line(start: XY, end: XY, stroke: Stroke): Node;
}

/** The pen of `Shape`, whose three functions make different kinds of node. */
type Drawn<P extends Pen<unknown>> = ReturnType<P[keyof Pen<unknown>]>;

/** A node for each convex piece of a collider: `drawCollider(Shape, collider, fill)`. Segments take the stroke. */
export const drawCollider = <P extends Pen<unknown>>(
  pen: P,
  collider: Collider<unknown>,
  fill: Fill,
  stroke?: Stroke,
): Drawn<P>[] =>
  collider.shapes.map((shape) => {
    if (shape.kind === 'Circle') return pen.Circle(shape.circle, shape.circle.radius, fill, stroke);
    if (shape.kind === 'Segment') return pen.Line(shape.start, shape.end, stroke ?? { width: 1, color: fill.color });
    return pen.Polygon(
      shape.kind === 'Polygon' ? shape.vertices : outlineOf([shape.start, shape.end], shape.radius),
      fill,
      stroke,
    );
  }) as Drawn<P>[];

/** What `debugDraw` shows. Shapes, joints and contacts are on by default. */
export interface DebugDrawFlags {
  readonly shapes?: boolean;
  readonly joints?: boolean;
  readonly contacts?: boolean;
  readonly bounds?: boolean;
  /** As the distance covered in a tenth of a second. */
  readonly velocities?: boolean;
  /** The centre of mass, with a spoke that shows the rotation. */
  readonly centres?: boolean;
  /** In world units. A thirty-second of a metre by default. */
  readonly lineWidth?: number;
}

function colorOf({ options, type, isAsleep }: Collider<unknown>): Color {
  if (options.sensor) return rgba(1, 0.9, 0.2);
  if (options.fluid) return rgba(0.2, 0.6, 1);
  if (type !== 'dynamic') return type === 'static' ? rgba(0.4, 0.9, 0.5) : rgba(0.7, 0.5, 1);
  return isAsleep ? rgba(0.6, 0.6, 0.6) : rgba(1, 0.6, 0.4);
}

/** The world as the solver sees it after the last step, to lay over a game: `debugDraw(Shape, world)`. */
export function debugDraw<P extends Pen<unknown>, Tag>(
  pen: P,
  world: World<Tag>,
  flags: DebugDrawFlags = {},
): Drawn<P>[] {
  const { shapes = true, joints = true, contacts = true, bounds, velocities, centres } = flags;
  const { lineWidth: width = world.settings.unitsPerMetre / 32 } = flags;
  const nodes: unknown[] = [];
  const arrow = (from: Vector2, along: XY, color: Color) =>
    nodes.push(pen.Circle(from, 2 * width, { color }), pen.Line(from, from.add(along), { width, color }));
  for (const collider of world.colliders) {
    const { position, velocity, rotation } = collider;
    const color = colorOf(collider);
    if (shapes) nodes.push(...drawCollider(pen, collider, { color: { ...color, a: 0.2 } }, { width, color }));
    if (bounds) {
      const { x, y, right, bottom } = collider.bounds;
      const corners = [Vector2(x, y), Vector2(right, y), Vector2(right, bottom), Vector2(x, bottom)];
      nodes.push(pen.Polygon(corners, { color: rgba(0, 0, 0, 0) }, { width, color: rgba(1, 1, 1) }));
    }
    if (velocities && velocity.length > 0) arrow(position, velocity.scaleBy(0.1), rgba(1, 1, 1));
    if (centres) arrow(position, Vector2(8 * width, 0).rotateBy(rotation), color);
  }
  for (const { anchorA, anchorB } of joints ? world.joints : [])
    arrow(anchorA, anchorB.subtract(anchorA), rgba(0, 1, 1));
  for (const { points, normal } of contacts ? world.contacts : []) {
    for (const point of points) arrow(point, normal.scaleBy(8 * width), rgba(1, 0, 0));
  }
  return nodes as Drawn<P>[];
}
