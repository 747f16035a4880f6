import { readSvg } from '../core/svg.js';

export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

type Size = [width: number, height: number];

const textAt = (view: DataView, at: number, length: number) =>
  String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset, view.byteLength).subarray(at, at + length));

/** Whether the Exif block at `tiff` turns the picture on its side, as a browser then shows it. */
function isTurned(view: DataView, tiff: number): boolean {
  const little = textAt(view, tiff, 2) === 'II';
  const directory = tiff + view.getUint32(tiff + 4, little);
  for (let entry = 0; entry < view.getUint16(directory, little); entry++) {
    const at = directory + 2 + entry * 12;
    if (view.getUint16(at, little) === 0x112) return view.getUint16(at + 8, little) >= 5;
  }
  return false;
}

function jpegSize(view: DataView): Size | undefined {
  let turned = false;
  for (let at = 2; view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    if (marker === 0xe1 && textAt(view, at + 4, 4) === 'Exif') turned = isTurned(view, at + 10);
    // C0 to CF start a frame, but for three that hold tables.
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const [height, width] = [view.getUint16(at + 5), view.getUint16(at + 7)];
      return turned ? [height, width] : [width, height];
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

function webpSize(view: DataView): Size {
  const kind = textAt(view, 12, 4);
  if (kind === 'VP8X') return [(view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1];
  if (kind === 'VP8 ') return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff];
  const bits = view.getUint32(21, true);
  return [(bits & 0x3fff) + 1, ((bits >>> 14) & 0x3fff) + 1];
}

// Tiles and thumbnails have an `ispe` box each, and the whole picture's is the largest.
function avifSize(view: DataView): Size | undefined {
  const header = textAt(view, 0, 8192).split('mdat')[0];
  const sizes = [...header.matchAll(/ispe/g)].map(({ index }): Size => [
    view.getUint32(index + 8),
    view.getUint32(index + 12),
  ]);
  const [size] = sizes.sort((a, b) => b[0] * b[1] - a[0] * a[1]);
  const rotation = header.indexOf('irot');
  return size && rotation >= 0 && view.getUint8(rotation + 4) & 1 ? [size[1], size[0]] : size;
}

function sizeOf(view: DataView): Size | undefined {
  if (textAt(view, 0, 4) === '\x89PNG') return [view.getUint32(16), view.getUint32(20)];
  if (textAt(view, 0, 4) === 'GIF8') return [view.getUint16(6, true), view.getUint16(8, true)];
  if (textAt(view, 0, 2) === '\xff\xd8') return jpegSize(view);
  if (textAt(view, 8, 4) === 'WEBP') return webpSize(view);
  if (textAt(view, 4, 4) === 'ftyp') return avifSize(view);
  if (textAt(view, 0, 2) === 'BM') return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
  return undefined;
}

/** Reads the size of a PNG, JPEG, WebP, GIF, AVIF, BMP or SVG image from its header. The pixels are not checked. */
export function imageSize(bytes: Uint8Array): ImageSize {
  const svg = readSvg(bytes);
  if (svg) return { width: svg.width, height: svg.height };
  try {
    const [width, height] = sizeOf(new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)) ?? [0, 0];
    if (width > 0 && height > 0) return { width, height };
  } catch {
    // The header is cut short.
  }
  throw new Error('it is damaged, or is not a PNG, JPEG, WebP, GIF, AVIF or SVG image.');
}
