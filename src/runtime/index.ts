import type { Asset as AssetHandle } from '../core/asset.js';

export * as Asset from './asset-kinds.js';

/** A file and the way to read it. An asset is a value, and its own key. */
export type Asset<Value = unknown> = AssetHandle<Value>;

export { defineGame, type Game, type GamePlugin } from './define-game.js';
export { allowOrigin, register } from './register.js';
export { Gamepads, TouchControls } from './gamepad-plugins.js';
export type { ReplayControls } from './replay/controls.js';
export { Replay } from './replay/plugin.js';
export { defineShaderGame, type ShaderGameDefinition } from './shader-game.js';
