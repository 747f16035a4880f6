export * from '../formats/index.js';
export * as Format from '../platform/formats/format.js';
