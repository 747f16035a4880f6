import fragmentShader from '../../shaders/batch.frag.glsl';
import vertexShader from '../../shaders/batch.vert.glsl';
import readGlsl from '../../shaders/read.glsl';
import smoothGlsl from '../../shaders/smooth.glsl';
import type { Picture } from '../core/asset.js';
import type { Effect, PictureSource } from '../scene/painter.js';
import * as GL from './gl.js';
import type { BatchPainter } from './painter.js';
import { createProgram, type Program } from './program.js';
import { QUAD_WORDS, VERTEX_WORDS } from './quad.js';
import type { Resources } from './resources.js';
import { bindPicture } from './texture.js';

/** Four more numbers a vertex, in a buffer of their own so that plain sprites need not upload them. */
export const EXTRA_WORDS = 16;
/** Few enough that a full batch is still in the processor's cache when it is uploaded. */
export const MAX_QUADS = 4096;
const MAX_PICTURES = 8;
/** So many quads are worth a draw call of their own, to spare them a dearer shader. */
const MANY_QUADS = 64;
/**
 * A triangle takes its flat values from one vertex, and for both triangles that is corner 3: last in this order, and
 * first in the other. The first four differ, which suits a software rasteriser that shades four vertices at a time.
 */
const CORNERS = [0, 1, 3, 2, 0, 3];
const CORNERS_FOR_FIRST = [3, 0, 1, 3, 2, 0];

// The kinds of quad that have no texture.
export const FLAT = -1;
export const ROUNDED = -2;

// What a draw call may need of the shader. All read the extra numbers.
export const ROUNDED_BOXES = 1;
export const REPEATING = 2;
export const SMOOTHING = 4;
export const MIPMAPS = 8;

const NO_EFFECT = 'vec4 shade(vec4 texel,vec4 tint){return texel*tint;}';

/** What one draw call draws. */
export interface Call {
  readonly count: number;
  readonly features: number;
  readonly pictures: readonly Picture[];
  readonly effect: Run | undefined;
}

/** An effect, or a stand-in for one that draws its quads with a program of its own. */
export interface Run extends Effect {
  /** Set once its quads are recorded for good, so that what it keeps beside them is uploaded once too. */
  isStatic?: boolean;
  /** Whether its shader may move a quad's corners. */
  readonly hasVertex?: boolean;
  /** Whether its shader knows where in a quad it is, so that the quad must not be cut. */
  readonly seesWholeQuad?: boolean;
  /** Sets up the program, calls `draw` with it, and tidies up. */
  drawWith?(painter: BatchPainter, call: Call, draw: (program: Program) => void): void;
}

export interface Geometry {
  readonly vertexArray: WebGLVertexArrayObject;
  /** The vertices, their extra numbers and the indices. */
  readonly buffers: readonly WebGLBuffer[];
}

/** Where this is offered, the GPU takes flat values from a triangle's first vertex, and emulating the last is slow. */
export const provokingVertex = (gl: WebGL2RenderingContext) =>
  gl.getExtension('WEBGL_provoking_vertex') as { provokingVertexWEBGL(convention: number): void } | null;

/** Makes a program whose fragment shader is read.glsl and then `main`. */
export function createBatchProgram(gl: WebGL2RenderingContext, features: number, defines: string, main: string) {
  const level = features & MIPMAPS ? 'gc_level(v_texel)' : '0.';
  const header = `#define FEATURES ${features}\n#define LEVEL ${level}\n${defines}`;
  const fragment = [header, features & MIPMAPS ? smoothGlsl : '', readGlsl, main].join('\n');
  return createProgram(gl, header + vertexShader, fragment);
}

/** Makes the buffers for up to `quads` quads. */
export function createGeometry(gl: WebGL2RenderingContext, quads = MAX_QUADS): [Geometry, () => void] {
  const vertexArray = gl.createVertexArray();
  const buffers = [0, 1, 2].map(() => gl.createBuffer());
  const corners = provokingVertex(gl) ? CORNERS_FOR_FIRST : CORNERS;
  const indices = new Uint16Array(quads * 6).map((_, i) => 4 * Math.floor(i / 6) + corners[i % 6]);
  const attribute = (location: number, size: number, type: number, stride: number, offset: number) => {
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, type, type !== GL.FLOAT, stride, offset);
  };
  gl.bindVertexArray(vertexArray);
  gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, buffers[2]);
  gl.bufferData(GL.ELEMENT_ARRAY_BUFFER, indices, GL.STATIC_DRAW);
  gl.bindBuffer(GL.ARRAY_BUFFER, buffers[0]);
  attribute(0, 4, GL.FLOAT, 4 * VERTEX_WORDS, 0);
  attribute(1, 4, GL.UNSIGNED_BYTE, 4 * VERTEX_WORDS, 16);
  attribute(2, 1, GL.FLOAT, 4 * VERTEX_WORDS, 20);
  gl.bindBuffer(GL.ARRAY_BUFFER, buffers[1]);
  attribute(3, 4, GL.FLOAT, 0, 0);
  const free = () => {
    gl.deleteVertexArray(vertexArray);
    buffers.forEach((buffer) => gl.deleteBuffer(buffer));
  };
  return [{ vertexArray, buffers }, free];
}

