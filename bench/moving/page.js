// The half of the benchmark that runs in the browser. Two renderers take turns, and one draws without comparing.
import { CloneBatch, Graphic, Material, RGBA } from 'game-canvas';
import { createRenderer } from '../../dist/lib/src/render/renderer.js';
import { toFragment } from '../../dist/lib/src/scene/fragment.js';

const SIZE = 256;
const ROUNDS = 5;

const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
const view = { width: SIZE, height: SIZE, magnification: 1, pixelWidth: SIZE, pixelHeight: SIZE };
const frame = { view, time: 0, clearColor: RGBA.Black };
const dot = Graphic(1, 1, Material.Bitmap({ name: 'dot', width: 1, height: 1, source: new ImageData(1, 1) }));

/** For each round, the mean milliseconds of a frame without comparing, and with. */
export function measure({ count, frames, moving = count, clones }) {
  const positions = Float32Array.from({ length: 2 * count }, (_, i) => (i * 37) % SIZE);
  const blanks = Array(count).fill(dot);
  const present = () =>
    clones
      ? CloneBatch(dot, { positions })
      : blanks.map((blank, i) => blank.moveTo(positions[2 * i], positions[2 * i + 1]));
  const renderers = [createRenderer(gl), createRenderer(gl)];

  function round(length) {
    const spent = [0, 0];
    for (let index = 0; index < length; index++) {
      for (let i = 2 * (count - moving); i < positions.length; i++) positions[i] = (positions[i] + 1) % SIZE;
      for (const which of index % 2 ? [0, 1] : [1, 0]) {
        const start = performance.now();
        renderers[which].draw(toFragment(present()), frame, which === 0);
        spent[which] += performance.now() - start;
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      }
    }
    return spent.map((time) => time / length);
  }
  round(frames / 2);
  return Array.from({ length: ROUNDS }, () => round(frames));
}
