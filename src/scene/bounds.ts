import type { Rectangle } from '../math/rectangle.js';
import type { SceneEnvironment } from './environment.js';
import type { SceneNode } from './node.js';
import { Transform } from './transform.js';

/** The upright box around a node as it is drawn, in the coordinates of its parent. */
export function boundsOf(node: SceneNode, environment: SceneEnvironment, parent = new Transform()): Rectangle {
  const transform = new Transform().place(parent, node, environment);
  return node.boundsUnder?.(transform, environment) ?? transform.enclose(node.localBounds(environment));
}
