import gradientGlsl from '../../shaders/gradient.glsl';
import effectsGlsl from '../../shaders/image-effects.glsl';
import { RGBA } from '../math/rgba.js';
import { None, type Fill } from '../scene/fill.js';
import { BitmapMaterial, type BitmapOptions, type Material } from '../scene/material.js';
import { SMOOTH, type PictureSource } from '../scene/painter.js';
import { premultiplied } from './color.js';
import { gradientEffect } from './gradient.js';

const GLSL = /* @__PURE__ */ gradientGlsl.concat(effectsGlsl);

/** The settings of `Material.ImageEffects`. */
export interface ImageEffectsOptions extends BitmapOptions {
  readonly alpha?: number;
  /** Multiplies the picture's colours. */
  readonly tint?: RGBA;
  /** A colour or a gradient laid over the picture, within its outline. */
  readonly overlay?: Fill;
  /** 0 is grey, and the default of 1 is unchanged. */
  readonly saturation?: number;
}

/** A picture that is tinted, then overlaid, then desaturated. Alpha and tint alone batch like a plain bitmap. */
/* @__NO_SIDE_EFFECTS__ */
export function ImageEffects(source: PictureSource, options: ImageEffectsOptions = {}): Material {
  const { alpha = 1, tint = RGBA.White, overlay = None, saturation = 1, fillType, smooth } = options;
  const bitmap = new BitmapMaterial(source, fillType, smooth ? SMOOTH : 0, tint.withAlpha(tint.a * alpha));
  if (overlay === None && saturation === 1) return bitmap;

  const withOverlay = (gradient: readonly number[]) => gradientEffect(GLSL, [...gradient.slice(0, 15), saturation]);
  const color = premultiplied(overlay.color);
  const flat = withOverlay([...color, ...color, ...Array(8).fill(0)]);
  return {
    fillType,
    paint(painter, patch) {
      painter.effect = overlay.effect ? withOverlay(overlay.effect(painter.transform).values!) : flat;
      bitmap.paint(painter, patch);
      painter.effect = undefined;
    },
  };
}
