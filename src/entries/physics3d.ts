export * from '../physics3d/index.js';
export type { StepWorld, WorkerWorldOptions, WorldStepped } from '../physics/worker/worker-world.js';
export { WorkerWorld } from '../platform/worker/world-3d.js';
