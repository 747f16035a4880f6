import { Rectangle } from '../math/rectangle.js';
import type { SceneEnvironment } from '../scene/environment.js';
import { SceneNode } from '../scene/node.js';

/** A game's context, or the environment that a node is measured or painted in. */
export type TextContext = SceneEnvironment | { bounds(node: SceneNode): Rectangle };

/** A context shows its environment only to a node that it measures. This one passes it on. */
class Probe extends SceneNode<(environment: SceneEnvironment) => void> {
  localBounds(environment: SceneEnvironment): Rectangle {
    this.data(environment);
    return Rectangle.zero;
  }

  paint(): void {}
}

export function environmentOf(context: TextContext): SceneEnvironment {
  if ('measure' in context) return context;
  let found!: SceneEnvironment;
  context.bounds(new Probe((environment) => (found = environment)));
  return found;
}
