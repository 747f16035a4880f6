import { Point } from '../../math/vector2.js';
import type { UIContext } from '../context.js';
import type { Memory } from '../root/memory.js';
import { isSame } from '../same.js';
import type { Widget } from '../widget.js';
import { Tree } from './tree.js';

/** What each frame's tick laid out and left unchanged, by the frame's clock, until `present` takes it. */
const kept = /* @__PURE__ */ new WeakMap<object, [Widget<never>, Tree][]>();

/** Layout is most of what an interface at rest costs, and `present` would work out the same again. */
export function keepTree(root: Widget<never>, tree: Tree): void {
  const { time } = tree.context.frame;
  kept.set(time, [...(kept.get(time) ?? []).filter(([other]) => other !== root), [root, tree]]);
}

/** The kept tree if it was made of the same component, frame, data and options, and otherwise a new one. */
export function takeTree(root: Widget<never>, memory: Memory, context: UIContext): Tree {
  const trees = kept.get(context.frame?.time) ?? [];
  const index = trees.findIndex(([other]) => other === root);
  const tree = index < 0 ? undefined : trees.splice(index, 1)[0][1];
  return tree && isAlike(tree.context, context) ? tree : new Tree(root, memory, context);
}

// A game copies its model to put the component back into it, so the members are compared.
const isAlike = (one: UIContext, other: UIContext) =>
  one.frame === other.frame &&
  isSame(one.reference, other.reference, 1) &&
  one.magnification === other.magnification &&
  Point.from(one.gridSize).equals(other.gridSize) &&
  Point.from(one.origin).equals(other.origin);
