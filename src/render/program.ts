import { gameError } from '../core/error.js';
import * as GL from './gl.js';

/** A program, which the driver may still be compiling. */
export interface Program {
  readonly handle: WebGLProgram;
  /** Waits until it is linked, and throws if that failed. */
  check(): void;
  /** Looks a uniform up, once. Before `check` there are none, since asking would wait. */
  uniform(name: string): WebGLUniformLocation | null;
}

/** Starts to compile and link. `explain` turns the driver's log into the error's message. */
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
  if (handle) gl.linkProgram(handle);

  let isLinked = false;
  function check() {
    if (isLinked || gl.isContextLost()) return;
    if (gl.getProgramParameter(handle, GL.LINK_STATUS) === false) {
      const log = shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') || gl.getProgramInfoLog(handle)!;
      throw gameError('shader', explain(log));
    }
    isLinked = true;
  }
  const locations: Record<string, WebGLUniformLocation | null> = {};
  const uniform = (name: string) =>
    !isLinked ? null : name in locations ? locations[name] : (locations[name] = gl.getUniformLocation(handle, name));
  const free = () => {
    // A program in use would outlive its deletion.
    gl.useProgram(null);
    gl.deleteProgram(handle);
    shaders.forEach((shader) => gl.deleteShader(shader));
  };
  return [{ handle, check, uniform }, free];
}
