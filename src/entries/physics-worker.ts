export type { StepWorld, WorkerWorldOptions, WorldStepped } from '../physics/worker/worker-world.js';
export { WorkerWorld } from '../platform/worker/world-2d.js';
export { WorkerWorld3D } from '../platform/worker/world-3d.js';
