export type { StepWorld, WorkerWorldOptions, WorldStepped } from '../physics/worker/worker-world.js';
export { WorkerWorld } from '../physics/worker/browser/world-2d.js';
export { WorkerWorld3D } from '../physics/worker/browser/world-3d.js';
