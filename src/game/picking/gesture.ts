import type { Point, Vector2 } from '../../math/vector2.js';

/** A node that is being dragged. */
export interface Drag<Tag = unknown> {
  readonly tag: Tag;
  /** Where to draw it: the node's position when it was pressed, plus `offset`. */
  readonly position: Point;
  /** How far it has been dragged, in the coordinates that its position is in. */
  readonly offset: Vector2;
  /** The topmost other tag under the pointer that `canDrop` passes. */
  readonly target: Tag | undefined;
}

/** What the player did with a pointer. `position`, `center` and distances are in game pixels, except in a `Drag`. */
export type Gesture<Tag = unknown> =
  /** A press and release in one place. `point` is in the node's own coordinates, and `count` is 2 for a double click. */
  | {
      readonly type: 'Click';
      readonly tag: Tag | undefined;
      readonly position: Point;
      readonly point: Point;
      readonly count: number;
    }
  | ({ readonly type: 'DragStart' } & Drag<Tag>)
  | ({ readonly type: 'Drop' } & Drag<Tag>)
  /** Escape, a second finger or the browser ended the drag. */
  | ({ readonly type: 'DragCancel' } & Drag<Tag>)
  /** A press that drags no node has moved by `delta`. */
  | { readonly type: 'Pan'; readonly tag: Tag | undefined; readonly delta: Vector2 }
  /** A quick pan has ended. `tag` is what it began on, and `velocity` is in game pixels a second. */
  | {
      readonly type: 'Swipe';
      readonly tag: Tag | undefined;
      readonly direction: 'left' | 'right' | 'up' | 'down';
      readonly velocity: Vector2;
    }
  /** Two fingers have moved. Since the last of these, they spread by `scale`, turned by `rotation` and went `delta`. */
  | {
      readonly type: 'Pinch';
      readonly center: Point;
      readonly scale: number;
      readonly rotation: number;
      readonly delta: Vector2;
    };

/** Options of `Gestures.update`: which tags can be dragged, and which accept a drop. */
export interface GestureRules<Tag = unknown> {
  /** Default: nothing, so that every press is a click, a pan or a swipe. */
  readonly canDrag?: (tag: Tag) => boolean;
  /** Default: on any other tag. */
  readonly canDrop?: (tag: Tag, target: Tag) => boolean;
  /** Game pixels that a press may stray and still click. Default: 1% of the viewport's shorter side, or 2% for a finger. */
  readonly slop?: number;
}
