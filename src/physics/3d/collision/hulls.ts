import type { Polyhedron } from '../shapes/polyhedron.js';
import { clipToFace } from './clip.js';
import { findEdgeContact } from './edge-axes.js';
import { findBestFace, findPassingFace, motionAlong } from './face-axes.js';
import { ORIGIN } from './frame.js';
import type { Manifold } from './manifold.js';
import { extent } from './placed-hull.js';

/** The gap along the manifold's normal, found without placing either hull. */
function gapAlongNormal(first: Polyhedron, second: Polyhedron, { frame, normal }: Manifold): number {
  const x = normal[0];
  const y = normal[1];
  const z = normal[2];
  const backX = -(frame[0] * x + frame[3] * y + frame[6] * z);
  const backY = -(frame[1] * x + frame[4] * y + frame[7] * z);
  const backZ = -(frame[2] * x + frame[5] * y + frame[8] * z);
  const origin = frame[ORIGIN] * x + frame[ORIGIN + 1] * y + frame[ORIGIN + 2] * z;
  const near = origin - extent(second.points, second.points.length, backX, backY, backZ);
  return near - extent(first.points, first.points.length, x, y, z);
}

/** Tries the faces that show the hulls to be passing each other. */
function clipToPassingFace(most: number, manifold: Manifold): boolean {
  const { hullA: a, hullB: b } = manifold;
  const ofA = findPassingFace(a, 1, most, manifold);
  const ofB = ofA < 0 ? findPassingFace(b, -1, most, manifold) : -1;
  if (ofA >= 0) clipToFace(a, ofA, b, 1, manifold);
  if (ofB >= 0) clipToFace(b, ofB, a, -1, manifold);
  return ofA >= 0 || ofB >= 0;
}

/** The separating-axis test: the faces of each hull, and then pairs of edges. */
export function collideHulls(first: Polyhedron, second: Polyhedron, manifold: Manifold): void {
  const { margin, slop, hullA: a, hullB: b } = manifold;
  // An axis that parted the hulls last time usually still does.
  manifold.gap = gapAlongNormal(first, second, manifold);
  if (manifold.gap > margin) return;

  a.place(first);
  b.place(second, manifold.frame);
  const faceA = findBestFace(a, b, margin);
  if (a.gaps[faceA] > margin) return clipToFace(a, faceA, b, 1, manifold);
  const faceB = findBestFace(b, a, margin);
  if (b.gaps[faceB] > margin) return clipToFace(b, faceB, a, -1, manifold);

  // Near ties go to the first hull's face and then the second's, so that a resting contact does not flicker.
  const side = b.gaps[faceB] > a.gaps[faceA] + slop / 10 ? -1 : 1;
  const hull = side > 0 ? a : b;
  const other = side > 0 ? b : a;
  const face = side > 0 ? faceA : faceB;
  const gap = hull.gaps[face];

  const closing = -side * motionAlong(hull.planes, face, manifold);
  if (gap > -slop && closing > Math.max(gap, slop / 50) && clipToPassingFace(closing / 4, manifold)) return;
  if (findEdgeContact(a, b, gap + slop / 2, manifold)) return;

  clipToFace(hull, face, other, side, manifold);
  // Hulls that meet corner to corner have nothing over the face yet.
  if (manifold.count === 0) {
    const at = hull.nearest[face];
    manifold.add(other.points[at], other.points[at + 1], other.points[at + 2], gap, side);
  }
}
