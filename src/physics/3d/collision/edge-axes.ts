import type { Manifold } from './manifold.js';
import { extent, type PlacedHull } from './placed-hull.js';
import { withRoom } from './with-room.js';

/**
 * Whether any direction between an edge's two normals could have a gap above `floor`. Such a direction is a sum of the
 * normals whose weights add up to 1 or more, so it cannot if one vertex of the other hull is that far behind both faces.
 */
function mayBeat(hull: PlacedHull, { points }: PlacedHull, edge: number, floor: number): boolean {
  const { planes, gaps, nearest, shape } = hull;
  for (let side = 0; side < 2; side++) {
    const face = shape.links[edge + 2 + side];
    const twin = 4 * shape.links[edge + 3 - side];
    const at = nearest[face] | 0;
    const behind = planes[twin] * points[at] + planes[twin + 1] * points[at + 1] + planes[twin + 2] * points[at + 2];
    if (gaps[face] <= floor && behind - planes[twin + 3] <= floor) return false;
  }
  return true;
}

/**
 * Looks for an axis across an edge of each hull whose gap beats `toBeat`. If there is one it becomes the manifold's,
 * with the point where the edges cross.
 *
 * On the sphere of directions an edge is the arc between its two normals. Only edges whose arcs cross, with the second
 * hull's turned round, can touch each other, and the crossing is their axis.
 */
export function findEdgeContact(a: PlacedHull, b: PlacedHull, toBeat: number, manifold: Manifold): boolean {
  const { points: pointsA, planes: planesA } = a;
  const { points: pointsB, planes: planesB } = b;
  const linksA = a.shape.links;
  const linksB = b.shape.links;
  const floor = Math.min(toBeat, 0);

  const edges = (manifold.edges = withRoom(manifold.edges, linksB.length / 4));
  let count = 0;
  for (let j = 0; j < linksB.length; j += 4) if (mayBeat(b, a, j, floor)) edges[count++] = j;

  let bestA = -1;
  let bestB = -1;
  for (let i = 0; i < linksA.length && count > 0; i += 4) {
    if (!mayBeat(a, b, i, floor)) continue;
    const p = 3 * linksA[i];
    const ex = pointsA[3 * linksA[i + 1]] - pointsA[p];
    const ey = pointsA[3 * linksA[i + 1] + 1] - pointsA[p + 1];
    const ez = pointsA[3 * linksA[i + 1] + 2] - pointsA[p + 2];
    const left = 4 * linksA[i + 2];
    const right = 4 * linksA[i + 3];

    for (let k = 0; k < count; k++) {
      const j = edges[k] | 0;
      const c = 4 * linksB[j + 2];
      const d = 4 * linksB[j + 3];
      const alongC = planesB[c] * ex + planesB[c + 1] * ey + planesB[c + 2] * ez;
      const alongD = planesB[d] * ex + planesB[d + 1] * ey + planesB[d + 2] * ez;
      if (alongC * alongD >= 0) continue;

      // The place on the second arc that is square to the first edge. Unlike a cross product, it suits parallel edges.
      const share = alongC / (alongC - alongD);
      let x = (planesB[c] - planesB[d]) * share - planesB[c];
      let y = (planesB[c + 1] - planesB[d + 1]) * share - planesB[c + 1];
      let z = (planesB[c + 2] - planesB[d + 2]) * share - planesB[c + 2];

      // It is on the first arc if turning towards it from either end is turning inwards.
      const tx = y * ez - z * ey;
      const ty = z * ex - x * ez;
      const tz = x * ey - y * ex;
      if (planesA[left] * tx + planesA[left + 1] * ty + planesA[left + 2] * tz < 0) continue;
      if (planesA[right] * tx + planesA[right + 1] * ty + planesA[right + 2] * tz > 0) continue;

      const scale = 1 / Math.sqrt(x * x + y * y + z * z);
      x *= scale;
      y *= scale;
      z *= scale;
      const q = 3 * linksB[j];
      const between =
        x * (pointsB[q] - pointsA[p]) + y * (pointsB[q + 1] - pointsA[p + 1]) + z * (pointsB[q + 2] - pointsA[p + 2]);
      if (!(between > toBeat)) continue;

      // Merged faces bend the arcs a little, so the gap that counts is measured over every vertex.
      const gap = -extent(pointsB, b.shape.points.length, -x, -y, -z) - extent(pointsA, a.shape.points.length, x, y, z);
      if (gap <= toBeat) continue;
      manifold.setAxis(x, y, z, (toBeat = gap));
      if (gap > manifold.margin) return true;
      bestA = i;
      bestB = j;
    }
  }
  if (bestA >= 0) addCrossing(a, bestA, b, bestB, manifold);
  return bestA >= 0;
}

/** Adds the point where the second edge passes through the wall that the first edge and the normal span. */
function addCrossing(a: PlacedHull, edgeA: number, b: PlacedHull, edgeB: number, manifold: Manifold): void {
  const { normal } = manifold;
  const p = 3 * a.shape.links[edgeA];
  const ex = a.points[3 * a.shape.links[edgeA + 1]] - a.points[p];
  const ey = a.points[3 * a.shape.links[edgeA + 1] + 1] - a.points[p + 1];
  const ez = a.points[3 * a.shape.links[edgeA + 1] + 2] - a.points[p + 2];
  const wallX = ey * normal[2] - ez * normal[1];
  const wallY = ez * normal[0] - ex * normal[2];
  const wallZ = ex * normal[1] - ey * normal[0];

  const { points } = b;
  const q = 3 * b.shape.links[edgeB];
  const dx = points[3 * b.shape.links[edgeB + 1]] - points[q];
  const dy = points[3 * b.shape.links[edgeB + 1] + 1] - points[q + 1];
  const dz = points[3 * b.shape.links[edgeB + 1] + 2] - points[q + 2];
  const distance =
    wallX * (a.points[p] - points[q]) +
    wallY * (a.points[p + 1] - points[q + 1]) +
    wallZ * (a.points[p + 2] - points[q + 2]);
  const share = Math.max(0, Math.min(1, distance / (wallX * dx + wallY * dy + wallZ * dz))) || 0;
  manifold.add(points[q] + dx * share, points[q + 1] + dy * share, points[q + 2] + dz * share, manifold.gap);
}
