import { GameFrame } from './game-frame.js';

customElements.define('game-frame', GameFrame);
