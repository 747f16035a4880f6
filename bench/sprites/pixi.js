import * as PIXI from '/node_modules/pixi.js/dist/pixi.min.mjs';
import { HEIGHT, SIZE, TINTS, WIDTH, images, shapeAt } from './scenes.js';

export async function pixi() {
  const app = new PIXI.Application();
  await app.init({ preference: 'webgl', width: WIDTH, height: HEIGHT, antialias: false, autoStart: false });
  let time = performance.now();
  PIXI.TextureStyle.defaultOptions.scaleMode = 'nearest';
  const all = images().map((image) => PIXI.Texture.from(image));
  const shapes = {
    box: new PIXI.GraphicsContext().rect(0, 0, SIZE, SIZE).fill(0xffffff),
    circle: new PIXI.GraphicsContext().circle(SIZE / 2, SIZE / 2, SIZE / 2).fill(0xffffff),
  };

  function start(scene, { positions, angles }) {
    const { count, textures = 1, spin, clones } = scene;
    const stage = clones ? new PIXI.ParticleContainer() : new PIXI.Container();
    const items = Array.from({ length: count }, (_, i) => {
      const texture = all[i % textures];
      const shape = shapes[shapeAt(scene, i)];
      if (clones) return stage.addParticle(new PIXI.Particle(texture));
      if (shape) return stage.addChild(new PIXI.Graphics(shape));
      return stage.addChild(new PIXI.Sprite(spin ? { texture, anchor: 0.5, tint: TINTS[i % TINTS.length] } : texture));
    });
    function moveParticles() {
      for (let i = 0; i < count; i++) {
        items[i].x = positions[2 * i];
        items[i].y = positions[2 * i + 1];
      }
    }
    function moveSprites() {
      for (let i = 0; i < count; i++) {
        items[i].position.set(positions[2 * i], positions[2 * i + 1]);
        if (spin) items[i].rotation = angles[i];
      }
    }
    const move = clones ? moveParticles : moveSprites;
    app.stage.addChild(stage);
    app.ticker.add(move);
    function stop() {
      app.ticker.remove(move);
      stage.destroy();
    }
    return { frame: () => app.ticker.update((time += 16)), stop };
  }
  return { gl: app.renderer.gl, start };
}
