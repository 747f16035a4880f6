export * as Format from './format.js';
