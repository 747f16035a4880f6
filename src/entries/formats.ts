export * from '../formats/index.js';
export * as Format from '../formats/browser/format.js';
