import type { Picture } from '../core/asset.js';
import { gameError } from '../core/error.js';
import * as GL from './gl.js';
import type { BatchPainter } from './painter.js';

/** Makes a texture and leaves it bound. Its filter is linear: shaders get sharp pixels by aiming at texel centres. */
export function createTexture(gl: WebGL2RenderingContext): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(GL.TEXTURE_2D, texture);
  gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.LINEAR);
  gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_S, GL.CLAMP_TO_EDGE);
  gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_T, GL.CLAMP_TO_EDGE);
  return texture;
}

/** Binds a picture to a texture unit. It is uploaded on first use, and gets its mipmaps when they are first wanted. */
export function bindPicture(painter: BatchPainter, picture: Picture, unit: number, wantsMipmaps?: unknown): void {
  const { resources } = painter.batch;
  painter.gl.activeTexture(GL.TEXTURE0 + unit);
  const texture = resources.get(picture, (gl) => {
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
  if (wantsMipmaps) {
    resources.get(texture, (gl) => {
      gl.bindTexture(GL.TEXTURE_2D, texture);
      gl.generateMipmap(GL.TEXTURE_2D);
      // Shaders name the level, and blend two themselves, since each has its own bounds inside a crop.
      gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.LINEAR_MIPMAP_NEAREST);
      return [texture];
    });
  }
  painter.gl.bindTexture(GL.TEXTURE_2D, texture);
}
