import type { Plane } from '../shapes/plane.js';
import type { Polyhedron } from '../shapes/polyhedron.js';
import type { Shape3 } from '../shapes/shape.js';
import type { Sphere } from '../shapes/sphere.js';
import { motionAlong } from './face-axes.js';
import { ORIGIN, placePoints } from './frame.js';
import { collideHulls } from './hulls.js';
import type { Manifold } from './manifold.js';
import { withRoom } from './with-room.js';

/** In a pair, the shape of lower rank comes first. */
export const rankOf = ({ kind }: Shape3): number => (kind === 'plane' ? 0 : kind === 'polyhedron' ? 1 : 2);

/** Fills the manifold for two shapes in order of rank. */
export function collideShapes(first: Shape3, second: Shape3, manifold: Manifold): void {
  manifold.count = 0;
  manifold.gap = Infinity;
  if (second.kind === 'sphere') collideSphere(first, second, manifold);
  else if (second.kind === 'plane') return;
  else if (first.kind === 'plane') collidePlane(first, second, manifold);
  else collideHulls(first as Polyhedron, second, manifold);
}

function collidePlane({ normal, center }: Plane, { points }: Polyhedron, manifold: Manifold): void {
  const { x, y, z } = normal;
  const level = normal.dot(center);
  const placed = (manifold.polygon = withRoom(manifold.polygon, points.length));
  placePoints(manifold.frame, points, placed);
  manifold.setAxis(x, y, z, Infinity);
  for (let i = 0; i < points.length; i += 3) {
    const gap = placed[i] * x + placed[i + 1] * y + placed[i + 2] * z - level;
    if (gap < manifold.gap) manifold.gap = gap;
    manifold.add(placed[i], placed[i + 1], placed[i + 2], gap);
  }
}

/** Finds the way from the first shape to the sphere's centre, and takes the radius off. */
function collideSphere(first: Shape3, { center, radius }: Sphere, manifold: Manifold): void {
  const { frame, normal } = manifold;
  const x = frame[0] * center.x + frame[1] * center.y + frame[2] * center.z + frame[ORIGIN];
  const y = frame[3] * center.x + frame[4] * center.y + frame[5] * center.z + frame[ORIGIN + 1];
  const z = frame[6] * center.x + frame[7] * center.y + frame[8] * center.z + frame[ORIGIN + 2];
  if (first.kind === 'polyhedron') {
    aimFromHull(first, x, y, z, radius, manifold);
    skim(first, x, y, z, radius, manifold);
  } else if (first.kind === 'sphere') {
    aim(x - first.center.x, y - first.center.y, z - first.center.z, manifold);
    manifold.gap -= first.radius;
  } else {
    const up = first.normal;
    manifold.setAxis(up.x, up.y, up.z, up.x * x + up.y * y + up.z * z - up.dot(first.center));
  }
  manifold.gap -= radius;
  manifold.add(x - normal[0] * radius, y - normal[1] * radius, z - normal[2] * radius, manifold.gap);
}

/** Makes an offset the axis and its length the gap. Shapes with the same centre part upwards. */
function aim(x: number, y: number, z: number, manifold: Manifold): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  if (length > 0) manifold.setAxis(x / length, y / length, z / length, length);
  else manifold.setAxis(0, 1, 0, 0);
}

/** Aims at a sphere's centre from the nearest place on a hull. Out of reach, any axis that shows so will do. */
function aimFromHull(hull: Polyhedron, x: number, y: number, z: number, radius: number, manifold: Manifold): void {
  const { planes, points, links } = hull;
  let face = 0;
  let height = -Infinity;
  for (let i = 0; i < planes.length; i += 4) {
    const above = planes[i] * x + planes[i + 1] * y + planes[i + 2] * z - planes[i + 3];
    if (above > height) {
      height = above;
      face = i;
    }
  }
  const nx = planes[face];
  const ny = planes[face + 1];
  const nz = planes[face + 2];
  manifold.setAxis(nx, ny, nz, height);
  if (height <= 1e-9 * radius || height > radius + manifold.margin) return;

  // The point is over that face unless it is beyond one of the face's edges, and then the nearest place is on an edge.
  let beyond = false;
  let least = Infinity;
  let awayX = 0;
  let awayY = 0;
  let awayZ = 0;
  for (let i = 0; i < links.length; i += 4) {
    const p = 3 * links[i];
    const q = 3 * links[i + 1];
    const ex = points[q] - points[p];
    const ey = points[q + 1] - points[p + 1];
    const ez = points[q + 2] - points[p + 2];
    let dx = x - points[p];
    let dy = y - points[p + 1];
    let dz = z - points[p + 2];
    const outwards = dx * (ey * nz - ez * ny) + dy * (ez * nx - ex * nz) + dz * (ex * ny - ey * nx);
    if (outwards > 0 ? 4 * links[i + 2] === face : 4 * links[i + 3] === face) beyond = true;

    const share = Math.max(0, Math.min(1, (dx * ex + dy * ey + dz * ez) / (ex * ex + ey * ey + ez * ez)));
    dx -= ex * share;
    dy -= ey * share;
    dz -= ez * share;
    const squared = dx * dx + dy * dy + dz * dz;
    if (squared < least) {
      least = squared;
      awayX = dx;
      awayY = dy;
      awayZ = dz;
    }
  }
  if (beyond) aim(awayX, awayY, awayZ, manifold);
}

/** A ball that is about to hit a hull, but stays clear of one of its faces, skims that face: a tiled floor's next tile. */
function skim({ planes }: Polyhedron, x: number, y: number, z: number, radius: number, manifold: Manifold): void {
  const { normal, slop } = manifold;
  const gap = manifold.gap - radius;
  const closing = -motionAlong(normal, 0, manifold);
  if (gap < -slop || closing < Math.max(gap, slop / 50)) return;
  for (let i = 0; i < planes.length; i += 4) {
    const height = planes[i] * x + planes[i + 1] * y + planes[i + 2] * z - planes[i + 3];
    const sinking = Math.max(0, -motionAlong(planes, i / 4, manifold));
    if (sinking < closing / 4 && height - radius - sinking > -slop) {
      return manifold.setAxis(planes[i], planes[i + 1], planes[i + 2], height);
    }
  }
}
