import { Rectangle } from '../../math/rectangle.js';
import { Box } from '../../scene/box.js';
import { Color, None, Stroke } from '../../scene/fill.js';
import { Group } from '../../scene/group.js';
import { SceneNode, type Nodes } from '../../scene/node.js';
import type { Painter } from '../../scene/painter.js';
import { RING } from '../layout/flow.js';
import type { Item } from '../layout/item.js';
import type { Tree } from '../layout/tree.js';
import type { MirrorDeclaration, Mirrored } from './mirrored.js';

const DISABLED_ALPHA = 0.45;
/** The controls over which the mouse shows a hand. */
const CLICKED_ROLES: unknown[] = ['button', 'checkbox', 'switch', 'radio', 'slider'];

const controlAround = ({ outer }: Item): Item | undefined => (outer && !outer.control ? controlAround(outer) : outer);

/** Draws nothing. It tells the page where the controls are, which is known only once they are painted. */
class MirrorNode extends SceneNode<Tree> {
  localBounds(): Rectangle {
    return Rectangle.zero;
  }

  paint(painter: Painter): void {
    const { live, context } = this.data;
    const { width, height } = painter.screen;
    const solids = live.filter((item) => item.isSolid);
    const mirrored = (item: Item): Mirrored => {
      const { role, checked, range, drags, scrolls, field } = item.control!;
      const box = painter.transform.enclose(item.shown);
      const above = field ? solids.slice(solids.indexOf(item) + 1) : [];
      return {
        role,
        checked,
        range,
        drags,
        scrolls,
        field,
        id: item.id,
        parent: controlAround(item)?.id,
        name: item.label,
        box: Rectangle(box.x / width, box.y / height, box.width / width, box.height / height),
        disabled: item.isDisabled,
        focused: item.isFocused,
        covered: above.some(({ shown }) => shown.overlaps(item.shown)),
      };
    };
    const controls = live.filter((item) => item.control).map(mirrored);
    const declaration: MirrorDeclaration = { service: context.page.mirror, controls };
    painter.declare(declaration);
  }
}

function look(item: Item): Nodes {
  const { component, isDisabled } = item;
  if (component.data.presenter) return component.data.presenter(item);
  return isDisabled && item.children.length === 0
    ? Group(component.draw(item)).withAlpha(DISABLED_ALPHA)
    : component.draw(item);
}

const ring = ({ bounds, theme, isEngaged }: Item) =>
  Box(bounds.expand(RING), None, Stroke(isEngaged ? 2 : 1, theme.focus)).withCornerRadius(
    theme.radius && theme.radius + RING,
  );

export function presentTree(tree: Tree): SceneNode {
  const { context, memory, modal } = tree;
  const { magnification, frame } = context;
  const screen = Rectangle(0, 0, frame.viewport.width / magnification, frame.viewport.height / magnification);
  const nodes: Nodes[] = [];
  // Neighbours under one clip share a group, and so a draw call.
  let run = nodes;
  let runClip: Rectangle | undefined;
  for (const item of tree.items) {
    const { clip, bounds } = item;
    if (clip && !clip.overlaps(bounds.expand(RING))) continue;
    if (clip !== runClip) {
      run = clip ? [] : nodes;
      runClip = clip;
      if (clip) nodes.push(Group(run).withClip(clip));
    }
    if (item === modal) run.push(Box(screen, Color(item.theme.shade)));
    run.push(look(item), item.isFocused && memory.showsFocus && ring(item));
  }
  const isOnControl = tree.live.some((item) => item.isOver && CLICKED_ROLES.includes(item.control?.role));
  return Group(nodes, new MirrorNode(tree), isOnControl && context.page.hand).withScale(magnification);
}
