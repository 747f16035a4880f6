/**
 * A timeline
 *
 * One script of steps drops, rolls, squashes and launches a tile. Five tiles play it, each a little later.
 */
import { Easing, Fill, RGBA, Rectangle, Shape, TAU, Timeline, defineGame, type SceneNode } from 'game-canvas';

const { animate, parallel, repeat, sequence, wait, yoyo } = Timeline;
const palette = ['#ff6b8b', '#ff9f68', '#ffd166', '#6ee7a8', '#5ec8f2'].map(RGBA.fromHex);

const script = sequence<SceneNode>(
  animate(1.2, (tile, amount) => tile.moveBy(0, 260 * amount), Easing.bounceOut),
  wait(0.2),
  parallel(
    animate(0.9, (tile, amount) => tile.moveBy(100 * amount, 0).rotateBy((TAU / 2) * amount), Easing.sineInOut),
    yoyo(animate(0.45, (tile, amount) => tile.moveBy(0, -110 * amount), Easing.quadOut)),
  ),
  yoyo(animate(0.15, (tile, amount) => tile.scaleBy(1 + 0.3 * amount, 1 - 0.4 * amount).moveBy(0, 8 * amount))),
  wait(0.4),
  animate(0.7, (tile, amount) => tile.moveBy(0, -200 * amount).withAlpha(1 - amount), Easing.cubicIn),
  wait(0.4),
);

const tiles = palette.map((color, i) => {
  const tile = Shape.Box(Rectangle(70 + 60 * i, -20, 40, 40), Fill.Color(color));
  return Timeline.toSignal(repeat(script), tile.withCornerRadius(8).withRef(20, 20)).delayBy(0.12 * (4 - i));
});

const floor = Shape.Box(Rectangle(0, 260, 480, 60), Fill.Color(RGBA.fromHex('#2b3152')));

export default defineGame({
  name: 'timeline',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b') },
  present: ({ time }) => [floor, tiles.map((tile) => tile.at(time.running))],
});
