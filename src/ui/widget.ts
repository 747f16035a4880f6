import type { AnyEvent } from '../core/event.js';
import type { Nodes } from '../scene/node.js';
import type { Anchor, FitMode, Size } from './layout/sizes.js';
import type { Theme } from './theme.js';
import type { Bound, ComponentAction, ComponentReply, ComponentView, Control } from './view.js';

/** The settings that all components share. */
export interface ComponentSettings<in Reference = unknown, Value = unknown> {
  /** Its visible text, which is also its accessible name. */
  readonly label?: Bound<Reference, string>;
  /** Its first value, after which it keeps its own, or a function that reads the game's. */
  readonly value?: Bound<Reference, Value>;
  readonly id?: string;
  readonly width?: FitMode;
  readonly height?: FitMode;
  readonly anchor?: Anchor;
  readonly margin?: number;
  readonly theme?: Theme;
  readonly visible?: Bound<Reference, boolean>;
  readonly disabled?: Bound<Reference, boolean>;
  readonly autoFocus?: boolean;
  readonly hud?: boolean;
  presenter?(view: ComponentView<unknown, Value>): Nodes;
  onChange?(value: Value): AnyEvent;
  /** @internal It reads and changes the value of its parent. */
  readonly sharesValue?: boolean;
  /** @internal It is placed against the whole UI, above all that does not float. */
  readonly floats?: boolean;
  /** @internal */
  readonly modal?: boolean;
}

/** All that layout, input and drawing know of a component, so that `Component` can be built on them without a cycle. */
export interface Widget<Reference = unknown> {
  readonly data: ComponentSettings<Reference>;
  measure(view: ComponentView, room: Size): Size;
  draw(view: ComponentView): Nodes;
  describe?(view: ComponentView): Control | undefined;
  respond?(view: ComponentView, action: ComponentAction): ComponentReply | undefined;
}
