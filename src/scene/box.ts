import { isNotNumeric, refuseArguments } from '../math/arguments.js';
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import type { XY } from '../math/vector2.js';
import { lacksColor, overlapOf, type Fill, type Stroke } from './fill.js';
import { SceneNode } from './node.js';
import type { Painter } from './painter.js';
import type { Transform } from './transform.js';

interface BoxData {
  readonly box: Rectangle;
  readonly radius: number;
  readonly fill: Fill;
  readonly stroke: Stroke | undefined;
}

/** A box, a rounded box or a circle. Its stroke lies inside its edge, so a stroke never changes its bounds. */
export class BoxShape extends SceneNode<BoxData> {
  withFill(fill: Fill): this {
    return this.withData({ fill });
  }

  withStroke(stroke: Stroke | undefined): this {
    return this.withData({ stroke });
  }

  /** Rounds the corners, by at most half of the shorter side. */
  withCornerRadius(radius: number): this {
    const { width, height } = this.data.box;
    return this.withData({ radius: Math.max(0, Math.min(radius, width / 2, height / 2)) });
  }

  localBounds(): Rectangle {
    return this.data.box;
  }

  override boundsUnder(transform: Transform): Rectangle {
    return transform.enclose(this.data.box, this.data.radius);
  }

  paint(painter: Painter): void {
    const { box, radius, fill, stroke } = this.data;
    const { x, y, width, height } = box;
    const inset = stroke?.color.a === 1 ? stroke.width - overlapOf(stroke, painter) : 0;
    painter.effect = fill.effect?.(painter.transform);
    painter.box(x + inset, y + inset, width - 2 * inset, height - 2 * inset, fill.color, Math.max(0, radius - inset));
    painter.effect = undefined;
    if (stroke?.width) painter.box(x, y, width, height, stroke.color, radius, stroke.width);
  }
}

/** A rectangle, whose position is its top-left corner. */
export function Box(area: RectangleLike, fill: Fill, stroke?: Stroke): BoxShape {
  if (typeof area === 'number' || lacksColor(fill)) refuseArguments('Shape.Box(area, fill)', 'a Rectangle and a Fill');
  return new BoxShape({ box: Rectangle(0, 0, area.width, area.height), radius: 0, fill, stroke }, area.x, area.y);
}

/** A circle, whose position is its centre. */
export function Circle({ x, y }: XY, radius: number, fill: Fill, stroke?: Stroke): BoxShape {
  if (isNotNumeric(radius) || lacksColor(fill)) {
    refuseArguments('Shape.Circle(center, radius, fill)', 'a Point, a number and a Fill');
  }
  return new BoxShape({ box: Rectangle(-radius, -radius, 2 * radius, 2 * radius), radius, fill, stroke }, x, y);
}
