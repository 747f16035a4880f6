// Material.Lit. The channels are colour, emission, normals and roughness.
vec3 normal, diffuse, specular;
float gloss;

void prepare() {
  // How the picture lies on the screen, so that its normals turn and flip with it.
  vec2 texel = CHANNEL_0_TEXTURE_COORDS * ATLAS_SIZE;
  mat2 toScreen = inverse(mat2(dFdx(texel), -dFdy(texel)));
  vec3 stored = CHANNEL_2.a > 0. ? CHANNEL_2.rgb / CHANNEL_2.a * 2. - 1. : vec3(0, 0, 1);
  normal = normalize(vec3(normalize(toScreen[0]) * stored.x - normalize(toScreen[1]) * stored.y, stored.z));
  gloss = CHANNEL_3.a - CHANNEL_3.r;
  diffuse = specular = vec3(0);
}

float falloff(float gap) {
  if (gap < LIGHT_NEAR || LIGHT_FAR_CUT_OFF > 0 && gap >= LIGHT_FAR) return 0.;
  float fade = LIGHT_FAR_CUT_OFF > 0 ? 1. - smoothstep(LIGHT_NEAR, LIGHT_FAR, gap) : 1.;
  float beyond = max((gap - LIGHT_NEAR) / CAMERA_ZOOM, 1.);
  int type = LIGHT_FALLOFF_TYPE;
  return type == 0 ? 1. : type == 1 ? fade : type == 2 ? fade * fade : fade / (type == 3 ? beyond : beyond * beyond);
}

void light() {
  float amount = LIGHT_INTENSITY * float(LIGHT_ACTIVE);
  if (LIGHT_TYPE == 0) {
    diffuse += LIGHT_COLOR.rgb * amount;
    return;
  }
  vec2 heading = vec2(cos(LIGHT_ROTATION), sin(LIGHT_ROTATION));
  vec3 toLight = vec3(-heading, 1);
  if (LIGHT_TYPE > 1) {
    toLight = vec3(LIGHT_POSITION - SCREEN_COORDS, LIGHT_HEIGHT);
    float gap = max(length(toLight.xy), 1e-4);
    amount *= falloff(gap);
    // A cone fades over the outer fifth of its angle.
    float aside = acos(clamp(dot(heading, -toLight.xy / gap), -1., 1.));
    if (LIGHT_TYPE == 3) amount *= clamp(5. - 10. * aside / max(LIGHT_ANGLE, 1e-4), 0., 1.);
  }
  toLight = normalize(toLight + vec3(0, 0, 1e-4));
  // Without a normal map a surface has no slope to shade, and takes the light in full.
  diffuse += LIGHT_COLOR.rgb * amount * (CHANNEL_2.a > 0. ? max(dot(normal, toLight), 0.) : 1.);
  float glint = max(dot(normal, normalize(toLight + vec3(0, 0, 1))), 0.);
  specular += LIGHT_SPECULAR.rgb * amount * gloss * pow(glint, 8. + 56. * gloss);
}

void composite() {
  COLOR.rgb = min(COLOR.rgb * diffuse + (specular + CHANNEL_1.rgb) * COLOR.a, COLOR.a);
}
