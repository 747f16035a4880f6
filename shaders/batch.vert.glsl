// The batch: sprites, shapes and triangles, already placed in device pixels. See src/render/batch.ts.
layout(location = 0) in vec4 a_place;
layout(location = 1) in vec4 a_tint;
layout(location = 2) in float a_kind;
layout(location = 3) in vec4 a_extra;

uniform mat3x2 u_projection;
uniform vec4 u_tint;

out vec2 v_texel, v_position;
out vec4 v_tint;
flat out int v_kind;
#if FEATURES > 0
flat out vec4 v_extra;
#endif

void main() {
  v_position = a_place.xy;
  v_texel = a_place.zw;
  v_tint = a_tint * u_tint;
  v_kind = int(a_kind);
#if FEATURES > 0
  v_extra = a_extra;
#endif
  gl_Position = vec4(u_projection * vec3(a_place.xy, 1), 0, 1);
}
