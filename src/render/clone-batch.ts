import { gameError } from '../core/error.js';
import { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import { times } from '../math/times.js';
import type { SceneEnvironment } from '../scene/environment.js';
import type { Graphic } from '../scene/graphic.js';
import { boundsOfAll } from '../scene/group.js';
import { SceneNode, type Nodes } from '../scene/node.js';
import type { Painter } from '../scene/painter.js';
import { Transform } from '../scene/transform.js';
import { NUMBERS_EACH, paintBitmapClones, type CloneArray } from './bitmap-clones.js';
import type { BatchPainter } from './painter.js';
import { multiply } from './quad.js';

/** Flat arrays with one entry for each clone. They are read each time the batch is drawn, and never kept or changed. */
export interface Clones {
  /** x and y, which are added to the cloned node's position. */
  readonly positions: ArrayLike<number>;
  /** Radians, which are added to the cloned node's rotation. */
  readonly rotations?: ArrayLike<number>;
  /** x and y, which multiply the cloned node's scale. */
  readonly scales?: ArrayLike<number>;
  /** x, y, width and height, for a blank that is a graphic. */
  readonly crops?: ArrayLike<number>;
  /** Straight r, g, b and a from 0 to 1, which multiply the cloned node's colours. */
  readonly colors?: ArrayLike<number>;
  /** For a blank with a custom material: the numbers of each clone's own value, by the uniform's name. */
  readonly uniforms?: Readonly<Record<string, ArrayLike<number>>>;
  /** How many to draw. The default is as many as have positions. */
  readonly count?: number;
}

export interface CloneData extends Clones {
  readonly blank: SceneNode;
  readonly count: number;
}

/** One clone as an ordinary node. */
function cloneAt({ blank, positions, rotations, scales, crops, colors }: CloneData, i: number): SceneNode {
  let node = blank.moveBy(positions[2 * i], positions[2 * i + 1]);
  const at = 4 * i;
  if (rotations) node = node.rotateBy(rotations[i]);
  if (scales) node = node.scaleBy(scales[2 * i], scales[2 * i + 1]);
  if (crops) node = (node as Graphic).withCrop(Rectangle(crops[at], crops[at + 1], crops[at + 2], crops[at + 3]));
  if (!colors) return node;
  const color = RGBA(colors[at], colors[at + 1], colors[at + 2], colors[at + 3]);
  return node.withTint(multiply(color, blank.pose.tint));
}

/** Many copies of one node, described by arrays instead of by a node each. */
class CloneBatchNode extends SceneNode<CloneData> {
  localBounds(environment: SceneEnvironment): Rectangle {
    return this.boundsUnder(new Transform(), environment);
  }

  override boundsUnder(transform: Transform, environment: SceneEnvironment): Rectangle {
    const clones = times(this.data.count, (index) => cloneAt(this.data, index));
    return boundsOfAll(clones, environment, transform);
  }

  /** @internal Clones are many, so they are made into nodes only where a tag asks for that. */
  override childNodes(): Nodes {
    const isTagged = (this.pose.tag ?? this.data.blank.pose.tag) !== undefined;
    return isTagged ? times(this.data.count, (index) => cloneAt(this.data, index)) : undefined;
  }

  paint(anyPainter: Painter): void {
    const painter = anyPainter as BatchPainter;
    if (paintBitmapClones(painter, this.data)) return;
    const { count, uniforms = {} } = this.data;
    const outer = painter.clone;
    const clone = (painter.clone = { index: 0, count, uniforms });
    for (; clone.index < count; clone.index++) painter.draw(cloneAt(this.data, clone.index));
    painter.clone = outer;
  }
}

export type CloneBatch = CloneBatchNode;

/** Makes a batch of clones of `blank`, which may be any node. A graphic with a plain bitmap is by far the fastest. */
export function CloneBatch(blank: SceneNode, clones: Clones): CloneBatch {
  const { count = clones.positions.length >> 1 } = clones;
  const refuse = (problem: string) => gameError('bad-scene', `A CloneBatch ${problem}`);
  if (!Number.isInteger(count) || count < 0) throw refuse(`has a count of ${count}. Use a whole number, 0 or more.`);
  if (clones.crops && !('withCrop' in blank)) throw refuse('has crops, and its blank has no crop. Use a Graphic.');
  for (const [name, each] of Object.entries(NUMBERS_EACH)) {
    const length = clones[name as CloneArray]?.length ?? Infinity;
    if (length < count * each) throw refuse(`of ${count} has ${length} numbers in ${name}. Give it ${each} a clone.`);
  }
  return new CloneBatchNode({ ...clones, blank, count });
}
