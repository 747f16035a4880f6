// Finds the tagged nodes under a point. It is arithmetic on the scene alone, so a browser and Node agree.
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import { clamp } from '../math/scalar.js';
import { Point, type XY } from '../math/vector2.js';
import { BoxShape } from './box.js';
import { mapPoint } from './camera.js';
import type { SceneEnvironment } from './environment.js';
import { GroupNode } from './group.js';
import type { PlainLayer } from './layer.js';
import { flatten, type Nodes, type SceneNode } from './node.js';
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

function unmap(transform: Transform, point: XY): Point {
  const { x, y } = mapPoint(transform.inverse(), point);
  return Point(Math.round(x * STEPS) / STEPS + 0, Math.round(y * STEPS) / STEPS + 0);
}

// Nearly every game has boxes and groups, so they are known here by class, and only a game that picks carries that.

function boxContains({ data: { box, radius } }: BoxShape, point: Point): boolean {
  const core = box.expand(-radius);
  const nearest = Point(clamp(point.x, core.x, core.right), clamp(point.y, core.y, core.bottom));
  return box.contains(point) && nearest.distanceTo(point) <= radius;
}

const isClipped = (clip: RectangleLike | undefined, transform: Transform, point: XY) =>
  !!clip && !transform.enclose(clip).contains(point);

/** Front to back: the reverse of the order in which they are painted. */
const frontFirst = (nodes: Nodes) =>
  flatten(nodes)
    .sort((a, b) => (b.pose.depth || 0) - (a.pose.depth || 0))
    .reverse();

class Search {
  readonly hits: Hit[] = [];
  readonly #holders: SceneNode[] = [];

  constructor(
    readonly point: XY,
    public environment: SceneEnvironment,
  ) {}

  /** Says whether any of the nodes is under the point. Outside a tagged group, those with no tag are not tested. */
  visitAll(nodes: Nodes, parent: Transform, isInTagged: boolean): boolean {
    let found = false;
    for (const node of frontFirst(nodes)) found = this.#visit(node, parent, isInTagged && !found) || found;
    return found;
  }

  #visit(node: SceneNode, parent: Transform, isInTagged: boolean): boolean {
    const { environment } = this;
    const { tag, hitArea } = node.pose;
    const matters = isInTagged || tag !== undefined;
    const group = node instanceof GroupNode ? node.data : undefined;
    if (!(matters || group || node.childNodes)) return false;

    const transform = new Transform().place(parent, node, environment);
    const point = unmap(transform, this.point);
    if (!isFinite(point.x + point.y) || isClipped(group?.clip, transform, this.point)) return false;

    const children = group?.children ?? node.childNodes?.(environment);
    this.#holders.push(node);
    const isOnChild = !!children && this.visitAll(children, transform, matters && !hitArea);
    this.#holders.pop();
    const isUnder =
      isOnChild || (matters && (hitArea ? hitArea.contains(point) : !children && this.#covers(node, point)));
    if (isUnder && tag !== undefined) {
      this.hits.push({ tag, node, point, holders: [...this.#holders], toParent: (other) => unmap(parent, other) });
    }
    return isUnder;
  }

  #covers(node: SceneNode, point: Point): boolean {
    if (node instanceof BoxShape) return boxContains(node, point);
    return node.containsPoint?.(point, this.environment) ?? node.localBounds(this.environment).contains(point);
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
