export { defineGame, type Game, type GamePlugin } from './define-game.js';
export { allowOrigin, register } from './register.js';
