// Where everything lies. An upright screen has the usual two rows, and a wide one has the small piles at the sides.
import { Point, Rectangle, clamp, safeArea, type Context } from 'game-canvas';
import { COLUMNS, WASTE, isColumn, type Spot, type Table } from './rules.js';

/** A card's size as it is drawn, before `Layout.scale`. */
export const CARD = Rectangle(-50, -70, 100, 140);
export const TOOLBAR_HEIGHT = 56;

// How much of a covered card shows, at most, in the units of `CARD`.
const FACE_DOWN_STEP = 13;
const FACE_UP_STEP = 47;
const WASTE_STEP = 44;

export interface Layout {
  readonly scale: number;
  /** The scale of the steps between a column's cards, where there is room. */
  readonly spread: number;
  readonly isWide: boolean;
  /** The centre of each pile's bottom card. */
  readonly homes: readonly Point[];
  /** The y that no column goes beyond. */
  readonly floor: number;
  /** From one column to the next. */
  readonly pitch: number;
  /** The line for the score and for messages. */
  readonly status: Point;
}

export function layoutOf(context: Context): Layout {
  const area = safeArea(context);
  const floor = area.bottom - TOOLBAR_HEIGHT;
  const isWide = area.width > 1.3 * area.height;
  const pitch = isWide
    ? Math.min(area.width / 9.9, (area.height - 40) / 5.3)
    : Math.min((area.width - 10) / 7, area.height / 8.2);
  const scale = (pitch * (isWide ? 0.88 : 0.94)) / CARD.width;
  const row = CARD.height * scale + 0.12 * pitch;
  // On a tall phone the cards come down a little, towards the thumb, and spread further.
  const drop = isWide ? 0 : clamp(area.height - 11 * pitch, 0, 200) / 4;
  const top = area.y + (isWide ? 30 : 46 + drop) + (CARD.height * scale) / 2;
  const at = (column: number, rows: number) => Point(area.center.x + (column - 3) * pitch, top + rows * row);

  const small = isWide
    ? [at(-1.35, 0), at(-1.35, 1), at(7.35, 0), at(7.35, 1), at(7.35, 2), at(7.35, 3)]
    : [at(6, 0), at(5, 0), at(0, 0), at(1, 0), at(2, 0), at(3, 0)];
  const homes = [...small, ...COLUMNS.map((_, column) => at(column, isWide ? 0 : 1.15))];
  return {
    scale,
    spread: scale * (1 + drop / 200),
    isWide,
    homes,
    floor,
    pitch,
    status: Point(area.center.x, area.y + (isWide ? 6 : 14 + drop / 2)),
  };
}

/** The centre of the card at a spot. */
export function placeOf({ homes, scale, spread, floor, isWide }: Layout, table: Table, { pile, index }: Spot): Point {
  const home = homes[pile];
  const { length } = table.piles[pile];
  if (pile === WASTE) {
    const fanned = Math.min(length, table.drawCount);
    const fromTop = clamp(length - 1 - index, 0, Math.max(0, fanned - 1));
    const step = WASTE_STEP * scale;
    return home.add(isWide ? Point(0, Math.max(0, fanned - 1 - fromTop) * step) : Point(-fromTop * step, 0));
  }
  if (!isColumn(pile)) return home;

  // A long column is squeezed to fit.
  const hidden = table.hidden[pile];
  const depthOf = (cards: number) =>
    Math.min(cards, hidden) * FACE_DOWN_STEP + Math.max(0, cards - hidden) * FACE_UP_STEP;
  const room = floor - home.y - (CARD.height * scale) / 2;
  return home.add(Point(0, depthOf(index) * Math.min(spread, room / Math.max(1, depthOf(length - 1)))));
}
