import commonGlsl from '../../shaders/common.glsl';
import { gameError } from '../core/error.js';
import type { BatchPainter } from './painter.js';
import { createProgram, type Program } from './program.js';
import { codeOf, expand, explainLog, numbered } from './shader-source.js';
import type { ShaderLibrary, SourceLine, ShaderStage } from './shader-source.js';
import { takeUniforms, typeOf, type Uniform, type UniformTypes } from './uniforms.js';

/** The parts of a blend shader. Each may be left out. */
export interface BlendShaderOptions<Types extends UniformTypes = UniformTypes> {
  /** Errors show it. */
  readonly name?: string;
  /** GLSL types by name. The engine declares them, and TypeScript checks the values that are given for them. */
  readonly uniforms?: Types;
  /** What `#include "name"` can find. */
  readonly libraries?: readonly ShaderLibrary[];
  /** Defines `vec4 vertex(vec4 position)`, whose result becomes `VERTEX`. */
  readonly vertex?: string;
  /** Defines `vec4 fragment(vec4 color)`, whose result becomes `COLOR`. Both are premultiplied. */
  readonly fragment?: string;
}

/** The parts of an entity shader. Each may be left out. */
export interface EntityShaderOptions<Types extends UniformTypes = UniformTypes> extends BlendShaderOptions<Types> {
  /** Defines `void prepare()`, which runs after `fragment`. */
  readonly prepare?: string;
  /** Defines `void light()`, which then runs once for each of the layer's lights. */
  readonly light?: string;
  /** Defines `void composite()`, which runs last. */
  readonly composite?: string;
}

/** GLSL that colours graphics and sprites, through `Material.Custom`. */
export interface EntityShader<Types extends UniformTypes = UniformTypes> extends EntityShaderOptions<Types> {
  readonly kind: 'entity';
}

/** GLSL that combines a layer with what is beneath it, through `Blend.Custom`. */
export interface BlendShader<Types extends UniformTypes = UniformTypes> extends BlendShaderOptions<Types> {
  readonly kind: 'blend';
}

/** Describes an entity shader. It is checked and compiled when first drawn, so its errors arrive as `game-error`. */
/* @__NO_SIDE_EFFECTS__ */
export const entity = <const Types extends UniformTypes = UniformTypes>(
  options: EntityShaderOptions<Types>,
): EntityShader<Types> => ({ ...options, kind: 'entity' });

/** Describes a blend shader, which sees the layer as `SRC` and what is beneath it as `DST`. */
/* @__NO_SIDE_EFFECTS__ */
export const blend = <const Types extends UniformTypes = UniformTypes>(
  options: BlendShaderOptions<Types>,
): BlendShader<Types> => ({ ...options, kind: 'blend' });

const SIGNATURES = {
  vertex: 'vec4 vertex(vec4 position)',
  fragment: 'vec4 fragment(vec4 color)',
  prepare: 'void prepare()',
  light: 'void light()',
  composite: 'void composite()',
};

type Hook = keyof typeof SIGNATURES;

/** An author's shader with its includes in place and its uniforms known. */
export interface ParsedShader {
  /** How messages begin. */
  readonly title: string;
  readonly lines: Readonly<Record<ShaderStage, readonly SourceLine[]>>;
  readonly code: Readonly<Record<ShaderStage, string>>;
  readonly hooks: readonly Hook[];
  /** Whether its fragment code asks where in its node it is. */
  readonly readsPlace: boolean;
  readonly uniforms: readonly Uniform[];
  /** The whole source of each variant in use, which is also the key of its program. */
  readonly variants: Map<string, string>;
}

const parsed = /* @__PURE__ */ new WeakMap<object, ParsedShader>();

export function parseShader(shader: EntityShader | BlendShader, kind: 'entity' | 'blend'): ParsedShader {
  const title = shader?.name ? `Shader "${shader.name}"` : 'A shader with no name';
  if (shader?.kind !== kind)
    throw gameError('shader', `${title} is of the wrong kind here. Make it with Shader.${kind}.`);
  const known = parsed.get(shader);
  if (known) return known;

  const { vertex, fragment, prepare, light, composite, libraries = [], uniforms: listed = {} } = shader as EntityShader;
  const lines = {
    vertex: expand(title, { vertex }, libraries),
    fragment: expand(title, { fragment, prepare, light, composite }, libraries),
  };
  const uniforms = takeUniforms(title, listed, [...lines.vertex, ...lines.fragment]);
  const code = { vertex: codeOf(lines.vertex), fragment: codeOf(lines.fragment) };
  const hooks = (Object.keys(SIGNATURES) as Hook[]).filter((hook) => {
    const signature = SIGNATURES[hook];
    const argument = signature.endsWith('()') ? '(void)?\\s*\\)' : '(\\w+\\s+)*vec4\\b';
    const pattern = new RegExp(`\\b${signature.slice(0, 4)}\\s+${hook}\\s*\\(\\s*${argument}`);
    if (pattern.test(code[hook === 'vertex' ? hook : 'fragment'])) return true;
    if (!(shader as EntityShader)[hook]) return false;
    throw gameError('shader', `${title}: its ${hook} source lacks its function. Define ${signature} { … }.`);
  });
  const readsPlace = /\b(UV|\w*TEXTURE_COORDS)\b/.test(code.fragment);
  const result = { title, lines, code, hooks, readsPlace, uniforms, variants: new Map() };
  parsed.set(shader, result);
  return result;
}

// Firefox clears every output at the top of `main`, so that must follow the outputs that an author declares.
const MAIN = 'void main(){gc_main();}';

export const declareUniforms = (uniforms: readonly Uniform[]): string =>
  uniforms.map((uniform) => `uniform ${typeOf(uniform)} ${uniform.name};`).join('');

/** Uses the program made of a shader inside `frames`, the engine's GLSL for each stage, and sets what all have. */
export function useShader(
  painter: BatchPainter,
  shader: ParsedShader,
  variant: string,
  frames: () => Record<ShaderStage, string>,
): Program {
  const { gl, viewport } = painter;
  const { title, lines, hooks, variants } = shader;
  if (!variants.has(variant)) {
    const defines = hooks.map((hook) => `#define GC_${hook.toUpperCase()}\n`).join('');
    const sourceOf = (stage: ShaderStage) =>
      `${defines}${commonGlsl}\n${frames()[stage]}${numbered(stage, lines[stage])}\n${MAIN}`;
    variants.set(variant, `${sourceOf('vertex')}\0${sourceOf('fragment')}`);
  }
  const sources = variants.get(variant)!;
  const program = painter.useProgram(sources, (context) => {
    const [vertex, fragment] = sources.split('\0');
    return createProgram(context, vertex, fragment, (log) => `${title} did not compile: ${explainLog(log, lines)}`);
  });
  gl.uniform1f(program.uniform('TIME'), painter.time);
  gl.uniform2f(program.uniform('VIEWPORT_SIZE'), viewport.width, viewport.height);
  return program;
}
