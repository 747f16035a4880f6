import { Add, Custom, Multiply, Screen } from '../../render/blend.js';
import { blend } from '../../render/custom-shader.js';
import type { Blend } from '../../scene/painter.js';

const hardLight = (base: string, top: string) =>
  `mix(2. * ${base} * ${top}, 1. - 2. * (1. - ${base}) * (1. - ${top}), step(.5, ${top}))`;

/** The formulas of the W3C's "Compositing and Blending", from the backdrop `b` and the source `s`. */
const FORMULAS: Readonly<Record<string, () => string>> = {
  darken: () => 'min(b, s)',
  lighten: () => 'max(b, s)',
  overlay: () => hardLight('s', 'b'),
  'hard-light': () => hardLight('b', 's'),
  'soft-light': () =>
    'b + (2. * s - 1.) * mix(b * (1. - b), mix(((16. * b - 12.) * b + 4.) * b, sqrt(b), step(.25, b)) - b, step(.5, s))',
  'color-dodge': () => 'min(b / max(1. - s, 1e-4), 1.)',
  'color-burn': () => '1. - min((1. - b) / max(s, 1e-4), 1.)',
  difference: () => 'abs(b - s)',
  exclusion: () => 'b + s - 2. * b * s',
};

/** The blend for a mode of Tiled's layers. The GPU has three of its own, and the rest take a pass. */
export function blendMode(mode: string): Blend | undefined {
  if (mode === 'add') return Add;
  if (mode === 'multiply') return Multiply;
  if (mode === 'screen') return Screen;
  if (!Object.hasOwn(FORMULAS, mode)) return undefined;
  const fragment = `vec4 fragment(vec4 color) {
  vec3 b = DST.rgb / max(DST.a, .004), s = color.rgb / max(color.a, .004);
  return vec4(mix(color.rgb, color.a * (${FORMULAS[mode]()}), DST.a), color.a);
}`;
  return Custom(blend({ name: mode, fragment }));
}
