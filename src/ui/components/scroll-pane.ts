import { Rectangle } from '../../math/rectangle.js';
import { clamp } from '../../math/scalar.js';
import type { XY } from '../../math/vector2.js';
import type { Nodes } from '../../scene/node.js';
import type { Component } from '../component.js';
import { RING, type Flowed } from '../layout/flow.js';
import type { Item, Room } from '../layout/item.js';
import type { Size } from '../layout/sizes.js';
import type { ComponentAction, ComponentReply, ComponentView, Control } from '../view.js';
import { Container, type ContainerData } from './container.js';
import { lineHeight, plate, rowHeight } from './parts.js';

/** In pixels: the width of the scroll bar's lane, and the least length of its thumb. */
const [LANE, THUMB] = [7, 10];

/** The CSS pixels of wheel that scroll by one line. */
const WHEEL_LINE = 40;

type Pane = Item<unknown, number>;

function isRow({ component }: Pane): boolean {
  const { layout } = component.data as ContainerData<never>;
  return !!layout?.horizontal && layout.overflow !== 'wrap';
}

/** All sums here are for a column. For a row, this swaps the axes of a box or a point on the way in and out. */
function upright(pane: Pane, { x = 0, y = 0, width = 0, height = 0 }: Partial<XY & Size>): Rectangle {
  return isRow(pane) ? Rectangle(y, x, height, width) : Rectangle(x, y, width, height);
}

/** The pane's value is how far it has scrolled, which is cut down whenever the content shrinks. */
function geometryOf(pane: Pane) {
  const { extent, value } = pane;
  const bounds = upright(pane, pane.bounds);
  const area = Rectangle(bounds.x + 1, bounds.y + 1, bounds.width - 1 - LANE, bounds.height - 2);
  const most = Math.max(0, extent - area.height);
  const offset = clamp(value, 0, most);
  const lane = Rectangle(area.right + 1, area.y + 1, LANE - 3, area.height - 2);
  const length = Math.min(lane.height, Math.max(THUMB, Math.round((lane.height * area.height) / (area.height + most))));
  const travel = Math.max(1, lane.height - length);
  const thumb = lane.withSize(lane.width, length).moveBy(0, most && Math.round((travel * offset) / most));
  return { area, most, offset, travel, thumb };
}

const holdsControls = (item: Item): boolean =>
  item.children.some((child) => (child.isControl && !child.isDisabled) || holdsControls(child));

class ScrollPaneComponent<in Reference> extends Container<Reference, number> {
  override measure(view: ComponentView, room: Room): Size {
    const pane = view as Pane;
    const most = upright(pane, room);
    const { width, height } = upright(pane, this.flowAlong(pane, most.width - 1 - LANE, room.loose));
    return upright(pane, { width: width + 1 + LANE, height: Math.min(height + 2, most.height) });
  }

  override draw(view: ComponentView): Nodes {
    const { bounds, theme, isOver, isDown } = view;
    const { most, thumb } = geometryOf(view as Pane);
    const color = isDown ? theme.accent : isOver ? theme.muted : theme.border;
    return [
      plate(bounds, theme.radius, theme.well.mix(theme.panel), theme.control),
      most > 0 && plate(upright(view as Pane, thumb), theme.radius, color),
    ];
  }

  /** With no control inside to scroll to, it takes the focus itself. */
  override describe(view: ComponentView): Control {
    const scrolls = geometryOf(view as Pane).most > 0;
    return { role: scrolls && !holdsControls(view as Item) ? 'region' : 'group', scrolls, drags: scrolls };
  }

  override respond(view: ComponentView, action: ComponentAction<number>): ComponentReply<number> | undefined {
    const { most, offset } = geometryOf(view as Pane);
    const wanted = this.wantedOffset(view as Pane, action);
    if (wanted === undefined) return super.respond(view, action);
    const value = Math.round(clamp(wanted, 0, most));
    // At its end, it leaves steps and the wheel to whatever is around it.
    return value !== offset || action.type === 'drag' ? { value } : undefined;
  }

  /** @internal */
  override arrange(item: Pane): Rectangle {
    const { width } = geometryOf(item).area;
    const flowed = this.flowAlong(item, width);
    item.extent = upright(item, flowed).height;
    const { area, offset } = geometryOf(item);
    const content = area.withSize(width, Math.max(area.height, item.extent)).moveBy(0, -offset);
    this.placeChildren(item, upright(item, content), flowed);
    return upright(item, area);
  }

  /** @internal */
  override isSolid(): boolean {
    return true;
  }

  /** @internal */
  scrollAxis(item: Pane): keyof Size {
    return isRow(item) ? 'width' : 'height';
  }

  private flowAlong(pane: Pane, thickness: number, loose = { width: false, height: false }): Flowed {
    const { width, height } = upright(pane, { width: thickness, height: Infinity });
    return this.flow(pane, { width, height, loose: { ...loose, [this.scrollAxis(pane)]: true } });
  }

  private wantedOffset(pane: Pane, action: ComponentAction<number>): number | undefined {
    const { area, most, offset, travel, thumb } = geometryOf(pane);
    const isInLane = ({ x }: XY) => x >= area.right;
    const centerThumbOn = ({ y }: XY) => offset + ((y - thumb.center.y) * most) / travel;
    switch (action.type) {
      case 'press': {
        const position = action.position && upright(pane, action.position);
        const missesThumb = position && isInLane(position) && (position.y < thumb.y || position.y > thumb.bottom);
        return missesThumb ? centerThumbOn(position) : undefined;
      }
      case 'drag': {
        const [position, from] = [upright(pane, action.position), upright(pane, action.from)];
        const start = clamp(action.start, 0, most);
        if (!isInLane(from)) return start - (position.y - from.y);
        const held = thumb.moveBy(0, ((start - offset) * travel) / (most || 1));
        const wasOnThumb = from.y >= held.y && from.y <= held.bottom;
        return wasOnThumb ? start + ((position.y - from.y) * most) / travel : centerThumbOn(position);
      }
      case 'wheel': {
        // Most wheels only turn up and down, so that scrolls a row too.
        const { x, y } = action.delta;
        const pixels = ((isRow(pane) && Math.abs(x) > Math.abs(y) ? x : y) * lineHeight(pane)) / WHEEL_LINE;
        // A trackpad's smallest movement still scrolls.
        return offset + Math.sign(pixels) * Math.max(1, Math.abs(pixels));
      }
      case 'step':
        return offset + upright(pane, action).y * rowHeight(pane);
      case 'page':
        return offset + action.pages * Math.max(1, area.height - lineHeight(pane));
      case 'reveal': {
        const { y, bottom } = upright(pane, action.bounds).expand(RING);
        return offset + Math.min(y - area.y, Math.max(0, bottom - area.bottom));
      }
      default:
        return undefined;
    }
  }
}

/** A container that scrolls. */
export type ScrollPane<Reference = unknown> = ScrollPaneComponent<Reference>;

/** Makes a column that scrolls, or a row with a horizontal layout. Unless sized, it grows as far as there is room. */
/* @__NO_SIDE_EFFECTS__ */
export const ScrollPane = <Reference = unknown>(
  label: string,
  ...children: Component<Reference>[]
): ScrollPane<Reference> => new ScrollPaneComponent({ label, children, value: 0, alignment: 'stretch' });
