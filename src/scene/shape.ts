export { Box, Circle } from './box.js';
export { Line } from './line.js';
export { Polygon } from './polygon.js';
