export * from '../physics/index.js';
