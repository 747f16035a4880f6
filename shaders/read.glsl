// What a quad of the batch holds, and how it reads a picture.
// Compiled with only what a draw call needs, since a software rasteriser pays for every branch.
// FEATURES has bit 1 for rounded boxes, bit 2 for smooth or repeated crops, and bit 4 for smooth ones that are shrunk.
// v_kind is a texture's slot plus its SMOOTH (8) and REPEAT (16) flags, or -1 for flat colour, or -2 for a rounded box.
in vec2 v_texel, v_position;
in vec4 v_tint;
flat in int v_kind;
#if FEATURES > 0
flat in vec4 v_extra;
#endif
out vec4 o_color;

// `scale` is the picture's texels to one of those that the quad is measured in. Beyond the picture, all is clear.
vec4 read(sampler2D picture, vec2 scale, float level) {
  vec2 at = v_texel * scale;
#if FEATURES > 1
  // v_extra is the crop. Staying half a texel inside it keeps its neighbours out.
  vec4 crop = v_extra * scale.xyxy;
  vec2 size = vec2(textureSize(picture, 0));
  if (v_kind > 15) at = crop.xy + mod(at - crop.xy, crop.zw);
  bool isSmooth = (v_kind & 8) > 0;
  at = isSmooth ? clamp(at, crop.xy + .5, crop.xy + crop.zw - .5) : floor(at) + .5;
  float inside = float(at == clamp(at, vec2(0), size));
#if FEATURES > 3
  if (isSmooth) return inside * gc_smooth(picture, at, crop, level);
#endif
  return inside * textureLod(picture, at / size, 0.);
#else
  return texelFetch(picture, ivec2(floor(at)), 0);
#endif
}
