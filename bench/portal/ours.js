import { IMAGE, SPRITES, sizeOf, xOf, yOf } from './scene.js';

// The address of this module names the build of the engine.
const { Asset, Graphic, Material, defineGame } = await import(new URL(import.meta.url).search.slice(1));

const image = Asset.image(IMAGE);
const dot = Graphic(16, 16, Material.Bitmap(image));

/** Starts a game, and resolves after its first frame. */
export function start(index, onPicture) {
  const game = defineGame({
    name: 'small',
    assets: [image],
    present({ time }) {
      onPicture();
      return Array.from({ length: SPRITES }, (_, i) => dot.moveTo(xOf(i, time.running), yOf(i, time.running)));
    },
  });
  const element = Object.assign(document.createElement('game-canvas'), { game, ...sizeOf(index) });
  return document.body.appendChild(element).launch();
}
