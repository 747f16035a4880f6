import { refuseArguments } from '../math/arguments.js';
import { Rectangle } from '../math/rectangle.js';
import { Point, type XY } from '../math/vector2.js';
import { boundsOf } from './bounds.js';
import { Box, type BoxShape } from './box.js';
import type { SceneEnvironment } from './environment.js';
import { Color, lacksColor, type Stroke } from './fill.js';
import { SceneNode } from './node.js';
import type { Painter } from './painter.js';
import type { Transform } from './transform.js';

/** A straight line with round ends. */
export class LineShape extends SceneNode<{ readonly span: Point; readonly stroke: Stroke }> {
  withStroke(stroke: Stroke): this {
    return this.withData({ stroke });
  }

  localBounds(environment: SceneEnvironment): Rectangle {
    return boundsOf(this.capsule(), environment);
  }

  override boundsUnder(transform: Transform, environment: SceneEnvironment): Rectangle {
    return boundsOf(this.capsule(), environment, transform);
  }

  /** @internal */
  override childNodes(): BoxShape {
    return this.capsule();
  }

  paint(painter: Painter): void {
    painter.draw(this.capsule());
  }

  private capsule(): BoxShape {
    const { span, stroke } = this.data;
    const radius = stroke.width / 2;
    return Box(Rectangle(0, 0, span.length + stroke.width, stroke.width), Color(stroke.color))
      .withCornerRadius(radius)
      .withRef(radius, radius)
      .rotateTo(span.angle);
  }
}

/** A line with round ends, whose position is its start. */
export function Line(start: XY, end: XY, stroke: Stroke): LineShape {
  if (typeof start === 'number' || lacksColor(stroke)) {
    refuseArguments('Shape.Line(start, end, stroke)', 'two points and a Stroke');
  }
  return new LineShape({ span: Point(end.x - start.x, end.y - start.y), stroke }, start.x, start.y);
}
