import type { Declaration } from '../core/host.js';
import { Rectangle } from '../math/rectangle.js';
import { SceneNode } from './node.js';
import type { Painter } from './painter.js';

class DeclarationNode extends SceneNode<Declaration> {
  localBounds(): Rectangle {
    return Rectangle.zero;
  }

  paint(painter: Painter): void {
    painter.declare(this.data);
  }
}

/** A node that draws nothing, and makes a declaration in each frame that shows it. */
export const declaring = <Data extends Declaration>(declaration: Data): SceneNode => new DeclarationNode(declaration);
