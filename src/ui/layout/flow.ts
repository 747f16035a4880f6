import { Rectangle } from '../../math/rectangle.js';
import type { Item, Parent, Room } from './item.js';
import { cellOf, sizeOf, type Axis } from './measure.js';
import { Padding, type Alignment, type ComponentLayout, type Size } from './sizes.js';

/** The pixels that a focus ring takes outside its control. */
export const RING = 2;

/** In pixels. However crowded a line is, a pane keeps enough to be seen and scrolled. */
const LEAST_PANE = 24;

const SHARES = { start: 0, stretch: 0, center: 0.5, end: 1 };

interface Slot {
  readonly item: Item;
  size: Size;
}

export interface Flowed extends Size {
  /** Each child with its box, from the corner of the room. */
  readonly boxes: readonly (readonly [Item, Rectangle])[];
}

// Rooms are written out, since a spread with a computed key is slow, and gives each room a shape of its own.
const withLength = ({ width, height, loose }: Room, axis: Axis, length: number): Room =>
  axis === 'width' ? { width: length, height, loose } : { width, height: length, loose };

/** Whether an item is or holds a pane that takes its length from the room it is offered. */
const givesWay = (item: Item, axis: Axis): boolean =>
  typeof item.component.data[axis] !== 'number' &&
  ((item.component as Partial<Parent>).scrollAxis?.(item) === axis ||
    item.children.some((child) => givesWay(child, axis)));

/** Takes `excess` from the panes of a line, leaving the long ones of equal length. */
function shrinkPanes(line: readonly Slot[], axis: Axis, excess: number, room: Room): void {
  const panes = line
    .filter(
      ({ item }) =>
        (room.loose?.[axis] || (item.component.data[axis] ?? 'content') === 'content') && givesWay(item, axis),
    )
    .sort((a, b) => a.size[axis] - b.size[axis]);
  let left = panes.reduce((sum, { size }) => sum + size[axis], -excess);
  panes.forEach((slot, index) => {
    const cell = cellOf(slot.item, axis);
    const share = Math.floor(Math.max(LEAST_PANE, left / (panes.length - index)) / cell) * cell;
    if (share < slot.size[axis]) slot.size = sizeOf(slot.item, withLength(room, axis, share));
    left -= slot.size[axis];
  });
}

/** Lays the children that have no anchor in a row or a column, or in several if they wrap. */
export function flow(parent: Item, room: Room, layout: ComponentLayout, alignment: Alignment): Flowed {
  const [main, cross]: Axis[] = layout.horizontal ? ['width', 'height'] : ['height', 'width'];
  const { x: cellX, y: cellY } = parent.grid;
  const { top, right, bottom, left } = layout.padding ?? Padding(Math.floor(RING / cellY), Math.floor(RING / cellX));
  const padding = { width: (left + right) * cellX, height: (top + bottom) * cellY };
  const inner = { width: room.width - padding.width, height: room.height - padding.height, loose: room.loose };
  const lengthOf = (slots: Slot[]) => slots.reduce((sum, { size }) => sum + size[main] + padding[main], 0);
  const fills = ({ item }: Slot) => item.component.data[main] === 'available' && !room.loose?.[main];

  // A child that fills is measured by its content first, which decides the line that it falls on.
  const loose = { width: layout.horizontal || !!room.loose?.width, height: !layout.horizontal || !!room.loose?.height };
  const unfilled = { width: inner.width, height: inner.height, loose };
  const lines: Slot[][] = [[]];
  for (const item of parent.children) {
    if (item.component.data.anchor) continue;
    const slot = { item, size: sizeOf(item, item.component.data[main] === 'available' ? unfilled : inner) };
    const line = lines.at(-1)!;
    if (layout.overflow === 'wrap' && line.length > 0 && lengthOf([...line, slot]) > room[main]) lines.push([slot]);
    else line.push(slot);
  }

  const boxes: [Item, Rectangle][] = [];
  const used = { width: 0, height: 0 };
  for (const line of lines) {
    const fillers = line.filter(fills);
    const others = line.filter((slot) => !fills(slot));
    if (lengthOf(others) > room[main]) shrinkPanes(others, main, lengthOf(others) - room[main], inner);
    const share = (room[main] - lengthOf(others)) / fillers.length - padding[main];
    for (const slot of fillers) slot.size = sizeOf(slot.item, withLength(inner, main, share));

    const thickest = line.reduce((most, { size }) => Math.max(most, size[cross]), 0);
    const thickness = lines.length > 1 || room.loose?.[cross] ? thickest : inner[cross];
    const at = { width: 0, height: 0 };
    for (const { item, size } of line) {
      const stretches = alignment === 'stretch' && item.component.data[cross] === undefined;
      const fitted: Size = stretches ? withLength(size, cross, Math.max(0, thickness)) : size;
      const cell = cellOf(item, cross);
      at[cross] = used[cross] + Math.floor((Math.max(0, thickness - size[cross]) * SHARES[alignment]) / cell) * cell;
      boxes.push([item, Rectangle(at.width + left * cellX, at.height + top * cellY, fitted.width, fitted.height)]);
      at[main] += size[main] + padding[main];
    }
    used[main] = Math.max(used[main], at[main]);
    if (line.length > 0) used[cross] += thickest + padding[cross];
  }
  return { width: used.width, height: used.height, boxes };
}
