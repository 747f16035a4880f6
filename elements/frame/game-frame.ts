import type { Fit, GameSize } from '../../src/game/config.js';
import { adoptEarlyProperties, asNumber, asText, mirrorAttributes } from '../attributes.js';
import type { Placement } from '../fit.js';
import { GameElement } from '../game-element.js';
import type { Found, Launching } from '../launch-controller.js';
import { connect } from './connect.js';
import type { FramedGame } from './framed-game.js';

const ATTRIBUTES = { allowOrigins: asText, shell: asText, storageQuota: asNumber };

/** Runs one game that the page does not trust. Its members are described on `GameFrameElement`. */
export class GameFrame extends GameElement {
  static {
    mirrorAttributes(this.prototype, ATTRIBUTES);
  }

  #lostFrame = false;

  protected override picture(game: FramedGame, _: unknown, type?: string, quality?: number): Promise<Blob | null> {
    return game.picture(type, quality);
  }

  /** The frame fills the element, and the game fits itself within. */
  override place(_size: GameSize, _fit: Fit, width: number, height: number): Placement {
    const view = { width, height, magnification: 1, pixelWidth: width, pixelHeight: height };
    return { box: { left: 0, top: 0, width, height }, view };
  }

  override find(launching: Launching): Promise<Found> {
    return connect(this.src, launching);
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this, ATTRIBUTES);
    super.connectedCallback();
    // A browser loads a frame afresh whenever it is put into a page, so the game can only start again.
    if (this.#lostFrame && this.renderRoot.querySelector('iframe')) this.restart();
    this.#lostFrame = false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lostFrame = !!this.renderRoot.querySelector('iframe');
  }

  /** Its presence is what lets `moveBefore` keep the frame. */
  connectedMoveCallback(): void {}
}
