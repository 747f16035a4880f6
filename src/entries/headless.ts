export * from '../headless/index.js';
