import * as Phaser from '/node_modules/phaser/dist/phaser.esm.min.js';
import { HEIGHT, SIZE, TINTS, WIDTH, images, shapeAt } from './scenes.js';

export async function phaser() {
  const config = { type: Phaser.WEBGL, width: WIDTH, height: HEIGHT, antialias: false, antialiasGL: false };
  const stage = await new Promise((created) => {
    function create() {
      created(this);
    }
    new Phaser.Game({ ...config, banner: false, audio: { noAudio: true }, scene: { create } });
  });
  const { game, add, children } = stage;
  game.loop.stop();
  game.canvas.remove();
  images().forEach((image, index) => stage.textures.addCanvas(`image${index}`, image));

  function start(scene, { positions, angles }) {
    const { count, textures = 1, spin, clones } = scene;
    const blitter = clones && add.blitter(0, 0, 'image0');
    const items = Array.from({ length: count }, (_, i) => {
      const shape = shapeAt(scene, i);
      if (clones) return blitter.create(0, 0);
      if (shape === 'box') return add.rectangle(0, 0, SIZE, SIZE, 0xffffff).setOrigin(0);
      if (shape === 'circle') return add.circle(0, 0, SIZE / 2, 0xffffff).setOrigin(0);
      // Adding through the display list searches it each time, which is slow for 100,000.
      const image = new Phaser.GameObjects.Image(stage, 0, 0, `image${i % textures}`);
      children.list.push(image);
      return spin ? image.setTint(TINTS[i % TINTS.length]) : image.setOrigin(0);
    });
    let time = 0;
    function frame() {
      for (let i = 0; i < count; i++) {
        items[i].x = positions[2 * i];
        items[i].y = positions[2 * i + 1];
        if (spin) items[i].rotation = angles[i];
      }
      game.step((time += 16), 16);
    }
    return { frame, stop: () => (children.list.length = 0) };
  }
  return { gl: game.renderer.gl, start };
}
