// Compiled with only what a draw call needs, since a software rasteriser pays for every branch.
// FEATURES has bit 1 for rounded boxes and bit 2 for smooth or repeated crops. PICK reads the quad's texture.
// v_kind is a texture's slot plus its SMOOTH (8) and REPEAT (16) flags, or -1 for flat colour, or -2 for a rounded box.
uniform sampler2D u_pictures[8];

in vec2 v_texel, v_position;
in vec4 v_tint;
flat in int v_kind;
#if FEATURES > 0
flat in vec4 v_extra;
#endif
out vec4 o_color;

vec4 shade(vec4 texel, vec4 tint);

vec4 read(sampler2D picture) {
#if FEATURES > 1
  // v_extra is the crop. Staying half a texel inside it keeps its neighbours out.
  vec2 at = v_texel - v_extra.xy;
  if (v_kind > 15) at = mod(at, v_extra.zw);
  at = (v_kind & 8) > 0 ? v_extra.xy + clamp(at, vec2(.5), v_extra.zw - .5) : floor(v_kind > 15 ? v_extra.xy + at : v_texel) + .5;
  return textureLod(picture, at / vec2(textureSize(picture, 0)), 0.);
#else
  return texelFetch(picture, ivec2(v_texel), 0);
#endif
}

void main() {
  vec4 texel = vec4(1);
  int slot = v_kind < 0 ? 8 : v_kind & 7;
  PICK
#if FEATURES % 2 > 0
  // v_texel is measured from the box's centre, and v_extra holds its half size, corner radius and border.
  vec2 corner = abs(v_texel) - v_extra.xy + v_extra.z, outside = max(corner, 0.);
  float gap = length(outside) + min(max(corner.x, corner.y), 0.) - v_extra.z;
  vec2 normal = (step(0., v_texel) * 2. - 1.) * (outside == vec2(0) ? step(corner.yx, corner) : outside);
  float pixel = max(length(vec2(dot(normal, dFdx(v_texel)), dot(normal, dFdy(v_texel)))) / length(normal), 1e-6);
  if (v_kind < -1) texel *= clamp(.5 - gap / pixel, 0., 1.) - clamp(.5 - (gap + v_extra.w) / pixel, 0., 1.);
#endif
  o_color = shade(texel, v_tint);
}
