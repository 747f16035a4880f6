import type { View } from '../core/host.js';
import * as GL from '../render/gl.js';
import { createRenderer, type RenderFrame, type Renderer } from '../render/renderer.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import { detach } from './detach.js';
import { onAbort } from './on-abort.js';
import { Resolution } from './resolution.js';
import { openSurface, type Surface } from './surface.js';

/** How many milliseconds the browser has to give a context back, before a game in view opens another. */
const RESTORE_WAIT = 3000;
/** Milliseconds between checks of whether the shader programs have compiled. */
const POLL = 4;

/** Waits until the GPU has done all that it was given, and says for how many milliseconds. */
function waitForGpu(gl: WebGL2RenderingContext): number {
  const start = performance.now();
  gl.readPixels(0, 0, 1, 1, GL.RGBA, GL.UNSIGNED_BYTE, new Uint8Array(4));
  return performance.now() - start;
}

/** A game's canvas and renderer, which stay on the stage until the signal aborts. */
export class Screen {
  readonly resolution = new Resolution();
  /** When the script of the current frame began. */
  frameStart = 0;
  readonly #stage: HTMLElement;
  readonly #signal: AbortSignal;
  readonly #onLoss: (lost: boolean) => void;
  #surface!: Surface;
  #lifetime!: AbortController;
  #renderer?: Renderer;
  /** Set between the loss of a context and its return, when nothing may be made on it. */
  #loss?: { readonly timer: ReturnType<typeof setTimeout>; isOverdue?: boolean };
  /** The buffer's size as it was last asked for, and as the browser gave it. */
  #size = [0, 0, 0, 0];
  #isNew = true;
  #isCompiled?: () => boolean;
  #copy?: HTMLCanvasElement;

  /** `onLoss` hears when the context goes and comes back. */
  constructor(stage: HTMLElement, signal: AbortSignal, onLoss: (lost: boolean) => void) {
    this.#stage = stage;
    this.#signal = signal;
    this.#onLoss = onLoss;
    onAbort(signal, () => this.#lifetime?.abort());
    this.#open(false);
  }

  /** The number of draw calls in the current picture. */
  get drawCalls(): number {
    return this.#renderer?.drawCalls ?? 0;
  }

  get isInView(): boolean {
    const { top, right, bottom, left } = this.#stage.getBoundingClientRect();
    return !document.hidden && right > 0 && bottom > 0 && left < innerWidth && top < innerHeight;
  }

  /** Shows a scene, unless it is on show already. The very first may be left for after `compiling`. */
  draw(scene: SceneUpdateFragment, given: RenderFrame): void {
    const { resolution } = this;
    const surface = this.#surface;
    const { gl } = surface;
    if (this.#loss || gl.isContextLost()) return;
    const renderer = (this.#renderer ??= createRenderer(gl));
    const view = this.#granted(resolution.viewFor(scene, given.view));
    const { pixelWidth: width, pixelHeight: height } = view;
    const frame = { ...given, view };
    if (this.#isNew) {
      this.#isNew = false;
      if ((this.#isCompiled = renderer.rehearse(scene, frame))) return;
    }

    let waited = 0;
    const isDrawn = renderer.draw(scene, frame, !!this.#copy, () => {
      if (resolution.pace) waited = waitForGpu(gl);
      surface.prepare(width, height);
    });
    if (isDrawn) {
      if (resolution.pace) {
        const script = performance.now() - this.frameStart - waited;
        // The second wait has nothing to wait for, so it is the cost of asking.
        resolution.timed(waitForGpu(gl) - waitForGpu(gl), script);
      }
      const copy = this.#copy && Object.assign(this.#copy, { width, height });
      copy?.getContext('2d')!.drawImage(gl.canvas, 0, height - gl.canvas.height);
      surface.show?.(width, height);
    }
    resolution.shown(isDrawn);
  }

  /** If the first picture was left undrawn while the browser compiles its programs, this resolves when it has. */
  compiling(): Promise<void> | undefined {
    const isCompiled = this.#isCompiled;
    const wait = async () => {
      while (!this.#signal.aborted && !isCompiled!()) await new Promise((next) => setTimeout(next, POLL));
    };
    return isCompiled && wait();
  }

  /** Gives a sharp copy of the picture that `draw` makes, which must call this screen's own. */
  capture(draw: () => void): HTMLCanvasElement | undefined {
    if (this.#loss || this.#surface.gl.isContextLost()) return undefined;
    const copy = (this.#copy = document.createElement('canvas'));
    this.resolution.rest();
    try {
      draw();
    } finally {
      this.#copy = undefined;
    }
    return copy;
  }

  /** Opens another context in the place of one that the browser has not given back, if the game can be seen. */
  revive(): void {
    if (!this.#loss?.isOverdue || !this.isInView) return;
    this.#lifetime.abort();
    try {
      // The page probably has too many contexts, so this must not add one for each game.
      this.#open(true);
    } catch {
      // The browser has none to give yet.
      this.#setLost(true);
    }
  }

  #open(mustShare: boolean) {
    const { signal } = (this.#lifetime = new AbortController());
    const canvas = document.createElement('canvas');
    // Before the surface's own handler, so that the renderer lets go of a context that is still alive.
    onAbort(signal, () => {
      this.#dropRenderer();
      detach(canvas);
    });
    const { gl } = (this.#surface = openSurface(canvas, signal, mustShare));
    canvas.setAttribute('part', 'canvas');
    this.#stage.prepend(canvas);

    const onContextEvent = (event: Event) => {
      // Without this, the browser never gives the context back.
      event.preventDefault();
      this.#setLost(event.type === 'webglcontextlost');
    };
    gl.canvas.addEventListener('webglcontextlost', onContextEvent, { signal });
    gl.canvas.addEventListener('webglcontextrestored', onContextEvent, { signal });
    if (mustShare || gl.isContextLost()) this.#setLost(gl.isContextLost());
  }

  #setLost(lost: boolean) {
    this.#dropRenderer();
    const giveUp = () => {
      this.#loss!.isOverdue = true;
      this.revive();
    };
    this.#loss = lost ? { timer: setTimeout(giveUp, RESTORE_WAIT) } : undefined;
    this.#onLoss(lost);
  }

  #dropRenderer() {
    clearTimeout(this.#loss?.timer);
    this.#renderer?.dispose();
    this.#renderer = undefined;
    this.#size = [0, 0, 0, 0];
  }

  /** The view, with no more pixels than the browser will give. */
  #granted(view: View): View {
    const { pixelWidth: width, pixelHeight: height } = view;
    if (width !== this.#size[0] || height !== this.#size[1]) {
      const { gl } = this.#surface;
      this.#surface.prepare(width, height);
      this.#size = [width, height, Math.min(width, gl.drawingBufferWidth), Math.min(height, gl.drawingBufferHeight)];
      // Resizing has cleared the canvas, even if the size that is granted stays the same.
      this.#renderer!.forget();
    }
    return { ...view, pixelWidth: this.#size[2], pixelHeight: this.#size[3] };
  }
}
