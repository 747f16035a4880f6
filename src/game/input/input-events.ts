import type { Point, Vector2 } from '../../math/vector2.js';

/** A key that went down or up. */
export interface KeyEvent<Type extends string> {
  readonly type: Type;
  /** The key's place on the keyboard, such as `KeyW` or `ArrowUp`, whatever the layout. */
  readonly code: string;
  /** What the key means in the player's layout, such as `z`. */
  readonly key: string;
}

/** The device behind a pointer. */
export type PointerKind = 'mouse' | 'touch' | 'pen';

/** Something that a mouse, finger or pen did, and where. */
export interface PointerInputEvent<Type extends string> {
  readonly type: Type;
  /** In game pixels. During a drag it may lie outside the viewport. */
  readonly position: Point;
  /** Tells fingers apart. */
  readonly id: number;
  readonly kind: PointerKind;
}

/** A pointer's button that went down or up. */
export interface PointerButtonEvent<Type extends string> extends PointerInputEvent<Type> {
  /** 0 is the main button, a finger or a pen's tip; 1 the middle button; 2 the secondary. */
  readonly button: number;
}

declare module '../../core/event.js' {
  interface GlobalEventMap {
    /** Comes once for a press. A held key does not repeat. */
    KeyDown: KeyEvent<'KeyDown'>;
    KeyUp: KeyEvent<'KeyUp'>;
    PointerDown: PointerButtonEvent<'PointerDown'>;
    PointerMove: PointerInputEvent<'PointerMove'>;
    /** `cancelled` when the player did not let go: the page began to scroll, say, or the game lost focus. */
    PointerUp: PointerButtonEvent<'PointerUp'> & { readonly cancelled: boolean };
    /** The pointer left the game, or the finger left the screen. */
    PointerLeave: PointerInputEvent<'PointerLeave'>;
    /** Follows the `PointerUp` of a main button that was released where it was pressed. */
    Click: PointerInputEvent<'Click'>;
    /** `delta` is in CSS pixels, positive down and to the right. */
    Wheel: { readonly type: 'Wheel'; readonly position: Point; readonly delta: Vector2 };
  }
}
