// Runs a game on a stage of its own, with no element around it.
const running = [];

afterEach(() => running.splice(0).forEach((halt) => halt()));

/** Mounts a game, paused unless told otherwise, so that frames come only from `session.advance`. */
export async function embed(game, { ratio = 1, flags = {}, paused = true } = {}) {
  const lifetime = new AbortController();
  const stage = document.body.appendChild(Object.assign(document.createElement('div'), { tabIndex: 0 }));
  const holds = new Set();
  const embedding = {
    element: stage,
    stage,
    signal: lifetime.signal,
    flags,
    baseUrl: document.baseURI,
    paused,
    volume: 1,
    setSize({ width, height, magnification }) {
      embedding.view = { width, height, magnification, pixelWidth: width * ratio, pixelHeight: height * ratio };
      Object.assign(stage.style, { width: `${width}px`, height: `${height}px` });
    },
    hold(reason, held) {
      holds[held ? 'add' : 'delete'](reason);
      embedding.paused = paused || holds.size > 0;
      session.refresh();
    },
    notify() {},
    fail(error) {
      throw error;
    },
  };
  function halt() {
    lifetime.abort();
    stage.remove();
  }
  running.push(halt);
  const session = game.mount(embedding);
  await session.start();
  return { session, embedding, stage, holds, halt };
}

/** The colour of a pixel in the current frame. */
export const pixelOf = (session, x = 0, y = 0) => [
  ...session.snapshot().getContext('2d').getImageData(x, y, 1, 1).data,
];
