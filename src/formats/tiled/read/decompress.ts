import type { Parts } from '../../files/parts.js';

type Bytes = Uint8Array<ArrayBuffer>;
type Write = (part: Uint8Array) => void;

async function inflate(bytes: Bytes, format: CompressionFormat, write: Write): Promise<void> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(format)).getReader();
  try {
    for (let part; (part = (await reader.read()).value);) write(part);
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** Unpacks up to `size` bytes, and stops at once if there are more. `method` is the platform's, or a decoder. */
export async function decompress(
  bytes: Bytes,
  method: 'zlib' | 'gzip' | NonNullable<Parts['zstd']>,
  size: number,
): Promise<Bytes> {
  const output = new Uint8Array(size);
  let length = 0;
  function write(part: Uint8Array): void {
    if (length + part.length > size) throw new Error(`it holds more than the ${size} bytes that its tiles need`);
    output.set(part, length);
    length += part.length;
  }

  if (typeof method === 'function') method(bytes, size, write);
  else await inflate(bytes, method === 'zlib' ? 'deflate' : method, write);
  return output.subarray(0, length);
}
