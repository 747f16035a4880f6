import { gameError } from '../core/error.js';
import type { Piece } from '../scene/material.js';
import { MAX_QUADS, MIPMAPS, type Call, type Run } from './batch.js';
import type { CustomOptions } from './custom-material.js';
import { parseShader, type EntityShader, type ParsedShader } from './custom-shader.js';
import { createDataTexture, uploadData } from './data-texture.js';
import { recordSizeOf, useEntityProgram } from './entity-program.js';
import * as GL from './gl.js';
import type { BatchPainter } from './painter.js';
import type { Program } from './program.js';
import type { Maker } from './resources.js';
import { seenLights } from './seen-lights.js';
import { bindPicture } from './texture.js';
import { checkUniforms, refuseUnknown, sizeOf, typeOf, type Uniform, type Upload } from './uniforms.js';

const SAMPLERS = ['SRC_CHANNEL', 'SRC_CHANNEL_1', 'SRC_CHANNEL_2', 'SRC_CHANNEL_3'];
const RECORDS_UNIT = 4;
const MIPMAPPED_UNITS = [5, 6, 7, 8];
const MAX_CLONE_UNIFORMS = 8;

const BLANK = /* @__PURE__ */ (() => ({
  name: 'blank',
  width: 1,
  height: 1,
  get source() {
    return new ImageData(1, 1);
  },
}))();

/** Quads that follow one another with one custom material. Beside each it keeps a record for the shader. */
export class EntityRun implements Run {
  readonly glsl = '';
  readonly hasVertex: boolean;
  readonly seesWholeQuad: boolean;
  isStatic = false;
  readonly #records: number[] = [];
  #prepared: { perClone: Uniform[]; upload: Upload } | undefined;

  private constructor(
    private readonly shader: ParsedShader,
    private readonly options: CustomOptions,
    private readonly clone: BatchPainter['clone'],
  ) {
    this.hasVertex = shader.hooks.includes('vertex');
    this.seesWholeQuad = this.hasVertex || shader.readsPlace;
  }

  /** The run that the batch is gathering, if the next quad can join it, and otherwise a new one. */
  static continuing({ batch, clone }: BatchPainter, shader: EntityShader, options: CustomOptions): EntityRun {
    const run = batch.effect;
    const fits = run instanceof EntityRun && run.options === options && run.clone === clone && batch.count < MAX_QUADS;
    const parsed = parseShader(shader, 'entity');
    return fits && run.shader === parsed ? run : new EntityRun(parsed, options, clone);
  }

  /** Describes the quad that the painter has just added, in the order that entity.vert.glsl reads. */
  record(painter: BatchPainter, { x, y, width, height, crop }: Piece): void {
    const { node, clone } = painter;
    const records = this.#records;
    records.push(width, height, node.rotation, clone?.index ?? painter.batch.count - 1);
    records.push(crop.x, crop.y, crop.width, crop.height);
    if (this.hasVertex) {
      const { a, b, c, d } = painter.transforms[painter.level - 1];
      const { scaleX, scaleY, refX, refY, flipX, flipY } = node.pose;
      const { center } = node.localBounds(painter);
      records.push(a, b, c, d, node.x, node.y, scaleX, scaleY, refX, refY, flipX ? -1 : 1, flipY ? -1 : 1);
      records.push(x + width / 2, y + height / 2, center.x, center.y);
    }
    for (const { name, type } of this.#prepare().perClone) {
      const size = sizeOf(type);
      for (let i = 0; i < 4; i++) records.push(i < size ? clone!.uniforms[name][clone!.index * size + i] : 0);
    }
  }

