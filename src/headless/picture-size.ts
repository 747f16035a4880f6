type Size = [width: number, height: number];

/** Walks the segments to the first that starts a frame. */
function jpegSize(view: DataView): Size {
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [view.getUint16(at + 7), view.getUint16(at + 5)];
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webpSize(view: DataView, kind: string): Size {
  const bits = (at: number, skip: number, count: number) => (view.getUint32(at, true) >>> skip) & (2 ** count - 1);
  if (kind === 'VP8X') return [bits(24, 0, 24) + 1, bits(26, 8, 24) + 1];
  return kind === 'VP8L' ? [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1] : [bits(26, 0, 14), bits(26, 16, 14)];
}

function sizeOf(bytes: Uint8Array): Size | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 4096));
  const pair = (at: number): Size => [view.getUint32(at), view.getUint32(at + 4)];
  if (head.startsWith('\x89PNG')) return pair(16);
  if (head.startsWith('GIF8')) return [view.getUint16(6, true), view.getUint16(8, true)];
  if (head.startsWith('BM')) return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
  if (head.startsWith('\xff\xd8')) return jpegSize(view);
  if (head.startsWith('WEBP', 8)) return webpSize(view, head.slice(12, 16));
  return head.startsWith('ftyp', 4) && head.includes('ispe') ? pair(head.indexOf('ispe') + 8) : undefined;
}

/** Reads an image's size from its header, where there is no browser to decode it. */
export function pictureSize(bytes: Uint8Array): { width: number; height: number } {
  try {
    const [width = 0, height = 0] = sizeOf(bytes) ?? [];
    if (width > 0 && height > 0) return { width, height };
  } catch {
    // The header ends early.
  }
  throw new Error('it is damaged, or is not a PNG, JPEG, WebP, GIF or AVIF image.');
}
