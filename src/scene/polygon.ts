import earcut from 'earcut';
import { refuseArguments } from '../math/arguments.js';
import { boundsOfPoints } from '../math/bounds.js';
import { encloses } from '../math/polygon.js';
import type { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import { Point, type XY } from '../math/vector2.js';
import { mapPoint } from './camera.js';
import { lacksColor, overlapOf, type Fill, type Stroke } from './fill.js';
import { SceneNode } from './node.js';
import { ringAt, spokesOf, type Spoke } from './outline.js';
import type { Painter, Vertex } from './painter.js';
import { Transform } from './transform.js';

interface PolygonData {
  readonly spokes: readonly Spoke[];
  /** Triples of indices into `spokes`. */
  readonly triangles: readonly number[];
  readonly fill: Fill;
  readonly stroke: Stroke | undefined;
}

/** A closed outline, convex or not. Its stroke is centred on its edge. */
export class PolygonShape extends SceneNode<PolygonData> {
  withFill(fill: Fill): this {
    return this.withData({ fill });
  }

  withStroke(stroke: Stroke | undefined): this {
    return this.withData({ stroke });
  }

  localBounds(): Rectangle {
    return this.boundsUnder(new Transform());
  }

  override boundsUnder(transform: Transform): Rectangle {
    const { spokes, stroke } = this.data;
    const rim = spokes.length > 0 ? ringAt(spokes, (stroke?.width ?? 0) / 2) : [Point.zero];
    return boundsOfPoints(rim.map((point) => mapPoint(transform, point)));
  }

  override containsPoint(point: XY): boolean {
    const { spokes, stroke } = this.data;
    return spokes.length > 0 && encloses(ringAt(spokes, (stroke?.width ?? 0) / 2), point);
  }

  /** Each edge fades over one device pixel, half inside and half outside, which antialiases it. */
  paint(painter: Painter): void {
    const { spokes, triangles, fill, stroke } = this.data;
    const half = 0.5 / painter.transform.scale;
    if (!painter.visible().overlaps(this.localBounds().expand(half))) return;
    if (fill.color.a > 0) {
      const inset = stroke?.color.a === 1 ? stroke.width / 2 - overlapOf(stroke, painter) : 0;
      const inner = ringAt(spokes, -half - inset, fill.color);
      painter.effect = fill.effect?.(painter.transform);
      for (let i = 0; i < triangles.length; i += 3) {
        painter.triangle(inner[triangles[i]], inner[triangles[i + 1]], inner[triangles[i + 2]]);
      }
      paintBand(painter, inner, ringAt(spokes, half - inset, RGBA.Zero));
      painter.effect = undefined;
    }
    if (stroke && stroke.width > 0) {
      // A stroke thinner than a device pixel is drawn one pixel wide, and fainter.
      const reach = Math.max(stroke.width / 2, half);
      const { r, g, b, a } = stroke.color;
      const color = RGBA(r, g, b, (a * stroke.width) / 2 / reach);
      const inner = ringAt(spokes, half - reach, color);
      const outer = ringAt(spokes, reach - half, color);
      paintBand(painter, ringAt(spokes, -reach - half, RGBA.Zero), inner);
      paintBand(painter, inner, outer);
      paintBand(painter, outer, ringAt(spokes, reach + half, RGBA.Zero));
    }
  }
}

function paintBand(painter: Painter, inner: readonly Vertex[], outer: readonly Vertex[]): void {
  for (let i = 0, before = inner.length - 1; i < inner.length; before = i++) {
    painter.triangle(inner[before], outer[before], outer[i]);
    painter.triangle(inner[before], outer[i], inner[i]);
  }
}

/**
 * A polygon at the origin, from its corners in either order. Its edges must not cross.
 * It is cut into triangles here, so make a large one once and move copies of it.
 */
export function Polygon(
  corners: readonly XY[] | { readonly vertices: readonly XY[] },
  fill: Fill,
  stroke?: Stroke,
): PolygonShape {
  const points = 'vertices' in corners ? corners.vertices : corners;
  if (!points.map || typeof points[0] === 'number' || lacksColor(fill)) {
    refuseArguments('Shape.Polygon(corners, fill)', 'a list of points and a Fill');
  }
  const spokes = spokesOf(points);
  const triangles = earcut(spokes.flatMap(({ corner }) => [corner.x, corner.y]));
  return new PolygonShape({ spokes, triangles, fill, stroke });
}
