// Runs in the browser. The engines take turns frame by frame, so that a busy moment falls on all of them.
import { gameCanvas } from './game-canvas.js';
import { phaser } from './phaser.js';
import { pixi } from './pixi.js';
import { HEIGHT, WIDTH, createWorld } from './scenes.js';

const WARM_UP_FRAMES = 4;
// No engine's canvas is composited, since that would take the processor from whichever came next.
document.body.style.visibility = 'hidden';
// The address of this module names the build of the engine.
const ours = await gameCanvas(new URL(import.meta.url).search.slice(1));
const engines = { 'game-canvas': ours, PixiJS: await pixi(), Phaser: await phaser() };
const pixels = new Uint8Array(4 * WIDTH * HEIGHT);

/** The mean of red, green and blue over the screen, which shows that the engines drew the same thing. */
function brightness(gl) {
  gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  let sum = 0;
  for (let i = 0; i < pixels.length; i += 4) sum += pixels[i] + pixels[i + 1] + pixels[i + 2];
  return sum / (3 * WIDTH * HEIGHT);
}

export async function measure(scene, names = Object.keys(engines)) {
  const world = createWorld(scene.count);
  const runs = names.map((name) => ({ name, gl: engines[name].gl, ...engines[name].start(scene, world) }));
  const results = Object.fromEntries(names.map((name) => [name, { script: [], drawn: [] }]));
  globalThis.gc?.();
  for (let index = -WARM_UP_FRAMES; index < scene.frames; index++) {
    world.step();
    for (const { name, gl, frame } of runs) {
      await new Promise((next) => setTimeout(next));
      const start = performance.now();
      frame();
      const scripted = performance.now();
      // Reading a pixel waits until the frame is drawn.
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      if (index < 0) continue;
      results[name].script.push(scripted - start);
      results[name].drawn.push(performance.now() - start);
      if (index === 0) results[name].brightness = brightness(gl);
    }
  }
  for (const { stop } of runs) stop();
  return results;
}
