// The four suit signs, each about two units across, as outlines of Bézier curves.
import { Bezier, Fill, Point, Shape, type RGBA, type SceneNode } from 'game-canvas';

/** A curve through pairs of numbers, without its last point. */
function curve(...numbers: number[]): Point[] {
  const [start, ...rest] = numbers.flatMap((x, index) => (index % 2 ? [] : Point(x, numbers[index + 1])));
  return Bezier(start, ...rest)
    .toSegments(rest.length > 2 ? 7 : 3)
    .map((segment) => segment.start);
}

/** A whole outline, from its right half between two points on the axis. */
const mirrored = (top: number, half: Point[], bottom: number): Point[] => {
  const right = half.filter(({ x }) => x > 0);
  return [Point(0, top), ...right, Point(0, bottom), ...right.map(({ x, y }) => Point(-x, y)).reverse()];
};

const stem = [...curve(0.09, 0.42, 0.12, 0.8, 0.36, 1), Point(0.36, 1)];

const SPADE = mirrored(
  -1,
  [
    ...curve(0, -1, 0.3, -0.55, 0.92, -0.25, 0.92, 0.22),
    ...curve(0.92, 0.22, 0.92, 0.72, 0.34, 0.8, 0.09, 0.42),
    ...stem,
  ],
  1,
);

const HEART = mirrored(
  -0.48,
  [...curve(0, -0.48, 0.16, -1.08, 0.96, -1.04, 0.96, -0.36), ...curve(0.96, -0.36, 0.96, 0.16, 0.3, 0.5, 0, 0.98)],
  0.98,
);

const CLUB = mirrored(
  -1,
  [
    ...curve(0, -1, 0.42, -1, 0.6, -0.5, 0.27, -0.2),
    ...curve(0.27, -0.2, 0.62, -0.38, 0.98, -0.14, 0.98, 0.22),
    ...curve(0.98, 0.22, 0.98, 0.7, 0.34, 0.82, 0.09, 0.42),
    ...stem,
  ],
  1,
);

const DIAMOND = mirrored(-1, [...curve(0, -1, 0.34, -0.44, 0.8, 0), ...curve(0.8, 0, 0.34, 0.44, 0, 1)], 1);

const SIGNS = [SPADE, HEART, CLUB, DIAMOND].map((outline) => Shape.Polygon(outline, Fill.None));

/** A suit's sign, centred on the origin and `size` high. */
export const sign = (suit: number, size: number, color: RGBA): SceneNode =>
  SIGNS[suit].withFill(Fill.Color(color)).withScale(size / 2);
