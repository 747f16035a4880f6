// The small steps of writing a quad. They are kept short so that the JavaScript engine inlines them in the hot loops.
import { RGBA } from '../math/rgba.js';

/** A vertex is x, y, u, v, a packed tint and a kind. A quad is four: top left, top right, bottom left, bottom right. */
export const VERTEX_WORDS = 6;
export const QUAD_WORDS = 24;

/** How far, in texels, a quad that is off the pixel grid keeps inside its crop, against rounding in the rasteriser. */
export const CROP_INSET = 1 / 64;

export const WHITE = /* @__PURE__ */ (() => RGBA.White)();

/** Rounds to a device pixel. The excess makes neighbours agree on an edge that each computes as about one half. */
export const snap = (position: number): number => Math.floor(position + 0.5001);

export const multiply = (one: RGBA, other = WHITE): RGBA =>
  other === WHITE
    ? one
    : one === WHITE
      ? other
      : RGBA(one.r * other.r, one.g * other.g, one.b * other.b, one.a * other.a);

const bytes = /* @__PURE__ */ new Uint8ClampedArray(4);
const word = /* @__PURE__ */ (() => new Int32Array(bytes.buffer))();

/** A straight colour, premultiplied and packed as the bytes r, g, b, a. */
export function pack({ r, g, b, a }: RGBA): number {
  const alpha = (bytes[3] = Math.min(a, 1) * 255);
  bytes[0] = r * alpha;
  bytes[1] = g * alpha;
  bytes[2] = b * alpha;
  return word[0];
}

/** Whether, along one axis, a quad's corner and two sides reach into a span. NaN does not. Both sides are doubled. */
export const reaches = (corner: number, across: number, down: number, start: number, size: number): boolean =>
  Math.abs(2 * (corner - start) + across + down - size) < Math.abs(across) + Math.abs(down) + size;

/** Writes one coordinate of each corner, from the first corner's and from how it changes along the two sides. */
export function writeCorners(floats: Float32Array, at: number, corner: number, across: number, down: number): void {
  floats[at] = corner;
  floats[at + 6] = corner + across;
  floats[at + 12] = corner + down;
  floats[at + 18] = corner + across + down;
}

/** Gives every corner the tint and the kind, so that it does not matter which one the GPU takes flat values from. */
export function writeLook(floats: Float32Array, words: Int32Array, at: number, tint: number, kind: number): void {
  words[at + 4] = words[at + 10] = words[at + 16] = words[at + 22] = tint;
  floats[at + 5] = floats[at + 11] = floats[at + 17] = floats[at + 23] = kind;
}
