export { type DebugOptions, withDebug } from '../runtime/debug/debug.js';
