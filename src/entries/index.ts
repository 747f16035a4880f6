export * from '../core/index.js';
export * from '../math/index.js';
export * from '../time/index.js';
export * from '../scene/index.js';
export * from '../render/index.js';
export * from '../game/index.js';
export * from '../platform/index.js';
export * from '../runtime/index.js';
export type * from '../../elements/interface.js';
