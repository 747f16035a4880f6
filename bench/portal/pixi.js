import * as PIXI from '/node_modules/pixi.js/dist/pixi.min.mjs';
import { IMAGE, SPRITES, sizeOf, xOf, yOf } from './scene.js';

let shared;

/** With `multiView`, one renderer draws to any number of canvases. */
async function createShared() {
  const [renderer, { source }] = await Promise.all([
    PIXI.autoDetectRenderer({ preference: 'webgl', multiView: true, width: 1, height: 1 }),
    PIXI.Assets.load(IMAGE),
  ]);
  return { renderer, texture: new PIXI.Texture({ source, frame: new PIXI.Rectangle(0, 0, 16, 16) }) };
}

export async function start(index, onPicture) {
  const { renderer, texture } = await (shared ??= createShared());
  const target = document.body.appendChild(Object.assign(document.createElement('canvas'), sizeOf(index)));
  const container = new PIXI.Container();
  const sprites = Array.from({ length: SPRITES }, () => container.addChild(new PIXI.Sprite(texture)));
  function draw({ lastTime }) {
    onPicture();
    sprites.forEach((sprite, i) => sprite.position.set(xOf(i, lastTime / 1000), yOf(i, lastTime / 1000)));
    renderer.render({ container, target, clearColor: 0x000000 });
  }
  PIXI.Ticker.shared.add(draw);
  draw({ lastTime: 0 });
}
