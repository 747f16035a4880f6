import type { Picture } from '../core/asset.js';
import { gameError } from '../core/error.js';
import * as GL from './gl.js';
import type { Resources } from './resources.js';

/** Makes a texture and leaves it bound. Its filter is linear: shaders get sharp pixels by aiming at texel centres. */
export function createTexture(gl: WebGL2RenderingContext): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(GL.TEXTURE_2D, texture);
  gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.LINEAR);
  gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_S, GL.CLAMP_TO_EDGE);
  gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_T, GL.CLAMP_TO_EDGE);
  return texture;
}

/** Binds a picture to a texture unit, and uploads it if this is its first use. */
export function bindPicture(gl: WebGL2RenderingContext, resources: Resources, picture: Picture, unit: number): void {
  gl.activeTexture(GL.TEXTURE0 + unit);
  const texture = resources.get(picture, () => {
    const { name, width, height, source } = picture;
    const limit = gl.getParameter(GL.MAX_TEXTURE_SIZE);
    // A lost context has no limit to give.
    if (limit && Math.max(width, height) > limit) {
      throw gameError(
        'render-limit',
        `The image ${name} is ${width}×${height}, and this device allows ${limit} a side. Split it or scale it down.`,
      );
    }
    const made = createTexture(gl);
    gl.pixelStorei(GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, height, 0, GL.RGBA, GL.UNSIGNED_BYTE, source as TexImageSource);
    return [made, () => gl.deleteTexture(made)];
  });
  gl.bindTexture(GL.TEXTURE_2D, texture);
}
