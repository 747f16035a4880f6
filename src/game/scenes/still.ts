// Pictures that are drawn at a time of their own: those of slowed, covered and departed scenes.
import type { Rectangle } from '../../math/rectangle.js';
import type { SceneEnvironment } from '../../scene/environment.js';
import { SceneUpdateFragment } from '../../scene/fragment.js';
import { boundsOfAll } from '../../scene/group.js';
import type { PlainLayer } from '../../scene/layer.js';
import { SceneNode, flatten, type Nodes } from '../../scene/node.js';
import type { Painter } from '../../scene/painter.js';
import { Transform } from '../../scene/transform.js';

/** Draws its children, but drops what they declare: a screen reader is not offered buttons that do nothing. */
class InertNode extends SceneNode<Nodes> {
  localBounds(environment: SceneEnvironment): Rectangle {
    return boundsOfAll(this.data, environment, new Transform());
  }

  paint(painter: Painter): void {
    const { declare } = painter;
    painter.declare = () => {};
    painter.draw(this.data);
    painter.declare = declare;
  }
}

/** Nodes with depths are wrapped one by one, to sort as before among others that join their layer. */
export function inert(nodes: Nodes): Nodes {
  const all = flatten(nodes);
  const hasDepth = all.some((node) => node.pose?.depth);
  return hasDepth ? all.map((node) => new InertNode(node).withDepth(node.pose?.depth)) : new InertNode(nodes);
}

/** The same picture, with its sprites and shaders as they are at `time`. A layer with a time of its own keeps it. */
export const drawnAt = (time: number, picture: SceneUpdateFragment, change = (nodes: Nodes) => nodes) =>
  SceneUpdateFragment(
    picture.layers.map(
      (layer) =>
        new (layer.constructor as typeof PlainLayer)(change(layer.nodes), { time, ...layer.settings }, layer.lights),
    ),
  ).addAudio(...picture.declarations);
