export * from '../ui/index.js';
export { UIContext } from '../platform/mirror/ui-context.js';
export { Input, TextArea, worldFont } from '../platform/mirror/inputs.js';
