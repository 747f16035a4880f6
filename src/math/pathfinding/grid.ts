import { Point, type XY } from '../vector2.js';
import { onGraph, type Route } from './graph.js';

/** A grid of cells, and the route that is wanted across it. */
export interface GridSearch {
  /** In cells. */
  readonly width: number;
  readonly height: number;
  readonly start: XY;
  readonly goal: XY;
  /** What it costs to enter a cell: 0 or more, or `Infinity` for a wall. It is asked once for every cell. */
  cost(x: number, y: number): number;
  /** Allows diagonal steps, which cost √2 times as much and never cut a wall's corner. */
  readonly diagonals?: boolean;
  /** Routes that cost more than this are not looked for. */
  readonly maxCost?: number;
}

/** Finds a cheapest route across a grid with A*. There is none if it is blocked, or if either end is off the grid. */
export function onGrid(search: GridSearch): Route<Point> | undefined {
  const { width, height, start, goal, diagonals, maxCost } = search;
  for (const [name, { x, y }] of Object.entries({ size: { x: width, y: height }, start, goal })) {
    if (Number.isInteger(x) && Number.isInteger(y)) continue;
    throw new RangeError(`Pathfinding: the grid's ${name} is (${x}, ${y}). Use whole numbers of cells.`);
  }
  const inside = (x: number, y: number) => x >= 0 && x < width && y >= 0 && y < height;
  if (!inside(start.x, start.y) || !inside(goal.x, goal.y)) return;

  // Cells are numbered row by row.
  const column = (cell: number) => cell % width;
  const row = (cell: number) => Math.floor(cell / width);
  const { costs, cheapest } = survey(search);
  const free = (x: number, y: number) => inside(x, y) && costs[y * width + x] < Infinity;

  const route = onGraph({
    start: start.y * width + start.x,
    goal: goal.y * width + goal.x,
    maxCost,
    maxNodes: Infinity,
    neighbours(cell) {
      const x = column(cell);
      const y = row(cell);
      const cells = [];
      for (const d of [1, -1]) {
        if (free(x, y + d)) cells.push(cell + d * width);
        if (!free(x + d, y)) continue;
        cells.push(cell + d);
        if (diagonals && free(x, y + 1)) cells.push(cell + d + width);
        if (diagonals && free(x, y - 1)) cells.push(cell + d - width);
      }
      return cells;
    },
    cost: (from, to) => costs[to] * (column(from) === column(to) || row(from) === row(to) ? 1 : Math.SQRT2),
    estimate(cell) {
      const dx = Math.abs(column(cell) - goal.x);
      const dy = Math.abs(row(cell) - goal.y);
      return cheapest * (dx + dy - (diagonals ? (2 - Math.SQRT2) * Math.min(dx, dy) : 0));
    },
  });
  return route && { nodes: route.nodes.map((cell) => Point(column(cell), row(cell))), cost: route.cost };
}

/** Reads every cell, because only the cost of the cheapest gives an estimate that is never too high. */
function survey(search: GridSearch): { costs: Float64Array; cheapest: number } {
  const { width, height } = search;
  const costs = new Float64Array(width * height);
  let cheapest = Number.MAX_VALUE;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const cost = search.cost(x, y);
      if (typeof cost !== 'number' || !(cost >= 0)) {
        throw new RangeError(`Pathfinding: cell (${x}, ${y}) costs ${cost}. Use 0 or more, or Infinity for a wall.`);
      }
      costs[y * width + x] = cost;
      cheapest = Math.min(cheapest, cost);
    }
  }
  return { costs, cheapest };
}
