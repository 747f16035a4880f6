import { createRenderer, type RenderFrame, type Renderer } from '../render/renderer.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import { onAbort } from './on-abort.js';
import { openSurface } from './surface.js';

/** A game's canvas and renderer. */
export interface Screen {
  draw(scene: SceneUpdateFragment, frame: RenderFrame): void;
  /** Gives a copy of the picture that `draw` makes, which must call this screen's own. */
  capture(draw: () => void): HTMLCanvasElement | undefined;
  /** Of the last picture. */
  readonly drawCalls: number;
}

/** Puts a canvas on the stage until the signal aborts. `onLoss` hears when its context goes and comes back. */
export function openScreen(stage: HTMLElement, signal: AbortSignal, onLoss: (lost: boolean) => void): Screen {
  const canvas = document.createElement('canvas');
  let renderer: Renderer | undefined;
  function dropRenderer() {
    renderer?.dispose();
    renderer = undefined;
  }
  // Before the surface's own handler, so that the renderer lets go of a context that is still alive.
  onAbort(signal, () => {
    dropRenderer();
    canvas.remove();
  });

  const { gl, show } = openSurface(canvas, signal);
  canvas.setAttribute('part', 'canvas');
  stage.prepend(canvas);

  // Between the loss of a context and its return, nothing may be made on it.
  let lost = gl.isContextLost();
  function onContextEvent(event: Event) {
    // Without this, the browser never gives the context back.
    event.preventDefault();
    dropRenderer();
    onLoss((lost = event.type === 'webglcontextlost'));
  }
  gl.canvas.addEventListener('webglcontextlost', onContextEvent, { signal });
  gl.canvas.addEventListener('webglcontextrestored', onContextEvent, { signal });
  if (lost) onLoss(true);

  let copy: HTMLCanvasElement | undefined;
  return {
    draw(scene, frame) {
      if (lost || gl.isContextLost()) return;
      const { pixelWidth: width, pixelHeight: height } = frame.view;
      show(width, height, () => {
        (renderer ??= createRenderer(gl)).draw(scene, frame);
        if (copy)
          Object.assign(copy, { width, height })
            .getContext('2d')!
            .drawImage(gl.canvas, 0, height - gl.canvas.height);
      });
    },
    capture(draw) {
      if (lost || gl.isContextLost()) return undefined;
      const made = (copy = document.createElement('canvas'));
      try {
        draw();
      } finally {
        copy = undefined;
      }
      return made;
    },
    get drawCalls() {
      return renderer?.drawCalls ?? 0;
    },
  };
}
