export * from '../physics/index.js';
export type { StepWorld, WorkerWorldOptions, WorldStepped } from '../physics/worker/worker-world.js';
export { WorkerWorld } from '../platform/worker/world-2d.js';
