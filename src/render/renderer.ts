import { Rectangle } from '../math/rectangle.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import type { PlainLayer } from '../scene/layer.js';
import { Transform } from '../scene/transform.js';
import * as GL from './gl.js';
import { BatchPainter, OVER, type RenderFrame } from './painter.js';
import { WHITE } from './quad.js';

export type { RenderFrame };

/** Draws one game. Its context may be shared, so it assumes nothing of the state that it finds. */
export interface Renderer {
  /** Clears and draws the bottom-left `pixelWidth` × `pixelHeight` of the canvas, and leaves the rest alone. */
  draw(scene: SceneUpdateFragment, frame: RenderFrame): void;
  /** Frees every GL object that no other renderer uses. */
  dispose(): void;
  /** How many the latest frame took. */
  readonly drawCalls: number;
}

export function createRenderer(gl: WebGL2RenderingContext): Renderer {
  const painter = new BatchPainter(gl);
  const { batch } = painter;
  return {
    draw(scene, frame) {
      if (gl.isContextLost()) return;
      begin(painter, frame);
      for (const layer of scene.layers) drawLayer(painter, layer, frame);
      batch.flush();
      batch.resources.sweep();
    },
    dispose: () => batch.resources.sweep(0),
    get drawCalls() {
      return batch.drawCalls;
    },
  };
}

/** Sets all state afresh, since another game may have drawn last, or an error may have cut the last frame short. */
function begin(painter: BatchPainter, frame: RenderFrame): void {
  const { gl, batch } = painter;
  const { pixelWidth, pixelHeight } = frame.view;
  Object.assign(painter, frame);
  painter.tint = WHITE;
  painter.level = batch.drawCalls = 0;
  batch.reset((painter.effect = painter.clone = undefined));
  batch.projection = [2 / pixelWidth, 0, 0, -2 / pixelHeight, -1, 1];
  gl.bindFramebuffer(GL.FRAMEBUFFER, (painter.target = null));
  gl.viewport(0, 0, pixelWidth, pixelHeight);
  gl.enable(GL.BLEND);
  gl.enable(GL.SCISSOR_TEST);
  painter.setArea((painter.screen = Rectangle(0, 0, pixelWidth, pixelHeight)));
  painter.setBlendState(OVER);
  painter.clear(frame.clearColor);
}

export function drawLayer(painter: BatchPainter, layer: PlainLayer, { view, time }: RenderFrame): void {
  const { magnification = view.magnification } = layer.settings;
  const { width, height } = (painter.viewport = Rectangle(
    0,
    0,
    view.width / magnification,
    view.height / magnification,
  ));
  painter.lights = layer.lights;
  painter.time = layer.settings.time ?? time;
  painter.transforms[0] = painter.transform = new Transform(view.pixelWidth / width, 0, 0, view.pixelHeight / height);
  layer.paint(painter);
  // A run reads its layer's lights as it is drawn.
  if (painter.batch.effect) painter.batch.flush();
}
