// What every custom shader can use. docs/shaders.md gives the meaning of each name in capitals.
const float PI = 3.141592653589793, PI_2 = PI / 2., PI_4 = PI / 4.;
const float TAU = 2. * PI, TAU_2 = PI, TAU_4 = PI_2, TAU_8 = PI_4;

uniform float TIME;
uniform vec2 VIEWPORT_SIZE;

vec2 SIZE, UV;
