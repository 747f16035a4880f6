import type { AnyEvent } from '../../core/event.js';
import type { Rectangle } from '../../math/rectangle.js';
import type { Nodes } from '../../scene/node.js';
import { Component } from '../component.js';
import { flow, type Flowed } from '../layout/flow.js';
import type { Item, Room } from '../layout/item.js';
import { anchored, sizeAround } from '../layout/measure.js';
import { ComponentLayout, type Alignment, type Size } from '../layout/sizes.js';
import {
  read,
  type Bound,
  type ComponentAction,
  type ComponentReply,
  type ComponentView,
  type Control,
} from '../view.js';
import { plate } from './parts.js';

/** What a `Container` holds, and how it lays that out. */
export interface ContainerData<in Reference> {
  readonly children: Bound<Reference, readonly Component<Reference>[]>;
  readonly layout?: ComponentLayout;
  readonly alignment?: Alignment;
  readonly panel?: boolean;
  readonly onCancel?: readonly AnyEvent[];
}

/** A component that holds others. Extend it for one of your own: what it draws lies behind its children. */
export class Container<in Reference = unknown, Value = unknown> extends Component<
  Reference,
  Value,
  ContainerData<Reference>
> {
  /** Default: vertical. */
  withLayout(layout: ComponentLayout): this {
    return this.withData({ layout });
  }

  /** Places children across the flow. `stretch` leaves alone those that were given a size. Default: `start`. */
  withAlignment(alignment: Alignment): this {
    return this.withData({ alignment });
  }

  /** Puts the theme's panel behind it, which also stops the pointer. */
  withPanel(panel = true): this {
    return this.withData({ panel });
  }

  /** Names the group to a screen reader. */
  withLabel(label: string): this {
    return this.withSettings({ label });
  }

  /** Emits events on Escape, or B on a gamepad, while the focus is inside. */
  onCancel(...onCancel: AnyEvent[]): this {
    return this.withData({ onCancel });
  }

  measure(view: ComponentView, room: Size): Size {
    const inset = 2 * this.insetOf(view as Item);
    const inner = { width: room.width - inset, height: room.height - inset, loose: (room as Room).loose };
    const { children, parent } = view as Item;
    const { anchor, panel, presenter, floats, hud } = this.data;
    const pinned = children.filter((child) => child.component.data.anchor);
    const onlyPinned = pinned.length === children.length;
    // An outermost group with no place and no look of its own pins its children to the screen.
    const isBare = !(parent || anchor || panel || presenter || floats);
    if (isBare && pinned.length > 0 && (onlyPinned || hud)) return room;
    const { width, height } = onlyPinned ? sizeAround(pinned, inner) : this.flow(view as Item, inner);
    return { width: width + inset, height: height + inset };
  }

  draw({ bounds, theme }: ComponentView): Nodes {
    return this.data.panel && plate(bounds, 2 * theme.radius, theme.panel, theme.control);
  }

  override describe({ label }: ComponentView): Control | undefined {
    return label ? { role: 'group' } : undefined;
  }

  override respond(_view: ComponentView, { type }: ComponentAction): ComponentReply<Value> | undefined {
    return type === 'cancel' && this.data.onCancel ? { events: this.data.onCancel } : undefined;
  }

  /** @internal */
  childrenOf({ reference }: Item<Reference>): readonly Component<Reference>[] {
    return read(this.data.children, reference);
  }

  /** @internal */
  arrange(item: Item): Rectangle | undefined {
    const area = item.bounds.expand(-this.insetOf(item));
    this.placeChildren(item, area, this.flow(item, area));
    return this.data.layout?.overflow === 'clip' ? area : undefined;
  }

  /** @internal */
  isSolid(): boolean {
    return !!(this.data.panel || this.data.presenter);
  }

  /** @internal */
  protected flow(item: Item, room: Room): Flowed {
    const { layout = ComponentLayout.Vertical(), alignment = 'start' } = this.data;
    return flow(item, room, layout, alignment);
  }

  /** @internal */
  protected placeChildren(item: Item, area: Rectangle, { boxes }: Flowed): void {
    for (const [child, box] of boxes) child.bounds = box.moveBy(area.x, area.y);
    for (const child of item.children) if (child.component.data.anchor) child.bounds = anchored(child, area);
  }

  /** @internal A panel keeps its content from its edge, by whole cells. */
  protected insetOf({ theme, grid }: Item): number {
    const cell = Math.max(grid.x, grid.y);
    return this.data.panel ? Math.ceil((2 * theme.spacing) / cell) * cell : 0;
  }
}
