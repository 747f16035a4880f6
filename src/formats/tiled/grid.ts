import { boundsOfPoints } from '../../math/bounds.js';
import { cornersOf } from '../../math/polygon.js';
import { Rectangle } from '../../math/rectangle.js';
import { Point, type XY } from '../../math/vector2.js';
import { scaling, type Affine } from './affine.js';

export type Visit = (column: number, row: number, x: number, y: number) => void;

/** How one orientation lays cells out. A cell's place is the top left of its box, in map pixels. */
export interface Grid {
  /** The size of a cell's box. */
  readonly width: number;
  readonly height: number;
  /** A cell's own shape within its box, clockwise. */
  readonly outline: readonly Point[];
  /** Where in the box a tile's bottom left stands, if not at the box's own. */
  readonly foot?: Point;
  /** From the coordinates that objects are saved in to map pixels. */
  readonly projection: Affine;
  placeOf(column: number, row: number): Point;
  cellAt(point: XY): Point;
  /** Visits, in drawing order, the cells of `range` whose place lies in `area`, and perhaps a few beside them. */
  scan(area: Rectangle, range: Rectangle, visit: Visit): void;
}

/** The first and last whole steps of `size` that cover `from` to `to`, within `count` steps from `start`. */
const span = (from: number, to: number, size: number, start: number, count: number) => [
  Math.max(Math.floor(from / size), start),
  Math.min(Math.floor(to / size), start + count - 1),
];

export function orthogonalGrid(width: number, height: number, renderOrder: string): Grid {
  const leftwards = renderOrder.startsWith('left');
  const upwards = renderOrder.endsWith('up');
  return {
    width,
    height,
    outline: cornersOf({ x: 0, y: 0, width, height }),
    projection: scaling(1, 1),
    placeOf: (column, row) => Point(column * width, row * height),
    cellAt: ({ x, y }) => Point(Math.floor(x / width), Math.floor(y / height)),
    scan(area, range, visit) {
      const [left, right] = span(area.x, area.right, width, range.x, range.width);
      const [top, bottom] = span(area.y, area.bottom, height, range.y, range.height);
      for (let j = top; j <= bottom; j++) {
        const row = upwards ? top + bottom - j : j;
        for (let i = left; i <= right; i++) {
          const column = leftwards ? left + right - i : i;
          visit(column, row, column * width, row * height);
        }
      }
    },
  };
}

/** Parallelograms: each row lies `skew.x` to the right of the one before, and each column `skew.y` lower. */
export function obliqueGrid(width: number, height: number, renderOrder: string, skew: XY): Grid {
  const upright = orthogonalGrid(width, height, renderOrder);
  const skewed = ({ x, y }: XY) => Point(x + (y * skew.x) / height, y + (x * skew.y) / width);
  const scale = (width * height) / (width * height - skew.x * skew.y);
  const unskewed = ({ x, y }: XY) => Point((x - (y * skew.x) / height) * scale, (y - (x * skew.y) / width) * scale);
  const corners = upright.outline.map(skewed);
  const box = boundsOfPoints(corners);
  const placeOf = (column: number, row: number) => skewed(upright.placeOf(column, row)).add(box);
  return {
    width: box.width,
    height: box.height,
    outline: corners.map((corner) => corner.subtract(box)),
    foot: Point(skew.x, height).subtract(box),
    projection: [1, skew.y / width, skew.x / height, 1, 0, 0],
    placeOf,
    cellAt: (point) => upright.cellAt(unskewed(point)),
    scan: (area, range, visit) =>
      upright.scan(boundsOfPoints(cornersOf(area.moveBy(-box.x, -box.y)).map(unskewed)), range, (column, row) => {
        const { x, y } = placeOf(column, row);
        visit(column, row, x, y);
      }),
  };
}

const diamond = (width: number, height: number) => [
  Point(width / 2, 0),
  Point(width, height / 2),
  Point(width / 2, height),
  Point(0, height / 2),
];

