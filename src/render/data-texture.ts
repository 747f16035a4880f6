import * as GL from './gl.js';
import type { Commands } from './tape.js';
import { createTexture } from './texture.js';

/** The width of a data texture. The shaders that read one assume it. */
const ROW = 2048;

/** Makes a texture for numbers that a vertex shader fetches by index. */
export function createDataTexture(gl: WebGL2RenderingContext): [WebGLTexture, () => void] {
  const texture = createTexture(gl);
  // A float texture with a linear filter reads as zero, even by texelFetch.
  gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.NEAREST);
  gl.texParameteri(GL.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, GL.NEAREST);
  return [texture, () => gl.deleteTexture(texture)];
}

/** Fills the bound data texture with `count` entries of `each` numbers. A Float32Array is not copied on the way. */
export function uploadData(gl: Commands, numbers: ArrayLike<number>, count: number, each: number): void {
  const data = numbers instanceof Float32Array ? numbers : new Float32Array(numbers);
  const [storage, format] = each === 1 ? [GL.R32F, GL.RED] : each === 2 ? [GL.RG32F, GL.RG] : [GL.RGBA32F, GL.RGBA];
  const rest = count % ROW;
  const rows = (count - rest) / ROW;
  gl.pixelStorei(GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  gl.texImage2D(GL.TEXTURE_2D, 0, storage, Math.min(count, ROW), Math.ceil(count / ROW), 0, format, GL.FLOAT, null);
  const split = rows * ROW * each;
  if (rows > 0) gl.texSubImage2D(GL.TEXTURE_2D, 0, 0, 0, ROW, rows, format, GL.FLOAT, data.subarray(0, split));
  if (rest > 0)
    gl.texSubImage2D(GL.TEXTURE_2D, 0, 0, rows, rest, 1, format, GL.FLOAT, data.subarray(split, count * each));
}
