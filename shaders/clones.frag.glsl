// Compiled with only what a batch needs, since a software rasteriser pays for every step of every pixel.
uniform sampler2D u_picture;

in vec2 v_texel;
#ifdef TINTED
flat in vec4 v_tint;
#endif
#ifdef SMOOTH
flat in vec4 v_crop;
#endif
out vec4 o_color;

void main() {
#ifdef SMOOTH
  vec2 at = clamp(v_texel, v_crop.xy + .5, v_crop.xy + v_crop.zw - .5);
  o_color = textureLod(u_picture, at / vec2(textureSize(u_picture, 0)), 0.);
#else
  o_color = texelFetch(u_picture, ivec2(v_texel), 0);
#endif
#ifdef TINTED
  o_color *= v_tint;
#endif
}
