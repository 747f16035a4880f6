// dist/game-canvas.js: the engine in one file, for pages with no build step.
export * from './index.js';
export * from './formats.js';
