export * from '../core/index.js';
export * from '../math/index.js';
export * from '../time/index.js';
export * from '../scene/index.js';
export * from '../render/index.js';
