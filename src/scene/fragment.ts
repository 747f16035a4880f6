import type { Declaration } from '../core/host.js';
import { PlainLayer } from './layer.js';
import { SceneNode, type Nodes, type Nothing } from './node.js';

/** What `present` may return: a node, a layer, a fragment, or lists of those nested to any depth. */
export type Presentable = SceneNode | PlainLayer | SceneUpdateFragment | Nothing | readonly Presentable[];

/** All or part of what a frame shows and plays. */
class SceneUpdateFragmentClass {
  constructor(
    /** Back to front. No two have the same key. */
    readonly layers: readonly PlainLayer[],
    readonly declarations: readonly Declaration[],
  ) {}

  /** Puts more in front of this. A layer whose key is already here joins that layer instead. */
  merge(...others: Presentable[]): SceneUpdateFragment {
    return toFragment([this, others]);
  }

  /** Adds sound that plays for as long as each frame's scene has it. */
  addAudio(...declarations: Declaration[]): SceneUpdateFragment {
    return new SceneUpdateFragmentClass(this.layers, [...this.declarations, ...declarations]);
  }
}

export type SceneUpdateFragment = SceneUpdateFragmentClass;

/** Makes a fragment from nodes, layers and other fragments. Nodes that follow one another share a plain layer. */
export const SceneUpdateFragment = /* @__PURE__ */ Object.assign(
  (...contents: Presentable[]): SceneUpdateFragment => toFragment(contents),
  { empty: /* @__PURE__ */ new SceneUpdateFragmentClass([], []) },
);

function onlyNodes(content: Presentable): content is Nodes {
  if (!Array.isArray(content)) return !(content instanceof PlainLayer || content instanceof SceneUpdateFragmentClass);
  for (let i = 0; i < content.length; i++)
    if (!(content[i] instanceof SceneNode || onlyNodes(content[i]))) return false;
  return true;
}

/** Lists of nodes are kept as they are, not copied. */
export function toFragment(presentable: Presentable): SceneUpdateFragment {
  if (presentable instanceof SceneUpdateFragmentClass) return presentable;
  const layers: PlainLayer[] = [];
  const declarations: Declaration[] = [];
  let loose: Nodes[] | undefined;

  function add(content: Presentable): void {
    if (!content) return;
    if (content instanceof PlainLayer) {
      content.addTo(layers);
      loose = undefined;
    } else if (content instanceof SceneUpdateFragmentClass) {
      content.layers.forEach(add);
      declarations.push(...content.declarations);
    } else if (onlyNodes(content)) {
      if (!loose) layers.push(new PlainLayer((loose = [])));
      loose.push(content);
    } else content.forEach(add);
  }

  add(presentable);
  return new SceneUpdateFragmentClass(layers, declarations);
}
