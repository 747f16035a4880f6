export * from '../physics/2d/index.js';
