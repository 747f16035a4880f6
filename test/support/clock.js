/**
 * Runs in a page before its scripts. Animation frames then come only from `step(frames, hertz)`, and `settle()` waits
 * for real ones, in which observers report and the picture reaches the screen.
 */
export function installClock() {
  // A test cannot reach into a <game-frame> to step it.
  if (location.href === 'about:srcdoc') return;
  const realFrame = requestAnimationFrame.bind(window);
  const waiting = new Map();
  let [now, lastId] = [0, 0];
  window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  window.pendingFrames = () => waiting.size;
  window.step = (frames = 1, hertz = 60) => {
    for (let frame = 0; frame < frames; frame++) {
      const due = [...waiting.values()];
      waiting.clear();
      now += 1000 / hertz;
      for (const callback of due) callback(now);
    }
  };
  window.settle = async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(realFrame);
  };
  const { setTimeout } = window;
  window.until = async (isDone) => {
    const deadline = Date.now() + 30_000;
    while (!isDone()) {
      if (Date.now() > deadline) throw new Error(`Still false: ${isDone}`);
      await new Promise((next) => setTimeout(next, 5));
    }
  };
}
