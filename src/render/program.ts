import { gameError } from '../core/error.js';
import * as GL from './gl.js';

/** A linked program, with its uniforms looked up once each. */
export interface Program {
  readonly handle: WebGLProgram;
  uniform(name: string): WebGLUniformLocation | null;
}

/** Compiles and links. `explain` turns the driver's log into the error's message. */
export function createProgram(
  gl: WebGL2RenderingContext,
  vertex: string,
  fragment: string,
  explain = (log: string) => `A shader did not compile: ${log}`,
): [Program, () => void] {
  const handle = gl.createProgram();
  const shaders = [vertex, fragment].map((source, stage) => {
    const shader = gl.createShader(stage ? GL.FRAGMENT_SHADER : GL.VERTEX_SHADER)!;
    // A context can be lost at any moment, and then makes no shaders.
    if (shader) {
      gl.shaderSource(shader, `#version 300 es\nprecision highp float;precision highp int;\n${source}`);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
    }
    return shader;
  });
  const free = () => {
    // A program in use would outlive its deletion.
    gl.useProgram(null);
    gl.deleteProgram(handle);
    shaders.forEach((shader) => gl.deleteShader(shader));
  };
  if (handle) gl.linkProgram(handle);
  if (!gl.isContextLost() && gl.getProgramParameter(handle, GL.LINK_STATUS) === false) {
    const log = shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') || gl.getProgramInfoLog(handle)!;
    free();
    throw gameError('shader', explain(log));
  }
  const locations: Record<string, WebGLUniformLocation | null> = {};
  const uniform = (name: string) =>
    name in locations ? locations[name] : (locations[name] = handle && gl.getUniformLocation(handle, name));
  return [{ handle, uniform }, free];
}
