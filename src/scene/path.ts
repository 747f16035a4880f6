import { refuseArguments } from '../math/arguments.js';
import { boundsOfPoints } from '../math/bounds.js';
import { encloses } from '../math/polygon.js';
import type { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import { Point, type XY } from '../math/vector2.js';
import { mapPoint } from './camera.js';
import type { Stroke } from './fill.js';
import { SceneNode } from './node.js';
import type { Painter, Vertex } from './painter.js';
import { ribsOf, type PathOptions, type Rib } from './stroke-strip.js';
import { Transform } from './transform.js';

interface PathData extends PathOptions {
  readonly points: readonly Point[];
  readonly stroke: Stroke;
}

function edgeOf(rib: Rib, side: 'left' | 'right', reach: number, color?: RGBA): Vertex {
  const { center, [side]: out } = rib;
  return { x: center.x + out.x * reach, y: center.y + out.y * reach, color: rib.isClear ? RGBA.Zero : color };
}

/** A line through some points, drawn as one stroke. */
export class PathShape extends SceneNode<PathData> {
  withStroke(stroke: Stroke): this {
    return this.withData({ stroke });
  }

  localBounds(): Rectangle {
    return this.boundsUnder(new Transform());
  }

  override boundsUnder(transform: Transform): Rectangle {
    const rim = this.rungs().flat();
    return boundsOfPoints((rim.length > 0 ? rim : [Point.zero]).map((point) => mapPoint(transform, point)));
  }

  override containsPoint(point: XY): boolean {
    return this.rungs().some(([left, right], i, rungs) => i > 0 && encloses([...rungs[i - 1], right, left], point));
  }

  /** Each edge fades over one device pixel, half inside and half outside, which antialiases it. */
  paint(painter: Painter): void {
    const { points, stroke } = this.data;
    const feather = 0.5 / painter.transform.scale;
    if (!(stroke.width > 0 && points.length > 0)) return;
    if (!painter.visible().overlaps(boundsOfPoints(points).expand(2 * stroke.width + 4 * feather))) return;
    // A stroke thinner than a device pixel is drawn one pixel wide, and fainter.
    const reach = Math.max(stroke.width / 2, feather);
    const { r, g, b, a } = stroke.color;
    const color = RGBA(r, g, b, (a * stroke.width) / 2 / reach);
    const rows = ribsOf(points, this.data, { reach, feather }).map((rib) => [
      edgeOf(rib, 'left', reach + feather, RGBA.Zero),
      edgeOf(rib, 'left', reach - feather, color),
      edgeOf(rib, 'right', reach - feather, color),
      edgeOf(rib, 'right', reach + feather, RGBA.Zero),
    ]);
    for (let i = 1; i < rows.length; i++) {
      const [before, row] = [rows[i - 1], rows[i]];
      for (let band = 0; band < 3; band++) {
        painter.triangle(before[band], before[band + 1], row[band + 1]);
        painter.triangle(before[band], row[band + 1], row[band]);
      }
    }
  }

  /** The left and right edge of each rib. */
  private rungs(): XY[][] {
    const reach = this.data.stroke.width / 2;
    const ribs = ribsOf(this.data.points, this.data, { reach, feather: 0 });
    return ribs.map((rib) => [edgeOf(rib, 'left', reach), edgeOf(rib, 'right', reach)]);
  }
}

/** A stroked line through points, at the origin. Unlike a chain of lines, a translucent one is no darker at its joins. */
export function Path(points: readonly XY[], stroke: Stroke, options: PathOptions = {}): PathShape {
  if (!points?.map || typeof points[0] === 'number' || !stroke?.color) {
    refuseArguments('Shape.Path(points, stroke)', 'a list of points and a Stroke');
  }
  const { join = 'round', cap = 'round', closed } = options;
  if (!['round', 'miter', 'bevel'].includes(join) || !['round', 'butt', 'square'].includes(cap)) {
    refuseArguments(
      `Shape.Path with join "${join}" and cap "${cap}"`,
      'round, miter or bevel, and round, butt or square',
    );
  }
  const distinct = points.map(Point.from).filter((point, i) => i === 0 || !point.equals(points[i - 1]));
  if (closed && distinct.length > 1 && distinct[0].equals(distinct.at(-1)!)) distinct.pop();
  const isDrawable = distinct.every(({ x, y }) => isFinite(x + y));
  return new PathShape({ points: isDrawable ? distinct : [], stroke, join, cap, closed });
}
