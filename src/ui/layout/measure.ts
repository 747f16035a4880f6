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

const isSameRoom = (one: Room, other: Room) =>
  one.width === other.width &&
  one.height === other.height &&
  !one.loose?.width === !other.loose?.width &&
  !one.loose?.height === !other.loose?.height;

/** Every level of nesting asks again, so an item keeps its answers. */
export function sizeOf(item: Item, room: Room): Size {
  for (const known of item.sizes) if (isSameRoom(known.room, room)) return known.size;
  const size = measure(item, room);
  item.sizes.push({ room, size });
  return size;
}

function measure(item: Item, room: Room): Size {
  const width = givenLength(item, 'width', room);
  const height = givenLength(item, 'height', room);
  if (width !== undefined && height !== undefined) return { width, height };
  const loose = { width: width === undefined, height: height === undefined };
  const inner: Room = { width: width ?? room.width, height: height ?? room.height, loose };
  const content = item.component.measure(item, inner);
  const inCells = (axis: Axis) => Math.ceil(content[axis] / cellOf(item, axis)) * cellOf(item, axis);
  return { width: width ?? Math.min(inCells('width'), widest(item, room)), height: height ?? inCells('height') };
}

/** A control or a window is as wide as its label asks only while there is room. After that the label is cut short. */
function widest(item: Item, { width }: Room): number {
  const { label, children, component, grid } = item;
  const isSizedByLabel = label && (children.length === 0 || component.data.floats);
  return isSizedByLabel && width >= grid.x ? Math.floor(width / grid.x) * grid.x : Infinity;
}

/** The least size that holds each of some anchored items, with its margin. */
export function sizeAround(items: readonly Item[], room: Room): Size {
  let [width, height] = [0, 0];
  for (const item of items) {
    const margins = 2 * (item.component.data.margin ?? 0);
    const size = sizeOf(item, room);
    width = Math.max(width, size.width + margins * item.grid.x);
    height = Math.max(height, size.height + margins * item.grid.y);
  }
  return { width, height };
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
