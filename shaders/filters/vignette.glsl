// Turns the picture to `paint` towards the corners of `area`, starting at `start` of the way there.
vec4 fragment(vec4 color) {
  float away = length((UV - area.xy) / area.zw - .5) * sqrt(2.);
  float amount = smoothstep(start, 1., away);
  return color * (1. - paint.a * amount) + paint * amount * color.a;
}
