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
  readonly sizes: { room: Room; size: Size }[] = [];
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
    return (FOCUSABLE_ROLES as readonly unknown[]).includes(this.control?.role);
  }

  /** The part of its bounds that shows. For one that is scrolled away, a line along the nearest edge. */
  get shown(): Rectangle {
    return confine(this.bounds, this.clip);
  }

  /** Its parent, unless it is a window. */
  get outer(): Item | undefined {
    return this.component.data.floats ? undefined : this.parent;
  }

  /** Itself, its parent and so on. A window stands alone. */
  get lineage(): Item[] {
    const lineage: Item[] = [this];
    for (let outer = this.outer; outer; outer = outer.outer) lineage.push(outer);
    return lineage;
  }

  isWithin(other: Item): boolean {
    return this.lineage.includes(other);
  }
}

export function confine(box: Rectangle, limit: Rectangle | undefined): Rectangle {
  if (!limit) return box;
  const { x, y, right, bottom } = limit;
  const left = clamp(box.x, x, right);
  const top = clamp(box.y, y, bottom);
  return Rectangle(left, top, clamp(box.right, x, right) - left, clamp(box.bottom, y, bottom) - top);
}
