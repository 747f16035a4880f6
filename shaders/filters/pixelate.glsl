// Gives each `cell` the colour of the device pixel at its middle. The grid starts at `origin`. Both are in device pixels.
vec4 fragment(vec4 color) {
  ivec2 size = textureSize(SRC_CHANNEL, 0);
  vec2 middle = origin + (floor((UV * vec2(size) - origin) / cell) + .5) * cell;
  return texelFetch(SRC_CHANNEL, clamp(ivec2(middle), ivec2(0), size - 1), 0);
}
