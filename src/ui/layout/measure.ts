import { Rectangle } from '../../math/rectangle.js';
import type { Item, Room } from './item.js';
import { Anchor, type Size } from './sizes.js';

export type Axis = keyof Size;

export const cellOf = ({ grid }: Item, axis: Axis): number => (axis === 'width' ? grid.x : grid.y);

/** The length that an item's fit mode gives it, or nothing if its content decides. */
function givenLength(item: Item, axis: Axis, room: Room): number | undefined {
  const fit = item.component.data[axis] ?? 'content';
  const cell = cellOf(item, axis);
  if (typeof fit === 'number') return fit * cell;
  if (fit === 'content' || room.loose?.[axis]) return undefined;
  const length = fit === 'available' ? room[axis] : room[axis] * fit.share + fit.offset * cell;
  return Math.max(0, Math.floor(length / cell) * cell);
}

export function sizeOf(item: Item, room: Room): Size {
  const width = givenLength(item, 'width', room);
  const height = givenLength(item, 'height', room);
  if (width !== undefined && height !== undefined) return { width, height };
  const loose = { width: width === undefined, height: height === undefined };
  const inner: Room = { width: width ?? room.width, height: height ?? room.height, loose };
  const content = item.component.measure(item, inner);
  const inCells = (axis: Axis) => Math.ceil(content[axis] / cellOf(item, axis)) * cellOf(item, axis);
  return { width: width ?? inCells('width'), height: height ?? inCells('height') };
}

/** Where an item lies in an area, by its anchor and margin. */
export function anchored(item: Item, area: Rectangle): Rectangle {
  const { anchor = Anchor.TopLeft, margin = 0 } = item.component.data;
  const { x: cellX, y: cellY } = item.grid;
  const room = { width: area.width - 2 * margin * cellX, height: area.height - 2 * margin * cellY };
  const { width, height } = sizeOf(item, room);
  const x = margin + Math.floor(((room.width - width) * anchor.x) / cellX);
  const y = margin + Math.floor(((room.height - height) * anchor.y) / cellY);
  return Rectangle(area.x + x * cellX, area.y + y * cellY, width, height);
}
