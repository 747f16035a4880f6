import { copyData } from '../src/core/copy-data.js';
import { zoomOf } from '../src/platform/ancestors.js';
import { findGame } from './find-game.js';
import { place } from './fit.js';
import { GameElement } from './game-element.js';
import { pictureOf } from './picture.js';
import { PixelRatioController } from './pixel-ratio-controller.js';
import { stageStyles } from './stage-styles.js';

/**
 * Runs one game. Its members are described on `GameCanvasElement`.
 *
 * @attr {string} game - The name of a registered game. The element waits for it.
 * @attr {string} src - The address of a module whose default export is a game.
 * @attr {'visible' | 'eager' | 'click' | 'manual'} start - When to launch.
 * @attr {number} width - The natural width in CSS pixels.
 * @attr {number} height - The natural height in CSS pixels.
 * @attr {number} magnification - CSS pixels to a game pixel.
 * @attr {'contain' | 'integer' | 'resize'} fit - How the game fills the element.
 * @attr {string} resolution - The size of the drawing buffer: `auto`, `screen` or `game`.
 * @attr {boolean} paused - Pauses the game.
 * @attr {boolean} muted - Silences the game.
 * @attr {number} volume - From 0 to 1.
 * @attr {string} seed - Makes the game's dice repeatable.
 * @attr {string} base-url - The folder that relative asset addresses resolve against.
 * @attr {string} storage-key - The namespace of the game's saves.
 * @attr {string} poster - An image to show until the game runs.
 * @fires game-progress - An asset has loaded.
 * @fires game-launch - The first frame is drawn.
 * @fires game-pause - The game has paused, for any reason.
 * @fires game-resume - The last reason to pause has ended.
 * @fires game-halt - The game has halted.
 * @fires game-scene - The game has changed scene.
 * @fires game-message - The game has sent the page a message.
 * @fires game-error - Something has gone wrong.
 * @slot poster - Replaces the poster.
 * @slot play - Replaces the play button. A click on it launches the game.
 * @slot loading - Replaces the progress bar.
 * @slot error - Replaces the error message.
 * @csspart frame - The whole content box, with any bars beside the game.
 * @csspart stage - The box that the game fills, which takes focus.
 * @csspart canvas - The picture.
 * @csspart cover - The backdrop while no game runs.
 * @csspart poster - The poster image.
 * @csspart play - The play button.
 * @csspart progress - The progress bar.
 * @csspart error - The error message.
 * @cssprop --game-accent - The colour of the focus ring and the progress bar.
 */
export class GameCanvas extends GameElement {
  constructor() {
    super({
      find: ({ signal }) => findGame(this.game, this.src, signal),
      place: (size, fit, width, height) => place(size, fit, width, height, devicePixelRatio * zoomOf(this)),
      watch: (host, size) => new PixelRatioController(host, size),
      copy: copyData,
      picture: pictureOf,
    });
    this.renderRoot.adoptedStyleSheets.push(stageStyles);
  }
}
