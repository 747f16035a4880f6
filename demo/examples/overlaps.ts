/**
 * Overlaps and rays
 *
 * Move the lamp with the pointer. The shortest move pushes it out of each figure, and its rays stop at what they hit.
 */
import {
  BoundingCircle,
  Fill,
  Geometry,
  LineSegment,
  Point,
  Polygon,
  RGBA,
  Rectangle,
  Shape,
  Stroke,
  defineGame,
} from 'game-canvas';

const [pink, blue, gold, slate] = ['#ff6b8b', '#5ec8f2', '#ffd166', '#2b3152'].map(RGBA.fromHex);
const directions = Polygon.regular(Point.zero, 600, 120).vertices;

const figuresAt = (seconds: number) => [
  BoundingCircle(390, 85, 38),
  Polygon.fromRectangle(Rectangle(50, 70, 120, 36)).rotateBy(seconds / 2),
  Polygon.regular(Point(130, 240), 44, 3).rotateBy(-seconds / 3),
  Polygon.regular(Point(340, 235), 42, 6),
];

export default defineGame({
  name: 'overlaps',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b') },
  initialModel: () => Point(240, 150),
  updateModel: (_context, target, event) => (event.type === 'PointerMove' ? Point.from(event.position) : target),
  present({ time }, target) {
    const figures = figuresAt(time.running);
    const wanted = BoundingCircle(target.x, target.y, 12);
    const lamp = figures.reduce<BoundingCircle>((circle, figure) => {
      const push = Geometry.minimumTranslation(circle, figure);
      return circle.moveBy(push.x, push.y);
    }, wanted);

    const rays = directions.map((direction) => {
      const ray = LineSegment(lamp, direction.add(lamp));
      const hits = figures.flatMap((figure) => Geometry.raycast(ray, figure) ?? []);
      const end = hits.sort((a, b) => a.distance - b.distance)[0]?.point ?? ray.end;
      return [Shape.Line(lamp, end, Stroke(1, gold.withAlpha(0.3))), Shape.Circle(end, 2, Fill.Color(gold))];
    });

    const shapes = figures.map((figure) => {
      const [fill, stroke] = [Fill.Color(slate), Stroke(2, Geometry.intersects(wanted, figure) ? pink : blue)];
      if ('radius' in figure) return Shape.Circle(figure, figure.radius, fill, stroke);
      return Shape.Polygon(figure.vertices, fill, stroke);
    });
    return [shapes, rays, Shape.Circle(lamp, lamp.radius, Fill.Color(gold))];
  },
});
