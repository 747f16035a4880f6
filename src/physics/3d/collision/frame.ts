// A frame places a shape in space: a 3 × 3 rotation, row by row, and then the origin.

export const ORIGIN = 9;
export const FRAME_SIZE = 12;

export function writeRotation(frames: Float64Array, at: number, x: number, y: number, z: number, w: number): void {
  frames[at] = 1 - 2 * (y * y + z * z);
  frames[at + 1] = 2 * (x * y - z * w);
  frames[at + 2] = 2 * (x * z + y * w);
  frames[at + 3] = 2 * (x * y + z * w);
  frames[at + 4] = 1 - 2 * (x * x + z * z);
  frames[at + 5] = 2 * (y * z - x * w);
  frames[at + 6] = 2 * (x * z - y * w);
  frames[at + 7] = 2 * (y * z + x * w);
  frames[at + 8] = 1 - 2 * (x * x + y * y);
}

/** Writes frame `b` as it is seen from frame `a`. */
export function relate(frames: Float64Array, a: number, b: number, out: Float64Array): void {
  const dx = frames[b + ORIGIN] - frames[a + ORIGIN];
  const dy = frames[b + ORIGIN + 1] - frames[a + ORIGIN + 1];
  const dz = frames[b + ORIGIN + 2] - frames[a + ORIGIN + 2];
  for (let row = 0; row < 3; row++) {
    const x = frames[a + row];
    const y = frames[a + 3 + row];
    const z = frames[a + 6 + row];
    out[3 * row] = x * frames[b] + y * frames[b + 3] + z * frames[b + 6];
    out[3 * row + 1] = x * frames[b + 1] + y * frames[b + 4] + z * frames[b + 7];
    out[3 * row + 2] = x * frames[b + 2] + y * frames[b + 5] + z * frames[b + 8];
    out[ORIGIN + row] = x * dx + y * dy + z * dz;
  }
}

/** Carries points, three numbers each, out of a frame. */
export function placePoints(frame: Float64Array, points: Float64Array, out: Float64Array): void {
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i];
    const y = points[i + 1];
    const z = points[i + 2];
    out[i] = frame[0] * x + frame[1] * y + frame[2] * z + frame[ORIGIN];
    out[i + 1] = frame[3] * x + frame[4] * y + frame[5] * z + frame[ORIGIN + 1];
    out[i + 2] = frame[6] * x + frame[7] * y + frame[8] * z + frame[ORIGIN + 2];
  }
}

/** Carries planes, four numbers each, out of a frame. */
export function placePlanes(frame: Float64Array, planes: Float64Array, out: Float64Array): void {
  for (let i = 0; i < planes.length; i += 4) {
    const x = frame[0] * planes[i] + frame[1] * planes[i + 1] + frame[2] * planes[i + 2];
    const y = frame[3] * planes[i] + frame[4] * planes[i + 1] + frame[5] * planes[i + 2];
    const z = frame[6] * planes[i] + frame[7] * planes[i + 1] + frame[8] * planes[i + 2];
    out[i] = x;
    out[i + 1] = y;
    out[i + 2] = z;
    out[i + 3] = planes[i + 3] + x * frame[ORIGIN] + y * frame[ORIGIN + 1] + z * frame[ORIGIN + 2];
  }
}
