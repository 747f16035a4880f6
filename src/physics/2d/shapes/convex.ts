import { times } from '../../../math/times.js';
import { Vector2, type XY } from '../../../math/vector2.js';
import { cos, sin } from '../../shared/trig.js';

/**
 * Every shape is a convex core grown by a radius: one vertex makes a circle, two a capsule or a segment, more a
 * polygon. Its numbers are `[count, radius]`, then `x, y, normalX, normalY` for each vertex, where the normal is
 * that of the edge to the next vertex. Vertices run clockwise on the screen.
 */
export type Convex = readonly number[];

/** Twice the signed area of a triangle: positive if it runs clockwise on the screen. */
export const turn = (a: XY, b: XY, c: XY): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export function convexOf(vertices: readonly XY[], radius: number): number[] {
  const convex = [vertices.length, radius];
  vertices.forEach(({ x, y }, i) => {
    const next = vertices[(i + 1) % vertices.length];
    const dx = next.x - x;
    const dy = next.y - y;
    const length = Math.sqrt(dx * dx + dy * dy) || 1;
    convex.push(x, y, dy / length, -dx / length);
  });
  return convex;
}

export function verticesOf(convex: ArrayLike<number>, at = 0): XY[] {
  const vertices = [];
  for (let i = 0; i < convex[at]; i++) vertices.push({ x: convex[at + 2 + 4 * i], y: convex[at + 3 + 4 * i] });
  return vertices;
}

const SIDES = 24;
/** The radius of a regular polygon with that many sides and the area of a unit circle. */
const EQUAL_AREA = 1.005735;

/** Any shape as a polygon. */
export function outlineOf(vertices: XY[], radius: number): XY[] {
  if (radius === 0) return vertices;
  // Each point of a circle is moved out to the vertex that lies furthest its way.
  return times(SIDES, (i) => {
    const angle = (2 * Math.PI * (i + 0.5)) / SIDES;
    const out = Vector2(cos(angle), sin(angle)).scaleBy(radius * EQUAL_AREA);
    return out.add(vertices.reduce((best, vertex) => (out.dot(best) > out.dot(vertex) ? best : vertex)));
  });
}

/** An area, its centroid, and its moment of inertia about the centroid for each unit of mass. */
export interface Measure extends XY {
  readonly area: number;
  readonly gyration: number;
}

/** Sums a fan of triangles from the first vertex. The area is negative if the vertices run anticlockwise. */
export function measurePolygon(vertices: readonly XY[]): Measure {
  const origin = vertices[0];
  let [area, x, y, moment] = [0, 0, 0, 0];
  for (let i = 2; i < vertices.length; i++) {
    const ax = vertices[i - 1].x - origin.x;
    const ay = vertices[i - 1].y - origin.y;
    const bx = vertices[i].x - origin.x;
    const by = vertices[i].y - origin.y;
    const part = (ax * by - ay * bx) / 2;
    area += part;
    x += part * (ax + bx);
    y += part * (ay + by);
    moment += (part * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by)) / 6;
  }
  x /= 3 * area;
  y /= 3 * area;
  return { area, x: origin.x + x, y: origin.y + y, gyration: moment / area - x * x - y * y };
}

export function measure(vertices: readonly XY[], radius: number): Measure {
  if (vertices.length > 2) return measurePolygon(outlineOf([...vertices], radius));
  const [a, b = a] = vertices;
  const squared = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
  const length = Math.sqrt(squared);
  const middle = 2 * radius * length;
  const ends = Math.PI * radius * radius;
  // A capsule is a box and two half discs, whose centroids lie 4r/3π beyond its ends.
  const moment =
    (middle * (4 * radius * radius + squared)) / 12 +
    ends * ((radius * radius) / 2 + squared / 4 + (length * 4 * radius) / (3 * Math.PI));
  const area = middle + ends;
  return { area, x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, gyration: area ? moment / area : squared / 12 };
}

/** A shape with its outline moved inwards. A bare line has no inside, and stays as it is. */
export function insetConvex(convex: Convex, by: number): Convex {
  const inset = [...convex];
  inset[1] = Math.max(convex[1] - by, 0);
  const left = by - (convex[1] - inset[1]);
  for (let p = 2, last = convex.length - 4; convex[0] > 2 && p < convex.length; last = p, p += 4) {
    // Along the sum of its two normals, as far as moves both edges by the same amount.
    const scale = left / (1 + convex[p + 2] * convex[last + 2] + convex[p + 3] * convex[last + 3]);
    inset[p] -= scale * (convex[p + 2] + convex[last + 2]);
    inset[p + 1] -= scale * (convex[p + 3] + convex[last + 3]);
  }
  return inset;
}
