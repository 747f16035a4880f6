/**
 * Tweens, springs and timers
 *
 * A timer moves the target, or you do by clicking. The tween arrives on time, and the spring keeps its swing.
 */
import { Fill, PixelFont, Point, RGBA, Shape, Spring, Stroke, Text, Timer, Tween, defineGame } from 'game-canvas';

const [pink, blue, grey] = ['#ff6b8b', '#5ec8f2', '#566090'].map(RGBA.fromHex);
const start = Point(120, 80);

const dot = (name: string, at: Point, color: RGBA, side: number) => [
  Shape.Circle(at, 6, Fill.Color(color)),
  Text(name, PixelFont)
    .withColor(color)
    .moveTo(at)
    .moveBy(14, side * 6 - 4),
];

export default defineGame({
  name: 'tween',
  config: { width: 480, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14172b') },
  initialModel: () => ({
    timer: Timer.every(1.5),
    tween: Tween.of(Point(30, 30), start, { duration: 0.6, easing: 'cubicInOut' }),
    spring: Spring.to(Spring.at(Point(30, 130), { duration: 0.7, bounce: 0.6 }), start),
  }),
  updateModel({ time, dice }, model, event) {
    const aim = (target: Point) => ({
      timer: Timer.every(1.5),
      tween: Tween.to(model.tween, target),
      spring: Spring.to(model.spring, target),
    });
    if (event.type === 'Click') return aim(event.position);
    if (event.type !== 'FrameTick') return model;
    const timer = Timer.update(model.timer, time.delta);
    if (timer.fired) return aim(Point(dice.rollFloat(30, 190), dice.rollFloat(30, 130)));
    return { timer, tween: Tween.update(model.tween, time.delta), spring: Spring.update(model.spring, time.delta) };
  },
  present: (_context, { tween, spring }) => [
    Shape.Circle(tween.target, 11, Fill.None, Stroke(1, grey)),
    dot('spring', spring.value, blue, 1),
    dot('tween', tween.value, pink, -1),
  ],
});