  drawWith(painter: BatchPainter, { count, features }: Call, draw: (program: Program) => void): void {
    const { gl, batch } = painter;
    const { perClone, upload } = this.#prepare();
    const pictures = SAMPLERS.map((_, unit) => this.options.channels?.[unit]).map((one) => one && painter.picture(one));
    const present = pictures.reduce((bits, picture, unit) => (picture ? bits | (1 << unit) : bits), 0);
    const mipmaps = present > 0 && (features & MIPMAPS) > 0;
    const program = useEntityProgram(painter, this.shader, perClone, present, mipmaps);
    const { width, height } = pictures.find(Boolean) ?? BLANK;
    gl.uniform2f(program.uniform('ATLAS_SIZE'), width, height);
    upload(gl, program);
    setLights(painter, program);

    SAMPLERS.forEach((name, unit) => {
      bindPicture(painter, pictures[unit] ?? BLANK, unit);
      gl.uniform1i(program.uniform(name), unit);
      if (mipmaps) bindPicture(painter, pictures[unit] ?? BLANK, MIPMAPPED_UNITS[unit], true);
    });
    gl.uniform1iv(program.uniform('u_mipmapped'), MIPMAPPED_UNITS);
    this.#bindRecords(painter, count * recordSizeOf(this.shader, perClone));
    gl.uniform1i(program.uniform('u_records'), RECORDS_UNIT);

    const make = this.options.smooth ? createSmoothSampler : createSharpSampler;
    const sampler = batch.resources.get(make, make);
    SAMPLERS.forEach((_, unit) => gl.bindSampler(unit, sampler));
    draw(program);
    SAMPLERS.forEach((_, unit) => gl.bindSampler(unit, null));
  }

  #bindRecords({ gl, batch }: BatchPainter, vectors: number): void {
    gl.activeTexture(GL.TEXTURE0 + RECORDS_UNIT);
    const texture = batch.resources.get(this.isStatic ? this : EntityRun, (context) => {
      const made = createDataTexture(context);
      if (this.isStatic) uploadData(context, this.#records, vectors, 4);
      return made;
    });
    gl.bindTexture(GL.TEXTURE_2D, texture);
    if (!this.isStatic) uploadData(gl, this.#records, vectors, 4);
  }

  #prepare() {
    if (this.#prepared) return this.#prepared;
    const { title, uniforms } = this.shader;
    const values = this.options.uniforms ?? {};
    const arrays = this.clone?.uniforms ?? {};
    refuseUnknown(title, uniforms, Object.keys({ ...values, ...arrays }));
    const perClone = uniforms.filter(({ name }) => name in arrays);
    perClone.forEach((uniform, index) => checkPerClone(title, uniform, index, arrays[uniform.name], this.clone!.count));
    const shared = uniforms.filter((uniform) => !perClone.includes(uniform));
    return (this.#prepared = { perClone, upload: checkUniforms(title, shared, values) });
  }
}

function checkPerClone(title: string, uniform: Uniform, index: number, values: ArrayLike<number>, clones: number) {
  const needed = sizeOf(uniform.type) * clones;
  const problem =
    uniform.length || uniform.type.startsWith('mat')
      ? `is a ${typeOf(uniform)}, which cannot differ between clones. Use a number or a vector.`
      : index >= MAX_CLONE_UNIFORMS
        ? `is one too many. At most ${MAX_CLONE_UNIFORMS} can differ between clones.`
        : !(values.length >= needed) && `has ${values.length} numbers for ${clones} clones. Give it ${needed}.`;
  if (problem) throw gameError('shader', `${title}: the uniform "${uniform.name}" ${problem}`);
}

function createSampler(gl: WebGL2RenderingContext, filter: number): [WebGLSampler, () => void] {
  const sampler = gl.createSampler();
  for (const name of [GL.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) gl.samplerParameteri(sampler, name, filter);
  for (const wrap of [GL.TEXTURE_WRAP_S, GL.TEXTURE_WRAP_T]) gl.samplerParameteri(sampler, wrap, GL.CLAMP_TO_EDGE);
  return [sampler, () => gl.deleteSampler(sampler)];
}

const createSharpSampler: Maker<WebGLSampler> = (gl) => createSampler(gl, GL.NEAREST);
const createSmoothSampler: Maker<WebGLSampler> = (gl) => createSampler(gl, GL.LINEAR);

/** Gives a program the layer's lights, to compare with `SCREEN_COORDS`. */
function setLights(painter: BatchPainter, program: Program): void {
  const { gl } = painter;
  const { seen, zoom } = seenLights(painter);
  gl.uniform1f(program.uniform('CAMERA_ZOOM'), zoom);
  gl.uniform1i(program.uniform('LIGHT_COUNT'), seen.length);
  if (seen.length > 0) gl.uniform4fv(program.uniform('u_lights'), seen.flat());
}
