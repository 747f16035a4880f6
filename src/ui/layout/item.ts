import { Rectangle } from '../../math/rectangle.js';
import { clamp } from '../../math/scalar.js';
import type { XY } from '../../math/vector2.js';
import type { UIContext, UIFrame } from '../context.js';
import { DEFAULT_THEME, type Theme } from '../theme.js';
import { FOCUSABLE_ROLES, read, type Caret, type ComponentView, type Control } from '../view.js';
import type { Widget } from '../widget.js';
import type { Size } from './sizes.js';

/** The space on offer. Along a loose axis the parent fits its content, so a child cannot take a share of it. */
export interface Room extends Size {
  readonly loose?: { readonly width: boolean; readonly height: boolean };
}

/** The extra layout methods of a component that has children. */
export interface Parent {
  childrenOf(item: Item): readonly Widget[];
  /** Sets the bounds of the item's children, and returns the rectangle that clips them, if one does. */
  arrange(item: Item): Rectangle | undefined;
  /** Whether it stops the pointer where it has no control. */
  isSolid(item: Item): boolean;
  /** The axis along which it can be shorter than its content. */
  scrollAxis?(item: Item): keyof Size;
}

/** A component in its place, for the length of one update or one presentation. */
export class Item<Reference = unknown, Value = unknown> implements ComponentView<Reference, Value> {
  readonly frame: UIFrame;
  readonly reference: Reference;
  readonly grid: XY;
  /** The room that the whole UI has. */
  readonly area: Rectangle;
  readonly theme: Theme;
  readonly label: string;
  readonly isDisabled: boolean;
  /** The item that holds this one's value: itself, or its parent if it has `sharesValue`. */
  readonly owner: Item;
  /** Its size in each room that it has been offered. */
  readonly sizes: [Room, Size][] = [];
  value!: Value;
  children: Item[] = [];
  bounds = Rectangle.zero;
  clip?: Rectangle;
  /** Where a window would be had it not been moved. */
  home = Rectangle.zero;
  /** The length of what a scroll pane holds. */
  extent = 0;
  control?: Control;
  caret?: Caret;
  isSolid = false;
  isOver = false;
  isDown = false;
  isFocused = false;
  isEngaged = false;

  constructor(
    readonly component: Widget,
    /** The path from the outermost component. */
    readonly id: string,
    readonly parent: Item | undefined,
    { frame, reference, gridSize, bounds }: UIContext<Reference>,
  ) {
    const { theme, label = '', disabled = false, sharesValue } = component.data;
    this.frame = frame;
    this.reference = reference;
    this.grid = gridSize;
    this.area = bounds;
    this.theme = theme ?? parent?.theme ?? DEFAULT_THEME;
    this.label = `${read(label, reference)}`;
    this.isDisabled = parent?.isDisabled || read(disabled, reference);
    this.owner = sharesValue ? parent! : this;
  }

  get isControl(): boolean {
    return FOCUSABLE_ROLES.some((role) => role === this.control?.role);
  }

  /** The part of its bounds that shows. For one that is scrolled away, a line along the nearest edge. */
  get shown(): Rectangle {
    return confine(this.bounds, this.clip);
  }

  /** Itself, its parent and so on. A window stands alone. */
  get lineage(): Item[] {
    return [this, ...(this.component.data.floats ? [] : (this.parent?.lineage ?? []))];
  }

  isWithin(other: Item): boolean {
    return this.lineage.includes(other);
  }
}

export function confine(box: Rectangle, limit: Rectangle | undefined): Rectangle {
  if (!limit) return box;
  const [left, right] = [box.x, box.right].map((x) => clamp(x, limit.x, limit.right));
  const [top, bottom] = [box.y, box.bottom].map((y) => clamp(y, limit.y, limit.bottom));
  return Rectangle(left, top, right - left, bottom - top);
}
