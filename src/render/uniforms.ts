import { gameError } from '../core/error.js';
import type { RectangleLike } from '../math/rectangle.js';
import type { RGBA } from '../math/rgba.js';
import type { XY } from '../math/vector2.js';
import { premultiplied } from './color.js';
import type { Program } from './program.js';
import type { SourceLine } from './shader-source.js';
import type { Commands } from './tape.js';

/** What each type of uniform takes. A colour reaches a `vec4` premultiplied, and a matrix is listed by columns. */
interface Accepted {
  float: number;
  int: number;
  bool: boolean;
  vec2: XY | ArrayLike<number>;
  vec3: RGBA | (XY & { readonly z: number }) | ArrayLike<number>;
  vec4: RGBA | RectangleLike | ArrayLike<number>;
  ivec2: XY | ArrayLike<number>;
  ivec3: ArrayLike<number>;
  ivec4: ArrayLike<number>;
  mat2: ArrayLike<number>;
  mat3: ArrayLike<number>;
  mat4: ArrayLike<number>;
}

type ElementType = keyof Accepted;

/** A GLSL type, or an array of one such as `vec2[8]`. */
export type UniformType = ElementType | `${ElementType}[${number}]`;

/** The GLSL types of a shader's uniforms, by name. */
export type UniformTypes = Readonly<Record<string, UniformType>>;

type ValueOf<Type> = Type extends ElementType
  ? Accepted[Type]
  : Type extends `${infer Element extends ElementType}[${number}]`
    ? readonly Accepted[Element][] | ArrayLike<number>
    : never;

/** Values for uniforms by name, each of its declared type. */
export type UniformValues<Types extends UniformTypes = UniformTypes> = {
  readonly [Name in keyof Types]?: ValueOf<Types[Name]>;
};

export interface Uniform {
  readonly name: string;
  readonly type: ElementType;
  /** The length of an array, and otherwise 0. */
  readonly length: number;
}

const ELEMENT_TYPE = /^(float|int|bool|(i?vec|mat)[234])$/;
const DECLARATION = /\buniform\s+(?:(?:high|medium|low)p\s+)?([^;]*);/g;

/** How many numbers one value of a type holds. */
export const sizeOf = (type: ElementType): number => (Number(type.at(-1)) || 1) ** (type.startsWith('mat') ? 2 : 1);

export const typeOf = ({ type, length }: Uniform): string => (length ? `${type}[${length}]` : type);

/** Gathers the listed uniforms and those declared in GLSL. It takes the latter out, for the engine to declare. */
export function takeUniforms(title: string, listed: UniformTypes, lines: readonly SourceLine[]): Uniform[] {
  const found = new Map<string, Uniform>();

  function add(name: string, written: string): void {
    const [, type = '', length = 0] = /^(\w+)(?:\[(\d+)\])?$/.exec(written.replace(/\s/g, '')) ?? [];
    if (!ELEMENT_TYPE.test(type) || !/^[a-z_]\w*$/i.test(name)) {
      const advice = type.startsWith('sampler')
        ? 'Pass pictures as channels, and read SRC_CHANNEL.'
        : 'Use float, int, bool, a vec, an ivec or a mat, or an array of one with a number for its length.';
      throw gameError('shader', `${title}: the uniform "${name}" cannot be a ${written}. ${advice}`);
    }
    const uniform = { name, type: type as ElementType, length: Number(length) };
    const earlier = typeOf(found.get(name) ?? uniform);
    if (earlier !== typeOf(uniform)) {
      throw gameError('shader', `${title}: the uniform "${name}" is both a ${earlier} and a ${written}. Choose one.`);
    }
    found.set(name, uniform);
  }

  for (const [name, type] of Object.entries(listed)) add(name, type);
  for (const line of lines) {
    line.code = line.code.replace(DECLARATION, (_, declaration: string) => {
      const [, type, names] = /^(\w*\s*(?:\[.*?\])?)(.*)/.exec(declaration)!;
      for (const declarator of names.split(',')) {
        const [, name, suffix] = /^\s*(\w*)(.*)/.exec(declarator)!;
        add(name, type.trim() + suffix.trim());
      }
      return '';
    });
  }
  return [...found.values()];
}

/** The numbers in a value. What is not a number stays among them, to be refused. */
function numbersOf(value: unknown, type: ElementType): unknown[] {
  if (typeof value !== 'object' || !value) return [type === 'bool' && typeof value === 'boolean' ? +value : value];
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].flatMap((part) => numbersOf(part, type));
  const fields = value as Record<string, unknown>;
  if ('r' in value) return type === 'vec3' ? [fields.r, fields.g, fields.b] : premultiplied(value as RGBA);
  return ['x', 'y', 'z', 'width', 'height'].filter((name) => name in value).map((name) => fields[name]);
}

export type Upload = (gl: Commands, program: Program) => void;

export function refuseUnknown(title: string, uniforms: readonly Uniform[], names: readonly string[]): void {
  const known = uniforms.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const advice = known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Declare it in the shader.';
  throw gameError('shader', `${title} has no uniform named "${unknown}". ${advice}`);
}

/** Checks a value for each uniform, and returns what sets them. */
export function checkUniforms(title: string, uniforms: readonly Uniform[], values: object): Upload {
  const checked = uniforms.map((uniform) => {
    const { name, type, length } = uniform;
    const value = (values as Record<string, unknown>)[name];
    const numbers = numbersOf(value, type) as number[];
    const count = sizeOf(type) * (length || 1);
    const whole = /^[ib]/.test(type);
    const isValid = (part: unknown) => (whole ? Number.isInteger(part) : typeof part === 'number');
    if (numbers.length !== count || !numbers.every(isValid)) {
      const given = value === undefined ? 'has no value' : `was given ${JSON.stringify(value)?.slice(0, 80)}`;
      const wanted = type === 'bool' ? 'boolean' : whole ? 'whole number' : 'number';
      const advice = `Give it ${count > 1 ? `${count} ${wanted}s` : `a ${wanted}`}.`;
      throw gameError('shader', `${title}: the uniform "${name}" (${typeOf(uniform)}) ${given}. ${advice}`);
    }
    return { name, type, numbers, method: `uniform${sizeOf(type)}${whole ? 'i' : 'f'}v` as 'uniform1fv' };
  });
  return (gl, program) => {
    for (const { name, type, numbers, method } of checked) {
      const matrixMethod = `uniformMatrix${type[3]}fv` as 'uniformMatrix2fv';
      if (type.startsWith('mat')) gl[matrixMethod](program.uniform(name), false, numbers);
      else gl[method](program.uniform(name), numbers);
    }
  };
}
