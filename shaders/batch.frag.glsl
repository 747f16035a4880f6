// Follows read.glsl. PICK reads the quad's texture.
uniform sampler2D u_pictures[8];

vec4 shade(vec4 texel, vec4 tint);

void main() {
  vec4 texel = vec4(1);
  int slot = v_kind < 0 ? 8 : v_kind & 7;
  vec2 at = locate(vec2(1));
  float level = LEVEL;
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
