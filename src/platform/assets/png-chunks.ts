/** The four letters of a signature, or of a chunk's type. */
export const textAt = (bytes: Uint8Array, start: number): string =>
  String.fromCharCode(...bytes.subarray(start, start + 4));

/** Visits each chunk of a PNG. A chunk is its length, its type, its data and a checksum. */
export function forEachChunk(bytes: Uint8Array, visit: (type: string, start: number, end: number) => void): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  for (let at = 8, end; at + 12 <= bytes.length; at = end) {
    end = at + 12 + view.getUint32(at);
    visit(textAt(bytes, at + 4), at, end);
  }
}
