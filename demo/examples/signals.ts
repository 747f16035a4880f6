/**
 * Signals and easings
 *
 * A signal is a value that depends only on the time. Each row is one easing, and the moons ride on nested orbits.
 */
import { Easing, Fill, Point, RGBA, Shape, Signal, Stroke, defineGame } from 'game-canvas';

const [pink, blue, gold, track] = ['#ff6b8b', '#5ec8f2', '#ffd166', '#2b3152'].map(RGBA.fromHex);
const easings = [Easing.linear, Easing.sineInOut, Easing.expoOut, Easing.backOut, Easing.elasticOut, Easing.bounceOut];

const rows = easings.map((easing, row) => {
  const [start, end] = [Point(100, 48 + row * 45), Point(240, 48 + row * 45)];
  const color = pink.mix(blue, row / 5);
  const plot = (t: number) => Point(28 + 44 * t, start.y + 13 - 26 * easing(t));
  const graph = [...Array(44)].map((_, i) => Shape.Line(plot(i / 44), plot((i + 1) / 44), Stroke(1.5, color)));
  return Signal.Lerp(start, end, 2, easing)
    .wrapTime(3)
    .map((position) => [graph, Shape.Line(start, end, Stroke(3, track)), Shape.Circle(position, 8, Fill.Color(color))]);
});

const sun = Point(385, 160);
const glow = Signal.SmoothPulse.affectTime(0.5).map((amount) => gold.withAlpha(0.1 + 0.2 * amount));
const planet = Signal.Orbit(sun, 62).affectTime(0.15);
const moon = planet.flatMap((center) => Signal.Orbit(center, 19).affectTime(0.7));
const sky = Signal.all({ glow, planet, moon });

export default defineGame({
  name: 'signals',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b') },
  present({ time }) {
    const { glow, planet, moon } = sky.at(time.running);
    return [
      rows.map((row) => row.at(time.running)),
      Shape.Circle(sun, 63, Fill.None, Stroke(2, track)),
      Shape.Circle(sun, 30, Fill.Color(glow)),
      Shape.Circle(sun, 20, Fill.Color(gold)),
      Shape.Circle(planet, 9, Fill.Color(blue)),
      Shape.Circle(moon, 4, Fill.Color(RGBA.White)),
    ];
  },
});
