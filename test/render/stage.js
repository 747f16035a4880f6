// A renderer on a real context, and ways to look at what it drew.
import { expect } from '@open-wc/testing';
import { RGBA } from '../../src/math/index.js';
import { createRenderer } from '../../src/render/renderer.js';
import { toFragment } from '../../src/scene/fragment.js';

export const COLORS = {
  '.': [0, 0, 0, 255],
  R: [255, 0, 0, 255],
  G: [0, 255, 0, 255],
  B: [0, 0, 255, 255],
  Y: [255, 255, 0, 255],
  C: [0, 255, 255, 255],
  M: [255, 0, 255, 255],
  W: [255, 255, 255, 255],
  _: [0, 0, 0, 0],
};

export const environment = {
  assets: { has: () => true, get: (asset) => asset.value },
  time: 0,
  measure: (_, f) => f(),
};

/** A picture from rows of the letters in `COLORS`, or from rows of straight `[r, g, b, a]`. */
export function picture(...rows) {
  const [width, height] = [rows[0].length, rows.length];
  const bytes = rows.flatMap((row) => [...row].flatMap((cell) => COLORS[cell] ?? cell));
  return { name: 'test.png', width, height, source: new ImageData(new Uint8ClampedArray(bytes), width, height) };
}

export function createContext(width = 128, height = 128) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('webgl2', { premultipliedAlpha: true, antialias: false, depth: false, stencil: false });
}

let sharedContext;

export function createStage(gl = (sharedContext ??= createContext())) {
  const renderer = createRenderer(gl);

  /** Draws a frame and reads it back. `ratio` is device pixels to a CSS pixel. */
  function draw(scene, { width = 8, height = width, magnification = 1, ratio = 1, ...rest } = {}) {
    const [pixelWidth, pixelHeight] = [Math.round(width * ratio), Math.round(height * ratio)];
    const view = { width, height, magnification, pixelWidth, pixelHeight };
    const warnings = [];
    const frame = { ...environment, view, clearColor: RGBA.Black, warn: (text) => warnings.push(text), ...rest };
    renderer.draw(toFragment(scene), frame);
    const bytes = new Uint8Array(pixelWidth * pixelHeight * 4);
    gl.readPixels(0, 0, pixelWidth, pixelHeight, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    if (!gl.isContextLost()) expect(gl.getError(), 'GL error').to.equal(0);
    const at = (x, y) => {
      const start = 4 * ((pixelHeight - 1 - y) * pixelWidth + x);
      return [...bytes.subarray(start, start + 4)];
    };
    const letters = new Map(Object.entries(COLORS).map(([letter, color]) => [String(color), letter]));
    const letter = (x, y) => letters.get(String(at(x, y))) ?? '?';
    const row = (y) => Array.from({ length: pixelWidth }, (_, x) => letter(x, y)).join('');
    return {
      at,
      letter,
      bytes,
      warnings,
      drawCalls: renderer.drawCalls,
      /** The picture as letters, with `?` for any other colour. */
      get rows() {
        return Array.from({ length: pixelHeight }, (_, y) => row(y));
      },
    };
  }
  return { gl, renderer, draw };
}

export function expectColor(actual, expected, tolerance = 2) {
  const close = expected.every((part, index) => Math.abs(part - actual[index]) <= tolerance);
  expect(close, `[${actual}] should be [${expected.map(Math.round)}]`).to.equal(true);
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.fail('Nothing was thrown.');
}
