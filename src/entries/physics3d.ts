export * from '../physics/3d/index.js';
