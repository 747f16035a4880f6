import { gameError } from '../core/error.js';
import { onAbort } from './on-abort.js';
import { page } from './page.js';

/** The render target of one game. */
export interface Surface {
  readonly gl: WebGL2RenderingContext;
  /** Makes room for a picture from (0, 0). The browser may give a smaller drawing buffer. */
  prepare(width: number, height: number): void;
  /** Brings what was drawn to the game's canvas, unless that is where it is. */
  show?(width: number, height: number): void;
}

// A page may have about 16 contexts, and the oldest is lost beyond that. Most are left for the page itself.
const MAX_OWN_CONTEXTS = 4;
/** A shared buffer may be twice a game's area, and this much more. */
const SPARE_PIXELS = 2 ** 16;

/** The first few games on a page get a context of their own, which needs no copying. The rest share one. */
export const openSurface = (canvas: HTMLCanvasElement, signal: AbortSignal, mustShare: boolean): Surface =>
  (page().ownContexts < MAX_OWN_CONTEXTS && !mustShare ? ownSurface : sharedSurface)(canvas, signal);

function createContext(canvas: HTMLCanvasElement | OffscreenCanvas): WebGL2RenderingContext {
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false }) as WebGL2RenderingContext | null;
  if (gl) return gl;
  throw gameError('no-webgl2', 'this browser has no WebGL2. Turn on hardware acceleration, or try another browser.');
}

// Left to the garbage collector, a context would count against the page's limit for a long time.
const destroyContext = (gl: WebGL2RenderingContext) => gl.getExtension('WEBGL_lose_context')?.loseContext();

function resize(canvas: HTMLCanvasElement | OffscreenCanvas, width: number, height: number) {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

function ownSurface(canvas: HTMLCanvasElement, signal: AbortSignal): Surface {
  const gl = createContext(canvas);
  page().ownContexts++;
  onAbort(signal, () => {
    page().ownContexts--;
    destroyContext(gl);
  });
  return { gl, prepare: (width, height) => resize(canvas, width, height) };
}

function sharedSurface(canvas: HTMLCanvasElement, signal: AbortSignal): Surface {
  // Handing the buffer over is the fast way in Chromium, and copying it is elsewhere.
  const handsOver = /Chrome\//.test(navigator.userAgent) && CSS.supports('object-view-box', 'none');
  // A lost context may never come back. Those who wait for it keep it, and everyone else gets a new one.
  if (page().shared?.gl.isContextLost()) page().shared = undefined;
  const shared = (page().shared ??= {
    gl: createContext(handsOver ? new OffscreenCanvas(1, 1) : document.createElement('canvas')),
    users: 0,
  });
  const { gl } = shared;
  const source = gl.canvas;
  shared.users++;
  onAbort(signal, () => {
    resize(canvas, 0, 0);
    if (--shared.users > 0) return;
    if (page().shared === shared) page().shared = undefined;
    destroyContext(gl);
  });

  /** Resizing waits for the GPU, so games of like sizes use one size of buffer, and each shows its corner of it. */
  function grow(width: number, height: number, mostPixels: number) {
    const across = Math.max(width, source.width);
    const down = Math.max(height, source.height);
    const fits = across * down <= mostPixels;
    if (fits) resize(source, across, down);
    if (!fits || gl.drawingBufferWidth < across || gl.drawingBufferHeight < down) resize(source, width, height);
  }

  if ('transferToImageBitmap' in source) {
    const target = canvas.getContext('bitmaprenderer')!;
    let shown: string;
    return {
      gl,
      prepare: (width, height) => grow(width, height, 2 * width * height + SPARE_PIXELS),
      show(width, height) {
        resize(canvas, source.width, source.height);
        const corner = `xywh(0 ${source.height - height}px ${width}px ${height}px)`;
        // optional-feature object-view-box: without it, the buffer is copied.
        if (corner !== shown) canvas.style.setProperty('object-view-box', (shown = corner));
        if (!gl.isContextLost()) target.transferFromImageBitmap(source.transferToImageBitmap());
      },
    };
  }

  const target = canvas.getContext('2d')!;
  return {
    gl,
    prepare: (width, height) => grow(width, height, Infinity),
    show(width, height) {
      resize(canvas, width, height);
      target.globalCompositeOperation = 'copy';
      target.drawImage(source, 0, source.height - height, width, height, 0, 0, width, height);
    },
  };
}
