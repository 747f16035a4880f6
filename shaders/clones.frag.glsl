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
  vec2 size = vec2(textureSize(u_picture, 0));
#ifdef MIPMAPS
  o_color = gc_smooth(u_picture, at, v_crop, gc_level(v_texel));
#else
  o_color = textureLod(u_picture, at / size, 0.);
#endif
  // Beyond the picture, all is clear.
  o_color *= float(at == clamp(at, vec2(0), size));
#else
  o_color = texelFetch(u_picture, ivec2(floor(v_texel)), 0);
#endif
#ifdef TINTED
  o_color *= v_tint;
#endif
}
