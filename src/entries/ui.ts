export * from '../ui/index.js';
export { UIContext } from '../ui/browser/ui-context.js';
export { Input, TextArea, worldFont } from '../ui/browser/inputs.js';
