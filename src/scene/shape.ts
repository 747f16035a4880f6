export { Box, Circle } from './box.js';
export { Line } from './line.js';
export { Path } from './path.js';
export { Polygon } from './polygon.js';
