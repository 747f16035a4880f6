// The half of the benchmark that runs in the browser.
import { Camera, Layer, Point, RGBA } from 'game-canvas';
import { Format, TileMap } from 'game-canvas/formats';
import * as Phaser from 'phaser';
import { acquireAsset } from '../../dist/lib/src/platform/assets/shared-assets.js';
import { createRenderer } from '../../dist/lib/src/render/renderer.js';
import { toFragment } from '../../dist/lib/src/scene/fragment.js';

const [WIDTH, HEIGHT] = [640, 480];
const FRAMES = 20;

async function gameCanvas(side) {
  const level = Format.tiled(new URL(`/${side}.json`, location.href));
  const map = await acquireAsset(level, level.source.href, 30).value;
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
  const renderer = createRenderer(gl);
  const view = { width: WIDTH, height: HEIGHT, magnification: 1, pixelWidth: WIDTH, pixelHeight: HEIGHT };
  const frame = {
    view,
    assets: { has: () => true, get: () => map },
    time: 0,
    clearColor: RGBA.Black,
    warn: console.warn,
  };
  const draw = (at) => renderer.draw(toFragment(Layer(TileMap(level)).withCamera(Camera.Fixed(Point(at)))), frame);
  return { gl, draw };
}

const phaser = (isOnGpu) => (side) =>
  new Promise((ready) => {
    const scene = {
      preload() {
        this.load.image('tiles', '/tiles.png').tilemapTiledJSON('map', `/${side}.json`);
      },
      create() {
        const map = this.make.tilemap({ key: 'map' });
        const tiles = map.addTilesetImage('tiles');
        for (const { name } of map.layers) map.createLayer(name, tiles, 0, 0, isOnGpu);
        const draw = (at) => {
          this.cameras.main.setScroll(at, at);
          this.game.step(0, 16);
        };
        setTimeout(() => (this.game.loop.stop(), ready({ gl: this.game.renderer.gl, draw })));
      },
    };
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      pixelArt: true,
      banner: false,
      audio: { noAudio: true },
      scene,
    });
  });

/** Reading a pixel waits for the drawing to end, and shows that there was some. */
function finish(gl) {
  const pixel = new Uint8Array(4);
  gl.readPixels(WIDTH / 2, HEIGHT / 2, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  if (pixel[0] + pixel[1] + pixel[2] === 0) throw new Error('The map was not drawn.');
}

export async function measure(sides, rounds) {
  const runs = [];
  const engines = {
    'game-canvas': gameCanvas,
    'Phaser TilemapLayer': phaser(false),
    'Phaser TilemapGPULayer': phaser(true),
  };
  for (const [engine, start] of Object.entries(engines)) {
    for (const side of sides) {
      const began = performance.now();
      const stage = await start(side);
      runs.push({ stage, result: { engine, side, loadMs: performance.now() - began, scriptMs: [], totalMs: [] } });
    }
  }
  // The first round only warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const { stage, result } of runs) {
      let script = 0;
      const began = performance.now();
      for (let frame = 0; frame < FRAMES; frame++) {
        const before = performance.now();
        stage.draw(result.side * 8 - WIDTH / 2 + frame * 3);
        script += performance.now() - before;
        finish(stage.gl);
      }
      if (round === 0) continue;
      result.scriptMs.push(script / FRAMES);
      result.totalMs.push((performance.now() - began) / FRAMES);
    }
  }
  return runs.map(({ result }) => result);
}