/** Gathers quads until one needs a ninth picture or another effect, and draws them in one call. */
export class Batch implements Call {
  readonly resources: Resources;
  floats = new Float32Array(0);
  /** The same memory as `floats`, for the tints. */
  words = new Int32Array(0);
  extras = new Float32Array(0);
  count = 0;
  features = 0;
  pictures: Picture[] = [];
  effect: Run | undefined;
  /** From device pixels to clip space, as a 3×2 matrix. */
  projection!: number[];
  drawCalls = 0;
  /** Takes each call in place of the screen. */
  recorder: (() => void) | undefined;
  sources: PictureSource[] = [];

  constructor(
    private readonly painter: BatchPainter,
    resources: Resources,
  ) {
    this.resources = resources;
  }

  /** Adds a quad for the caller to write, and returns the slot of its picture. */
  add(source: PictureSource | undefined, effect: Effect | undefined): number {
    if (effect !== this.effect || this.count === MAX_QUADS) this.flush(effect);
    let slot = FLAT;
    if (source) {
      const sources = this.sources;
      for (slot = 0; slot < sources.length && sources[slot] !== source;) slot++;
      if (slot === sources.length) slot = this.#addPicture(source);
    }
    if (++this.count * QUAD_WORDS > this.floats.length) this.#grow();
    return slot;
  }

  /** Says what the next quad needs of the shader. A software rasteriser would run that for every quad of the call. */
  expect(features: number): void {
    if (features & ~this.features && this.count >= MANY_QUADS) this.flush(this.effect);
  }

  /** Gives the latest quad its extra numbers. */
  extend(feature: number, x: number, y: number, z: number, w: number): void {
    const { extras } = this;
    this.features |= feature;
    for (let end = this.count * EXTRA_WORDS, at = end - EXTRA_WORDS; at < end; at += 4) {
      extras[at] = x;
      extras[at + 1] = y;
      extras[at + 2] = z;
      extras[at + 3] = w;
    }
  }

  /** Draws what has gathered, and starts afresh with an effect. */
  flush(next?: Run): void {
    if (this.count > 0) {
      if (this.effect?.wantsMipmaps) this.features |= MIPMAPS;
      if (this.recorder) this.recorder();
      else this.draw(this.upload(this.resources.get(createGeometry, createGeometry)), this);
    }
    this.reset(next);
  }

  reset(next?: Run): void {
    // Left there, these would make the next picture seem to differ.
    if (this.features) this.extras.fill(0, 0, this.count * EXTRA_WORDS);
    this.count = this.features = 0;
    this.pictures = [];
    this.sources = [];
    this.effect = next;
  }

  upload(geometry: Geometry, usage = GL.STREAM_DRAW): Geometry {
    const { count } = this;
    const { gl } = this.painter;
    gl.bindBuffer(GL.ARRAY_BUFFER, geometry.buffers[0]);
    gl.bufferData(GL.ARRAY_BUFFER, this.floats.subarray(0, count * QUAD_WORDS), usage);
    if (this.features) {
      gl.bindBuffer(GL.ARRAY_BUFFER, geometry.buffers[1]);
      gl.bufferData(GL.ARRAY_BUFFER, this.extras.subarray(0, count * EXTRA_WORDS), usage);
    }
    return geometry;
  }

  draw({ vertexArray }: Geometry, call: Call, projection = this.projection, tint = [1, 1, 1, 1]): void {
    const { gl } = this.painter;
    const drawWith = (program: Program) => {
      gl.uniformMatrix3x2fv(program.uniform('u_projection'), false, projection);
      gl.uniform4fv(program.uniform('u_tint'), tint);
      gl.bindVertexArray(vertexArray);
      gl.drawElements(GL.TRIANGLES, call.count * 6, GL.UNSIGNED_SHORT, 0);
      this.drawCalls++;
    };
    if (call.effect?.drawWith) call.effect.drawWith(this.painter, call, drawWith);
    else drawWith(this.#useProgram(call));
  }

  #useProgram({ features, pictures, effect }: Call): Program {
    const { painter } = this;
    const { gl } = painter;
    // Rounding up to 0, 1, 2, 4 or 8 textures keeps the variants few.
    const slots = [0, 1, 2, 3, 4, 5, 6, 7].slice(0, 2 ** Math.ceil(Math.log2(pictures.length)));
    const glsl = effect?.glsl ?? NO_EFFECT;
    const program = painter.useProgram(features + ' ' + slots.length + glsl, (context) => {
      const pick = slots.map((slot) => `if(slot==${slot})texel=read(u_pictures[${slot}],at,vec2(1),level);`).join('');
      return createBatchProgram(context, features, `#define PICK ${pick}\n`, `${fragmentShader}\n${glsl}`);
    });
    if (slots.length > 1) gl.uniform1iv(program.uniform('u_pictures'), slots);
    if (effect?.values) gl.uniform4fv(program.uniform('VALUES'), effect.values);
    // A spare unit must not keep an older texture, which might be the one that is being drawn to.
    for (const slot of slots) bindPicture(painter, pictures[slot] ?? pictures[0], slot, features & MIPMAPS);
    return program;
  }

  #addPicture(source: PictureSource): number {
    if (this.pictures.length === MAX_PICTURES) this.flush(this.effect);
    this.pictures.push(this.painter.picture(source));
    return this.sources.push(source) - 1;
  }

  #grow(): void {
    const { words, extras } = this;
    const quads = Math.min(this.count * 4, MAX_QUADS);
    (this.words = new Int32Array(quads * QUAD_WORDS)).set(words);
    (this.extras = new Float32Array(quads * EXTRA_WORDS)).set(extras);
    this.floats = new Float32Array(this.words.buffer);
  }
}
