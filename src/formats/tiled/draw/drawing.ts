import { Rectangle } from '../../../math/rectangle.js';
import { SceneNode } from '../../../scene/node.js';
import type { Painter } from '../../../scene/painter.js';

class Drawing extends SceneNode<(painter: Painter) => void> {
  // It exists only while its map is painted, so nothing asks.
  localBounds(): Rectangle {
    return Rectangle.zero;
  }

  paint(painter: Painter): void {
    this.data(painter);
  }
}

/** Lets a part of a map take a position and a tint of its own. */
export const drawing = (paint: (painter: Painter) => void): SceneNode => new Drawing(paint);
