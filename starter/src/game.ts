import {
  Asset,
  Fill,
  Flag,
  Graphic,
  Material,
  Outcome,
  Point,
  RGBA,
  Rectangle,
  SendToHost,
  Shape,
  clamp,
  defineGame,
} from 'game-canvas';

// The size in game pixels. Each is drawn three times as large.
const WIDTH = 200;
const HEIGHT = 140;
const FLOOR = 126;
const BASKET_WIDTH = 32;
const BASKET_SPEED = 160;

const coinImage = Asset.image(new URL('./coin.png', import.meta.url));
const coin = Graphic(10, 10, Material.Bitmap(coinImage)).withRef(5, 5);
const mint = Fill.Color(RGBA.fromHex('#6ee7b7'));
// moveTo places a node by its ref, which here is the middle of the top edge.
const basket = Shape.Box(Rectangle(0, 0, BASKET_WIDTH, 5), mint).withRef(BASKET_WIDTH / 2, 0);

export default defineGame({
  name: 'my-game',
  // A page sets this with <game-canvas game="my-game" speed="90">.
  flags: { speed: Flag.number(60, { min: 1 }) },
  config: {
    width: WIDTH * 3,
    height: HEIGHT * 3,
    magnification: 3,
    clearColor: RGBA.fromHex('#1b2140'),
    // While the game has focus, keys and fingers steer it and leave the page alone.
    captureKeys: true,
    captureTouch: true,
  },
  assets: [coinImage],

  // The model is everything that the game remembers.
  initialModel: () => ({ basketX: WIDTH / 2, coin: Point(WIDTH / 2, 0), score: 0 }),

  // Each event gives a new model. FrameTick comes once in every frame.
  updateModel({ input, time, flags, dice }, model, event) {
    switch (event.type) {
      case 'PointerDown':
      case 'PointerMove':
        return { ...model, basketX: event.position.x };

      case 'FrameTick': {
        const steer = Number(input.keys.includes('ArrowRight')) - Number(input.keys.includes('ArrowLeft'));
        const basketX = clamp(model.basketX + steer * BASKET_SPEED * time.delta, 0, WIDTH);
        const fallen = model.coin.withY(model.coin.y + (flags.speed + 5 * model.score) * time.delta);
        if (fallen.y < FLOOR) return { ...model, basketX, coin: fallen };

        const isCaught = Math.abs(fallen.x - basketX) < BASKET_WIDTH / 2 + 5;
        const score = isCaught ? model.score + 1 : 0;
        const next = Point(10 + dice.roll(WIDTH - 20), 0);
        return Outcome.of({ basketX, coin: next, score }).addGlobalEvents(SendToHost('score', score));
      }

      default:
        return model;
    }
  },

  // What to draw. Later nodes go on top.
  present: (_context, model) => [
    ...Array.from({ length: model.score }, (_, index) => coin.moveTo(9 + 6 * index, 9)),
    coin.moveTo(model.coin),
    basket.moveTo(model.basketX, FLOOR),
  ],
});
