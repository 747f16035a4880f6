/**
 * Bézier curves
 *
 * Drag the four control points. The darts keep a steady speed however the curve bends, and face along it.
 */
import { Bezier, Fill, Point, RGBA, Shape, Stroke, defineGame, wrap } from 'game-canvas';

const [pink, blue, gold, slate] = ['#ff6b8b', '#5ec8f2', '#ffd166', '#3b4370'].map(RGBA.fromHex);
const dart = Shape.Polygon([Point(11, 0), Point(-8, 8), Point(-4, 0), Point(-8, -8)], Fill.Color(gold));

export default defineGame({
  name: 'bezier',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b') },
  initialModel: () => ({ points: [Point(40, 270), Point(110, 25), Point(340, 295), Point(440, 50)], held: -1 }),
  updateModel(_context, model, event) {
    switch (event.type) {
      case 'PointerDown':
        return { ...model, held: model.points.findIndex((point) => point.distanceTo(event.position) < 24) };
      case 'PointerMove':
        return {
          ...model,
          points: model.points.map((point, i) => (i === model.held ? Point.from(event.position) : point)),
        };
      case 'PointerUp':
        return { ...model, held: -1 };
      default:
        return model;
    }
  },
  present({ time }, { points: [a, b, c, d] }) {
    const curve = Bezier(a, b, c, d);
    const darts = [0, 1, 2, 3, 4].map((i) => {
      const amount = curve.amountAt(wrap(time.running / 8 + i / 5, 1) * curve.length);
      return dart.moveTo(curve.at(amount)).rotateTo(curve.tangentAt(amount).angle);
    });
    return [
      Shape.Line(a, b, Stroke(1.5, slate)),
      Shape.Line(c, d, Stroke(1.5, slate)),
      curve.toSegments(48).map(({ start, end }, i) => Shape.Line(start, end, Stroke(4, pink.mix(blue, i / 47)))),
      darts,
      [a, b, c, d].map((point) => Shape.Circle(point, 9, Fill.Color(slate), Stroke(2, RGBA.White))),
    ];
  },
});
