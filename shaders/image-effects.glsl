// Follows gradient.glsl, which gives the overlay. The last of VALUES is the saturation.
vec4 shade(vec4 texel, vec4 tint) {
  vec4 color = texel * tint, overlay = gradient();
  color.rgb = color.rgb * (1. - overlay.a) + overlay.rgb * color.a;
  vec3 grey = vec3(dot(color.rgb, vec3(.2126, .7152, .0722)));
  return vec4(clamp(mix(grey, color.rgb, VALUES[3].w), 0., color.a), color.a);
}
