// The half of the benchmark that runs in the browser. All four draw the same strings in 12-pixel sans-serif.
import { FontSheet, RGBA, Text, TextBox } from 'game-canvas';
import * as Pixi from 'pixi.js';
import { createRenderer } from '../../dist/lib/src/render/renderer.js';
import { toFragment } from '../../dist/lib/src/scene/fragment.js';

const [WIDTH, HEIGHT, SIZE] = [800, 600, 12];
const PLACES = Array.from({ length: 500 }, (_, index) => ({ x: (index % 10) * 80, y: Math.floor(index / 10) * 12 }));
/** A round ends after this many frames or milliseconds, whichever comes first. */
const [MAX_FRAMES, MAX_MS] = [30, 1000];

/** No two labels are ever the same, so no engine can reuse a whole label. */
const textOf = (index, frame) => `Score ${100_000 + frame * PLACES.length + index}`;

const environment = { assets: {}, time: 0, measure: (_, compute) => compute() };

function gameCanvas(label) {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
  const renderer = createRenderer(gl);
  const view = { width: WIDTH, height: HEIGHT, magnification: 1, pixelWidth: WIDTH, pixelHeight: HEIGHT };
  const settings = { ...environment, view, clearColor: RGBA.Black, warn: console.warn };
  const present = (frame) => PLACES.map((place, index) => label.withText(textOf(index, frame)).moveTo(place));
  return { gl, draw: (frame) => renderer.draw(toFragment(present(frame)), settings) };
}

async function pixi(Label, fontFamily) {
  const renderer = await Pixi.autoDetectRenderer({ width: WIDTH, height: HEIGHT, preference: 'webgl' });
  const stage = new Pixi.Container();
  const style = new Pixi.TextStyle({ fontFamily, fontSize: SIZE, fill: 'white' });
  const labels = PLACES.map((place) => stage.addChild(new Label({ style, ...place })));
  function draw(frame) {
    labels.forEach((label, index) => (label.text = textOf(index, frame)));
    renderer.render(stage);
  }
  return { gl: renderer.gl, draw };
}

/** Reading pixels waits for the drawing to end. */
function read(gl, width, height) {
  const pixels = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

function runRound({ gl, draw }, firstFrame) {
  const began = performance.now();
  let [frames, script] = [0, 0];
  for (; frames < MAX_FRAMES && performance.now() - began < MAX_MS; frames++) {
    const before = performance.now();
    draw(firstFrame + frames);
    script += performance.now() - before;
    read(gl, 1, 1);
  }
  const total = performance.now() - began;
  const inked = read(gl, WIDTH, HEIGHT).filter((value, index) => index % 4 === 0 && value > 64).length;
  if (inked < PLACES.length * 100) throw new Error(`Only ${inked} pixels were drawn.`);
  return { script: script / frames, total: total / frames, inked };
}

export async function measure(rounds) {
  const style = { fontFamily: 'sans-serif', fontSize: SIZE, fill: 'white' };
  Pixi.BitmapFont.install({ name: 'sheet', style, chars: Pixi.BitmapFontManager.ASCII });
  const stages = {
    'game-canvas Text': gameCanvas(Text('', FontSheet(environment, { size: SIZE }))),
    'game-canvas TextBox': gameCanvas(TextBox('').withFontSize(SIZE)),
    [`PixiJS ${Pixi.VERSION} BitmapText`]: await pixi(Pixi.BitmapText, 'sheet'),
    [`PixiJS ${Pixi.VERSION} Text`]: await pixi(Pixi.Text, 'sans-serif'),
  };
  const results = Object.keys(stages).map((name) => ({ name, scriptMs: [], totalMs: [] }));
  // The first round only warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const result of results) {
      const { script, total, inked } = runRound(stages[result.name], round * MAX_FRAMES);
      if (round === 0) continue;
      result.scriptMs.push(script);
      result.totalMs.push(total);
      result.inked = inked;
    }
    await new Promise((next) => setTimeout(next));
  }
  return results;
}
