import litGlsl from '../../shaders/lit.glsl';
import type { BitmapOptions, Material } from '../scene/material.js';
import type { PictureSource } from '../scene/painter.js';
import { Custom } from './custom-material.js';
import { entity } from './custom-shader.js';

/** Each map is laid out like the picture. */
export interface LitOptions extends BitmapOptions {
  /** Colour that is added whatever the light. */
  readonly emissive?: PictureSource;
  /** Slopes, with red for right and green for up. */
  readonly normal?: PictureSource;
  /** Black is polished and white is matt. Without it there are no highlights. */
  readonly roughness?: PictureSource;
}

const lit = /* @__PURE__ */ entity({ name: 'Lit', light: litGlsl });

/** A picture lit by its layer's lights, and dark without them. */
/* @__NO_SIDE_EFFECTS__ */
export const Lit = (source: PictureSource, { emissive, normal, roughness, ...options }: LitOptions = {}): Material =>
  Custom(lit, { ...options, channels: [source, emissive, normal, roughness] });
