import { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import type { Layer } from '../scene/layer.js';
import { drawBlended } from '../scene/painter.js';
import { Transform } from '../scene/transform.js';
import * as GL from './gl.js';
import { BatchPainter, OVER, type RenderFrame } from './painter.js';

export type { RenderFrame };

export const MAX_LIGHTS = 8;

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
      for (const layer of scene.layers) drawLayer(painter, layer);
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
  painter.frame = frame;
  painter.assets = frame.assets;
  painter.time = frame.time;
  painter.tint = RGBA.White;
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

function drawLayer(painter: BatchPainter, { nodes, lights, settings }: Layer): void {
  const { view } = painter.frame;
  const { key, magnification = view.magnification, camera, visible = true, clip, blend } = settings;
  if (!visible) return;
  if (lights.length > MAX_LIGHTS) {
    painter.warn(
      `${key ? `Layer "${key}"` : 'A layer'} has over ${MAX_LIGHTS} lights. The rest do not shine: remove them.`,
    );
  }
  const viewport = (painter.viewport = Rectangle(0, 0, view.width / magnification, view.height / magnification));
  const scaleX = (view.pixelWidth * magnification) / view.width;
  const scaleY = (view.pixelHeight * magnification) / view.height;
  painter.lights = lights;
  painter.transform = new Transform(scaleX, 0, 0, scaleY);
  painter.clip(clip, () => {
    painter.transforms[0] = painter.transform = camera?.transform(viewport, scaleX, scaleY) ?? painter.transform;
    drawBlended(painter, nodes, blend);
    // A run reads its layer's lights as it is drawn.
    if (painter.batch.effect) painter.batch.flush();
  });
}
