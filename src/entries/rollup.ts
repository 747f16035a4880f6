export { type GameCanvasOptions, gameCanvas } from '../cli/plugin/index.js';
