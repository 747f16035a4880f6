import type { Declaration } from '../../core/host.js';
import type { Rectangle } from '../../math/rectangle.js';
import type { Control } from '../view.js';

declare module '../../core/event.js' {
  interface GlobalEventMap {
    /** Tab or a screen reader went to a control. Like the next two, this is for a component's `update`. */
    ControlFocus: { readonly type: 'ControlFocus'; readonly id: string };
    /** A screen reader or a voice pressed a control. */
    ControlClick: { readonly type: 'ControlClick'; readonly id: string };
    /** The real field or slider behind a control has a new value or selection. */
    ControlInput: {
      readonly type: 'ControlInput';
      readonly id: string;
      readonly value: string;
      readonly anchor: number;
      readonly head: number;
    };
  }
}

/** A control, as the page should mirror it. */
export interface Mirrored extends Control {
  readonly id: string;
  /** The id of the group or window that holds it. */
  readonly parent: string | undefined;
  readonly name: string;
  /** In shares of the picture's width and height. */
  readonly box: Rectangle;
  readonly disabled: boolean;
  readonly focused: boolean;
  /** Whether some of it lies under a window, where the pointer must not reach it. */
  readonly covered: boolean;
}

export interface MirrorDeclaration extends Declaration {
  /** Parents come before their children. */
  readonly controls: readonly Mirrored[];
}
