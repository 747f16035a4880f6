import { adoptEarlyProperties, asNumber, asText, mirrorAttributes } from '../attributes.js';
import type { Launching } from '../element-kind.js';
import { GameElement } from '../game-element.js';
import { connect } from './connect.js';
import type { FramedGame } from './framed-game.js';

const ATTRIBUTES = { allowOrigins: asText, shell: asText, storageQuota: asNumber };

/** Runs one game that the page does not trust. Its members are described on `GameFrameElement`. */
export class GameFrame extends GameElement {
  #launching?: Launching;
  /** The frame that it had when it last left the page. */
  #lostFrame?: Element | null;

  constructor() {
    super({
      find: (launching) => connect(this, (this.#launching = launching)),
      // The frame fills the element, and the game fits itself within.
      place: (_size, _fit, width, height) => ({
        box: { left: 0, top: 0, width, height },
        view: { width, height, magnification: 1, pixelWidth: width, pixelHeight: height },
      }),
      copy: (data) => structuredClone(data),
      picture: (game, _embedding, type, quality) => (game as FramedGame).picture(type, quality),
    });
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this, ATTRIBUTES);
    super.connectedCallback();
    // A browser loads a frame afresh whenever it is put into a page, so the game can only start again.
    if (this.#lostFrame?.isConnected) this.#launching!.restart();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lostFrame = this.renderRoot.querySelector('iframe');
  }

  /** Its presence is what lets `moveBefore` keep the frame. */
  connectedMoveCallback(): void {}
}

mirrorAttributes(GameFrame.prototype, ATTRIBUTES);
