import { Asset, Graphic, Material, defineGame } from '/dist/game-canvas.js';
import { IMAGE, SPRITES, sizeOf, xOf, yOf } from './scene.js';

const image = Asset.image(IMAGE);
const dot = Graphic(16, 16, Material.Bitmap(image));
const game = defineGame({
  name: 'small',
  assets: [image],
  present: ({ time }) =>
    Array.from({ length: SPRITES }, (_, i) => dot.moveTo(xOf(i, time.running), yOf(i, time.running))),
});

/** Starts a game, and resolves after its first frame with a function that says whether it is alive. */
export async function start(index) {
  const element = Object.assign(document.createElement('game-canvas'), { game, ...sizeOf(index) });
  await document.body.appendChild(element).launch();
  return () => element.state === 'running';
}
