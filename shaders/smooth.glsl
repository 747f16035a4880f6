// Reads a smooth picture through its mipmaps. Positions and crops are in the texels of the full picture.

// The mipmap level for a position that changes so across the screen. Level 0 serves until it would skip texels.
float gc_level(vec2 at) {
  float level = log2(max(length(dFdx(at)), length(dFdy(at))));
  return clamp(min(level, 4. * level - 3.), 0., 16.);
}

// Keeps to the texels of a level that lie wholly inside the crop, or tries a finer level if there are none.
vec4 gc_within(sampler2D picture, vec2 at, vec4 crop, float level) {
  vec2 full = vec2(textureSize(picture, 0)), end = crop.xy + crop.zw;
  for (; level > 0.; level--) {
    float span = float(1 << int(level));
    vec2 size = max(floor(full / span), 1.), scale = size / full;
    // Halving an odd size blurs a texel with its neighbours, of which the picture's own edge has none.
    vec2 blur = .5 * sign(fract(full / span));
    vec2 first = ceil(crop.xy * scale + blur * step(.5, crop.xy) - .001) + .5;
    vec2 last = floor(end * scale - blur * step(.5, full - end) + .001) - .5;
    if (first == min(first, last)) return textureLod(picture, clamp(at * scale, first, last) / size, level);
  }
  return textureLod(picture, clamp(at, crop.xy + .5, max(end - .5, crop.xy + .5)) / full, 0.);
}

vec4 gc_smooth(sampler2D picture, vec2 at, vec4 crop, float level) {
  return mix(gc_within(picture, at, crop, floor(level)), gc_within(picture, at, crop, ceil(level)), fract(level));
}
