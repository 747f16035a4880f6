import { positive } from '../../shared/check.js';
import { checkRotation, checkVector } from '../check.js';
import { scaleMatrix, type Matrix3 } from '../matrix3.js';
import type { XYZW } from '../quaternion.js';
import { pointOf, Vector3, type Place, type XYZ } from '../vector3.js';
import { massOf } from './mass.js';
import { areaVector, highest, sidesOf } from './polygon.js';
import type { Bounds3, Projection, Solid } from './shape.js';

/** A convex solid with flat faces: what `Box` and `ConvexHull` make. */
export class Polyhedron implements Solid<Polyhedron> {
  readonly kind = 'polyhedron';
  /** The outward unit normal of each face. */
  readonly normals: readonly Vector3[];
  /** Each edge once, as two indices into `vertices`. */
  readonly edges: readonly (readonly [number, number])[];
  readonly center: Vector3;
  readonly boundingSphere: { readonly center: Vector3; readonly radius: number };
  readonly area: number;
  readonly volume: number;
  /** @internal x, y and z of each vertex. */
  readonly points: Float64Array;
  /** @internal The normal of each face, and then its distance from the origin. */
  readonly planes: Float64Array;
  /** @internal For each edge: its start, its end, the face that runs that way, and the face that runs back. */
  readonly links: Int32Array;
  readonly #unitInertia: Matrix3;

  /** @internal The faces must close a convex solid. */
  constructor(
    readonly vertices: readonly Vector3[],
    /** Each face as indices into `vertices`, anticlockwise as seen from outside. No two faces share a plane. */
    readonly faces: readonly (readonly number[])[],
  ) {
    const areas = faces.map((face) => areaVector(face.map((index) => vertices[index])));
    const { volume, center, unitInertia } = massOf(vertices, faces);
    const farthest = highest(vertices, (vertex) => vertex.distanceTo(center));
    this.normals = areas.map((area) => area.normalise());
    this.center = center;
    this.boundingSphere = { center, radius: farthest.distanceTo(center) };
    this.area = areas.reduce((sum, area) => sum + area.length / 2, 0);
    this.volume = volume;
    this.#unitInertia = unitInertia;
    this.points = Float64Array.from(vertices.flatMap(({ x, y, z }) => [x, y, z]));
    // A merged face is not quite flat, so its plane is put where no vertex is in front of it.
    this.planes = Float64Array.from(this.normals.flatMap((n) => [n.x, n.y, n.z, this.project(n).max]));

    const faceOf = new Map<number, number>();
    const key = (from: number, to: number) => from * vertices.length + to;
    faces.forEach((face, index) => sidesOf(face).forEach(([from, to]) => faceOf.set(key(from, to), index)));
    this.edges = faces.flatMap(sidesOf).filter(([from, to]) => from < to);
    this.links = Int32Array.from(
      this.edges.flatMap(([a, b]) => [a, b, faceOf.get(key(a, b))!, faceOf.get(key(b, a))!]),
    );
  }

  get bounds(): Bounds3 {
    const [x, y, z] = [Vector3.unitX, Vector3.unitY, Vector3.unitZ].map((axis) => this.project(axis));
    return { min: Vector3(x.min, y.min, z.min), max: Vector3(x.max, y.max, z.max) };
  }

  inertia(mass: number): Matrix3 {
    return scaleMatrix(this.#unitInertia, mass);
  }

  project({ x, y, z }: XYZ): Projection {
    const { points } = this;
    let min = Infinity;
    let max = -Infinity;
    for (let i = 0; i < points.length; i += 3) {
      const along = points[i] * x + points[i + 1] * y + points[i + 2] * z;
      if (along < min) min = along;
      if (along > max) max = along;
    }
    return { min, max };
  }

  contains(point: XYZ): boolean {
    const rounding = 1e-12 * this.boundingSphere.radius;
    return this.normals.every((normal, face) => normal.dot(point) - this.planes[4 * face + 3] <= rounding);
  }

  /** The index of the face that looks most nearly in a direction: a die's top face, for one. */
  faceTowards(direction: XYZ): number {
    return this.normals.indexOf(highest(this.normals, (normal) => normal.dot(direction)));
  }

  moveTo(...center: Place): Polyhedron {
    return this.moveBy(checkVector('Polyhedron', 'center', pointOf(center)).subtract(this.center));
  }

  moveBy(...offset: Place): Polyhedron {
    const checked = checkVector('Polyhedron', 'offset', pointOf(offset));
    return this.#aboutCenter((arm) => arm.add(checked));
  }

  rotateBy(rotation: XYZW): Polyhedron {
    const checked = checkRotation('Polyhedron', rotation);
    return this.#aboutCenter((arm) => checked.rotate(arm));
  }

  /** Grows or shrinks about the centre. */
  scaleBy(factor: number): Polyhedron {
    positive('Polyhedron', 'scale', factor);
    return this.#aboutCenter((arm) => arm.scaleBy(factor));
  }

  #aboutCenter(change: (arm: Vector3) => Vector3): Polyhedron {
    const vertices = this.vertices.map((vertex) => change(vertex.subtract(this.center)).add(this.center));
    return new Polyhedron(vertices, this.faces);
  }
}
