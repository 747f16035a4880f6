export * from '../physics3d/index.js';
