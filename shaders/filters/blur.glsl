// One direction of a Gaussian blur. `reach` is its radius in UV, which is two and a half standard deviations.
// The result is multiplied by `gain`, and with a `paint` that is not clear, takes that colour.
vec4 fragment(vec4 color) {
  vec4 sum = color;
  float total = 1.;
  for (int i = 1; i <= taps; i++) {
    float along = float(i) / float(taps);
    float weight = exp(-3.125 * along * along);
    sum += weight * (textureLod(SRC_CHANNEL, UV + along * reach, 0.) + textureLod(SRC_CHANNEL, UV - along * reach, 0.));
    total += 2. * weight;
  }
  sum = min(sum * gain / total, 1.);
  return paint.a > 0. ? paint * sum.a : sum;
}
