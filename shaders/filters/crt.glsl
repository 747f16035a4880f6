// A tube that fills `area`: bulging glass, `lines` scanlines, and red and blue beams that miss by `fringe`.
vec4 fragment(vec4 color) {
  vec2 plane = (UV - area.xy) / area.zw * 2. - 1.;
  vec2 bent = plane * (1. + curvature * plane.yx * plane.yx);
  vec2 place = bent * .5 + .5;
  vec2 uv = area.xy + place * area.zw;
  vec4 red = texture(SRC_CHANNEL, uv + vec2(fringe, 0));
  vec4 green = texture(SRC_CHANNEL, uv);
  vec4 blue = texture(SRC_CHANNEL, uv - vec2(fringe, 0));
  float beam = 1. - scanlines * (.5 + .5 * cos(TAU * place.y * lines));
  vec2 glass = clamp((1. - abs(bent)) / fwidth(bent) + .5, 0., 1.);
  return vec4(vec3(red.r, green.g, blue.b) * beam, max(green.a, max(red.a, blue.a))) * glass.x * glass.y;
}
