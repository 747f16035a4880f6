/**
 * Time-varying values
 *
 * Numbers that change at a steady rate. The battery drains and the rotor turns; hold the pointer or Space to charge.
 */
import {
  DecreaseTo,
  Fill,
  IncreaseTo,
  IncreaseWrapAt,
  Point,
  RGBA,
  Rectangle,
  Shape,
  Stroke,
  TAU,
  defineGame,
} from 'game-canvas';

const [gold, green, blue, pale, track] = ['#ffd166', '#6ee7a8', '#5ec8f2', '#e8ecff', '#2b3152'].map(RGBA.fromHex);
const draining = (percent: number) => DecreaseTo(percent, 12, 0);
const charging = (percent: number) => IncreaseTo(percent, 60, 100);

const gauge = (percent: number) =>
  Shape.Box(Rectangle(60, 130, 1.4 * percent, 60), Fill.Color(gold.mix(green, percent / 100))).withCornerRadius(6);
const hub = Point(355, 160);
const blade = Shape.Box(Rectangle(hub.x, hub.y, 54, 26), Fill.Color(blue))
  .withCornerRadius(13)
  .withRef(-8, 13);

export default defineGame({
  name: 'time-varying-values',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b'), captureKeys: true },
  initialModel: () => ({ battery: draining(100), angle: IncreaseWrapAt(0, 6, TAU) }),
  updateModel({ time }, model, event) {
    const { battery, angle } = model;
    if ((event.type === 'KeyDown' || event.type === 'KeyUp') && event.code !== 'Space') return model;
    if (event.type === 'PointerDown' || event.type === 'KeyDown') return { angle, battery: charging(battery.value) };
    if (event.type === 'PointerUp' || event.type === 'KeyUp') return { angle, battery: draining(battery.value) };
    if (event.type !== 'FrameTick') return model;
    // The rotor's time runs slower as the battery empties.
    return { battery: battery.update(time.delta), angle: angle.update((time.delta * battery.value) / 100) };
  },
  present: (_context, { battery, angle }) => [
    Shape.Line(Point(220, 160), hub, Stroke(4, track)),
    Shape.Box(Rectangle(205, 145, 16, 30), Fill.Color(pale)).withCornerRadius(4),
    Shape.Box(Rectangle(50, 120, 160, 80), Fill.Color(track), Stroke(5, pale)).withCornerRadius(14),
    gauge(battery.value),
    Shape.Circle(hub, 76, Fill.None, Stroke(5, pale)),
    [0, 1, 2].map((i) => blade.rotateTo(angle.value + (TAU * i) / 3)),
    Shape.Circle(hub, 13, Fill.Color(pale)),
  ],
});
