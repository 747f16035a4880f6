export type { AssetCollection, AssetFile, AssetSource, Picture } from './asset.js';
export type { ErrorCode, GameError } from './error.js';
export { defineEvent, type AnyEvent, type GlobalEvent, type GlobalEventMap } from './event.js';
export type { Command } from './host.js';
export { Outcome, type OrOutcome } from './outcome.js';
