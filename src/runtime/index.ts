export { defineGame, type Game, type GamePlugin } from './define-game.js';
export { allowOrigin, register } from './register.js';
export { Gamepads, TouchControls } from './gamepad-plugins.js';
export type { ReplayControls } from './replay/controls.js';
export { Replay } from './replay/plugin.js';
export { defineShaderGame, type ShaderGameDefinition } from './shader-game.js';
