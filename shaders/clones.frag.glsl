uniform sampler2D u_picture;
uniform vec4 u_tint;

in vec2 v_texel;
#ifdef COLORS
flat in vec4 v_tint;
#endif
#ifdef SMOOTH
flat in vec4 v_crop;
#endif
out vec4 o_color;

void main() {
#ifdef SMOOTH
  vec2 at = clamp(v_texel, v_crop.xy + .5, v_crop.xy + v_crop.zw - .5);
  o_color = textureLod(u_picture, at / vec2(textureSize(u_picture, 0)), 0.) * u_tint;
#else
  o_color = texelFetch(u_picture, ivec2(v_texel), 0) * u_tint;
#endif
#ifdef COLORS
  o_color *= v_tint;
#endif
}
