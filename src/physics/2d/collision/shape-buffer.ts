import type { Convex } from '../shapes/convex.js';

/** Shapes placed in world coordinates, one after another in one array, each known by its offset. */
export class ShapeBuffer {
  data = new Float64Array(64);
  /** Where the next shape goes. Lower it to take shapes off. */
  top = 0;

  /** Places a shape at the pose `x, y, cos, sin` that starts at `poses[at]`. */
  place(convex: Convex, poses: Float64Array, at: number): number {
    const start = this.#reserve(convex.length);
    const data = this.data;
    const x = poses[at];
    const y = poses[at + 1];
    const cos = poses[at + 2];
    const sin = poses[at + 3];
    data[start] = convex[0];
    data[start + 1] = convex[1];
    for (let i = 2, o = start + 2; i < convex.length; i += 4, o += 4) {
      data[o] = x + cos * convex[i] - sin * convex[i + 1];
      data[o + 1] = y + sin * convex[i] + cos * convex[i + 1];
      data[o + 2] = cos * convex[i + 2] - sin * convex[i + 3];
      data[o + 3] = sin * convex[i + 2] + cos * convex[i + 3];
    }
    return start;
  }

  /** Adds a shape that is already in world coordinates. */
  add(convex: Convex): number {
    const start = this.#reserve(convex.length);
    for (let i = 0; i < convex.length; i++) this.data[start + i] = convex[i];
    return start;
  }

  /** A moved copy of a shape, which lasts until the next shape is added. */
  shifted(shape: number, x: number, y: number): number {
    const length = 2 + 4 * this.data[shape];
    const start = (this.top = this.#reserve(length));
    const data = this.data;
    for (let i = 0; i < length; i++) data[start + i] = data[shape + i];
    for (let i = start + 2; i < start + length; i += 4) {
      data[i] += x;
      data[i + 1] += y;
    }
    return start;
  }

  /** Makes the copy that `shifted` gave last until `top` is lowered. */
  keep(shape: number): number {
    this.top = shape + 2 + 4 * this.data[shape];
    return shape;
  }

  /** `[left, top, right, bottom]` of a shape. */
  bounds(shape: number): number[] {
    const data = this.data;
    const radius = data[shape + 1];
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < data[shape]; i++) {
      for (let axis = 0; axis < 2; axis++) {
        const value = data[shape + 2 + 4 * i + axis];
        box[axis] = Math.min(box[axis], value - radius);
        box[axis + 2] = Math.max(box[axis + 2], value + radius);
      }
    }
    return box;
  }

  #reserve(length: number): number {
    const start = this.top;
    this.top = (start + length) | 0;
    if (this.top > this.data.length) {
      const data = new Float64Array(2 * this.top);
      data.set(this.data);
      this.data = data;
    }
    return start;
  }
}
