import { cos, sin } from '../shared/trig.js';
import { perpendicular, Vector3, type XYZ } from './vector3.js';

/** Anything with the four parts of a quaternion, of which `w` is the real one. */
export interface XYZW extends XYZ {
  readonly w: number;
}

/** A rotation in space. */
class QuaternionClass implements XYZW {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
    readonly w: number,
  ) {}

  /** The rotation that undoes this one. */
  get inverse(): Quaternion {
    return new QuaternionClass(-this.x, -this.y, -this.z, this.w);
  }

  /** The rotation that does `first`, and then this one. */
  multiply(first: XYZW): Quaternion {
    const { x, y, z, w } = this;
    return new QuaternionClass(
      w * first.x + x * first.w + y * first.z - z * first.y,
      w * first.y + y * first.w + z * first.x - x * first.z,
      w * first.z + z * first.w + x * first.y - y * first.x,
      w * first.w - x * first.x - y * first.y - z * first.z,
    );
  }

  /** Turns a vector about the origin. */
  rotate(vector: XYZ): Vector3 {
    const { x, y, z, w } = this;
    const tx = 2 * (y * vector.z - z * vector.y);
    const ty = 2 * (z * vector.x - x * vector.z);
    const tz = 2 * (x * vector.y - y * vector.x);
    return Vector3(
      vector.x + w * tx + y * tz - z * ty,
      vector.y + w * ty + z * tx - x * tz,
      vector.z + w * tz + x * ty - y * tx,
    );
  }

  /** The same rotation at length 1, as every rotation must be. */
  normalise(): Quaternion {
    const length = Math.sqrt(this.dot(this));
    return new QuaternionClass(this.x / length, this.y / length, this.z / length, this.w / length);
  }

  /** This rotation at `amount` 0, and `other` at 1, by the shorter way round. */
  lerp(other: XYZW, amount: number): Quaternion {
    const share = this.dot(other) < 0 ? -amount : amount;
    const part = (name: keyof XYZW) => this[name] * (1 - amount) + other[name] * share;
    return new QuaternionClass(part('x'), part('y'), part('z'), part('w')).normalise();
  }

  dot(other: XYZW): number {
    return this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
  }
}

/** A rotation in space. */
export type Quaternion = QuaternionClass;

function fromAxisAngle(axis: XYZ, radians: number): Quaternion {
  const { x, y, z } = Vector3.from(axis)
    .normalise()
    .scaleBy(sin(radians / 2));
  return new QuaternionClass(x, y, z, cos(radians / 2));
}

function between(from: XYZ, to: XYZ): Quaternion {
  const start = Vector3.from(from).normalise();
  const end = Vector3.from(to).normalise();
  const w = 1 + start.dot(end);
  const { x, y, z } = w < 1e-12 ? perpendicular(start) : start.cross(end);
  return new QuaternionClass(x, y, z, w).normalise();
}

/** Makes a rotation from its four parts. */
export const Quaternion = /* @__PURE__ */ Object.assign(
  (x: number, y: number, z: number, w: number): Quaternion => new QuaternionClass(x, y, z, w),
  {
    identity: /* @__PURE__ */ new QuaternionClass(0, 0, 0, 1),
    from: ({ x, y, z, w }: XYZW): Quaternion => new QuaternionClass(x, y, z, w),
    /** Turns anticlockwise as seen from the tip of the axis. */
    fromAxisAngle,
    /** The smallest rotation that takes one direction to another. */
    between,
  },
);

export const readQuaternion = (numbers: ArrayLike<number>, at: number): Quaternion =>
  new QuaternionClass(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);

export function writeQuaternion(numbers: Float64Array, at: number, { x, y, z, w }: XYZW): void {
  numbers[at] = x;
  numbers[at + 1] = y;
  numbers[at + 2] = z;
  numbers[at + 3] = w;
}
