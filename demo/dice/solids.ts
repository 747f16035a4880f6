// The six dice: their shapes, what each face is worth, and where its numbers are printed.
import { Asset, RGBA, Rectangle } from 'game-canvas';
import { Box, type Collider, ConvexHull, type Decal, type Look, type Polyhedron, Vector3 } from 'game-canvas/physics3d';
import type { Sides } from './notation.js';

export const digits = Asset.image(new URL('./assets/digits.png', import.meta.url));

const GOLDEN = (1 + Math.sqrt(5)) / 2;
const CUBE = Box(2).vertices;

/** The corners of three rectangles, each at right angles to the others. */
const rectangles = (a: number, b: number) =>
  [a, -a].flatMap((u) => [b, -b].flatMap((v) => [Vector3(0, u, v), Vector3(u, v, 0), Vector3(v, 0, u)]));

/** Ten kites, which are flat only if the waist zigzags by just this much. */
function kites(): Vector3[] {
  const cosine = Math.cos(Math.PI / 5);
  const zigzag = (1 - cosine) / (1 + cosine);
  const waist = Array.from({ length: 10 }, (_, i) =>
    Vector3(Math.cos((i * Math.PI) / 5), i % 2 ? zigzag : -zigzag, Math.sin((i * Math.PI) / 5)),
  );
  return [Vector3(0, 1, 0), Vector3(0, -1, 0), ...waist];
}

const PLANS = {
  4: { points: CUBE.filter(({ x, y, z }) => x * y * z > 0), radius: 1.05, type: 0.2, color: '#e2762d' },
  6: { points: CUBE, radius: 0.92, type: 0.38, color: '#f4eee0', ink: '#2a2333' },
  8: { points: rectangles(0, 1), radius: 0.92, type: 0.3, color: '#3f86e6' },
  10: { points: kites(), radius: 0.9, type: 0.24, color: '#9560e0' },
  12: {
    points: [...CUBE, ...rectangles(1 / GOLDEN, GOLDEN)],
    radius: 0.87,
    type: 0.25,
    color: '#f0bd3c',
    ink: '#38260c',
  },
  20: { points: rectangles(1, GOLDEN), radius: 0.95, type: 0.185, color: '#de3a52' },
};

export interface Solid {
  readonly shape: Polyhedron;
  /** What the die shows when it lies on each face. */
  readonly values: readonly number[];
  readonly look: Look;
}

/** A number as one decal for each character. */
function print(text: string, face: number, normal: Vector3, center: Vector3, up: Vector3, color: RGBA): Decal[] {
  const advance = up.cross(normal).scaleBy(1.15);
  const middle = (text.replace('.', '').length - 1) / 2;
  return [...text].map((character, i) => ({
    face,
    crop: Rectangle(40 * '0123456789.'.indexOf(character), 0, 40, 56),
    center: center.add(advance.scaleBy(i - middle)),
    up,
    color,
  }));
}

function build(sides: Sides): Solid {
  const { points, radius, type, color, ink = '#fff' }: (typeof PLANS)[Sides] & { ink?: string } = PLANS[sides];
  const hull = ConvexHull.fromPoints(points);
  const shape = hull.scaleBy(radius / hull.boundingSphere.radius);
  const { faces, normals, vertices } = shape;
  const opposite = (face: number) => shape.faceTowards(normals[face].scaleBy(-1));

  // Opposite faces add up to one more than the sides. A d4 has none: it shows the corner that points up.
  const printed: number[] = [];
  let next = 1;
  for (const face of faces.keys()) {
    if (!printed[face]) [printed[face], printed[opposite(face)]] = [next, sides + 1 - next++];
  }
  const values = faces.map((corners, face) =>
    sides === 4 ? 1 + vertices.findIndex((_, vertex) => !corners.includes(vertex)) : printed[opposite(face)],
  );

  const decals = faces.flatMap((corners, face) => {
    const places = corners.map((vertex) => vertices[vertex]);
    const center = places.reduce((sum, place) => sum.add(place)).scaleBy(1 / places.length);
    const write = (text: string, at: Vector3, towards: Vector3) =>
      print(text, face, normals[face], at, towards.subtract(center).normalise().scaleBy(type), RGBA.fromHex(ink));
    if (sides === 4)
      return corners.flatMap((vertex, i) => write(`${vertex + 1}`, center.lerp(places[i], 0.42), places[i]));
    const tip = places.reduce((best, place) => (place.distanceTo(center) > best.distanceTo(center) ? place : best));
    const ambiguous = sides > 6 && [6, 9].includes(printed[face]);
    return write(`${printed[face]}${ambiguous ? '.' : ''}`, center, sides === 6 ? places[0].lerp(places[1], 0.5) : tip);
  });
  return { shape, values, look: { color: RGBA.fromHex(color), picture: digits, decals } };
}

export const SOLIDS = { 4: build(4), 6: build(6), 8: build(8), 10: build(10), 12: build(12), 20: build(20) };

/** What a die shows, or undefined if it is not lying flat. */
export function readDie({ rotation }: Collider<unknown>, sides: Sides): number | undefined {
  const { shape, values } = SOLIDS[sides];
  const down = rotation.inverse.rotate(Vector3(0, -1, 0));
  const face = shape.faceTowards(down);
  return shape.normals[face].dot(down) > 0.995 ? values[face] : undefined;
}
