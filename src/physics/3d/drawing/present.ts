import type { Rectangle } from '../../../math/rectangle.js';
import { RGBA } from '../../../math/rgba.js';
import { Mesh } from '../../../scene/mesh.js';
import type { PictureSource, Vertex } from '../../../scene/painter.js';
import type { PerspectiveCamera } from '../camera.js';
import type { Collider } from '../collider.js';
import type { Polyhedron } from '../shapes/polyhedron.js';
import type { Vector3, XYZ } from '../vector3.js';
import { backToFront, type Piece } from './order.js';
import { betweenRings, corner, fan, fringe, planePatches, sphereRings, toScreen, type Corner } from './patches.js';

/** A part of a picture laid on a face, such as the number on a die. Points are among the shapes as they were given. */
export interface Decal {
  /** The index of the face, and of the polyhedron if the collider has several shapes. */
  readonly face: number;
  readonly shape?: number;
  readonly crop: Rectangle;
  readonly center: XYZ;
  /** From the centre to the middle of the decal's top edge. The width follows from the crop. */
  readonly up: XYZ;
  /** Multiplies the picture. */
  readonly color?: RGBA;
}

/** How a collider is drawn. */
export interface Look {
  /** One colour, or a colour for each face. Light grey by default. */
  readonly color?: RGBA | ((face: number, shape: number) => RGBA);
  /** What the decals are cut from. */
  readonly picture?: PictureSource;
  readonly decals?: readonly Decal[];
}

interface Drawn extends Piece {
  readonly look: Look;
  readonly index: number;
}

function shade({ light, ambient }: PerspectiveCamera, { r, g, b, a }: RGBA, normal: Vector3): RGBA {
  const brightness = ambient + (1 - ambient) * Math.max(0, normal.dot(light));
  return RGBA(r * brightness, g * brightness, b * brightness, a);
}

const colorOf = ({ look: { color = RGBA(0.8, 0.8, 0.8) }, index }: Drawn, face: number): RGBA =>
  typeof color === 'function' ? color(face, index) : color;

const meshOf = (vertices: readonly Vertex[], picture?: PictureSource): Mesh[] =>
  vertices.length > 0 ? [Mesh(vertices, { picture, smooth: true })] : [];

const fill = (camera: PerspectiveCamera, patches: readonly Corner[][]): Vertex[] =>
  patches.flatMap((patch) => fan(toScreen(camera, patch)));

function drawPolyhedron(camera: PerspectiveCamera, piece: Drawn, shape: Polyhedron): Mesh[] {
  const { rotation, position, look, index } = piece;
  const place = (point: XYZ) => rotation.rotate(point).add(position);
  const points = shape.vertices.map(place);
  const normals = shape.normals.map((normal) => rotation.rotate(normal));
  const isSeen = (face: number) => normals[face]?.dot(camera.position.subtract(points[shape.faces[face][0]])) > 0;

  const faces = [...shape.faces.keys()].filter(isSeen).flatMap((face) => {
    const color = shade(camera, colorOf(piece, face), normals[face]);
    const outline = toScreen(
      camera,
      shape.faces[face].map((vertex) => corner(points[vertex], color)),
    );
    return [...fan(outline), ...fringe(outline)];
  });
  const decals = (look.decals ?? [])
    .filter((decal) => (decal.shape ?? 0) === index && isSeen(decal.face))
    .map(({ face, crop, center, up, color = RGBA.White }) => {
      const upwards = rotation.rotate(up);
      const across = upwards.cross(normals[face]).scaleBy(crop.width / crop.height);
      const lit = shade(camera, color, normals[face]);
      return [0, 1, 2, 3].map((i) => {
        const [x, y] = [i % 3 ? 1 : 0, i > 1 ? 1 : 0];
        const point = place(center)
          .add(across.scaleBy(2 * x - 1))
          .add(upwards.scaleBy(1 - 2 * y));
        return corner(point, lit, crop.x + x * crop.width, crop.y + y * crop.height);
      });
    });
  return [...meshOf(faces), ...meshOf(fill(camera, decals), look.picture)];
}

function draw(camera: PerspectiveCamera, piece: Drawn): Mesh[] {
  const { shape, center, rotation } = piece;
  if (shape.kind === 'polyhedron') return drawPolyhedron(camera, piece, shape);
  const color = colorOf(piece, 0);
  const lit = (normal: Vector3) => shade(camera, color, normal);
  if (shape.kind === 'sphere') {
    const rings = sphereRings(camera.position, center, shape.radius, lit);
    return meshOf([...fill(camera, betweenRings(rings)), ...fringe(toScreen(camera, rings.at(-1) ?? []))]);
  }
  const normal = rotation.rotate(shape.normal);
  return meshOf(fill(camera, planePatches(camera, normal, center, lit(normal))));
}

export function presentBodies<Tag>(
  camera: PerspectiveCamera,
  colliders: readonly Collider<Tag>[],
  lookOf: (collider: Collider<Tag>) => Look | false | undefined,
): Mesh[] {
  const pieces = colliders.flatMap((collider): Drawn[] => {
    const look = lookOf(collider);
    if (!look) return [];
    const { rotation, position: middle } = collider.interpolated;
    const position = middle.subtract(rotation.rotate(collider.blueprint.center));
    return collider.blueprint.shapes
      .map((shape, index) => ({
        shape,
        index,
        look,
        position,
        rotation,
        center: rotation.rotate(shape.center).add(position),
      }))
      .filter(({ shape, center }) => camera.depthOf(center) + shape.boundingSphere.radius > camera.near);
  });
  return backToFront(camera.position, pieces).flatMap((piece) => draw(camera, piece));
}
