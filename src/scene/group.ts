import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import { boundsOf } from './bounds.js';
import type { SceneEnvironment } from './environment.js';
import { SceneNode, flatten, type Nodes } from './node.js';
import { drawBlended, type Blend, type Painter } from './painter.js';
import { Transform } from './transform.js';

interface GroupData {
  readonly children: Nodes;
  readonly clip?: RectangleLike;
  readonly blend?: Blend;
}

/** Nodes that move, turn and scale as one. */
export class GroupNode extends SceneNode<GroupData> {
  addChildren(...children: Nodes[]): this {
    return this.withData({ children: [this.data.children, children] });
  }

  /** Hides what lies outside a rectangle in the group's own coordinates. Turned, it clips to the box around it. */
  withClip(clip: RectangleLike | undefined): this {
    return this.withData({ clip });
  }

  withBlend(blend: Blend | undefined): this {
    return this.withData({ blend });
  }

  localBounds(environment: SceneEnvironment): Rectangle {
    return this.boundsUnder(new Transform(), environment);
  }

  override boundsUnder(transform: Transform, environment: SceneEnvironment): Rectangle {
    const { children, clip } = this.data;
    const all = boundsOfAll(children, environment, transform);
    return clip ? intersection(all, transform.enclose(clip)) : all;
  }

  paint(painter: Painter): void {
    const { children, clip, blend } = this.data;
    if (clip) painter.clip(clip, () => drawBlended(painter, children, blend));
    else drawBlended(painter, children, blend);
  }
}

/** The box around some nodes. Those with no extent, or with NaN in it, draw nothing and so count for nothing. */
export function boundsOfAll(nodes: Nodes, environment: SceneEnvironment, transform: Transform): Rectangle {
  const boxes = flatten(nodes)
    .map((node) => boundsOf(node, environment, transform))
    .filter(({ x, y, width, height }) => width + height > 0 && isFinite(x + y));
  return boxes.length > 0 ? boxes.reduce((all, box) => all.union(box)) : transform.enclose(Rectangle.zero);
}

function intersection(one: Rectangle, other: Rectangle): Rectangle {
  const x = Math.max(one.x, other.x);
  const y = Math.max(one.y, other.y);
  const width = Math.min(one.right, other.right) - x;
  const height = Math.min(one.bottom, other.bottom) - y;
  return width < 0 || height < 0 ? Rectangle(x, y, 0, 0) : Rectangle(x, y, width, height);
}

export type Group = GroupNode;

/** Makes a group at the origin, from nodes or lists of nodes. */
/* @__NO_SIDE_EFFECTS__ */
export const Group = (...children: Nodes[]): Group => new GroupNode({ children });
