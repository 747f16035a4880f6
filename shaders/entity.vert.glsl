// An entity is a quad of the batch, already placed, and a record in u_records. See src/render/entity-run.ts.
// An author's vertex function moves the corner by the difference that it makes, so exact placing is kept.
layout(location = 0) in vec4 a_place;
layout(location = 1) in vec4 a_tint;
layout(location = 2) in float a_kind;

uniform mat3x2 u_projection;
uniform vec4 u_tint;
uniform highp sampler2D u_records;
uniform vec2 ATLAS_SIZE;

out vec4 v_uv, v_coords01, v_coords23;
flat out vec4 v_tint, v_entity, v_crop;
flat out int v_kind;

vec4 VERTEX;
vec2 TEXTURE_SIZE, FRAME_POSITION, FRAME_SIZE, CHANNEL_0_POSITION, CHANNEL_0_SIZE, TEXTURE_COORDS;
vec2 CHANNEL_0_ATLAS_OFFSET, CHANNEL_1_ATLAS_OFFSET, CHANNEL_2_ATLAS_OFFSET, CHANNEL_3_ATLAS_OFFSET;
vec2 CHANNEL_0_TEXTURE_COORDS, CHANNEL_1_TEXTURE_COORDS, CHANNEL_2_TEXTURE_COORDS, CHANNEL_3_TEXTURE_COORDS;
vec2 POSITION, SCALE, REF, FLIP;
float ROTATION;
int INSTANCE_ID;

vec4 gc_record(int field) {
  int at = gl_VertexID / 4 * GC_RECORD_SIZE + field;
  return texelFetch(u_records, ivec2(at & 2047, at >> 11), 0);
}

void gc_readClone();

#ifdef GC_VERTEX
vec4 vertex(vec4 position);

// The corner in device pixels. `centres` holds the centre of the quad and that of the node's box.
vec2 gc_place(mat2 parent, vec4 centres) {
  vec2 local = (centres.xy + VERTEX.xy * SIZE - centres.zw) * FLIP + centres.zw;
  float c = cos(ROTATION), s = sin(ROTATION);
  return parent * (mat2(c, s, -s, c) * ((local - REF) * SCALE) + POSITION);
}
#endif

void gc_main() {
  v_entity = gc_record(0);
  v_crop = gc_record(1);
  SIZE = v_entity.xy;
  ROTATION = v_entity.z;
  INSTANCE_ID = int(v_entity.w);
  FRAME_POSITION = v_crop.xy;
  FRAME_SIZE = v_crop.zw;
  TEXTURE_SIZE = ATLAS_SIZE;
  CHANNEL_0_POSITION = CHANNEL_0_ATLAS_OFFSET = CHANNEL_1_ATLAS_OFFSET = CHANNEL_2_ATLAS_OFFSET = CHANNEL_3_ATLAS_OFFSET = vec2(0);
  CHANNEL_0_SIZE = vec2(1);
  TEXTURE_COORDS = UV = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1);
  VERTEX = vec4(UV - .5, 1, 1);
  CHANNEL_0_TEXTURE_COORDS = CHANNEL_1_TEXTURE_COORDS = CHANNEL_2_TEXTURE_COORDS = CHANNEL_3_TEXTURE_COORDS = a_place.zw / ATLAS_SIZE;
  gc_readClone();

  vec2 position = a_place.xy;
#ifdef GC_VERTEX
  mat2 parent = mat2(gc_record(2));
  POSITION = gc_record(3).xy;
  SCALE = gc_record(3).zw;
  REF = gc_record(4).xy;
  FLIP = gc_record(4).zw;
  vec2 before = gc_place(parent, gc_record(5));
  VERTEX = vertex(VERTEX);
  position += gc_place(parent, gc_record(5)) - before;
  v_entity.z = ROTATION;
#endif

  vec4 shift = ((TEXTURE_COORDS - UV) * FRAME_SIZE / ATLAS_SIZE).xyxy;
  v_coords01 = shift + vec4(CHANNEL_0_TEXTURE_COORDS + CHANNEL_0_ATLAS_OFFSET, CHANNEL_1_TEXTURE_COORDS + CHANNEL_1_ATLAS_OFFSET);
  v_coords23 = shift + vec4(CHANNEL_2_TEXTURE_COORDS + CHANNEL_2_ATLAS_OFFSET, CHANNEL_3_TEXTURE_COORDS + CHANNEL_3_ATLAS_OFFSET);
  v_tint = a_tint * u_tint;
  v_kind = int(a_kind);
  gl_Position = vec4(u_projection * vec3(position, 1), 0, 1);
  v_uv = vec4(TEXTURE_COORDS, (gl_Position.xy * vec2(.5, -.5) + .5) * VIEWPORT_SIZE);
}
