// The members of `Pathfinding`.
export { onGraph, type GraphSearch, type Route } from './graph.js';
export { onGrid, type GridSearch } from './grid.js';
