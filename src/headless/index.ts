export type { GameMessage, HeadlessRun, ScriptedEvent } from './headless-run.js';
export { launch, type HeadlessGame, type LaunchOptions } from './launch.js';
export { verifyReplay, type Verification, type VerifyOptions } from './verify-replay.js';
