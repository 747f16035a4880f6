// Finds the tagged nodes under a point. It is arithmetic on the scene alone, so a browser and Node agree.
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import { clamp } from '../math/scalar.js';
import { Point, type XY } from '../math/vector2.js';
import { BoxShape } from './box.js';
import type { SceneEnvironment } from './environment.js';
import { GraphicNode } from './graphic.js';
import { GroupNode } from './group.js';
import type { PlainLayer } from './layer.js';
import { SceneNode, type Nodes } from './node.js';
import { pixelTest } from './pixel-test.js';
import { Transform } from './transform.js';

/** A tagged node under a point. */
export interface Hit<Tag = unknown> {
  readonly tag: Tag;
  readonly node: SceneNode;
  /** The point in the node's own coordinates: for a graphic, pixels from its top left. */
  readonly point: Point;
  /** @internal The groups that hold the node, outermost first. */
  readonly holders: readonly SceneNode[];
  /** Maps a point in game pixels to the coordinates that the node's position is in. */
  toParent(point: XY): Point;
}

/** Engines differ in the last digits of a sine. Rounding keeps that out of a game, and off the edge of a shape. */
const STEPS = 4096;

/** The point that a transform would map to this one. */
function unmap({ a, b, c, d, e, f }: Transform, point: XY): Point {
  const x = point.x - e;
  const y = point.y - f;
  const scale = STEPS / (a * d - b * c);
  return Point(Math.round((d * x - c * y) * scale) / STEPS + 0, Math.round((a * y - b * x) * scale) / STEPS + 0);
}

// Nearly every game has boxes, graphics and groups, so they are known here by class, and only a game that picks carries that.

function boxContains({ data: { box, radius } }: BoxShape, point: Point): boolean {
  if (!box.contains(point)) return false;
  const core = box.expand(-radius);
  return Point(clamp(point.x, core.x, core.right), clamp(point.y, core.y, core.bottom)).distanceTo(point) <= radius;
}

const isClipped = (clip: RectangleLike | undefined, transform: Transform, point: XY) =>
  !!clip && !transform.enclose(clip).contains(point);

/** The nodes of nested lists that might give a hit, in the order in which they are painted. */
function candidatesIn(nodes: Nodes, isInTagged: boolean, found: SceneNode[] = []): SceneNode[] {
  if (Array.isArray(nodes)) for (let i = 0; i < nodes.length; i++) candidatesIn(nodes[i], isInTagged, found);
  else if (nodes instanceof SceneNode) {
    if (isInTagged || nodes.pose.tag !== undefined || nodes instanceof GroupNode || nodes.childNodes) found.push(nodes);
  }
  return found;
}

class Search {
  readonly hits: Hit[] = [];
  readonly #holders: SceneNode[] = [];

  constructor(
    readonly point: XY,
    public environment: SceneEnvironment,
  ) {}

  /** Says whether any of the nodes is under the point. Outside a tagged group, those with no tag are not tested. */
  visitAll(nodes: Nodes, parent: Transform, isInTagged: boolean): boolean {
    const all = candidatesIn(nodes, isInTagged);
    if (all.some(({ pose }) => pose.depth)) all.sort((a, b) => (b.pose.depth || 0) - (a.pose.depth || 0));
    const transform = new Transform();
    let found = false;
    for (let i = all.length - 1; i >= 0; i--) {
      transform.place(parent, all[i], this.environment);
      if (this.#visit(all[i], transform, parent, isInTagged && !found)) found = true;
    }
    return found;
  }

  #visit(node: SceneNode, transform: Transform, parent: Transform, isInTagged: boolean): boolean {
    const { tag, hitArea } = node.pose;
    const matters = isInTagged || tag !== undefined;
    const group = node instanceof GroupNode ? node.data : undefined;
    const point = unmap(transform, this.point);
    if (!isFinite(point.x + point.y) || isClipped(group?.clip, transform, this.point)) return false;

    const children = group?.children ?? node.childNodes?.(this.environment);
    let isUnder = false;
    if (children) {
      this.#holders.push(node);
      isUnder = this.visitAll(children, transform, matters && !hitArea);
      this.#holders.pop();
    }
    if (matters && !isUnder) isUnder = hitArea ? hitArea.contains(point) : !children && this.#covers(node, point);
    if (isUnder && tag !== undefined) this.#add(node, point, parent);
    return isUnder;
  }

  #add(node: SceneNode, point: Point, parent: Transform): void {
    // The parent's next sibling reuses its transform.
    const space = Object.assign(new Transform(), parent);
    const toParent = (other: XY) => unmap(space, other);
    this.hits.push({ tag: node.pose.tag, node, point, holders: [...this.#holders], toParent });
  }

  #covers(node: SceneNode, point: Point): boolean {
    if (node instanceof BoxShape) return boxContains(node, point);
    const { environment } = this;
    if (node.containsPoint) return node.containsPoint(point, environment);
    if (!node.localBounds(environment).contains(point)) return false;
    const isPicture = node instanceof GraphicNode || node.isPicture?.();
    return !isPicture || (pixelTest(node, point, environment) ?? true);
  }
}

/** The screen that layers are drawn on: the game's viewport, and the magnification that goes with it. */
export interface HitView {
  readonly viewport: Rectangle;
  readonly magnification: number;
}

/** Topmost first, and a tagged node before the tagged groups that hold it. `point` is in game pixels. */
export function hitTest(layers: readonly PlainLayer[], point: XY, view: HitView, environment: SceneEnvironment): Hit[] {
  const search = new Search(point, environment);
  for (const { nodes, settings } of [...layers].reverse()) {
    const { magnification = view.magnification, camera, visible = true, clip, time = environment.time } = settings;
    const scale = magnification / view.magnification;
    const screen = new Transform(scale, 0, 0, scale);
    if (!visible || isClipped(clip, screen, point)) continue;
    const viewport = Rectangle(0, 0, view.viewport.width / scale, view.viewport.height / scale);
    search.environment = { ...environment, time };
    search.visitAll(nodes, camera?.transform(viewport, scale, scale) ?? screen, false);
  }
  return search.hits;
}
