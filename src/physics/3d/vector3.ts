/** Anything with an `x`, a `y` and a `z`. Functions take this, so plain objects work as well as vectors. */
export interface XYZ {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A position, direction or velocity in space. The axes are right-handed: x right, y up and z towards the viewer. */
class Vector3Class implements XYZ {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}

  get length(): number {
    return Math.sqrt(this.dot(this));
  }

  withX(x: number): Vector3 {
    return new Vector3Class(x, this.y, this.z);
  }

  withY(y: number): Vector3 {
    return new Vector3Class(this.x, y, this.z);
  }

  withZ(z: number): Vector3 {
    return new Vector3Class(this.x, this.y, z);
  }

  add(other: XYZ): Vector3 {
    return new Vector3Class(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  subtract(other: XYZ): Vector3 {
    return new Vector3Class(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  scaleBy(factor: number): Vector3 {
    return new Vector3Class(this.x * factor, this.y * factor, this.z * factor);
  }

  /** The same direction at length 1. Zero stays zero. */
  normalise(): Vector3 {
    return this.scaleBy(1 / (this.length || 1));
  }

  /** This vector at `amount` 0, and `other` at 1. */
  lerp(other: XYZ, amount: number): Vector3 {
    return this.subtract(this.subtract(other).scaleBy(amount));
  }

  dot(other: XYZ): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  cross({ x, y, z }: XYZ): Vector3 {
    return new Vector3Class(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  distanceTo(other: XYZ): number {
    return this.subtract(other).length;
  }

  equals(other: XYZ): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }
}

/** A position, direction or velocity in space. */
export type Vector3 = Vector3Class;

/** Makes a vector. `Vector3(n)` is `Vector3(n, n, n)`. */
export const Vector3 = /* @__PURE__ */ Object.assign((x: number, y = x, z = x): Vector3 => new Vector3Class(x, y, z), {
  zero: /* @__PURE__ */ new Vector3Class(0, 0, 0),
  one: /* @__PURE__ */ new Vector3Class(1, 1, 1),
  unitX: /* @__PURE__ */ new Vector3Class(1, 0, 0),
  unitY: /* @__PURE__ */ new Vector3Class(0, 1, 0),
  unitZ: /* @__PURE__ */ new Vector3Class(0, 0, 1),
  from: ({ x, y, z }: XYZ): Vector3 => new Vector3Class(x, y, z),
});

/** A point, or its three coordinates. */
export type Place = readonly [point: XYZ] | readonly [x: number, y: number, z: number];

export const pointOf = ([x, y, z]: Place): XYZ => (typeof x === 'number' ? { x, y: y!, z: z! } : x);

export const readVector = (numbers: ArrayLike<number>, at: number): Vector3 =>
  new Vector3Class(numbers[at], numbers[at + 1], numbers[at + 2]);

export function writeVector(numbers: Float64Array, at: number, { x, y, z }: XYZ): void {
  numbers[at] = x;
  numbers[at + 1] = y;
  numbers[at + 2] = z;
}

/** Some unit vector at right angles to a unit vector. */
export const perpendicular = ({ x, y, z }: XYZ): Vector3 =>
  (Math.abs(x) > 0.5 ? new Vector3Class(y, -x, 0) : new Vector3Class(0, z, -y)).normalise();

/** @internal The length of the vector at `at`. */
export const lengthAt = (numbers: Float64Array, at: number): number =>
  Math.sqrt(numbers[at] * numbers[at] + numbers[at + 1] * numbers[at + 1] + numbers[at + 2] * numbers[at + 2]);
