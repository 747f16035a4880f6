export { color } from './color-flag.js';
export { boolean, integer, json, number, oneOf, string } from './simple-flags.js';
