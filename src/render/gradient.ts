import gradientGlsl from '../../shaders/gradient.glsl';
import { RGBA } from '../math/rgba.js';
import type { XY } from '../math/vector2.js';
import type { Fill } from '../scene/fill.js';
import type { Effect } from '../scene/painter.js';
import { Transform } from '../scene/transform.js';
import { premultiplied } from './color.js';

const GLSL = /* @__PURE__ */ gradientGlsl.concat('vec4 shade(vec4 texel,vec4 tint){return texel*tint*gradient();}');

/** An effect whose GLSL starts with gradient.glsl, which says how the values are laid out. */
export const gradientEffect = (glsl: string, values: readonly number[]): Effect => ({
  glsl,
  values,
  relativeTo(x, y) {
    const [a, b, c, d, e, f, ...rest] = values.slice(8);
    return { glsl, values: [...values.slice(0, 12), e + a * x + c * y, f + b * x + d * y, ...rest] };
  },
});

const gradient = (from: XY, fromColor: RGBA, to: XY, toColor: RGBA, radial: number): Fill => ({
  color: RGBA.White,
  effect({ a, b, c, d, e, f }) {
    // The gradient's own space has its origin at `from` and its unit x at `to`.
    const y = to.y - from.y;
    const x = to.x - from.x || (y ? 0 : 1e-3);
    const origin = [a * from.x + c * from.y + e, b * from.x + d * from.y + f];
    const map = new Transform(a * x + c * y, b * x + d * y, c * x - a * y, d * x - b * y, ...origin).inverse();
    const colors = [fromColor, toColor].flatMap(premultiplied);
    return gradientEffect(GLSL, [...colors, map.a, map.b, map.c, map.d, map.e, map.f, radial, 0]);
  },
});

/** Runs from one colour to another between two points in the shape's own coordinates, and is flat beyond them. */
export const LinearGradient = (from: XY, fromColor: RGBA, to: XY, toColor: RGBA): Fill =>
  gradient(from, fromColor, to, toColor, 0);

/** Runs from one colour at `center` to another on the circle through `rim`, in the shape's own coordinates. */
export const RadialGradient = (center: XY, centerColor: RGBA, rim: XY, rimColor: RGBA): Fill =>
  gradient(center, centerColor, rim, rimColor, 1);
