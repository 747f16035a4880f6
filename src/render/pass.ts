// Drawing off screen, and bringing the result back through a blend shader.
import fragmentGlsl from '../../shaders/blend.frag.glsl';
import vertexGlsl from '../../shaders/blend.vert.glsl';
import type { RGBA } from '../math/rgba.js';
import { declareUniforms, parseShader, useShader, type BlendShader } from './custom-shader.js';
import * as GL from './gl.js';
import type { BatchPainter, BlendState } from './painter.js';
import { createTexture } from './texture.js';
import { checkUniforms, refuseUnknown } from './uniforms.js';

/** A texture of the screen's size that can be drawn to. */
export interface Target {
  readonly texture: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
}

/** The key of the target that each painter last used for each purpose. */
const targetKeys = /* @__PURE__ */ new WeakMap<BatchPainter, Record<string, string>>();

/** Games of one size share their targets. One that is being resized lets go of each old size at once. */
function targetFor(painter: BatchPainter, purpose: string): Target {
  const { batch } = painter;
  const { width, height } = painter.screen;
  const key = `${purpose} ${width}×${height}`;
  const keys = targetKeys.get(painter) ?? {};
  if (keys[purpose] !== key) batch.resources.release(keys[purpose]);
  keys[purpose] = key;
  targetKeys.set(painter, keys);
  return batch.resources.get(key, (gl) => {
    const texture = createTexture(gl);
    const framebuffer = gl.createFramebuffer();
    gl.texStorage2D(GL.TEXTURE_2D, 1, gl.RGBA8, width, height);
    gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(GL.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, GL.TEXTURE_2D, texture, 0);
    const free = () => {
      gl.deleteFramebuffer(framebuffer);
      gl.deleteTexture(texture);
    };
    return [{ texture, framebuffer }, free];
  });
}

export function withBlendState(painter: BatchPainter, state: BlendState, paint: () => void): void {
  const outer = painter.blendState;
  painter.setBlendState(state);
  paint();
  painter.setBlendState(outer);
}

function unclipped({ gl }: BatchPainter, action: () => void): void {
  gl.disable(GL.SCISSOR_TEST);
  action();
  gl.enable(GL.SCISSOR_TEST);
}

/** Draws into a cleared target. Each level of nesting has its own for each `role`. */
export function drawOffscreen(painter: BatchPainter, role: string, clearColor: RGBA, paint: () => void): Target {
  const { gl, batch, target: outer } = painter;
  batch.flush();
  const target = targetFor(painter, role + painter.level);
  gl.bindFramebuffer(GL.FRAMEBUFFER, (painter.target = target.framebuffer));
  unclipped(painter, () => painter.clear(clearColor));
  paint();
  batch.flush();
  gl.bindFramebuffer(GL.FRAMEBUFFER, (painter.target = outer));
  return target;
}

/** An upright copy has its top row first, which is how `UV` runs. */
function copy(painter: BatchPainter, purpose: string, from: WebGLFramebuffer | null, upright = true): Target {
  const { gl } = painter;
  const { width, height } = painter.screen;
  const made = targetFor(painter, purpose);
  const [first, last] = upright ? [height, 0] : [0, height];
  gl.bindFramebuffer(GL.READ_FRAMEBUFFER, from);
  gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, made.framebuffer);
  unclipped(painter, () =>
    gl.blitFramebuffer(0, 0, width, height, 0, first, width, last, GL.COLOR_BUFFER_BIT, GL.NEAREST),
  );
  gl.bindFramebuffer(GL.FRAMEBUFFER, painter.target);
  return made;
}

/** A copy of what has been drawn so far. */
export function copyOfTarget(painter: BatchPainter, purpose: string): Target {
  painter.batch.flush();
  return copy(painter, purpose, painter.target, false);
}

/** Draws a target over the screen through a blend shader. The channels are copied only for a shader that names them. */
export function composite(painter: BatchPainter, drawn: Target, blendShader: BlendShader, values: object = {}): void {
  const { gl, batch } = painter;
  const shader = parseShader(blendShader, 'blend');
  const { title, uniforms, code } = shader;
  refuseUnknown(title, uniforms, Object.keys(values));
  const upload = checkUniforms(title, uniforms, values);
  const readsDestination = /\bDST(_CHANNEL)?\b/.test(code.fragment);
  const inputs = {
    u_drawn: drawn,
    SRC_CHANNEL: /\bSRC_CHANNEL\b/.test(code.fragment) ? copy(painter, 'source', drawn.framebuffer) : drawn,
    DST_CHANNEL: readsDestination ? copy(painter, 'destination', painter.target) : drawn,
  };
  const program = useShader(painter, shader, '', () => ({
    vertex: `${vertexGlsl}\n${declareUniforms(uniforms)}`,
    fragment: `${readsDestination ? '#define GC_READS_DST\n' : ''}${fragmentGlsl}\n${declareUniforms(uniforms)}`,
  }));
  upload(gl, program);
  Object.entries(inputs).forEach(([name, { texture }], unit) => {
    gl.activeTexture(GL.TEXTURE0 + unit);
    gl.bindTexture(GL.TEXTURE_2D, texture);
    gl.uniform1i(program.uniform(name), unit);
  });
  gl.bindVertexArray(null);
  gl.drawArrays(GL.TRIANGLE_STRIP, 0, 4);
  batch.drawCalls++;
}
