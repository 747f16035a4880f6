// dist/game-canvas.js: the engine in one file, for pages with no build step.
import './element.js';

export * from './index.js';
export * from './formats.js';
export * from './physics.js';
export * from './physics-draw.js';
// `defineStore` is for pages, and has a file of its own.
export { Portal } from './portal.js';
export * from './ui.js';
