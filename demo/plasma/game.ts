/**
 * Shader widget
 *
 * One fragment shader over the whole canvas, with no game behind it. Move the pointer to stir it, and set
 * `tint` or `speed` on the element to restyle it.
 */
import { Flag, RGBA, Shader, defineShaderGame } from 'game-canvas';

const noise = Shader.library(
  'noise',
  `float hash(vec2 cell) { return fract(sin(dot(cell, vec2(41.3, 289.1))) * 15731.7); }

  float noise(vec2 p) {
    vec2 cell = floor(p), t = smoothstep(0., 1., fract(p)), o = vec2(0, 1);
    return mix(mix(hash(cell), hash(cell + o.yx), t.x), mix(hash(cell + o), hash(cell + 1.), t.x), t.y);
  }`,
);

export default defineShaderGame({
  name: 'plasma',
  flags: { tint: Flag.color(RGBA.fromHex('#ff7a59')), speed: Flag.number(1) },
  config: { width: 560, height: 360 },
  shader: {
    uniforms: { tint: 'vec3', phase: 'float', pointer: 'vec2' },
    fragment: `${noise}
      vec4 fragment(vec4 color) {
        vec2 p = SCREEN_COORDS / VIEWPORT_SIZE.y, away = p - pointer / VIEWPORT_SIZE.y;
        p += vec2(-away.y, away.x) * 1.6 * exp(-14. * dot(away, away));
        p += .45 * vec2(noise(2. * p + .2 * phase), noise(2. * p + 7. - .15 * phase));
        float height = noise(2.6 * p), band = height * 9. - .5 * phase;
        float line = 1. - smoothstep(0., 1.5 * fwidth(band), abs(fract(band) - .5));
        vec3 ground = mix(vec3(.05, .04, .16), vec3(.36, .14, .5), smoothstep(.1, .55, height));
        ground = mix(ground, tint, smoothstep(.45, .95, height));
        return vec4(ground + line * (.12 + .4 * height) * mix(tint, vec3(1), .5), 1);
      }`,
  },
  uniforms: ({ flags, time, input, viewport }) => ({
    tint: flags.tint,
    phase: time.running * flags.speed,
    pointer: input.pointers[0]?.position ?? viewport.center,
  }),
});
