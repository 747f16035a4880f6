// VALUES holds the two colours, and then the map from device pixels to the gradient's own space, where it runs
// from 0 to 1 along x (linear) or away from the origin (radial). See src/render/gradient.ts.
uniform vec4 VALUES[4];

vec4 gradient() {
  vec2 at = mat2(VALUES[2]) * v_position + VALUES[3].xy;
  return mix(VALUES[0], VALUES[1], clamp(VALUES[3].z > 0. ? length(at) : at.x, 0., 1.));
}
