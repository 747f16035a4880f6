import type { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import { Point, type XY } from '../math/vector2.js';
import type { SceneEnvironment } from './environment.js';
import type { Painter } from './painter.js';
import type { Transform } from './transform.js';

/** Anything that knows its inside, such as a `Rectangle`, a `BoundingCircle` or a `Polygon`. */
export interface HitShape {
  contains(point: XY): boolean;
}

/** The settings of a node that seldom change, which its moved and turned copies share. */
export interface Pose {
  readonly scaleX: number;
  readonly scaleY: number;
  readonly refX: number;
  readonly refY: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly depth: number;
  readonly tint: RGBA | undefined;
  readonly tag?: unknown;
  readonly hitArea?: HitShape | undefined;
}

// Every member is here from the start, so that all poses have one shape and stay quick to read.
const PLAIN: Pose = {
  scaleX: 1,
  scaleY: 1,
  refX: 0,
  refY: 0,
  flipX: false,
  flipY: false,
  depth: 0,
  tint: undefined,
  tag: undefined,
  hitArea: undefined,
};

/** Stands for nothing, so that `alive && node` may sit in a list. */
export type Nothing = false | null | undefined | 0 | '';

/** A node, or lists of nodes nested to any depth. Later ones draw on top. */
export type Nodes = SceneNode | Nothing | readonly Nodes[];

type NodeClass<Node, Data> = new (data: Data, x: number, y: number, rotation: number, pose: Pose) => Node;

/**
 * Something to draw. A node is immutable, and moving one is a single small allocation.
 * A new kind keeps all of its own state in `data`, and adds neither a constructor nor fields.
 */
export abstract class SceneNode<Data = unknown> {
  constructor(
    readonly data: Data,
    readonly x = 0,
    readonly y = 0,
    /** Radians clockwise about the ref. */
    readonly rotation = 0,
    readonly pose = PLAIN,
  ) {}

  /** Draws in the node's own coordinates: the painter has already applied its position, pose and tint. */
  abstract paint(painter: Painter): void;

  /** The node's own box, before it is flipped, scaled, rotated or moved. */
  abstract localBounds(environment: SceneEnvironment): Rectangle;

  /** A tighter answer than the box around the mapped `localBounds`, from nodes that have one. */
  boundsUnder?(transform: Transform, environment: SceneEnvironment): Rectangle;

  /** For `pick`, from nodes whose shape is not their box: whether a point in their own coordinates is on them. */
  containsPoint?(point: XY, environment: SceneEnvironment): boolean;

  /** For `pick`, from nodes that draw others: what they hand to `painter.draw`. */
  childNodes?(environment: SceneEnvironment): Nodes;

  /** @internal For `pick`, from nodes that only paint materials, and so may be picked by their pixels. */
  isPicture?(): true;

  get position(): Point {
    return Point(this.x, this.y);
  }

  /** Puts the ref at a point, given as two numbers or as one value. */
  moveTo(x: number | XY, y = 0): this {
    return typeof x === 'number' ? this.copy(this.data, x, y, this.rotation, this.pose) : this.moveTo(x.x, x.y);
  }

  moveBy(x: number | XY, y = 0): this {
    return typeof x === 'number' ? this.moveTo(this.x + x, this.y + y) : this.moveBy(x.x, x.y);
  }

  rotateTo(radians: number): this {
    return this.copy(this.data, this.x, this.y, radians, this.pose);
  }

  rotateBy(radians: number): this {
    return this.rotateTo(this.rotation + radians);
  }

  withScale(scaleX: number, scaleY = scaleX): this {
    return this.withPose({ ...this.pose, scaleX, scaleY });
  }

  scaleBy(x: number, y = x): this {
    return this.withScale(this.pose.scaleX * x, this.pose.scaleY * y);
  }

  /** Sets the point of the node that sits at its position, and about which it scales and rotates. */
  withRef(refX: number | XY, refY = 0): this {
    return typeof refX === 'object' ? this.withRef(refX.x, refX.y) : this.withPose({ ...this.pose, refX, refY });
  }

  /** Mirrors the node inside its own box. */
  flipHorizontal(flipX = true): this {
    return this.withPose({ ...this.pose, flipX });
  }

  flipVertical(flipY = true): this {
    return this.withPose({ ...this.pose, flipY });
  }

  /** Sorts the node among its siblings. Larger is further back, the default is 0, and equals keep their order. */
  withDepth(depth: number): this {
    return this.withPose({ ...this.pose, depth });
  }

  /** Multiplies the colours of the node and of all that it holds. */
  withTint(tint: RGBA): this {
    return this.withPose({ ...this.pose, tint });
  }

  /** Sets the alpha of the tint. */
  withAlpha(alpha: number): this {
    return this.withTint((this.pose.tint ?? RGBA.White).withAlpha(alpha));
  }

  /** Lets `pick` find the node, and names it to the game. `hitArea`, in its own coordinates, replaces its shape. */
  withTag(tag: unknown, hitArea?: HitShape): this {
    return this.withPose({ ...this.pose, tag, hitArea });
  }

  protected withData(changes: Partial<Data>): this {
    return this.copy({ ...this.data, ...changes }, this.x, this.y, this.rotation, this.pose);
  }

  private withPose(pose: Pose): this {
    return this.copy(this.data, this.x, this.y, this.rotation, pose);
  }

  private copy(data: unknown, x: number, y: number, rotation: number, pose: Pose): this {
    return new (this.constructor as NodeClass<this, unknown>)(data, x, y, rotation, pose);
  }
}

/** The nodes of nested lists, in order. */
export const flatten = (nodes: Nodes): SceneNode[] => ([nodes] as SceneNode[]).flat(Infinity).filter(Boolean);