/** Columns run down to the right and rows down to the left, from a top corner that leaves room for `rows`. */
export function isometricGrid(width: number, height: number, rows: number): Grid {
  const [halfWidth, halfHeight] = [width / 2, height / 2];
  const originX = Math.floor(rows * halfWidth);
  const leftOf = (column: number, row: number) => originX + (column - row - 1) * halfWidth;
  return {
    width,
    height,
    outline: diamond(width, height),
    // Objects measure both axes in tile heights.
    projection: [halfWidth / height, 0.5, -halfWidth / height, 0.5, originX, 0],
    placeOf: (column, row) => Point(leftOf(column, row), (column + row) * halfHeight),
    cellAt: ({ x, y }) =>
      Point(Math.floor(y / height + (x - originX) / width), Math.floor(y / height - (x - originX) / width)),
    scan(area, range, visit) {
      // On screen, a line of cells shares column + row, and column - row says how far along it a cell is.
      const [top, bottom] = span(area.y, area.bottom, halfHeight, range.x + range.y, range.width + range.height);
      const from = Math.floor((area.x - originX) / halfWidth);
      const to = Math.ceil((area.right - originX) / halfWidth) + 1;
      for (let line = top; line <= bottom; line++) {
        const first = Math.max(Math.ceil((line + from) / 2), range.x, line - range.bottom + 1);
        const last = Math.min(Math.floor((line + to) / 2), range.right - 1, line - range.y);
        for (let column = first; column <= last; column++) {
          // Tiled halves an odd side in whole pixels, which moves tiles to the next pixel on the right, or below.
          const x = Math.floor(leftOf(column, line - column)) + (width % 2);
          visit(column, line - column, x, Math.floor(line * halfHeight) + (height % 2));
        }
      }
    },
  };
}

export interface Stagger {
  readonly axis: 'x' | 'y';
  readonly index: 'odd' | 'even';
  /** The length of a hexagon's two level or upright sides. At 0 it is a diamond. */
  readonly side: number;
}

/** Hexagons or diamonds, with every other column or row moved along by half a cell. */
export function staggeredGrid(tileWidth: number, tileHeight: number, { axis, index, side }: Stagger): Grid {
  const alongX = axis === 'x';
  const flipped = (point: Point) => (alongX ? Point(point.y, point.x) : point);
  // The rest reads as if rows were staggered. Staggered columns are the same with x and y swapped.
  const saved = flipped(Point(tileWidth, tileHeight));
  // Tiled keeps the slopes and the half width to whole pixels, so a cell may be a pixel smaller than was asked.
  const slope = Math.trunc((Math.max(saved.y, 2) - side) / 2);
  const pitch = Math.max(slope + side, 1);
  const size = Point(Math.max(saved.x & ~1, 2), Math.max(pitch + slope, 1));
  const { x: width, y: height } = flipped(size);
  const shiftOf = (line: number) => ((line & 1) === (index === 'odd' ? 1 : 0) ? size.x / 2 : 0);
  const corners = [
    [size.x / 2, 0],
    [size.x, slope],
    [size.x, pitch],
    [size.x / 2, pitch + slope],
    [0, pitch],
    [0, slope],
  ].map(([x, y]) => flipped(Point(x, y)));

  return {
    width,
    height,
    outline: side === 0 ? diamond(width, height) : alongX ? corners.reverse() : corners,
    projection: scaling(1, 1),
    placeOf(column, row) {
      const { x, y } = flipped(Point(column, row));
      return flipped(Point(x * size.x + shiftOf(y), y * pitch));
    },
    cellAt(point) {
      const { x, y } = flipped(Point.from(point));
      const along = (line: number) => (x - shiftOf(line)) / size.x;
      let line = Math.floor(y / pitch);
      // The corners beside a cell's pointed top belong to the line before.
      const fromMiddle = Math.abs(along(line) - Math.floor(along(line)) - 0.5) * 2;
      if (y - line * pitch < slope * fromMiddle) line--;
      return flipped(Point(Math.floor(along(line)), line));
    },
    scan(area, range, visit) {
      const [stepX, stepY] = alongX ? [pitch, height] : [width, pitch];
      const [left, right] = span(area.x - stepX, area.right, stepX, range.x, range.width);
      const [top, bottom] = span(area.y - stepY, area.bottom, stepY, range.y, range.height);
      for (let row = top; row <= bottom; row++) {
        if (alongX) {
          // The raised columns of a row lie behind the lowered ones.
          for (const shift of [0, height / 2]) {
            for (let column = shiftOf(left) === shift ? left : left + 1; column <= right; column += 2) {
              visit(column, row, column * pitch, row * height + shift);
            }
          }
        } else {
          for (let column = left; column <= right; column++) {
            visit(column, row, column * width + shiftOf(row), row * pitch);
          }
        }
      }
    },
  };
}

/** The box in map pixels around a range of cells. */
export function boundsOfCells(grid: Grid, { x, y, width, height }: Rectangle): Rectangle {
  // The second and second-last lines count too, since a staggered one sticks out.
  const ends = (start: number, count: number) =>
    [0, 1, count - 2, count - 1].map((step) => start + Math.max(0, Math.min(step, count - 1)));
  return ends(x, width)
    .flatMap((column) => ends(y, height).map((row) => grid.placeOf(column, row)))
    .map((place) => Rectangle(Math.floor(place.x + 0.5), place.y, grid.width, grid.height))
    .reduce((all, box) => all.union(box));
}
