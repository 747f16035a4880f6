// One quad over the whole screen, drawn as a strip of four vertices with no attributes.
out vec4 v_uv;

vec4 VERTEX;

vec4 vertex(vec4 position);

void gc_main() {
  UV = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  SIZE = VIEWPORT_SIZE;
  VERTEX = vec4(UV - .5, 1, 1);
#ifdef GC_VERTEX
  VERTEX = vertex(VERTEX);
#endif
  v_uv = vec4(UV, SIZE);
  gl_Position = vec4(((VERTEX.xy + .5) * SIZE / VIEWPORT_SIZE * 2. - 1.) * vec2(1, -1), 0, 1);
}
