import type { Asset as AssetHandle } from '../core/asset.js';

export * as Asset from './assets/asset.js';

/** A file and the way to read it. An asset is a value, and its own key. */
export type Asset<Value = unknown> = AssetHandle<Value>;

export type { Sound } from './audio/audio-asset.js';
export { Music, type MusicOptions } from './audio/music.js';
export { PlaySound, type PlaySoundOptions } from './audio/play-sound.js';
export { Cursor, type CursorName } from './cursor.js';
export { PointerLock } from './pointer-lock.js';
export type { Tone } from './audio/tones.js';
export { Volumes } from './audio/volumes.js';
export { FullScreen } from './full-screen.js';
export type { StoreAction, StoreFailure } from './storage/store-events.js';
export * as Store from './storage/store.js';
export * from './text/index.js';
export type { GamepadOptions } from './gamepads/real-pads.js';
export { ShowTouchControls, type TouchControlOptions } from './gamepads/touch-pad.js';
export * as Http from './network/http.js';
export type { HttpFailure } from './network/network-events.js';
export type { HttpOptions } from './network/requests.js';
export * as Socket from './network/socket.js';
