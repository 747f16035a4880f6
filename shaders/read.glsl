// What a quad of the batch holds, and how it reads a picture.
// Compiled with only what a draw call needs, since a software rasteriser pays for every branch.
// FEATURES has bit 1 for rounded boxes, 2 for repeated crops, 4 for smooth ones, and 8 for smooth ones that are shrunk.
// v_kind is a texture's slot plus its SMOOTH (8) and REPEAT (16) flags, or -1 for flat colour, or -2 for a rounded box.
in vec2 v_texel, v_position;
in vec4 v_tint;
flat in int v_kind;
#if FEATURES > 0
flat in vec4 v_extra;
#endif
out vec4 o_color;

// Where to read. `scale` is the picture's texels to one of those that the quad is measured in.
vec2 locate(vec2 scale) {
  vec2 at = v_texel;
#if FEATURES % 4 > 1
  // v_extra is the crop.
  if (v_kind > 15) at = v_extra.xy + mod(at - v_extra.xy, v_extra.zw);
#endif
  at *= scale;
#if FEATURES > 3
  // Staying half a texel inside the crop keeps its neighbours out.
  vec4 crop = v_extra * scale.xyxy;
  return (v_kind & 8) > 0 ? clamp(at, crop.xy + .5, crop.xy + crop.zw - .5) : floor(at) + .5;
#else
  return floor(at);
#endif
}

// Beyond the picture, all is clear.
vec4 read(sampler2D picture, vec2 at, vec2 scale, float level) {
#if FEATURES > 3
  vec2 size = vec2(textureSize(picture, 0));
  float inside = float(at == clamp(at, vec2(0), size));
#if FEATURES > 7
  if ((v_kind & 8) > 0) return inside * gc_smooth(picture, at, v_extra * scale.xyxy, level);
#endif
  return inside * textureLod(picture, at / size, 0.);
#else
  return texelFetch(picture, ivec2(at), 0);
#endif
}
