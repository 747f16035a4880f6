// Material.Lit. It follows read.glsl, and is compiled with only the maps in use: EMISSIVE, NORMAL and ROUGHNESS.
// LIGHTS calls one function for each light. A loop would index the uniforms, which is many times slower in software.
// src/render/lit-lights.ts works out what is the same for every pixel.
uniform sampler2D u_maps[4];
uniform vec2 u_scales[4];
// From gl_FragCoord to the layer's pixels, as a scale and an offset.
uniform vec4 u_toViewport;
// All the light that reaches every pixel alike.
uniform vec3 u_ambient;
// Six vectors for each light: its place, colour, highlight, reach, curve and cone.
uniform vec4 u_lights[48];

vec3 normal = vec3(0, 0, 1), diffuse, specular;
vec2 here;
float hasSlope, gloss;

vec4 readMap(sampler2D map, vec2 scale) {
#if FEATURES > 7
  return read(map, locate(scale), scale, gc_level(v_texel * scale));
#else
  return read(map, locate(scale), scale, 0.);
#endif
}

void shine(vec3 color, vec3 highlight, vec3 toLight, float amount) {
#ifdef NORMAL
  diffuse += color * (amount * mix(1., max(dot(normal, toLight), 0.), hasSlope));
#else
  // Without a normal map a surface has no slope to shade, and takes the light in full.
  diffuse += color * amount;
#endif
#ifdef ROUGHNESS
  // The half vector is toLight + (0, 0, 1), whose length follows from toLight.z.
  float glint = max((dot(normal, toLight) + normal.z) * inversesqrt(2. + 2. * toLight.z), 0.);
  specular += highlight * (amount * pow(glint, 8. + 56. * gloss));
#endif
}

// The reach is near, far, 1 / (far - near) and 1 / zoom. The curve weighs 1, the fade and its square, and then gives
// the power of the distance that divides them.
float falloff(vec4 reach, vec4 curve, float gap) {
  float beyond = gap - reach.x, part = min(beyond * reach.z, 1.), fade = 1. - part * part * (3. - 2. * part);
  float amount = beyond < 0. || gap >= reach.y ? 0. : curve.x + fade * (curve.y + fade * curve.z);
#ifdef INVERSE
  beyond = max(beyond * reach.w, 1.);
  amount /= curve.w > 1. ? beyond * beyond : curve.w > 0. ? beyond : 1.;
#endif
  return amount;
}

void direction(vec4 place, vec4 color, vec4 highlight) {
  shine(color.rgb, highlight.rgb, place.xyz, 1.);
}

void point(vec4 place, vec4 color, vec4 highlight, vec4 reach, vec4 curve) {
  vec3 toLight = place.xyz - vec3(here, 0);
  shine(color.rgb, highlight.rgb, normalize(toLight), falloff(reach, curve, length(toLight.xy)));
}

void spot(vec4 place, vec4 color, vec4 highlight, vec4 reach, vec4 curve, vec4 cone) {
  vec3 toLight = place.xyz - vec3(here, 0);
  float gap = max(length(toLight.xy), 1e-4);
  // A cone fades over the outer fifth of its angle.
  float inside = clamp(5. - cone.z * acos(clamp(-dot(cone.xy, toLight.xy) / gap, -1., 1.)), 0., 1.);
  shine(color.rgb, highlight.rgb, normalize(toLight), inside * falloff(reach, curve, gap));
}

void main() {
  vec4 color = read(u_maps[0], locate(vec2(1)), vec2(1), LEVEL);
  vec3 glow = vec3(0);
#ifdef EMISSIVE
  glow = readMap(u_maps[1], u_scales[1]).rgb;
#endif
#ifdef NORMAL
  vec4 map = readMap(u_maps[2], u_scales[2]);
  hasSlope = sign(map.a);
  vec3 stored = map.a > 0. ? 2. * map.rgb - map.a : normal;
  // How the picture lies on the screen, so that its normals turn and flip with it.
  vec2 across = dFdx(v_texel), down = -dFdy(v_texel);
  vec2 right = normalize(vec2(down.y, -across.y)), up = normalize(vec2(down.x, -across.x));
  normal = normalize(vec3(sign(across.x * down.y - across.y * down.x) * (right * stored.x + up * stored.y), stored.z));
#endif
#ifdef ROUGHNESS
  vec4 rough = readMap(u_maps[3], u_scales[3]);
  gloss = rough.a - rough.r;
#endif

  diffuse = u_ambient;
  specular = vec3(0);
  here = gl_FragCoord.xy * u_toViewport.xy + u_toViewport.zw;
  LIGHTS
#ifdef ROUGHNESS
  glow += specular * gloss;
#endif
  o_color = vec4(min(color.rgb * diffuse + glow * color.a, color.a), color.a) * v_tint;
}
