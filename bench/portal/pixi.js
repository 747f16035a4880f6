import { Application, Assets, Rectangle, Sprite, Texture } from '/node_modules/pixi.js/dist/pixi.min.mjs';
import { IMAGE, SPRITES, sizeOf, xOf, yOf } from './scene.js';

export async function start(index) {
  const app = new Application();
  const [{ source }] = await Promise.all([
    Assets.load(IMAGE),
    app.init({ ...sizeOf(index), preference: 'webgl', sharedTicker: true }),
  ]);
  const texture = new Texture({ source, frame: new Rectangle(0, 0, 16, 16) });
  const sprites = Array.from({ length: SPRITES }, () => app.stage.addChild(new Sprite(texture)));
  app.ticker.add(({ lastTime }) =>
    sprites.forEach((sprite, i) => sprite.position.set(xOf(i, lastTime / 1000), yOf(i, lastTime / 1000))),
  );
  document.body.append(app.canvas);
  app.render();
  return () => !app.renderer.gl.isContextLost();
}
