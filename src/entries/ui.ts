export * from '../ui/index.js';
export { UIContext } from '../platform/mirror/ui-context.js';
