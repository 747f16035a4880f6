// Puts `paint` behind the picture, wherever something opaque lies within `reach`. It looks along rings.
vec4 fragment(vec4 color) {
  if (color.a == 1.) return color;
  float cover = color.a;
  for (int i = 0; i < spokes; i++) {
    float angle = TAU * float(i) / float(spokes);
    vec2 spoke = reach * vec2(cos(angle), sin(angle)) / float(rings);
    for (int ring = 1; ring <= rings; ring++) cover = max(cover, textureLod(SRC_CHANNEL, UV + spoke * float(ring), 0.).a);
  }
  return color + paint * (cover - color.a);
}
