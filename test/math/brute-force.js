// Slow, plain answers that share no code with the engine's geometry.
import { times } from './property.js';

export const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function corners(figure) {
  const { x, y, width, height } = figure;
  if (figure.vertices) return figure.vertices;
  if (figure.start) return [figure.start, figure.end];
  if (!width) return [{ x, y }];
  return [0, 1, 3, 2].map((i) => ({ x: x + (i & 1) * width, y: y + (i >> 1) * height }));
}

const edges = (figure) => corners(figure).map((corner, i, all) => [corner, all[(i + 1) % all.length]]);

/** Points all round a figure's edge, no more than `step` apart. */
export function rim(figure, step) {
  const { x, y, radius } = figure;
  if (radius) {
    const angles = times(Math.ceil((2 * Math.PI * radius) / step), (i) => (i * step) / radius);
    return angles.map((angle) => ({ x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) }));
  }
  return edges(figure).flatMap(([a, b]) => {
    const count = Math.ceil(apart(a, b) / step) || 1;
    return times(count, (i) => ({ x: a.x + ((b.x - a.x) * i) / count, y: a.y + ((b.y - a.y) * i) / count }));
  });
}

/** The distance from a point to a figure's edge: negative inside, where the edges wind once round the point. */
export function signedDistance(figure, point) {
  if (figure.radius) return apart(figure, point) - figure.radius;
  let least = Infinity;
  let winding = 0;
  for (const [a, b] of edges(figure)) {
    const [ax, ay, bx, by] = [a.x - point.x, a.y - point.y, b.x - point.x, b.y - point.y];
    const [cross, dot] = [ax * by - ay * bx, ax * bx + ay * by];
    const beside = dot < ax * ax + ay * ay && dot < bx * bx + by * by;
    least = Math.min(least, beside ? Math.abs(cross) / apart(a, b) : Math.min(apart(a, point), apart(b, point)));
    winding += Math.atan2(cross, dot);
  }
  return Math.abs(winding) > 6 && corners(figure).length > 2 ? -least : least;
}

/** The gap between two figures, to within `step`. It is negative if they overlap by more than that. */
export const gap = (a, b, step) =>
  Math.min(
    ...rim(a, step).map((point) => signedDistance(b, point)),
    ...rim(b, step).map((point) => signedDistance(a, point)),
  );
