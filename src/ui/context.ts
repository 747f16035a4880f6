import { gameError } from '../core/error.js';
import type { ServiceMaker } from '../core/host.js';
import type { Context } from '../game/context.js';
import { safeArea } from '../game/safe-area.js';
import { Rectangle } from '../math/rectangle.js';
import { Point, type XY } from '../math/vector2.js';
import type { SceneNode } from '../scene/node.js';

/** The part of a game's context that components read. A scene's or a subsystem's will do. */
export type UIFrame = Pick<Context, 'time' | 'input' | 'viewport' | 'bounds'>;

/** Options of `UIContext`: the UI's origin, magnification and grid size. */
export interface UIOptions {
  /** The pixels in a cell. Sizes, padding and the origin count cells, and content grows to whole ones. Default: 1. */
  readonly gridSize?: number | XY;
  /** How many game pixels make one of the UI's. Default: 1. */
  readonly magnification?: number;
  /** The top left of the UI, in cells. Default: that of the viewport. */
  readonly origin?: XY;
}

/** @internal What a UI needs of the platform. */
export interface PageLink {
  readonly mirror: ServiceMaker;
  /** Shows the hand cursor. */
  readonly hand: SceneNode;
}

/** The argument of a component's `update` and `present`: the frame, the game's reference data and the UI's bounds. */
export class UIContext<out Reference = unknown> {
  readonly gridSize: XY;
  readonly magnification: number;
  readonly origin: XY;
  /** @internal */
  readonly page: PageLink;

  constructor(
    readonly frame: UIFrame,
    readonly reference: Reference,
    { gridSize = 1, magnification = 1, origin = Point.zero }: UIOptions,
    page: unknown,
  ) {
    this.gridSize = typeof gridSize === 'number' ? Point(gridSize, gridSize) : gridSize;
    this.magnification = magnification;
    this.origin = origin;
    this.page = page as PageLink;
    if (![this.gridSize.x, this.gridSize.y, magnification].every((number) => number > 0 && number < Infinity)) {
      const given = `gridSize ${this.gridSize.x} × ${this.gridSize.y} and magnification ${magnification}`;
      throw gameError('bad-ui', `UIContext has ${given}. Use numbers above 0.`);
    }
  }

  /** The room that the UI has, in its own pixels: from the origin to the far corner of the viewport. */
  get bounds(): Rectangle {
    const { origin, gridSize, magnification, frame } = this;
    const [x, y] = [origin.x * gridSize.x, origin.y * gridSize.y];
    return Rectangle(x, y, frame.viewport.width / magnification - x, frame.viewport.height / magnification - y);
  }

  /** @internal The part of `bounds` that is clear of a phone's notch, corners and home bar. */
  get safeBounds(): Rectangle {
    const { bounds, frame, magnification } = this;
    const safe = safeArea(frame);
    const [left, top] = [bounds.x + safe.x / magnification, bounds.y + safe.y / magnification];
    return Rectangle(left, top, safe.right / magnification - left, safe.bottom / magnification - top);
  }

  /** Moves the origin by some cells. */
  moveBoundsBy(x: number | XY, y = 0): UIContext<Reference> {
    const { gridSize, magnification } = this;
    const origin = Point.from(this.origin).add(typeof x === 'object' ? x : { x, y });
    return new UIContext(this.frame, this.reference, { gridSize, magnification, origin }, this.page);
  }

  /** From game pixels to the UI's. */
  toLocal({ x, y }: XY): Point {
    return Point(x / this.magnification, y / this.magnification);
  }
}
