import { Rectangle } from '../math/rectangle.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import type { PlainLayer } from '../scene/layer.js';
import { Transform } from '../scene/transform.js';
import { provokingVertex } from './batch.js';
import * as GL from './gl.js';
import { BatchPainter, OVER, type RenderFrame } from './painter.js';
import type { Program } from './program.js';
import { WHITE } from './quad.js';
import { IDLE_FRAMES } from './resources.js';
import { Tape, intercept } from './tape.js';

export type { RenderFrame };

/** Draws one game. Its context may be shared, so it assumes nothing of the state that it finds. */
export interface Renderer {
  /**
   * Clears and draws the bottom-left `pixelWidth` × `pixelHeight` of the canvas, and leaves the rest alone.
   * Unless `force` is true, which is the default, it draws nothing if the picture is that of the last call.
   * `beforeDrawing` runs only if it does draw, and the result says so too.
   */
  draw(scene: SceneUpdateFragment, frame: RenderFrame, force?: boolean, beforeDrawing?: () => void): boolean;
  /**
   * Paints a scene without drawing it, so that the browser compiles all its programs at once, off the page's thread.
   * Gives a function that says whether they are ready, or nothing in a browser that cannot.
   */
  rehearse(scene: SceneUpdateFragment, frame: RenderFrame): (() => boolean) | undefined;
  /** Says that the last picture is no longer on show. */
  forget(): void;
  /** Frees every GL object that no other renderer uses. */
  dispose(): void;
  /** How many the latest frame took. */
  readonly drawCalls: number;
}

export function createRenderer(gl: WebGL2RenderingContext): Renderer {
  const tape = new Tape(gl);
  const painter = new BatchPainter(gl, () => tape.catchUp());
  const { batch, programs } = painter;
  const convention = provokingVertex(gl);

  function paint(scene: SceneUpdateFragment, frame: RenderFrame) {
    begin(painter, frame);
    for (const layer of scene.layers) drawLayer(painter, layer, frame);
    batch.flush();
  }

  return {
    draw(scene, frame, force = true, beforeDrawing) {
      if (gl.isContextLost()) return false;
      let isDrawn = false;
      painter.compiling = undefined;
      painter.gl = tape.start(() => {
        isDrawn = true;
        beforeDrawing?.();
        convention?.provokingVertexWEBGL(GL.FIRST_VERTEX_CONVENTION);
      }, force);
      try {
        paint(scene, frame);
        tape.finish();
      } finally {
        // An older copy of the engine may share the context, and relies on the default.
        if (isDrawn) convention?.provokingVertexWEBGL(GL.LAST_VERTEX_CONVENTION);
      }
      batch.resources.sweep(IDLE_FRAMES);
      programs.sweep(Infinity);
      return isDrawn;
    },
    rehearse(scene, frame) {
      if (!gl.getExtension('KHR_parallel_shader_compile')) return undefined;
      const started: Program[] = (painter.compiling = []);
      painter.gl = intercept(() => {});
      paint(scene, frame);
      return () =>
        started.every(({ handle }) => gl.isContextLost() || gl.getProgramParameter(handle, GL.COMPLETION_STATUS));
    },
    forget: () => tape.discard(),
    dispose() {
      tape.discard();
      batch.resources.sweep(0);
      programs.sweep(0);
    },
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
