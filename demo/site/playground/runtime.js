// What travels with a playground's game, into its frame or its downloaded page.

const LONGEST_TASK = 3000;
const TURNS_PER_LOOK = 1024;

/** Runs the author's code, which is a function of `require` and `exports`, and gives its game. */
export async function load(modules, authored) {
  const exports = {};
  await authored((entry) => modules[entry], exports);
  if (!exports.default?.protocol) throw new Error('The default export is not a game. Export what defineGame returns.');
  return exports.default;
}

let turns = 0;
let taskBegan;

/** Called in every loop. In most browsers a frame shares the page's thread, so an endless one would take the editor too. */
export function checkLoop() {
  if (++turns % TURNS_PER_LOOK) return;
  if (taskBegan === undefined) {
    taskBegan = performance.now();
    queueMicrotask(() => (taskBegan = undefined));
  } else if (performance.now() - taskBegan > LONGEST_TASK) {
    throw new RangeError(`A loop was still running after ${LONGEST_TASK / 1000} seconds.`);
  }
}

/**
 * `<game-frame>` passes on only the text of an error, so this ends that text with the author's line, as in ` [line 7]`.
 * It gives a handler that does the same for a promise.
 */
export function nameLines(lineCount) {
  // optional-feature stackTraceLimit: it lets a stack reach the author's code, and Firefox's always does.
  Error.stackTraceLimit = 50;
  function lineOf(error) {
    // The author's code starts on the module's second line, and the engine follows it.
    const lines = [...String(error?.stack).matchAll(/blob:.*:(\d+):\d+\)?$/gm)].map((match) => match[1] - 1);
    const line = lines.find((each) => each >= 1 && each <= lineCount);
    return line ? ` [line ${line}]` : '';
  }
  function rethrow(error) {
    const message = `${error?.message ?? error}${lineOf(error?.cause) || lineOf(error)}`;
    throw Object.assign(new Error(message), { code: error?.code });
  }

  // The frame hears of an error up to the first picture from `launch`, and of a later one from the event.
  const { prototype } = customElements.get('game-canvas');
  const { launch } = prototype;
  prototype.launch = function (flags) {
    return launch.call(this, flags).catch(rethrow);
  };
  addEventListener('game-error', ({ detail }) => (detail.message += lineOf(detail.cause)), true);
  return rethrow;
}

/** Starts a game in a downloaded page. */
export async function play(game) {
  const element = Object.assign(document.querySelector('game-canvas'), { game });
  document.title = element.ariaLabel = game.name;
  await element.launch();
  element.focus();
}
