import litGlsl from '../../shaders/lit.glsl';
import { BitmapMaterial, type BitmapOptions, type FillType, type Material, type Patch } from '../scene/material.js';
import { SMOOTH, type Painter, type PictureSource } from '../scene/painter.js';
import { MIPMAPS, createBatchProgram, type Call, type Run } from './batch.js';
import { litLights } from './lit-lights.js';
import type { BatchPainter } from './painter.js';
import type { Program } from './program.js';
import { bindPicture } from './texture.js';

/** Each map is laid out like the picture. */
export interface LitOptions extends BitmapOptions {
  /** Colour that is added whatever the light. */
  readonly emissive?: PictureSource;
  /** Slopes, with red for right and green for up. */
  readonly normal?: PictureSource;
  /** Black is polished and white is matt. Without it there are no highlights. */
  readonly roughness?: PictureSource;
}

/** A bitmap whose quads are drawn with the lit shader. It is its own effect, so neighbours share a draw call. */
class LitMaterial implements Material, Run {
  readonly glsl = '';
  readonly fillType: FillType | undefined;
  readonly #bitmap: BitmapMaterial;
  readonly #maps: LitOptions;

  constructor(source: PictureSource, options: LitOptions) {
    this.fillType = options.fillType;
    this.#bitmap = new BitmapMaterial(source, options.fillType, options.smooth ? SMOOTH : 0);
    this.#maps = { ...options };
  }

  paint(painter: Painter, patch: Patch): void {
    painter.effect = this;
    this.#bitmap.paint(painter, patch);
    painter.effect = undefined;
  }

  drawWith(painter: BatchPainter, { features, pictures: [color] }: Call, draw: (program: Program) => void): void {
    const { gl, screen, viewport } = painter;
    const { emissive, normal, roughness } = this.#maps;
    const { ambient, calls, values, hasInverse } = litLights(painter, !!(normal || roughness));
    const parts = [emissive && 'EMISSIVE', normal && 'NORMAL', roughness && 'ROUGHNESS', hasInverse && 'INVERSE'];
    const header = `${parts.map((name) => (name ? `#define ${name}\n` : '')).join('')}#define LIGHTS ${calls}\n`;
    const program = painter.useProgram(header + features, (context) =>
      createBatchProgram(context, features, header, litGlsl),
    );

    const maps = [color, emissive, normal, roughness].map((map) => (map ? painter.picture(map) : color));
    maps.forEach((map, unit) => bindPicture(painter, map, unit, features & MIPMAPS));
    const scales = maps.flatMap(({ width, height }) => [width / color.width, height / color.height]);
    const [across, down] = [viewport.width / screen.width, viewport.height / screen.height];
    gl.uniform1iv(program.uniform('u_maps'), [0, 1, 2, 3]);
    gl.uniform2fv(program.uniform('u_scales'), scales);
    gl.uniform4f(program.uniform('u_toViewport'), across, -down, 0, viewport.height);
    gl.uniform3fv(program.uniform('u_ambient'), ambient);
    if (values.length > 0) gl.uniform4fv(program.uniform('u_lights'), values);
    draw(program);
  }
}

/** A picture lit by its layer's lights, and dark without them. */
/* @__NO_SIDE_EFFECTS__ */
export const Lit = (source: PictureSource, options: LitOptions = {}): Material => new LitMaterial(source, options);
