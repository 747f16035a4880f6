import type { AnyEvent } from '../core/event.js';
import type { Rectangle } from '../math/rectangle.js';
import type { Point, XY } from '../math/vector2.js';
import type { Nodes } from '../scene/node.js';
import type { UIFrame } from './context.js';
import type { Theme } from './theme.js';

/** A fixed value, or a function that reads one from the reference data. */
export type Bound<Reference, Value> = Value | ((reference: Reference) => Value);

export const read = <Reference, Value>(bound: Bound<Reference, Value>, reference: Reference): Value =>
  typeof bound === 'function' ? (bound as (reference: Reference) => Value)(reference) : bound;

/** One component as it stands in this frame. */
export interface ComponentView<out Reference = unknown, out Value = unknown> {
  readonly frame: UIFrame;
  readonly reference: Reference;
  readonly theme: Theme;
  readonly label: string;
  readonly value: Value;
  /** In the UI's pixels. Empty while the component is being measured. */
  readonly bounds: Rectangle;
  readonly isOver: boolean;
  readonly isDown: boolean;
  readonly isFocused: boolean;
  readonly isDisabled: boolean;
  /** Whether it has asked for every direction, as a window that is being moved by keys has. */
  readonly isEngaged: boolean;
  /** The selection of a field that has focus. */
  readonly caret?: Caret;
}

/** Draws a component in its `bounds`. */
export type Presenter<Reference = unknown, Value = unknown> = (view: ComponentView<Reference, Value>) => Nodes;

/** A selection runs from `anchor` to `head`, where the caret is. `scroll` is how far the text has moved to show it. */
export interface Caret {
  readonly anchor: number;
  readonly head: number;
  readonly scroll: XY;
}

export type Device = 'pointer' | 'keyboard' | 'gamepad' | 'assistive';

/** A player's action on a component, from any input device. Positions are in the UI's pixels. */
export type ComponentAction<Value = unknown> =
  | { readonly type: 'press'; readonly position?: Point }
  /** `from` is where the press was, and `start` the value before it. */
  | { readonly type: 'drag'; readonly position: Point; readonly from: Point; readonly start: Value }
  | { readonly type: 'release' }
  | { readonly type: 'click'; readonly device: Device }
  /** An arrow, a direction pad or a stick. Left unanswered, it moves the focus. */
  | { readonly type: 'step'; readonly x: number; readonly y: number }
  /** Page Down is 1 and Page Up -1. End and Home are infinite. */
  | { readonly type: 'page'; readonly pages: number }
  | { readonly type: 'wheel'; readonly delta: XY }
  /** Escape, or B on a gamepad. */
  | { readonly type: 'cancel' }
  /** Something inside the component has taken the focus. */
  | { readonly type: 'reveal'; readonly bounds: Rectangle }
  /** From the real slider or field that mirrors the component. */
  | { readonly type: 'set'; readonly value: string; readonly anchor: number; readonly head: number };

/** A component's answer to an action. An empty one takes the action and changes nothing. */
export interface ComponentReply<Value = unknown> {
  readonly value?: Value;
  readonly events?: readonly AnyEvent[];
  /** Sets `isEngaged`, until it is unset, cancelled or the focus moves. */
  readonly engaged?: boolean;
  readonly caret?: Caret;
}

export const FOCUSABLE_ROLES = ['button', 'checkbox', 'switch', 'radio', 'slider', 'textbox', 'region'] as const;

/** The ARIA role of a control, or `text` for plain words. */
export type ControlRole =
  | (typeof FOCUSABLE_ROLES)[number]
  | ('text' | 'heading' | 'status' | 'progressbar' | 'group' | 'radiogroup' | 'dialog');

/** A component's role and state for screen readers. Its accessible name is its label. */
export interface Control {
  readonly role: ControlRole;
  readonly checked?: boolean;
  readonly range?: { value: number; min: number; max: number; step?: number; text: string };
  /** Whether a finger that lands on it drags it instead of scrolling the page. */
  readonly drags?: boolean;
  /** Whether the wheel scrolls it instead of the page. */
  readonly scrolls?: boolean;
  /** @internal */
  readonly field?: Field;
}

/** @internal What a real input needs to stand in for a drawn one, whose letters lie elsewhere than its own. */
export interface Field {
  readonly text: string;
  readonly multiline: boolean;
  readonly maxLength?: number;
  readonly placeholder?: string;
  readonly inputMode?: string;
  /** The caret nearest to a point, given as shares of the control's width and height. */
  indexAt(across: number, down: number): number;
  /** The caret some lines below another. */
  indexBelow(index: number, lines: number): number;
}
