// u_drawn is the layer as it was drawn, bottom row first. The two channels are copies with the top row first.
uniform sampler2D u_drawn, SRC_CHANNEL, DST_CHANNEL;

in vec4 v_uv;
out vec4 o_color;

vec4 COLOR, SRC, DST;

vec4 fragment(vec4 color);

void gc_main() {
  UV = v_uv.xy;
  SIZE = v_uv.zw;
  COLOR = SRC = texture(u_drawn, vec2(UV.x, 1. - UV.y));
#ifdef GC_READS_DST
  DST = texture(DST_CHANNEL, UV);
#endif
#ifdef GC_FRAGMENT
  COLOR = fragment(COLOR);
#endif
  o_color = COLOR;
}
