// Clones of a bitmap. Each of the caller's arrays is a texture, read by vertex number, so script touches no clone.
uniform highp sampler2D u_positions, u_rotations, u_scales, u_crops, u_colors;
uniform mat3x2 u_transform;
uniform int u_first;
uniform vec4 u_crop, u_tint;
// The origin that positions are measured from, and the blank's rotation; its scale and ref; its size and which way it is flipped (1) or not (0).
uniform vec3 u_place;
uniform vec4 u_pose, u_box;
// The size of the screen, and how far to keep inside the crop. At 0, corners land on whole device pixels instead.
uniform vec3 u_screen;

out vec2 v_texel;
#ifdef TINTED
flat out vec4 v_tint;
#endif
#ifdef SMOOTH
flat out vec4 v_crop;
#endif

void main() {
  int clone = u_first + (gl_VertexID >> 2);
  ivec2 at = ivec2(clone & 2047, clone >> 11);
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1), scale = u_pose.xy, box = u_box.xy;
  vec4 crop = u_crop;
#ifdef CROPS
  crop = texelFetch(u_crops, at, 0);
  box = crop.zw;
#endif
#ifdef SCALES
  scale *= texelFetch(u_scales, at, 0).xy;
#endif
  vec2 local = corner * crop.zw;
  local = (local + u_box.zw * (box - 2. * local) - u_pose.zw) * scale;
#ifdef TURNED
  float angle = u_place.z;
#ifdef ROTATIONS
  angle += texelFetch(u_rotations, at, 0).x;
#endif
  float c = cos(angle), s = sin(angle);
  local = mat2(c, s, -s, c) * local;
#endif
  // Adding before the transform gives touching clones the very same edge.
  vec2 position = u_transform * vec3(texelFetch(u_positions, at, 0).xy - u_place.xy + local, 1);
#ifdef SMOOTH
  v_crop = crop;
  v_texel = crop.xy + corner * crop.zw;
#else
  if (u_screen.z == 0.) position = floor(position + .5001);
  v_texel = crop.xy + corner * crop.zw + u_screen.z * (1. - 2. * corner);
#endif
#ifdef TINTED
  v_tint = u_tint;
#endif
#ifdef COLORS
  vec4 color = clamp(texelFetch(u_colors, at, 0), 0., 1.);
  v_tint *= vec4(color.rgb * color.a, color.a);
#endif
  // NaN and Infinity fail the test, and leave the clone with no area.
  bool finite = abs(position.x) + abs(position.y) < 1e30;
  gl_Position = vec4(finite ? (position / u_screen.xy * 2. - 1.) * vec2(1, -1) : vec2(2), 0, 1);
}
