import { boundsOfPoints } from '../../../math/bounds.js';
import * as ExactMath from '../../../math/exact/index.js';
import type { Rectangle } from '../../../math/rectangle.js';
import { frameIndexAt, type Cycle } from '../../../scene/animation.js';
import { Graphic } from '../../../scene/graphic.js';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, type Painter } from '../../../scene/painter.js';
import { materialFor, plainMaterial, type MaterialMaker } from '../../materials.js';
import type { PlacedTile, TiledTile } from '../model.js';
import { cornersOfTile } from '../placement.js';

/** A placed tile, worked out once into what the painter needs. */
export class Stamp {
  readonly box: Rectangle;
  /** How the image lies in `box`. Absent if it is at a slant. */
  readonly #flags?: number;
  readonly #cycle?: Cycle;
  #shown: TiledTile;
  #shownAt = NaN;

  constructor(private readonly placed: PlacedTile) {
    const { tile, transform } = placed;
    const [a, b, c, d] = transform;
    const mirrors = (x: number, y: number) => (x < 0 ? FLIP_X : 0) | (y < 0 ? FLIP_Y : 0);
    if (b === 0 && c === 0) this.#flags = mirrors(a, d);
    else if (a === 0 && d === 0) this.#flags = mirrors(c, b) | FLIP_DIAGONAL;
    if (tile.animation.length > 0) {
      this.#cycle = { frames: tile.animation.map(({ tile: { crop }, duration }) => ({ crop, duration })) };
    }
    this.box = boundsOfPoints(cornersOfTile(placed));
    this.#shown = tile;
  }

  paint(painter: Painter, left: number, top: number, material: MaterialMaker): void {
    if (this.#cycle && this.#shownAt !== painter.time) {
      this.#shownAt = painter.time;
      this.#shown = this.placed.tile.animation[frameIndexAt(this.#cycle, painter.time)].tile;
    }
    const flags = this.#flags;
    if (flags === undefined) return this.#paintSlanted(painter, left, top, material);

    const { picture, crop } = this.#shown;
    const { width, height } = this.box;
    const x = left + this.box.x;
    const y = top + this.box.y;
    if (material === plainMaterial) painter.quad(picture, crop, x, y, width, height, undefined, flags);
    else materialFor(picture, material).paint(painter, { x, y, width, height, crop, flags });
  }

  #paintSlanted(painter: Painter, left: number, top: number, material: MaterialMaker): void {
    const { tile, transform } = this.placed;
    const [a, b, c, d, e, f] = transform;
    const { picture, crop } = this.#shown;
    // A tile is never sheared, so this is a scale and then a turn.
    const scale = ExactMath.hypot(a, b);
    painter.draw(
      Graphic(0, 0, materialFor(picture, material))
        .withCrop(crop)
        .withSize(tile.crop.width, tile.crop.height)
        .withScale(scale, (a * d - b * c) / scale)
        .rotateTo(ExactMath.atan2(b, a))
        .moveTo(left + e, top + f),
    );
  }
}
