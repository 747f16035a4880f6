import { GameCanvas } from './game-canvas.js';

customElements.define('game-canvas', GameCanvas);
