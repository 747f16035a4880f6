import type { AnyEvent } from '../../core/event.js';
import { Rectangle } from '../../math/rectangle.js';
import { clamp } from '../../math/scalar.js';
import { Point } from '../../math/vector2.js';
import type { Nodes } from '../../scene/node.js';
import { Component } from '../component.js';
import type { Item, Room } from '../layout/item.js';
import { Anchor, type Size } from '../layout/sizes.js';
import type { Bound, ComponentAction, ComponentReply, ComponentView, Control } from '../view.js';
import { Button } from './button.js';
import { Container } from './container.js';
import { caption, lineHeight, plate, rowHeight, textSize } from './parts.js';

/** When a `Window` shows, and what the player may do with it. */
export interface WindowOptions<Reference> {
  /** Whether it shows, read from the reference data. It takes the focus on opening, and gives it back. Default: always. */
  readonly open?: Bound<Reference, boolean>;
  /** Whether it blocks input to all other components while it is open. */
  readonly modal?: boolean;
  /** Whether its title bar moves it. Default: unless it is modal. */
  readonly movable?: boolean;
  /** Adds a close button. That and Escape emit this event, and it is for the game to close the window. */
  readonly onClose?: AnyEvent;
  /** What a screen reader calls the title bar and the close button. Default: "Move" and "Close", with the title. */
  readonly labels?: { readonly move?: string; readonly close?: string };
}

/** A window's value is how far it has been moved from its anchor. */
type Frame = Item<unknown, Point>;

/** The title bar of a window that moves. To keys and gamepads it is a button, which hands the arrows to the window. */
class Handle extends Component<unknown, Point> {
  measure(): Size {
    return Rectangle.zero;
  }

  draw({ bounds, theme, isOver, isDown }: ComponentView): Nodes {
    return (isOver || isDown) && plate(bounds, theme.radius, theme.accent.withAlpha(0.15));
  }

  override describe(): Control {
    return { role: 'button', drags: true };
  }

  override respond(
    view: ComponentView<unknown, Point>,
    action: ComponentAction<Point>,
  ): ComponentReply<Point> | undefined {
    const frame = (view as Frame).parent as Frame;
    if (action.type === 'click') return { engaged: action.device !== 'pointer' && !view.isEngaged };
    if (action.type === 'drag') {
      return { value: allowed(frame, allowed(frame, action.start).add(action.position).subtract(action.from)) };
    }
    if (action.type !== 'step' || !view.isEngaged) return undefined;
    const stride = Math.max(lineHeight(view), frame.grid.x, frame.grid.y);
    return { value: allowed(frame, allowed(frame, view.value).add(Point(action.x, action.y).scaleBy(stride))) };
  }
}

/** The nearest move that keeps a window on the grid and within the UI. */
function allowed({ home, area, grid }: Frame, move: Point): Point {
  const limit = (by: number, cell: number, least: number, most: number) =>
    clamp(Math.round(by / cell) * cell, least, Math.max(least, most));
  return Point(
    limit(move.x, grid.x, area.x - home.x, area.right - home.right),
    limit(move.y, grid.y, area.y - home.y, area.bottom - home.bottom),
  );
}

const barHeight = (item: Item) => Math.ceil(rowHeight(item) / item.grid.y) * item.grid.y;

class WindowComponent<in Reference> extends Container<Reference, Point> {
  override measure(view: ComponentView, room: Room): Size {
    const bar = barHeight(view as Item);
    const { width, height } = super.measure(view, { ...room, height: room.height - bar });
    return { width: Math.max(width, textSize(view, view.label).width + 2 * bar), height: height + bar };
  }

  override draw(view: ComponentView): Nodes {
    const { bounds, theme, label } = view;
    const bar = bounds.withSize(bounds.width, barHeight(view as Item));
    return [
      plate(bounds.moveBy(1, 2), 2 * theme.radius, theme.shade),
      plate(bounds, 2 * theme.radius, theme.panel, theme.border),
      plate(bar.expand(-1), 1.5 * theme.radius, theme.control),
      caption({ ...view, bounds: bar }, label, bar.x + 2 * theme.spacing, bar.width - bar.height - 2 * theme.spacing),
    ];
  }

  override describe(): Control {
    return { role: 'dialog' };
  }

  /** @internal */
  override arrange(item: Frame): Rectangle | undefined {
    item.home = item.bounds;
    const move = allowed(item, item.value);
    const { x, y, width, height } = (item.bounds = item.home.moveBy(move.x, move.y));
    const bar = barHeight(item);
    const area = Rectangle(x, y + bar, width, height - bar).expand(-this.insetOf(item));
    this.placeChildren(item, area, this.flow(item, area));

    const [handle, close] = [MOVE, CLOSE].map((id) => item.children.find((child) => child.component.data.id === id));
    if (handle) handle.bounds = Rectangle(x, y, width - (close ? bar : 0), bar).expand(-2);
    if (close) close.bounds = Rectangle(x + width - bar, y, bar, bar).expand(-2);
    return this.data.layout?.overflow === 'clip' ? item.bounds.expand(-1) : undefined;
  }
}

const [MOVE, CLOSE] = ['window-move', 'window-close'];

function drawClose(view: ComponentView): Nodes {
  const { bounds, theme, isOver, isDown } = view;
  return [
    (isOver || isDown) && plate(bounds, theme.radius, theme.accent.withAlpha(isDown ? 0.6 : 0.3)),
    caption(view, '×', bounds.x, bounds.width).alignCenter(),
  ];
}

/** A titled container that floats above the rest. */
export type Window<Reference = unknown> = WindowComponent<Reference>;

/** Makes a window, which floats above the rest and starts in the middle unless given an anchor. */
/* @__NO_SIDE_EFFECTS__ */
export function Window<Reference = unknown>(
  title: string,
  { open, modal = false, movable = !modal, onClose, labels = {} }: WindowOptions<Reference>,
  ...content: Component<Reference>[]
): Window<Reference> {
  const { move = `Move ${title}`, close = `Close ${title}` } = labels;
  // An anchor keeps them out of the flow.
  const anchor = Anchor.TopLeft;
  const children = [...content];
  if (onClose) children.push(Button(close).onClick(onClose).presentUp(drawClose).withId(CLOSE).withAnchor(anchor));
  if (movable) children.push(new Handle({ id: MOVE, label: move, anchor, sharesValue: true }));
  return new WindowComponent<Reference>({
    ...{ label: title, children, visible: open, value: Point.zero, onCancel: onClose && [onClose] },
    ...{
      floats: true,
      modal,
      autoFocus: modal || typeof open === 'function',
      panel: true,
      alignment: 'stretch',
      anchor: Anchor.Center,
    },
  });
}
