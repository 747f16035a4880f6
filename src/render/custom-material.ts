import { gameError } from '../core/error.js';
import { Rectangle } from '../math/rectangle.js';
import { piecesOf, type BitmapOptions, type FillType, type Material, type Patch } from '../scene/material.js';
import { SMOOTH, type Painter, type PictureSource } from '../scene/painter.js';
import type { EntityShader } from './custom-shader.js';
import { EntityRun } from './entity-run.js';
import type { BatchPainter } from './painter.js';
import type { UniformTypes, UniformValues } from './uniforms.js';

/** The settings of `Material.Custom`. */
export interface CustomOptions<Types extends UniformTypes = UniformTypes> extends BitmapOptions {
  /** A value for each of the shader's uniforms, except those that a clone batch gives for each clone. */
  readonly uniforms?: UniformValues<Types>;
  /** Up to four pictures, which the shader sees as `CHANNEL_0` to `CHANNEL_3`. The crop is measured in the first. */
  readonly channels?: readonly (PictureSource | undefined)[];
}

/** A vertex function may move a quad into sight from anywhere, so nothing is culled. */
const EVERYWHERE = /* @__PURE__ */ Rectangle(-1e9, -1e9, 2e9, 2e9);

class CustomMaterial implements Material {
  readonly fillType: FillType | undefined;

  constructor(
    readonly shader: EntityShader,
    readonly options: CustomOptions,
  ) {
    this.fillType = options.fillType;
  }

  paint(anyPainter: Painter, patch: Patch): void {
    const painter = anyPainter as BatchPainter;
    // `pick` is asking. A shader may draw anywhere in its box, whatever its pictures hold.
    if (!painter.batch) return;
    const { channels = [], smooth } = this.options;
    if (channels.length > 4) {
      throw gameError('shader', `A material has ${channels.length} channels. Give it at most four.`);
    }
    const first = channels.find(Boolean);
    // The shader covers the whole patch, even where the picture is smaller.
    const crop = patch.crop ?? (this.fillType ? undefined : Rectangle(0, 0, patch.width, patch.height));
    const { area } = painter;
    for (const piece of piecesOf({ ...patch, crop }, first ? painter.picture(first) : patch, this.fillType)) {
      const run = (painter.effect = EntityRun.continuing(painter, this.shader, this.options));
      const { x, y, width, height, flags = 0 } = piece;
      if (run.hasVertex) painter.area = EVERYWHERE;
      const drawn = painter.quad(
        first ?? NO_PICTURE,
        piece.crop,
        x,
        y,
        width,
        height,
        undefined,
        flags | (smooth ? SMOOTH : 0),
      );
      painter.area = area;
      if (drawn) run.record(painter, piece);
    }
    painter.effect = undefined;
  }
}

/** Tells the batch that a quad has a crop. It is never uploaded. */
const NO_PICTURE = { name: '', width: 1, height: 1 };

/** Draws with an entity shader. Nodes that follow one another with the same material value share a draw call. */
/* @__NO_SIDE_EFFECTS__ */
export const Custom = <Types extends UniformTypes>(
  shader: EntityShader<Types>,
  options: CustomOptions<NoInfer<Types>> = {},
): Material => new CustomMaterial(shader, options as CustomOptions);
