/**
 * Filters
 *
 * One picture through each of the ready filters. A clip keeps each to its own panel.
 */
import { Fill, Filter, Group, PixelFont, Point, RGBA, Rectangle, Shape, Text, defineGame } from 'game-canvas';

const [pink, gold, blue, slate] = ['#ff6b8b', '#ffd166', '#5ec8f2', '#39427a'].map(RGBA.fromHex);
const panel = Rectangle(0, 0, 72, 60);
const backdrop = Shape.Box(panel, Fill.Color(slate));

const shapes = (time: number) => [
  Shape.Box(Rectangle(0, 0, 22, 22), Fill.Color(pink))
    .withRef(11, 11)
    .rotateTo(time)
    .moveTo(28, 28),
  Shape.Circle(Point(46, 36), 9, Fill.Color(gold)),
];

// The last two change a whole picture, so the backdrop goes through them too.
const filters = [
  { name: 'Blur', filter: Filter.Blur(4) },
  { name: 'Glow', filter: Filter.Glow({ color: blue }) },
  { name: 'Outline', filter: Filter.Outline(2, RGBA.White) },
  { name: 'Pixelate', filter: Filter.Pixelate(4) },
  { name: 'Vignette', filter: Filter.Vignette({ strength: 1, radius: 0.2 }), isWhole: true },
  { name: 'CRT', filter: Filter.CRT({ curvature: 0.12 }), isWhole: true },
];

export default defineGame({
  name: 'filters',
  config: { width: 480, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14172b') },
  present: ({ time, reducedMotion }) =>
    filters.map(({ name, filter, isWhole }, i) =>
      Group(
        !isWhole && backdrop,
        Group(isWhole && backdrop, shapes(reducedMotion ? 0.4 : time.running))
          .withClip(panel)
          .withBlend(filter),
        Text(name, PixelFont).moveTo(0, 63),
      ).moveTo(6 + 78 * (i % 3), 5 + 78 * Math.floor(i / 3)),
    ),
});
