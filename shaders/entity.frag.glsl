// Calls an author's functions in order: fragment, prepare, light for each light, composite.
uniform sampler2D SRC_CHANNEL, SRC_CHANNEL_1, SRC_CHANNEL_2, SRC_CHANNEL_3;
#ifdef GC_MIPMAPS
// The same pictures with their mipmaps, which an author's own reads are kept from: they know nothing of the crop.
uniform sampler2D u_mipmapped[4];
#define GC_CHANNEL(plain, index) u_mipmapped[index]
#else
#define GC_CHANNEL(plain, index) plain
#endif
uniform vec2 ATLAS_SIZE;
uniform float CAMERA_ZOOM;
uniform int LIGHT_COUNT;
// Five vectors for each light, as src/render/light.ts lays them out.
uniform vec4 u_lights[40];

in vec4 v_uv, v_coords01, v_coords23;
flat in vec4 v_tint, v_entity, v_crop;
flat in int v_kind;
out vec4 o_color;

vec4 COLOR, CHANNEL_0, CHANNEL_1, CHANNEL_2, CHANNEL_3;
vec2 TEXTURE_SIZE, FRAME_POSITION, FRAME_SIZE, CHANNEL_0_POSITION, CHANNEL_0_SIZE, SCREEN_COORDS;
vec2 CHANNEL_0_TEXTURE_COORDS, CHANNEL_1_TEXTURE_COORDS, CHANNEL_2_TEXTURE_COORDS, CHANNEL_3_TEXTURE_COORDS;
float ROTATION;
int INSTANCE_ID;

int LIGHT_INDEX, LIGHT_ACTIVE, LIGHT_TYPE, LIGHT_FAR_CUT_OFF, LIGHT_FALLOFF_TYPE;
vec4 LIGHT_COLOR, LIGHT_SPECULAR;
vec2 LIGHT_POSITION;
float LIGHT_ROTATION, LIGHT_ANGLE, LIGHT_NEAR, LIGHT_FAR, LIGHT_INTENSITY, LIGHT_HEIGHT;

void gc_readClone();
// A name that the author's shader does not use for its step stays free for anything else.
#ifdef GC_FRAGMENT
vec4 fragment(vec4 color);
#endif
#ifdef GC_PREPARE
void prepare();
#endif
#ifdef GC_LIGHT
void light();
#endif
#ifdef GC_COMPOSITE
void composite();
#endif

// Repeats the crop if the quad has the REPEAT flag (16), and keeps inside it unless the author moved the coordinates.
vec4 gc_read(sampler2D channel, vec2 coords) {
  vec2 at = coords * ATLAS_SIZE - v_crop.xy;
  if (v_kind > 15) at = mod(at, v_crop.zw);
#ifdef GC_MIPMAPS
  vec2 size = vec2(textureSize(channel, 0)), scale = size / ATLAS_SIZE;
  vec4 crop = v_crop * scale.xyxy;
#ifdef GC_MOVES_COORDS
  crop = vec4(0, 0, size);
#endif
  return gc_smooth(channel, (v_crop.xy + at) * scale, crop, gc_level(coords * size));
#elif !defined(GC_MOVES_COORDS)
  vec2 margin = .5 * ATLAS_SIZE / vec2(textureSize(channel, 0));
  at = clamp(at, margin, max(margin, v_crop.zw - margin));
#endif
  return textureLod(channel, (v_crop.xy + at) / ATLAS_SIZE, 0.);
}

void gc_readLight(int at) {
  ivec4 kinds = ivec4(u_lights[at]);
  LIGHT_ACTIVE = kinds.x;
  LIGHT_TYPE = kinds.y;
  LIGHT_FAR_CUT_OFF = kinds.z;
  LIGHT_FALLOFF_TYPE = kinds.w;
  LIGHT_COLOR = u_lights[at + 1];
  LIGHT_SPECULAR = u_lights[at + 2];
  vec4 place = u_lights[at + 3], reach = u_lights[at + 4];
  LIGHT_POSITION = place.xy;
  LIGHT_ROTATION = place.z;
  LIGHT_ANGLE = place.w;
  LIGHT_NEAR = reach.x;
  LIGHT_FAR = reach.y;
  LIGHT_HEIGHT = reach.z;
  LIGHT_INTENSITY = reach.w;
}

void gc_main() {
  UV = v_uv.xy;
  SCREEN_COORDS = v_uv.zw;
  SIZE = v_entity.xy;
  ROTATION = v_entity.z;
  INSTANCE_ID = int(v_entity.w);
  FRAME_POSITION = v_crop.xy;
  FRAME_SIZE = v_crop.zw;
  TEXTURE_SIZE = ATLAS_SIZE;
  CHANNEL_0_POSITION = vec2(0);
  CHANNEL_0_SIZE = vec2(1);
  CHANNEL_0_TEXTURE_COORDS = v_coords01.xy;
  CHANNEL_1_TEXTURE_COORDS = v_coords01.zw;
  CHANNEL_2_TEXTURE_COORDS = v_coords23.xy;
  CHANNEL_3_TEXTURE_COORDS = v_coords23.zw;
  CHANNEL_0 = (GC_CHANNELS & 1) > 0 ? gc_read(GC_CHANNEL(SRC_CHANNEL, 0), v_coords01.xy) : vec4(0);
  CHANNEL_1 = (GC_CHANNELS & 2) > 0 ? gc_read(GC_CHANNEL(SRC_CHANNEL_1, 1), v_coords01.zw) : vec4(0);
  CHANNEL_2 = (GC_CHANNELS & 4) > 0 ? gc_read(GC_CHANNEL(SRC_CHANNEL_2, 2), v_coords23.xy) : vec4(0);
  CHANNEL_3 = (GC_CHANNELS & 8) > 0 ? gc_read(GC_CHANNEL(SRC_CHANNEL_3, 3), v_coords23.zw) : vec4(0);
  gc_readClone();

  COLOR = CHANNEL_0;
#ifdef GC_FRAGMENT
  COLOR = fragment(COLOR);
#endif
#ifdef GC_PREPARE
  prepare();
#endif
#ifdef GC_LIGHT
  for (int index = 0; index < LIGHT_COUNT; index++) {
    LIGHT_INDEX = index;
    gc_readLight(5 * index);
    light();
  }
#endif
#ifdef GC_COMPOSITE
  composite();
#endif
  o_color = COLOR * v_tint;
}
