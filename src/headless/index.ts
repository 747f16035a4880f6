export type { GameMessage, HeadlessRun, ScriptedEvent } from './headless-run.js';
export { launch, type HeadlessGame, type LaunchOptions } from './launch.js';
export type { Conditions } from './conditions.js';
export type { RunReport, Verification } from './verification.js';
export { verifyReplayInWorker, type VerifyInWorkerOptions } from './verify-in-worker.js';
export { verifyReplay, type VerifyOptions } from './verify-replay.js';
