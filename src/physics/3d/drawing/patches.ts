// The pieces of a shape's surface that face the camera, as convex polygons in space.
import type { RGBA } from '../../../math/rgba.js';
import { times } from '../../../math/times.js';
import type { Vertex } from '../../../scene/painter.js';
import type { PerspectiveCamera } from '../camera.js';
import { perpendicular, type Vector3 } from '../vector3.js';

export interface Corner {
  readonly point: Vector3;
  readonly color: RGBA;
  readonly u: number;
  readonly v: number;
}

export const corner = (point: Vector3, color: RGBA, u = 0, v = 0): Corner => ({ point, color, u, v });

/** The part of a polygon where `height` is not negative. */
export function clip(polygon: readonly Corner[], height: (point: Vector3) => number): Corner[] {
  return polygon.flatMap((to, i) => {
    const from = polygon.at(i - 1)!;
    const [before, after] = [height(from.point), height(to.point)];
    const kept = after >= 0 ? [to] : [];
    if (before * after >= 0) return kept;
    const share = before / (before - after);
    const mix = (a: number, b: number) => a + (b - a) * share;
    const point = from.point.lerp(to.point, share);
    return [corner(point, from.color.mix(to.color, share), mix(from.u, to.u), mix(from.v, to.v)), ...kept];
  });
}

/** A polygon on the screen, without what is too near. */
export const toScreen = (camera: PerspectiveCamera, polygon: readonly Corner[]): Vertex[] =>
  clip(polygon, (point) => camera.depthOf(point) - camera.near).map(({ point, color, u, v }) => {
    const { x, y } = camera.project(point)!;
    return { x, y, u, v, color };
  });

/** Three vertices for each triangle of a convex polygon. */
export const fan = (polygon: readonly Vertex[]): Vertex[] =>
  polygon.slice(2).flatMap((last, i) => [polygon[0], polygon[i + 1], last]);

const FRINGE = 0.8;

/** Triangles that fade outwards from the sides of an anticlockwise polygon, since a mesh's edges are not antialiased. */
export const fringe = (polygon: readonly Vertex[]): Vertex[] =>
  polygon.flatMap((to, i) => {
    const from = polygon.at(i - 1)!;
    const scale = FRINGE / Math.hypot(to.x - from.x, to.y - from.y);
    // Through a see-through face, the fringes of its neighbours would show as seams.
    if (to.color!.a < 1 || scale === Infinity) return [];
    const [dx, dy] = [(from.y - to.y) * scale, (to.x - from.x) * scale];
    const faded = ({ x, y, color }: Vertex) => ({ x: x + dx, y: y + dy, color: color!.withAlpha(0) });
    return fan([from, to, faded(to), faded(from)]);
  });

const RINGS = 5;
const SECTORS = 24;

/** The cap of a sphere that the camera sees, in rings about the line of sight, so that its outline is always round. */
export function sphereRings(
  eye: Vector3,
  center: Vector3,
  radius: number,
  shade: (normal: Vector3) => RGBA,
): Corner[][] {
  const distance = eye.distanceTo(center);
  if (distance <= radius) return [];
  const pole = eye.subtract(center).normalise();
  const east = perpendicular(pole);
  const north = pole.cross(east);
  return times(RINGS + 1, (ring) => {
    const tilt = (Math.acos(radius / distance) * ring) / RINGS;
    return times(SECTORS, (sector) => {
      const turn = (2 * Math.PI * sector) / SECTORS;
      const outwards = east.scaleBy(Math.cos(turn)).add(north.scaleBy(Math.sin(turn)));
      const normal = pole.scaleBy(Math.cos(tilt)).add(outwards.scaleBy(Math.sin(tilt)));
      return corner(center.add(normal.scaleBy(radius)), shade(normal));
    });
  });
}

/** The four-sided patches between each ring and the next. */
export const betweenRings = (rings: readonly Corner[][]): Corner[][] =>
  rings
    .slice(1)
    .flatMap((outer, ring) =>
      outer.map((_, i) => [rings[ring].at(i - 1)!, outer.at(i - 1)!, outer[i], rings[ring][i]]),
    );

/** The part of the viewport in which a plane is seen. Having no end, it is drawn as it would look on a pane of glass. */
export function planePatches(camera: PerspectiveCamera, normal: Vector3, point: Vector3, color: RGBA): Corner[][] {
  const { position, viewport, near, forward } = camera;
  if (normal.dot(position.subtract(point)) <= 0) return [];
  const { x, y, width, height } = viewport;
  const pane = [0, 1, 2, 3].map((i) => {
    const ray = camera.rayAt({ x: x + (i % 3 ? width : 0), y: y + (i > 1 ? height : 0) });
    return corner(ray.at((2 * near) / ray.direction.dot(forward)), color);
  });
  return [clip(pane, (place) => normal.dot(position.subtract(place)))];
}
