type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** Resolves in the task after the event: a browser ignores a restore until it has told of the loss. */
const after = (canvas: Canvas, type: string) =>
  new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));

/** Gives a function that takes the game's WebGL contexts away or gives them back. Every engine lives through a loss. */
export function watchContexts(): (asleep: boolean) => Promise<unknown> {
  const contexts = new Set<WebGL2RenderingContext>();
  for (const kind of [HTMLCanvasElement, window.OffscreenCanvas]) {
    const prototype = (kind?.prototype ?? {}) as { getContext(...args: unknown[]): unknown };
    const { getContext } = prototype;
    prototype.getContext = function (...args) {
      const context = getContext.apply(this, args);
      if (args[0] === 'webgl2' && context) contexts.add(context as WebGL2RenderingContext);
      return context;
    };
  }

  let taken: [canvas: Canvas, lever: WEBGL_lose_context][] = [];
  function change(asleep: boolean) {
    // A context that is lost already has no extensions.
    const levers = asleep ? [...contexts].map((gl) => [gl.canvas, gl.getExtension('WEBGL_lose_context')]) : taken;
    const changing = levers.filter(([, lever]) => lever) as typeof taken;
    taken = asleep ? [...taken, ...changing] : [];
    for (const [, lever] of changing) lever[asleep ? 'loseContext' : 'restoreContext']();
    return Promise.all(changing.map(([canvas]) => after(canvas, asleep ? 'webglcontextlost' : 'webglcontextrestored')));
  }

  let settled: Promise<unknown> = Promise.resolve();
  return (asleep) => (settled = settled.then(() => change(asleep)));
}
