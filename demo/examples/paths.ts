/**
 * Stroked paths
 *
 * Each kind of join and cap, and a trail that follows the pointer. A translucent path is no darker where it turns.
 */
import { Point, RGBA, Shape, Stroke, defineGame, type PathOptions } from 'game-canvas';

const [pink, blue, gold] = ['#ff6b8b', '#5ec8f2', '#ffd166'].map(RGBA.fromHex);
const styles: PathOptions[] = [
  { join: 'round', cap: 'round' },
  { join: 'miter', cap: 'square' },
  { join: 'bevel', cap: 'butt' },
];

export default defineGame({
  name: 'paths',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b'), captureTouch: true },
  initialModel: () => [...Array(40).keys()].map((step) => Point(45 + 10 * step, 240 + 35 * Math.sin(step / 3))),
  updateModel(_context, trail, event) {
    const hasMoved = event.type === 'PointerMove' && event.position.distanceTo(trail[trail.length - 1]) > 10;
    return hasMoved ? [...trail.slice(1), event.position] : trail;
  },
  present({ time }, trail) {
    const dip = 45 + 35 * Math.cos(time.running);
    const zigzag = [Point(0, 90), Point(30, 0), Point(65, dip), Point(100, 0)];
    return [
      styles.map((style, index) =>
        Shape.Path(zigzag, Stroke(18, [pink, blue, gold][index].withAlpha(0.7)), style).moveTo(40 + 150 * index, 55),
      ),
      Shape.Path(trail, Stroke(6, RGBA.White)),
    ];
  },
});
