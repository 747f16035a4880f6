/** Runs in a page before its scripts. `resources()` then counts what has been taken and not given back. */
export function countResources() {
  const live = {};
  const kind = (name) => (live[name] ??= new Set());

  function after(owner, method, note) {
    const original = owner[method];
    owner[method] = function (...args) {
      const result = original.apply(this, args);
      note(this, result, ...args);
      return result;
    };
  }

  for (const name of ['Buffer', 'Texture', 'Program', 'Shader', 'VertexArray', 'Framebuffer']) {
    after(WebGL2RenderingContext.prototype, `create${name}`, (_, object) => kind(name).add(object));
    after(WebGL2RenderingContext.prototype, `delete${name}`, (_, __, object) => kind(name).delete(object));
  }

  const contexts = new Set();
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    after(prototype, 'getContext', (_, gl, type) => type === 'webgl2' && contexts.add(gl));
  }
  window.liveContexts = () => [...contexts].filter((gl) => !gl.isContextLost());

  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    after(prototype, 'observe', (observer) => kind('observers').add(observer));
    after(prototype, 'disconnect', (observer) => kind('observers').delete(observer));
  }

  after(window, 'createImageBitmap', (_, made) =>
    made.then(
      (bitmap) => kind('bitmaps').add(bitmap),
      () => {},
    ),
  );
  after(ImageBitmap.prototype, 'close', (bitmap) => kind('bitmaps').delete(bitmap));
  after(AudioContext.prototype, 'createGain', (context) => kind('audioContexts').add(context));
  after(AudioContext.prototype, 'close', (context) => kind('audioContexts').delete(context));
  after(AudioBufferSourceNode.prototype, 'start', (source) => kind('sounds').add(source));
  for (const method of ['stop', 'disconnect']) {
    after(AudioBufferSourceNode.prototype, method, (source) => kind('sounds').delete(source));
  }

  const timers = kind('timers');
  const { setTimeout } = window;
  window.setTimeout = (callback, ...rest) => {
    const id = setTimeout((...args) => (timers.delete(id), callback(...args)), ...rest);
    timers.add(id);
    return id;
  };
  after(window, 'setInterval', (_, id) => timers.add(id));
  for (const method of ['clearTimeout', 'clearInterval']) after(window, method, (_, __, id) => timers.delete(id));

  window.resources = () => ({
    ...Object.fromEntries(Object.entries(live).map(([name, objects]) => [name, objects.size])),
    contexts: window.liveContexts().length,
    fonts: document.fonts.size,
  });
}
