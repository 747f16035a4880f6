export type { Sound } from './audio/audio-asset.js';
export { Music, type MusicOptions } from './audio/music.js';
export { PlaySound, type PlaySoundOptions } from './audio/play-sound.js';
export { Cursor, type CursorName } from './cursor.js';
export { PointerLock } from './pointer-lock.js';
export type { Tone } from './audio/tones.js';
export { Volumes } from './audio/volumes.js';
export { FullScreen } from './full-screen.js';
export type { StoreAction, StoreFailure } from './storage/store-events.js';
/** Commands that save and load plain data. Each is answered by an event. */
export * as Store from './storage/store.js';
export type { GamepadOptions } from './gamepads/real-pads.js';
export { ShowTouchControls, type TouchControlOptions } from './gamepads/touch-pad.js';
/** Commands that send HTTP requests. Each request is answered by one event. */
export * as Http from './network/http.js';
export type { HttpFailure } from './network/network-events.js';
export type { HttpOptions } from './network/requests.js';
/** Commands that open, use and close WebSockets. */
export * as Socket from './network/socket.js';
