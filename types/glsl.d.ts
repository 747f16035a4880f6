/** The build imports a `.glsl` file as its text, with its `#include "./file.glsl"` lines filled in. */
declare module '*.glsl' {
  const source: string;
  export default source;
}
