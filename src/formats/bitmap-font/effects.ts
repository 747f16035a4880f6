import type { Picture } from '../../core/asset.js';
import type { Effect } from '../../scene/painter.js';

/** What lies between the glyphs of a page. */
export type BackgroundOf = (page: Picture) => 'clear' | 'black' | 'white';

const SHADE = 'vec4 shade(vec4 texel, vec4 tint)';

/** Without alpha, the brightness of a page is the shape of its glyphs. */
export const INK_ON = {
  clear: undefined,
  black: { glsl: `${SHADE} { return tint * max(texel.r, max(texel.g, texel.b)); }` },
  white: { glsl: `${SHADE} { return tint * (1. - min(texel.r, min(texel.g, texel.b))); }` },
};

/**
 * Finds the edge in a distance field, which is 0.5 there and runs from 0 to 1 over `range` texels. The distance is the
 * median of the colours, or the alpha if a one-channel field is kept there.
 */
export const distanceField = (range: number, inAlpha: boolean): Effect => ({
  values: [range, Number(inAlpha), 0, 0],
  glsl: `uniform vec4 VALUES[1];
${SHADE} {
  vec3 c = texel.rgb / max(texel.a, .004);
  float field = mix(max(min(c.r, c.g), min(max(c.r, c.g), c.b)), texel.a, VALUES[0].y);
  float texelsPerPixel = .5 * (length(dFdx(v_texel)) + length(dFdy(v_texel)));
  return tint * clamp((field - .5) * max(VALUES[0].x / texelsPerPixel, 1.) + .5, 0., 1.);
}`,
});
