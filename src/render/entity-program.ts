import fragmentGlsl from '../../shaders/entity.frag.glsl';
import vertexGlsl from '../../shaders/entity.vert.glsl';
import smoothGlsl from '../../shaders/smooth.glsl';
import { declareUniforms, useShader, type ParsedShader } from './custom-shader.js';
import type { BatchPainter } from './painter.js';
import type { Program } from './program.js';
import { sizeOf, type Uniform } from './uniforms.js';

/** How many vectors describe a quad: two, four more for a vertex function, and one for each uniform of a clone. */
export const recordSizeOf = ({ hooks }: ParsedShader, perClone: readonly Uniform[]): number =>
  (hooks.includes('vertex') ? 6 : 2) + perClone.length;

/** Uses an entity shader's program. `channels` has a bit for each channel that holds a picture. */
export function useEntityProgram(
  painter: BatchPainter,
  shader: ParsedShader,
  perClone: readonly Uniform[],
  channels: number,
  mipmaps: boolean,
): Program {
  return useShader(painter, shader, [channels, mipmaps, ...perClone.map(({ name }) => name)].join(), () => {
    const size = recordSizeOf(shader, perClone);
    const forClones = (write: (uniform: Uniform, field: number) => string) =>
      perClone.map((uniform, index) => write(uniform, size - perClone.length + index)).join('');
    // To the author, a clone's uniform reads like any other. It is a variable that is filled from the quad's record.
    const unpack = forClones(
      ({ name, type }, field) => `${name}=${type}(v_clone${field}.${'xyzw'.slice(0, sizeOf(type))});`,
    );
    const header =
      `#define GC_RECORD_SIZE ${size}\n#define GC_CHANNELS ${channels}\n` +
      (/TEXTURE_COORDS|ATLAS_OFFSET/.test(shader.code.vertex) ? '#define GC_MOVES_COORDS\n' : '');
    // After the engine's own code, so that the author's names cannot clash with its locals.
    const declarations = (direction: string) =>
      declareUniforms(shader.uniforms.filter((uniform) => !perClone.includes(uniform))) +
      forClones(({ name, type }, field) => `${type} ${name};flat ${direction} vec4 v_clone${field};`);
    const fetch = forClones((_, field) => `v_clone${field}=gc_record(${field});`);
    return {
      vertex: `${header}${vertexGlsl}\n${declarations('out')}void gc_readClone(){${fetch}${unpack}}`,
      fragment: `${header}${mipmaps ? `#define GC_MIPMAPS\n${smoothGlsl}\n` : ''}${fragmentGlsl}\n${declarations('in')}void gc_readClone(){${unpack}}`,
    };
  });
}
