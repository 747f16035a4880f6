import { Decompress } from 'fzstd';

/**
 * The decoder reserves whatever window a frame asks for, and moves all of it after each block. So this first checks that
 * the data is one frame whose window and number of blocks suit `size`. The layout is that of RFC 8878, section 3.1.1.
 */
function checkZstd(bytes: Uint8Array, size: number): void {
  const littleEndian = (at: number, count: number) =>
    bytes.subarray(at, at + count).reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (littleEndian(0, 4) !== 0xfd2fb528) throw new Error('it does not start as zstd does');

  const flags = bytes[4];
  const single = (flags >> 5) & 1;
  const sizeAt = 6 - single + [0, 1, 2, 4][flags & 3];
  const sizeBytes = [single, 2, 4, 8][flags >> 6];
  const window = single ? littleEndian(sizeAt, sizeBytes) : 1024 * ((1 << (bytes[5] >> 3)) >>> 0);
  if (window > Math.max(2 * size, 2 ** 23)) throw new Error('it asks for more memory than its tiles need');

  let at = sizeAt + sizeBytes;
  for (let blocks = 0, last = 0; !last; blocks++) {
    if (at + 3 > bytes.length) throw new Error('it ends early');
    if (blocks > 16 + size / 1024) throw new Error('it holds more than its tiles need');
    const header = littleEndian(at, 3);
    const repeatsOneByte = ((header >> 1) & 3) === 1;
    last = header & 1;
    at += 3 + (repeatsOneByte ? 1 : header >> 3);
  }
  if (at + (flags & 4) !== bytes.length) throw new Error('its length is wrong');
}

/** Unpacks data that should come to `size` bytes. */
export function unzstd(bytes: Uint8Array, size: number, write: (part: Uint8Array) => void): void {
  checkZstd(bytes, size);
  new Decompress(write).push(bytes, true);
}
