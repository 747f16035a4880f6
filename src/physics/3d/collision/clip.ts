import type { Manifold } from './manifold.js';
import type { PlacedHull } from './placed-hull.js';
import { withRoom } from './with-room.js';

/** Cuts away the part of the manifold's polygon in front of a plane, and gives the count of numbers that are left. */
function cut(manifold: Manifold, length: number, x: number, y: number, z: number, level: number): number {
  const from = manifold.polygon;
  const to = withRoom(manifold.nextPolygon, 2 * length);
  let kept = 0;
  let last = length - 3;
  let lastHeight = from[last] * x + from[last + 1] * y + from[last + 2] * z - level;
  for (let i = 0; i < length; i += 3) {
    const height = from[i] * x + from[i + 1] * y + from[i + 2] * z - level;
    if (height * lastHeight < 0) {
      const share = lastHeight / (lastHeight - height);
      for (let k = 0; k < 3; k++) to[kept++] = from[last + k] + (from[i + k] - from[last + k]) * share;
    }
    if (height <= 0) for (let k = 0; k < 3; k++) to[kept++] = from[i + k];
    last = i;
    lastHeight = height;
  }
  manifold.polygon = to;
  manifold.nextPolygon = from;
  return kept;
}

/** Of the faces around a vertex, the one that looks most against a direction. */
function findIncidentFace({ shape, planes }: PlacedHull, vertex: number, x: number, y: number, z: number): number {
  const { links } = shape;
  let best = 0;
  let least = Infinity;
  for (let i = 0; i < links.length; i += 4) {
    if (links[i] !== vertex && links[i + 1] !== vertex) continue;
    const face = links[links[i] === vertex ? i + 2 : i + 3];
    const along = planes[4 * face] * x + planes[4 * face + 1] * y + planes[4 * face + 2] * z;
    if (along < least) {
      least = along;
      best = face;
    }
  }
  return best;
}

/**
 * Makes a face's normal the manifold's axis, and adds the corners of the other hull's facing side, clipped to the face.
 * `side` is 1 when the face belongs to the first shape, and -1 when to the second.
 */
export function clipToFace(hull: PlacedHull, face: number, other: PlacedHull, side: number, manifold: Manifold): void {
  const { planes, points } = hull;
  const x = planes[4 * face];
  const y = planes[4 * face + 1];
  const z = planes[4 * face + 2];
  manifold.setAxis(side * x, side * y, side * z, hull.gaps[face]);
  if (manifold.gap > manifold.margin) return;

  const incident = other.shape.faces[findIncidentFace(other, hull.nearest[face] / 3, x, y, z)];
  let length = 0;
  const whole = (manifold.polygon = withRoom(manifold.polygon, 3 * incident.length));
  for (const vertex of incident) for (let k = 0; k < 3; k++) whole[length++] = other.points[3 * vertex + k];

  const corners = hull.shape.faces[face];
  let p = 3 * corners[corners.length - 1];
  for (let i = 0; i < corners.length && length > 0; i++) {
    const q = 3 * corners[i];
    const ex = points[q] - points[p];
    const ey = points[q + 1] - points[p + 1];
    const ez = points[q + 2] - points[p + 2];
    const outX = ey * z - ez * y;
    const outY = ez * x - ex * z;
    const outZ = ex * y - ey * x;
    length = cut(manifold, length, outX, outY, outZ, outX * points[p] + outY * points[p + 1] + outZ * points[p + 2]);
    p = q;
  }

  const { polygon } = manifold;
  for (let i = 0; i < length; i += 3) {
    const gap = polygon[i] * x + polygon[i + 1] * y + polygon[i + 2] * z - planes[4 * face + 3];
    manifold.add(polygon[i], polygon[i + 1], polygon[i + 2], gap, side);
  }
}
