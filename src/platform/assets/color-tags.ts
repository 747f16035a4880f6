import { forEachChunk, textAt } from './png-chunks.js';

/**
 * A PNG, JPEG or WebP file without what would make a browser convert its colours. WebKit converts them even when asked
 * not to, which skews a normal map. Anything else, and whatever follows a damaged part, is left as it is.
 */
export function withoutColorTags(bytes: Uint8Array<ArrayBuffer>): Blob {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const parts: BlobPart[] = [];
  let kept = 0;
  function drop(start: number, end: number) {
    parts.push(bytes.subarray(kept, start));
    kept = end;
  }

  if (textAt(bytes, 0) === '\x89PNG') {
    forEachChunk(bytes, (type, start, end) => /gAMA|cHRM|iCCP|cICP/.test(type) && drop(start, end));
  } else if (textAt(bytes, 0).startsWith('\xff\xd8')) {
    // A segment is a marker and a length. The pixels start at SOS (DA), and a profile is an APP2 (E2).
    for (let at = 2, end; at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== 0xda; at = end) {
      end = at + 2 + view.getUint16(at + 2);
      // The FF that starts the marker is kept for the next one: Firefox looks for FF D8 FF in a blob's first part alone.
      if (bytes[at + 1] === 0xe2) drop(at + 1, end + 1);
    }
  } else if (textAt(bytes, 12) === 'VP8X') {
    // A bit of the first byte of this chunk says that the file has a profile.
    drop(20, 21);
    parts.push(Uint8Array.of(bytes[20] & ~0x20));
  }
  return new Blob([...parts, bytes.subarray(kept)]);
}
