// Each toy is a picture of a moment, on a screen of 160 × 120.
import { Fill, Point, Rectangle, Shape, Stroke, TAU, type Nodes, type RGBA } from 'game-canvas';

/** `shade` gives the toy's colour, from deep at 0 to pale at 1. */
type Toy = (time: number, shade: (amount: number) => RGBA) => Nodes;

const CENTER = Point(80, 60);

/** Makes `count` nodes, each from how far along the row it is. */
const row = (count: number, make: (along: number) => Nodes) => Array.from({ length: count }, (_, i) => make(i / count));
const around = (turns: number, radius: number) => CENTER.add(Point(radius, 0).rotateBy(turns * TAU));
const dot = (center: Point, radius: number, color: RGBA) => Shape.Circle(center, radius, Fill.Color(color));

export const toys = {
  spiral: (time, shade) =>
    row(28, (n) => dot(around(n * 10.7 + time * 0.1, 52 * Math.sqrt(n)), 2 + n * 4, shade(1 - n))),
  bars: (time, shade) =>
    row(12, (n) => {
      const height = 48 + 24 * Math.sin(time * 3 + n * 9) + 16 * Math.sin(time * 5 - n * 23);
      return Shape.Box(Rectangle(15 + n * 132, 106 - height, 9, height), Fill.Color(shade(n))).withCornerRadius(3);
    }),
  pendulums: (time, shade) =>
    row(8, (n) => {
      const bob = Point(0, 34 + n * 76)
        .rotateBy(0.6 * Math.sin(time * (3 - n)))
        .add(Point(80, 6));
      return [Shape.Line(Point(80, 6), bob, Stroke(1, shade(n).withAlpha(0.4))), dot(bob, 5, shade(n))];
    }),
  squares: (time, shade) =>
    row(6, (n) => {
      const side = 80 * (1 - n);
      return Shape.Box(Rectangle(0, 0, side, side), Fill.None, Stroke(3, shade(n)))
        .withRef(side / 2, side / 2)
        .rotateTo(Math.sin(time - n * 2) * 1.5)
        .moveTo(CENTER);
    }),
  juggler: (time, shade) =>
    row(7, (n) => dot(Point(26 + n * 126, 100 - 76 * Math.abs(Math.sin(time * 2 + n * 2.4))), 8, shade(n))),
  knot: (time, shade) =>
    row(24, (n) => {
      const angle = time + n * 2.6;
      return dot(CENTER.add(Point(60 * Math.sin(angle * 2), 42 * Math.sin(angle * 3))), 1 + n * 6, shade(n));
    }),
} satisfies Record<string, Toy>;
