import fragmentGlsl from '../../shaders/clones.frag.glsl';
import vertexGlsl from '../../shaders/clones.vert.glsl';
import smoothGlsl from '../../shaders/smooth.glsl';
import type { Graphic } from '../scene/graphic.js';
import { BitmapMaterial, piecesOf } from '../scene/material.js';
import { MAX_QUADS, createGeometry } from './batch.js';
import type { CloneData } from './clone-batch.js';
import { premultiplied } from './color.js';
import { createDataTexture, uploadData } from './data-texture.js';
import * as GL from './gl.js';
import type { BatchPainter } from './painter.js';
import { createProgram } from './program.js';
import { CROP_INSET, multiply } from './quad.js';
import { bindPicture } from './texture.js';

/** How many numbers each array holds for one clone. */
export const NUMBERS_EACH = { positions: 2, rotations: 1, scales: 2, crops: 4, colors: 4 } as const;

export type CloneArray = keyof typeof NUMBERS_EACH;

/** Fewer than this are cheaper as ordinary nodes, which share their neighbours' draw call. */
const FEWEST = 32;

const CELL = 4096;

/** Draws clones of a graphic with a plain bitmap straight from their arrays. Returns false for any other batch. */
export function paintBitmapClones(painter: BatchPainter, clones: CloneData): boolean {
  const { gl, batch, screen } = painter;
  const { count } = clones;
  const blank = clones.blank as Graphic;
  const material = 'withCrop' in blank && blank.data.material;
  if (!(material instanceof BitmapMaterial) || material.fillType || count < FEWEST || batch.recorder) return false;

  batch.flush();
  const { resources } = batch;
  const arrays = (Object.keys(NUMBERS_EACH) as CloneArray[]).filter((name) => clones[name]);
  const turned = clones.rotations || blank.rotation !== 0;
  const tint = premultiplied(multiply(multiply(painter.tint, blank.pose.tint), material.tint));
  const tinted = clones.colors || tint.some((part) => part !== 1);
  const { a, b, c, d, e, f } = painter.transform;
  const { scaleX, scaleY, refX, refY, flipX, flipY } = blank.pose;
  const leastScale = Math.min(Math.abs(scaleX), Math.abs(scaleY)) * Math.min(Math.hypot(a, b), Math.hypot(c, d));
  const shrunk = material.flags && (clones.scales || leastScale < 1);
  const options = [turned && 'turned', tinted && 'tinted', material.flags && 'smooth', shrunk && 'mipmaps'];
  const features = [...arrays, ...options].filter((name) => typeof name === 'string');
  const header = features.map((name) => `#define ${name.toUpperCase()}\n`).join('');
  const { uniform } = painter.useProgram(header, (context) =>
    createProgram(context, header + vertexGlsl, `${header}${shrunk ? smoothGlsl : ''}\n${fragmentGlsl}`),
  );

  const picture = painter.picture(material.source);
  bindPicture(painter, picture, 0, shrunk);
  arrays.forEach((name, index) => {
    gl.activeTexture(GL.TEXTURE0 + 1 + index);
    gl.bindTexture(GL.TEXTURE_2D, resources.get(name, createDataTexture));
    gl.uniform1i(uniform(`u_${name}`), 1 + index);
    uploadData(gl, clones[name]!, count, NUMBERS_EACH[name]);
  });

  const [{ crop }] = piecesOf(blank.data, picture, undefined);
  // Far from the origin, single precision needs the positions measured from a round place near the camera.
  const seen = painter.visible().center;
  const [originX, originY] = [seen.x - blank.x, seen.y - blank.y].map((far) => Math.round(far / CELL) * CELL || 0);
  const [x, y] = [originX + blank.x, originY + blank.y];
  gl.uniformMatrix3x2fv(uniform('u_transform'), false, [a, b, c, d, a * x + c * y + e, b * x + d * y + f]);
  gl.uniform4f(uniform('u_crop'), crop.x, crop.y, crop.width, crop.height);
  gl.uniform3f(uniform('u_place'), originX, originY, blank.rotation);
  gl.uniform4f(uniform('u_pose'), scaleX, scaleY, refX, refY);
  gl.uniform4f(uniform('u_box'), blank.data.width, blank.data.height, +flipX, +flipY);
  gl.uniform3f(uniform('u_screen'), screen.width, screen.height, turned || b || c ? CROP_INSET : 0);
  gl.uniform4fv(uniform('u_tint'), tint);

  // Only the indices are used, since the shader has no attributes.
  gl.bindVertexArray(resources.get(createGeometry, createGeometry).vertexArray);
  for (let first = 0; first < count; first += MAX_QUADS) {
    gl.uniform1i(uniform('u_first'), first);
    gl.drawElements(GL.TRIANGLES, 6 * Math.min(count - first, MAX_QUADS), GL.UNSIGNED_SHORT, 0);
    batch.drawCalls++;
  }
  return true;
}
